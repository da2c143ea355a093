#include "tests/support/images.h"
#include "tests/support/suite.h"

#include <QTest>

namespace turnstone::test {
namespace {

constexpr Color magenta{255, 0, 255};

bool isBlackish(const Samples& samples) {
    return samples[0] < 255;
}

bool hasMagenta(const Samples& samples) {
    return samples[1] < 255;
}

Request randomTurn(Random& random, Canvas canvas) {
    const MethodInfo method = random.pick(methodsForAnyImage());
    const double limit = method.maxAngle.degrees();
    return {degrees(random.real(-limit, limit)), method.method, canvas};
}

} // namespace

class CanvasTest : public QObject {
    Q_OBJECT

private slots:
    void expandKeepsAllFourCorners() {
        const Image source = drawImage({100, 200}, PixelFormat::Rgb8, [](Position at) {
            const bool marked = (at.x < 3 || at.x >= 97) && (at.y < 3 || at.y >= 197);
            return marked ? Samples{0, at.x < 3 ? 0 : 255, at.y < 3 ? 0 : 255}
                          : Samples{255, 255, 255};
        });
        for (const MethodInfo& method : methodsForAnyImage()) {
            for (const double angle : {30.0, 45.0, 135.0}) {
                if (angle > method.maxAngle.degrees()) {
                    continue;
                }
                const Image result = rotate(source.view(), {degrees(angle), method.method}).image;
                for (const Samples mark :
                     {Samples{0, 0, 0}, {0, 255, 0}, {0, 0, 255}, {0, 255, 255}}) {
                    const auto isMark = [&](const Samples& s) {
                        return s[0] < 40 && std::abs(s[1] - mark[1]) < 40 &&
                               std::abs(s[2] - mark[2]) < 40;
                    };
                    QVERIFY(countPixels(result.view(), isMark) > 0);
                }
            }
        }
    }

    void expandAndEmbedLoseNothingAndExpandWastesNothing() {
        Random random;
        for (int trial = 0; trial < 300; ++trial) {
            const Size size{random.between(2, 40), random.between(2, 40)};
            const Image source = flatImage(size, PixelFormat::Grey16, {0});
            Request request = randomTurn(random, Canvas::Expand);
            // Grey, so that overshoot shows too.
            request.fill = Color{128, 128, 128};
            if (trial % 2 == 0) {
                request.center = {random.real(0, size.width), random.real(0, size.height)};
            }
            const Image expanded = rotate(source.view(), request).image;
            request.canvas = Canvas::Embed;
            const Image embedded = rotate(source.view(), request).image;
            const auto pictureIn = [&](Size part) {
                return countPixels(middleOf(embedded.view(), part).view(),
                                   [](const Samples& s) { return s[0] != 128 * 257; });
            };
            const auto [width, height] = expanded.size();
            const QByteArray label = describe(request, source.view()).toUtf8();
            QVERIFY2(width <= embedded.size().width && height <= embedded.size().height, label);
            QVERIFY2(pictureIn(expanded.size()) == pictureIn(embedded.size()), label);
            QVERIFY2(std::abs(embedded.size().width - embedded.size().height) <= 1, label);
            // In place, the canvas must hold the steps between as well.
            // The outermost weights of the wider filters can round to nothing.
            const int spare = request.method == Method::Cubic ||
                                      request.method == Method::AreaExact ||
                                      request.method == Method::PixelArt
                                  ? 4
                                  : 2;
            if (request.method != Method::ShearInPlace && std::min(width, height) > spare) {
                QVERIFY2(pictureIn({width - spare, height}) < pictureIn(expanded.size()), label);
                QVERIFY2(pictureIn({width, height - spare}) < pictureIn(expanded.size()), label);
            }
        }
    }

