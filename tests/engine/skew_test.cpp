#include "tests/support/images.h"
#include "tests/support/suite.h"

#include <turnstone/skew.h>

#include <QTest>

namespace turnstone::test {
namespace {

Skew skewOfTurned(const Image& page, double angle, Color fill = Color::white()) {
    return findSkew(
        rotate(page.view(), {degrees(angle), Method::Area, Canvas::Expand, fill}).image.view());
}

bool corrects(const Skew& skew, double angle) {
    return skew.correction && std::abs(skew.correction->degrees() + angle) < 0.06;
}

} // namespace

class SkewTest : public QObject {
    Q_OBJECT

private slots:
    void textIsFoundAtAnyAngle() {
        const Image page = pageOfMarks();
        for (const double angle : {0.0, 0.3, -2.0, 12.0, -27.5, 40.0}) {
            QVERIFY2(corrects(skewOfTurned(page, angle), angle),
                     qPrintable(QString::number(angle)));
        }
    }

    void everyFormatGivesTheAngle() {
        const Image turned = rotate(pageOfMarks().view(), {degrees(3), Method::Area}).image;
        for (const FormatInfo& format : pixelFormats()) {
            QVERIFY2(format.hasPalette() ||
                         corrects(findSkew(convert(turned.view(), format.format).view()), 3),
                     format.name);
        }
    }

    void whatHasNoLinesHasNoAngle() {
        Random random;
        const Image noise = randomImage(random, {150, 100}, PixelFormat::Grey8);
        const Image foliage = drawImage({900, 600}, PixelFormat::Grey8, [&](Position at) {
            return pixelAt(noise.view(),
                           {static_cast<int>(at.x / 7.0 + 3 * std::sin(at.y / 17.0) + 3),
                            static_cast<int>(at.y / 7.0 + 3 * std::sin(at.x / 13.0) + 3)});
        });
        QVERIFY(!findSkew(foliage.view()).correction);
        QVERIFY(!findSkew(noise.view()).correction);
        QVERIFY(!findSkew(flatImage({900, 1200}, PixelFormat::Grey1, {1}).view()).correction);
        QVERIFY(!findSkew(flatImage({1, 1}, PixelFormat::Rgb8, {}).view()).correction);
    }

    void aLevelFrameOrBlackBorderDoesNotMislead() {
        for (const int thickness : {3, 60}) {
            Image page =
                rotate(pageOfMarks().view(), {degrees(3), Method::Area, Canvas::Same}).image;
            const Rect outer{20, 20, page.size().width - 40, page.size().height - 40};
            const Rect inner{outer.x + thickness, outer.y + thickness, outer.width - 2 * thickness,
                             outer.height - 2 * thickness};
            forEachPixel(page.size(), [&](Position at) {
                if ((thickness > 3 || outer.contains(at)) && !inner.contains(at)) {
                    setPixel(page.mutableView(), at, {});
                }
            });
            QVERIFY(corrects(findSkew(page.view()), 3));
        }
    }
};

const bool skewTestAdded = addSuite<SkewTest>("skew");

} // namespace turnstone::test

#include "skew_test.moc"
