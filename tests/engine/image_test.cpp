#include "tests/support/images.h"
#include "tests/support/suite.h"

#include <QTest>

namespace turnstone::test {
namespace {

Samples converted(PixelFormat from, const Samples& samples, PixelFormat to) {
    return pixelAt(convert(flatImage({9, 1}, from, samples).view(), to).view(), {8, 0});
}

} // namespace

class ImageTest : public QObject {
    Q_OBJECT

    using enum PixelFormat;

private slots:
    void convertsLevelsByRounding() {
        QCOMPARE(converted(Grey2, {2}, Grey8), Samples{170});
        QCOMPARE(converted(Grey8, {3}, Grey16), Samples{771});
        QCOMPARE(converted(Grey16, {385}, Grey8), Samples{1});
        QCOMPARE(converted(Grey16, {386}, Grey8), Samples{2});
        QCOMPARE(converted(Grey8, {127}, Grey1), Samples{0});
        QCOMPARE(converted(Grey8, {128}, Grey1), Samples{1});
    }

    void convertsBetweenColorModels() {
        QCOMPARE(converted(Rgb8, {255, 0, 0}, Grey8), Samples{76});
        QCOMPARE(converted(Rgb8, {1, 2, 3}, Rgba8), (Samples{1, 2, 3, 255}));
        QCOMPARE(converted(Rgba8, {0, 0, 255, 51}, Rgb8), (Samples{204, 204, 255}));
        QCOMPARE(converted(Cmyk8, {255, 0, 0, 51}, Rgb8), (Samples{0, 204, 204}));
        QCOMPARE(converted(Cmyk8, {9, 8, 7, 6}, Cmyk16), (Samples{2313, 2056, 1799, 1542}));
    }

    void floatsAreClampedOnlyOnTheWayToWholeNumbers() {
        QCOMPARE(converted(RgbFloat32, {bitsOf(-3), bitsOf(0.5), bitsOf(7)}, Rgb8),
                 (Samples{0, 128, 255}));
        QCOMPARE(converted(RgbFloat32, {bitsOf(NAN), bitsOf(INFINITY), bitsOf(-INFINITY)}, Rgb16),
                 (Samples{0, 65535, 0}));
        QCOMPARE(converted(Grey8, {51}, GreyFloat32), Samples{bitsOf(0.2F)});
        QCOMPARE(converted(Grey1, {1}, RgbFloat32), (Samples{bitsOf(1), bitsOf(1), bitsOf(1)}));
        QCOMPARE(converted(RgbFloat32, {bitsOf(65536), 0, 0}, GreyFloat32), Samples{bitsOf(19595)});
        QCOMPARE(converted(RgbaFloat32, {bitsOf(9), bitsOf(-9), 0, bitsOf(0.5)}, RgbFloat32),
                 (Samples{bitsOf(5), bitsOf(-4), bitsOf(0.5)}));
        QCOMPARE(converted(RgbaFloat32, {bitsOf(NAN), 0, 0, 0}, GreyFloat32), Samples{bitsOf(1)});
    }

    void wideningAndNarrowingGivesTheSourceBack() {
        Random random;
        for (const FormatInfo& format : pixelFormats()) {
            if (!format.hasPalette() && format.model != ColorModel::Cmyk) {
                const Image source = randomImage(random, {77, 5}, format.format);
                for (const PixelFormat via :
                     {format.isFloat() ? RgbaFloat32 : Rgba16, RgbaFloat32}) {
                    const Image wide = convert(source.view(), via);
                    COMPARE_IMAGES(convert(wide.view(), format.format).view(), source.view());
                }
            }
        }
    }

    void anIndexPastThePaletteIsBlack() {
        const Image source = drawImage(
            {2, 1}, Palette4, [](Position at) { return Samples{at.x * 9}; }, {Color{1, 2, 3}});
        const Image result = convert(source.view(), Rgb8);
        QCOMPARE(pixelAt(result.view(), {0, 0}), (Samples{1, 2, 3}));
        QCOMPARE(pixelAt(result.view(), {1, 0}), Samples{});
    }

    void rowsNeverCollideInTheCache() {
        QVERIFY(Image({4096, 2}, Grey8).view().stride % 2048 != 0);
    }

    void namesLeadBackToTheirRows() {
        for (const MethodInfo& row : methods()) {
            QCOMPARE(methodNamed(row.name), row.method);
        }
        for (const CanvasInfo& row : canvases()) {
            QCOMPARE(canvasNamed(row.name), row.canvas);
        }
        QVERIFY(!methodNamed("spiral"));
    }
};

const bool imageTestAdded = addSuite<ImageTest>("image");

} // namespace turnstone::test

#include "image_test.moc"
