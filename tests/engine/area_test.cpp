#include "tests/engine/twins.h"
#include "tests/support/suite.h"

#include <QTest>

namespace turnstone::test {

class AreaTest : public QObject {
    Q_OBJECT

private slots:
    void aFlatImageOnItsOwnColorStaysFlat() {
        const Image source = flatImage({50, 40}, PixelFormat::Grey8, {128});
        for (const MethodInfo& method : methodsForAnyImage()) {
            const Request request{degrees(30), method.method, Canvas::Expand, Color{128, 128, 128}};
            const Image result = rotate(source.view(), request).image;
            QCOMPARE(countPixels(result.view(), [](const Samples& s) { return s[0] != 128; }), 0);
        }
    }

    void transparentPixelsLeaveNoFringe() {
        for (const PixelFormat format : {PixelFormat::Rgba8, PixelFormat::Rgba16}) {
            const int top = (1 << info(format).bitsPerSample) - 1;
            const Image source = drawImage({40, 40}, format, [&](Position at) {
                return Rect{10, 10, 20, 20}.contains(at) ? Samples{top, top, top, top} : Samples{};
            });
            for (const MethodInfo& method : methodsForAnyImage()) {
                const Image result = rotate(source.view(), {degrees(30), method.method}).image;
                const auto isFringe = [&](const Samples& s) {
                    return s[3] > 0 && s != Samples{top, top, top, s[3]};
                };
                QCOMPARE(countPixels(result.view(), isFringe), 0);
            }
        }
    }

    void allFourBordersAreSmoothAndKeepTheirArea() {
        const Image source = flatImage({64, 64}, PixelFormat::Rgb8, {10, 200, 30});
        const Image result =
            rotate(source.view(), {degrees(10), Method::Area, Canvas::Expand, Color::transparent()})
                .image;
        double covered = 0;
        std::array<int, 4> partialPixels{};
        forEachPixel(result.size(), [&](Position at) {
            const int alpha = pixelAt(result.view(), at)[3];
            const int u = 2 * at.x + 1 - result.size().width;
            const int v = 2 * at.y + 1 - result.size().height;
            covered += alpha / 255.0;
            partialPixels[(u > v ? 2 : 0) + (u > -v ? 1 : 0)] += alpha > 0 && alpha < 255 ? 1 : 0;
        });
        QVERIFY(std::abs(covered - 4096) < 2);
        QVERIFY(std::ranges::min(partialPixels) > 50);
    }

    void followsTheFormulaOnAWorkedExample() {
        // So far from its centre, this tiny turn is a move of 5/16 px down and nothing across.
        const Image source = drawImage({1, 2}, PixelFormat::Grey8,
                                       [](Position at) { return Samples{at.y == 0 ? 200 : 40}; });
        Request request{Angle::fromRadians(5.0 / 16 / 100000), Method::Area, Canvas::Same};
        request.center = {-99999.5, 1};
        QCOMPARE(pixelAt(rotate(source.view(), request).image.view(), {0, 1})[0],
                 (16 * 5 * 200 + 16 * 11 * 40 + 128) / 256);
        request.method = Method::AreaFast;
        QCOMPARE(pixelAt(rotate(source.view(), request).image.view(), {0, 1})[0],
                 (4 * 1 * 200 + 4 * 3 * 40 + 8) / 16);
    }

    void placesAreRightAtTheFarEndOfTheLongestImage() {
        Random random;
        const Image source = randomImage(random, {maxSide, 6}, PixelFormat::Grey8);
        for (const double angle : {0.01, 37.0}) {
            Request request{degrees(angle), Method::Area};
            request.center = {0, 0};
            const Rotation rotation(source.view(), request);
            const double far = maxSide - 20;
            const Position end{static_cast<int>(far * std::cos(request.angle.radians())),
                               static_cast<int>(far * std::sin(request.angle.radians()))};
            Image part({8, 5}, PixelFormat::Grey8);
            rotation.render(part.mutableView(), {end.x - static_cast<int>(rotation.origin().x),
                                                 end.y - static_cast<int>(rotation.origin().y)});
            const TwinJob job{source.view(), request, Rect::of(part.size(), end), {255}};
            QCOMPARE(differenceFromSampleTwin(part.view(), job), QString());
            QVERIFY(countPixels(part.view(), [](const Samples& s) { return s[0] != 255; }) > 10);
        }
    }

    void aMarkRightOfTheCenterMovesDown() {
        const Image source = drawImage({101, 101}, PixelFormat::Grey8, [](Position at) {
            return Samples{Rect{88, 48, 5, 5}.contains(at) ? 0 : 255};
        });
        for (const MethodInfo& method : methodsForAnyImage()) {
            const Image result =
                rotate(source.view(), {degrees(10), method.method, Canvas::Same}).image;
            QVERIFY(pixelAt(result.view(), {89, 57})[0] < 16);
            QVERIFY(pixelAt(result.view(), {90, 50})[0] > 240);
        }
    }

    void widensWhatItCannotBlendAndSaysSo() {
        const auto formatFor = [](PixelFormat format, Palette palette) {
            const Image source({4, 4}, format, std::move(palette));
            const Report report = rotate(source.view(), {degrees(5), Method::Area}).report;
            return report.sourceFormat == format ? std::optional(report.format) : std::nullopt;
        };
        QCOMPARE(formatFor(PixelFormat::Grey1, {}), PixelFormat::Grey8);
        QCOMPARE(formatFor(PixelFormat::Grey16, {}), PixelFormat::Grey16);
        QCOMPARE(formatFor(PixelFormat::Palette1, {Color::white(), Color::black()}),
                 PixelFormat::Grey8);
        QCOMPARE(formatFor(PixelFormat::Palette4, {Color{1, 2, 3}}), PixelFormat::Rgb8);
        QCOMPARE(formatFor(PixelFormat::Palette2, {Color{1, 2, 3}, Color::transparent()}),
                 PixelFormat::Rgba8);
    }

    void nearestDropsAndDoublesPixels() {
        const Size size{40, 40};
        const Image source = numberedImage(size);
        const Image result = rotate(source.view(), {degrees(40), Method::Nearest}).image;
        std::vector<int> copies(1600);
        forEachPixel(result.size(), [&](Position at) {
            if (const auto from = numberedPosition(pixelAt(result.view(), at), size)) {
                ++copies[from->y * size.width + from->x];
            }
        });
        QVERIFY(std::ranges::count(copies, 0) > 100);
        QVERIFY(std::ranges::count(copies, 2) > 100);
    }
};

const bool areaTestAdded = addSuite<AreaTest>("area");

} // namespace turnstone::test

#include "area_test.moc"
