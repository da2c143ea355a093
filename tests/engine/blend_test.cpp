// What the blending methods have in common, and what sets the sharper ones apart.
#include "tests/support/images.h"
#include "tests/support/suite.h"

#include <turnstone/compare.h>
#include <turnstone/scale.h>

#include <QTest>

namespace turnstone::test {

class BlendTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<Method>("method");
        for (const MethodInfo& row : methods()) {
            if (row.kind == MethodKind::Blends) {
                QTest::newRow(row.name) << row.method;
            }
        }
    }

    void overshootIsClampedAndNeverWraps() {
        QFETCH_GLOBAL(Method, method);
        for (const auto& [format, top] :
             {std::pair(PixelFormat::Grey8, 255), {PixelFormat::Grey16, 65535}}) {
            const int white = top;
            const Image edge = drawImage(
                {80, 80}, format, [&](Position at) { return Samples{at.x < 40 ? 0 : white}; });
            const Image result = rotate(edge.view(), {degrees(3), method, Canvas::Same}).image;
            for (int y = 25; y < 55; ++y) {
                for (int away = 3; away < 20; ++away) {
                    QVERIFY(pixelAt(result.view(), {39 - away, y})[0] < white / 8);
                    QVERIFY(pixelAt(result.view(), {40 + away, y})[0] > white - white / 8);
                }
            }
        }
    }

    void linearLightKeepsACheckerboardsBrightness() {
        QFETCH_GLOBAL(Method, method);
        const Image board = drawImage({200, 200}, PixelFormat::Grey8,
                                      [](Position at) { return Samples{(at.x + at.y) % 2 * 255}; });
        const auto meanLight = [&](Light light) {
            const Image result = middleOf(
                rotate(board.view(), {.angle = degrees(5), .method = method, .light = light})
                    .image.view(),
                {140, 140});
            double sum = 0;
            forEachPixel(result.size(), [&](Position at) {
                const double level = pixelAt(result.view(), at)[0] / 255.0;
                sum += level <= 0.04045 ? level / 12.92 : std::pow((level + 0.055) / 1.055, 2.4);
            });
            return sum / (140 * 140);
        };
        QVERIFY(std::abs(meanLight(Light::Linear) - 0.5) < 0.005);
        QVERIFY(meanLight(Light::Stored) < 0.4);
    }

    void thresholdingIsBlendingCutAtHalf() {
        QFETCH_GLOBAL(Method, method);
        Random random;
        const Image page = randomImage(random, {77, 45}, PixelFormat::Grey1);
        const Image grey = rotate(page.view(), {degrees(7), method}).image;
        const Result cut = rotate(
            page.view(), {.angle = degrees(7), .method = method, .oneBit = OneBit::Threshold});
        const Image expected = drawImage(grey.size(), PixelFormat::Grey1, [&](Position at) {
            return Samples{pixelAt(grey.view(), at)[0] / 128};
        });
        COMPARE_IMAGES(cut.image.view(), expected.view());
        QCOMPARE(cut.report.oneBit, OneBit::Threshold);
    }

    void whiteOnTransparentLeavesNoFringe() {
        QFETCH_GLOBAL(Method, method);
        const Image square = drawImage({60, 60}, PixelFormat::Rgba8, [](Position at) {
            return Rect{20, 20, 20, 20}.contains(at) ? Samples{255, 255, 255, 255} : Samples{};
        });
        const Image result = rotate(square.view(), {degrees(30), method}).image;
        QCOMPARE(countPixels(result.view(),
                             [](const Samples& pixel) { return pixel[3] > 0 && pixel[0] < 255; }),
                 0);
    }

    void repeatedTurnsRankAsExpected() {
        QFETCH_GLOBAL(Method, method);
        const Image waves = drawImage({120, 120}, PixelFormat::Grey8, [](Position at) {
            return Samples{static_cast<int>(128 + 50 * std::sin(at.x * 1.3) +
                                            50 * std::sin(at.y * 0.7 + at.x * 0.2))};
        });
        Image turned = Image::copyOf(waves.view());
        for (int step = 0; step < 15; ++step) {
            turned = rotate(turned.view(), {degrees(24), method, Canvas::Same}).image;
        }
        const double psnr =
            Comparison(middleOf(turned.view(), {50, 50}).view(), waves.view()).score().psnr;
        const auto [least, most] = method == Method::Sinc    ? std::pair(45, 99)
                                   : method == Method::Cubic ? std::pair(20, 30)
                                                             : std::pair(12, 20);
        QVERIFY2(psnr > least && psnr < most, qPrintable(QString::number(psnr)));
    }

    void aReducedViewOfFineDetailIsAnEvenGrey() {
        QFETCH_GLOBAL(Method, method);
        const Image lines = drawImage({600, 600}, PixelFormat::Grey1,
                                      [](Position at) { return Samples{at.x % 2}; });
        const Image view = scaled(Rotation(lines.view(), {degrees(2), method, Canvas::Same}),
                                  {{100, 100}, {500, 500}}, {73, 73});
        QCOMPARE(countPixels(view.view(),
                             [](const Samples& pixel) { return std::abs(pixel[0] - 128) > 6; }),
                 0);
    }
};

const bool blendTestAdded = addSuite<BlendTest>("blend");

} // namespace turnstone::test

#include "blend_test.moc"