    void everyCanvasKeepsTheParityOfTheSource() {
        Random random;
        for (int trial = 0; trial < 300; ++trial) {
            const Image source({random.between(20, 60), random.between(20, 60)},
                               PixelFormat::Grey8);
            const Canvas canvas = random.pick(std::array{Canvas::Expand, Canvas::Same, Canvas::Crop,
                                                         Canvas::CropAspect, Canvas::Embed});
            const Size size = Rotation(source.view(), randomTurn(random, canvas)).size();
            QCOMPARE(size.width % 2, source.size().width % 2);
            QCOMPARE(size.height % 2, source.size().height % 2);
        }
    }

    void cropIsTheLargestRectangleWithNoFill() {
        const Image source = flatImage({400, 300}, PixelFormat::Rgb8, {255, 255, 255});
        for (const Method method :
             {Method::Shear, Method::Area, Method::AreaFast, Method::Nearest}) {
            const Image result =
                rotate(source.view(), {degrees(10), method, Canvas::Crop, magenta}).image;
            QVERIFY(std::abs(result.size().width - 363) <= 3);
            QVERIFY(std::abs(result.size().height - 240) <= 2);
            QCOMPARE(countPixels(result.view(), hasMagenta), 0);
        }
    }

    void noCropHasATraceOfFill() {
        Random random;
        for (int trial = 0; trial < 300; ++trial) {
            const Size size{random.between(12, 70), random.between(12, 70)};
            const Image source = flatImage(size, PixelFormat::Grey8, {255});
            Request request =
                randomTurn(random, trial % 2 == 0 ? Canvas::Crop : Canvas::CropAspect);
            request.fill = Color::black();
            request.center = {random.real(0, 50), random.real(0, 50)};
            const Result result = rotate(source.view(), request);
            QVERIFY2(countPixels(result.image.view(), isBlackish) == 0,
                     qPrintable(describe(request, source.view())));
            QCOMPARE(result.report.fill, FillUse::None);
        }
    }

    void cropAspectKeepsTheProportions() {
        const Image source({400, 300}, PixelFormat::Grey8);
        for (const double angle : {0.0, 3.0, 10.0, 45.0, 90.0, 160.0}) {
            const Size size =
                Rotation(source.view(), Request{degrees(angle), {}, Canvas::CropAspect}).size();
            const double sin = std::abs(std::sin(degrees(angle).radians()));
            const double cos = std::abs(std::cos(degrees(angle).radians()));
            QVERIFY(std::abs(size.width * 0.75 - size.height) <= 1);
            QVERIFY(std::abs(size.height - 300 * 300 / (400 * sin + 300 * cos)) < 3);
        }
    }

    void theThinnestImagesGiveAResultOrAClearRefusal() {
        Random random;
        for (const Size size : {Size{1, 1}, {1, 50}, {50, 1}}) {
            for (const FormatInfo& format : pixelFormats()) {
                const Image source = randomImage(random, size, format.format);
                for (int trial = 0; trial < 30; ++trial) {
                    const Canvas canvas = random.pick(canvases().first(5)).canvas;
                    const Request request = randomTurn(random, canvas);
                    const auto error = errorFrom([&] { (void)rotate(source.view(), request); });
                    const bool crops = canvas == Canvas::Crop || canvas == Canvas::CropAspect;
                    QVERIFY(!error || (crops && error == ErrorCode::NothingToCrop));
                }
            }
        }
    }

    void originPlacesTheCanvasInTheSource() {
        const Image source({40, 20}, PixelFormat::Grey8);
        QCOMPARE(Rotation(source.view(), Request{degrees(90)}).origin(), (Point{10, -10}));
        const Request crop{degrees(180), {}, Canvas::Crop, {}, Point{0, 0}};
        const Point origin = Rotation(source.view(), crop).origin();
        QVERIFY(std::hypot(origin.x + 40, origin.y + 20) < 1e-9);
    }
};

const bool canvasTestAdded = addSuite<CanvasTest>("canvas");

} // namespace turnstone::test

#include "canvas_test.moc"
