#include "tests/engine/caller_buffer.h"
#include "tests/engine/instruction_sets.h"
#include "tests/engine/reversible_twin.h"
#include "tests/support/suite.h"

#include <turnstone/spin.h>

#include <cmath>

namespace turnstone::test {
namespace {

constexpr std::array eightBitFormats{PixelFormat::Grey8, PixelFormat::GreyAlpha8, PixelFormat::Rgb8,
                                     PixelFormat::Rgba8, PixelFormat::Cmyk8};

Request anyReversibleTurn(Random& random, Size size, Canvas canvas) {
    Request request{degrees(random.real(-180, 180)), Method::Reversible, canvas};
    if (random.oneIn(2)) {
        request.center = {random.between(0, size.width * 8) / 8.0,
                          random.between(0, size.height * 8) / 8.0};
    }
    request.fill = random.oneIn(2) ? Color::black() : Color::white();
    return request;
}

/// Waves of about five pixels, which area mapping would flatten.
double wavesAt(Point place) {
    return 128 + 50 * std::sin(1.2 * place.x + 0.3 * place.y) + 50 * std::cos(0.9 * place.y);
}

} // namespace

class ReversibleTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addInstructionSetRows(); }

    void init() { useInstructionSetOfRow(); }

    void matchesItsTwinInWholeAndInPart() {
        for (const PixelFormat format : eightBitFormats) {
            for (const Canvas canvas : {Canvas::Expand, Canvas::Same, Canvas::Wrap, Canvas::Wrap}) {
                const Size size{random_.between(1, random_.oneIn(4) ? 150 : 40),
                                random_.between(1, 40)};
                const CallerBuffer source(random_, randomImage(random_, size, format).view());
                const Request request = anyReversibleTurn(random_, size, canvas);
                const Rotation rotation(source.view(), request);
                Image fill({1, 1}, PixelFormat::Grey8);
                setPixel(fill.mutableView(), {}, {request.fill->red});
                const Rect whole =
                    Rect::of(rotation.size(), {static_cast<int>(rotation.origin().x),
                                               static_cast<int>(rotation.origin().y)});
                const Image expected =
                    reversibleTwin({source.view(), request, whole,
                                    pixelAt(convert(fill.view(), format).view(), {})});
                const QString fault = difference(rotation.render().view(), expected.view());
                QVERIFY2(fault.isEmpty(), qPrintable(describe(request, source.view()) + fault));

                const Position from{random_.between(0, whole.width - 1),
                                    random_.between(0, whole.height - 1)};
                const Size partSize{random_.between(1, whole.width - from.x),
                                    random_.between(1, whole.height - from.y)};
                CallerBuffer part(random_, partSize, rotation.format(), {});
                rotation.render(part.view(), from);
                COMPARE_IMAGES(part.view(), partOf(expected.view(), Rect::of(partSize, from)));
                QVERIFY(part.surroundingsAreIntact());
            }
        }
    }

    void everyTurnIsUndoneExactly() {
        for (const FormatInfo& format : pixelFormats()) {
            for (int trial = 0; trial < 12 && format.bitsPerSample <= 8 && !format.hasPalette();
                 ++trial) {
                const Size size{random_.between(1, 50), random_.between(1, 50)};
                const Image source = randomImage(random_, size, format.format);
                Request request = anyReversibleTurn(
                    random_, size,
                    random_.pick(std::array{Canvas::Expand, Canvas::Embed, Canvas::Wrap}));
                request.angle =
                    trial % 3 == 0 ? degrees(45.0 * random_.between(-4, 4)) : request.angle;
                request.fill =
                    trial % 2 == 0 ? std::optional(Color{200, 30, 90, 128}) : std::nullopt;
                const Image back =
                    unrotate(rotate(source.view(), request).image.view(), size, request);
                const QString fault =
                    difference(convert(back.view(), format.format).view(), source.view());
                QVERIFY2(fault.isEmpty(), qPrintable(describe(request, source.view()) + fault));
            }
        }
    }

    void aRunComesBackOnEmbedAndWrap() {
        const Image source = randomImage(random_, {31, 24}, PixelFormat::Rgb8);
        for (const Canvas canvas : {Canvas::Embed, Canvas::Wrap}) {
            for (const double angle : {12.0, -90.0, 131.0}) {
                Spin spin(source.view(),
                          {{degrees(angle), Method::Reversible, canvas}, 20, Unwind::Yes});
                QCOMPARE(spin.verdict().imageRestored, 1.0);
            }
        }
    }

    void aLongRunKeepsItsBrightness() {
        const Image source = drawImage({48, 48}, PixelFormat::Grey8, [&](Position) {
            return Samples{random_.between(108, 148)};
        });
        Spin spin(source.view(),
                  {{degrees(12), Method::Reversible, Canvas::Wrap, Color{128, 128, 128}}, 180});
        const Image last = convert(spin.frame(180)->view(), PixelFormat::Grey8);
        double drift = 0;
        forEachPixel(source.size(), [&](Position at) {
            drift += pixelAt(last.view(), at)[0] - pixelAt(source.view(), at)[0];
        });
        QVERIFY2(std::abs(drift / (48 * 48)) < 2, QByteArray::number(drift / (48 * 48)));
    }

    void levelsAtTheEndsOfTheirRangeStillComeBack() {
        const Image source = drawImage({40, 30}, PixelFormat::Grey16, [&](Position) {
            return Samples{
                random_.pick(std::array{899, 65535 - 899, 256, 258, 513, 515, 65278, 65277})};
        });
        const Request request{degrees(33), Method::Reversible, Canvas::Wrap};
        COMPARE_IMAGES(
            unrotate(rotate(source.view(), request).image.view(), source.size(), request).view(),
            source.view());
    }

    void fineDetailLandsWhereItShould() {
        const Image source = drawImage({81, 70}, PixelFormat::Grey8, [](Position at) {
            return Samples{static_cast<int>(std::lround(wavesAt({at.x + 0.5, at.y + 0.5})))};
        });
        for (const Canvas canvas : {Canvas::Same, Canvas::Wrap}) {
            for (const double angle : {3.0, -24.0, 160.0, canvas == Canvas::Same ? 70.0 : -150.0}) {
                const Point center{38.25, 36};
                const Image result =
                    rotate(source.view(), {degrees(angle), Method::Reversible, canvas, {}, center})
                        .image;
                const double sin = sinOf(angle);
                const double cos = sinOf(angle + 90);
                double worst = 0;
                forEachPixel({16, 16}, [&](Position at) {
                    const double u = at.x + 30.5 - center.x;
                    const double v = at.y + 28.5 - center.y;
                    const double truth =
                        wavesAt({center.x + u * cos + v * sin, center.y - u * sin + v * cos});
                    worst = std::max(
                        worst, std::abs(pixelAt(result.view(), {at.x + 30, at.y + 28})[0] / 257.0 -
                                        truth));
                });
                QVERIFY2(worst < 6, qPrintable(QString("%1 at %2").arg(worst).arg(angle)));
            }
        }
    }

    void aFlatImageOnItsOwnColorStaysFlat() {
        const Image source = flatImage({50, 40}, PixelFormat::Grey8, {128});
        const Image result = rotate(source.view(), {degrees(30), Method::Reversible, Canvas::Expand,
                                                    Color{128, 128, 128}})
                                 .image;
        QCOMPARE(countPixels(result.view(), [](const Samples& s) { return s[0] != 128 * 257; }), 0);
    }

    void whatCannotBeUndoneIsRefused() {
        const Request request{degrees(10), Method::Reversible};
        const auto refusal = [](const Image& source, const Request& turn) {
            return errorFrom([&] { std::ignore = rotate(source.view(), turn); });
        };
        const Image grey({20, 20}, PixelFormat::Grey8);
        QCOMPARE(refusal(flatImage({9, 9}, PixelFormat::Grey16, {900}), request),
                 ErrorCode::FormatNotOffered);
        QCOMPARE(refusal(Image({9, 9}, PixelFormat::GreyFloat32), request),
                 ErrorCode::FormatNotOffered);
        QCOMPARE(refusal(grey, {degrees(10), Method::Reversible, Canvas::Crop}),
                 ErrorCode::CropNotOffered);
        const auto undoing = [&](const Request& turn) {
            return errorFrom([&] { std::ignore = unrotate(grey.view(), grey.size(), turn); });
        };
        QCOMPARE(undoing(request), ErrorCode::InvalidTarget);
        QCOMPARE(undoing({degrees(10), Method::Area}), ErrorCode::MethodNotOffered);
        QCOMPARE(undoing({degrees(10), Method::Reversible, Canvas::Same}),
                 ErrorCode::CanvasNotOffered);
    }

private:
    Random random_;
};

const bool reversibleTestAdded = addSuite<ReversibleTest>("reversible");

} // namespace turnstone::test

#include "reversible_test.moc"
