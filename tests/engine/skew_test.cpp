#include "tests/support/images.h"
#include "tests/support/suite.h"

#include <turnstone/skew.h>

#include <QTest>

#include <sys/resource.h>

namespace turnstone::test {
namespace {

Skew skewOfTurned(const Image& page, double angle, Color fill = Color::white()) {
    return findSkew(
        rotate(page.view(), {degrees(angle), Method::Area, Canvas::Expand, fill}).image.view());
}

bool corrects(const Skew& skew, double angle) {
    return skew.correction && std::abs(skew.correction->degrees() + angle) < 0.06;
}

/// The most memory that this process has had so far. Under AddressSanitizer that says nothing,
/// since freed memory is held back.
std::int64_t peakBytes() {
    rusage usage{};
#ifndef __SANITIZE_ADDRESS__
    getrusage(RUSAGE_SELF, &usage);
#endif
    return std::int64_t{usage.ru_maxrss} * 1024;
}

/// Fills a 1-bit page, byte by byte.
void drawBytes(Image& page, const std::function<int(int y)>& byteInRow) {
    for (int y = 0; y < page.size().height; ++y) {
        std::generate_n(page.mutableView().row(y), page.size().width / 8,
                        [&] { return static_cast<std::uint8_t>(byteInRow(y)); });
    }
}

} // namespace

class SkewTest : public QObject {
    Q_OBJECT

private slots:
    // It comes first, before other tests have raised the peak.
    void largePagesStayWithinTheMemoryLimit() {
        constexpr MemoryLimit limit{8 << 20};
        Random random;
        Image page({4000, 4000}, PixelFormat::Grey1);
        drawBytes(page, [](int) { return 0xFF; });
        const std::int64_t before = peakBytes();
        QVERIFY(!findSkew(page.view(), {}, limit).correction);

        drawBytes(page, [&](int) { return random.between(0, 255); });
        QVERIFY(!findSkew(page.view(), {}, limit).correction);

        // Long dashes have few runs, but very many edges.
        drawBytes(page, [&](int y) { return y % 24 == 0 && !random.oneIn(30) ? 0 : 0xFF; });
        QVERIFY(corrects(findSkew(page.view(), {}, limit), 0));
        QVERIFY2(std::cmp_less_equal(peakBytes() - before, limit.bytes),
                 qPrintable(QString::number(peakBytes() - before)));
    }

    void aNoisyPageThatMustBeReducedStillGivesItsAngle() {
        Random random;
        Image page = rotate(pageOfMarks().view(), {degrees(-4), Method::Shear}).image;
        forEachPixel(page.size(), [&](Position at) {
            if (random.oneIn(25)) {
                setPixel(page.mutableView(), at, {});
            }
        });
        QVERIFY(corrects(findSkew(page.view(), {}, MemoryLimit{0}), -4));
    }

    void printTooSmallForTheReducedCopyIsReadMoreClosely() {
        const Image marks = middleOf(pageOfMarks().view(), {896, 1216});
        Image sheet({8 * marks.size().width, 6 * marks.size().height}, PixelFormat::Grey1);
        for (int y = 0; y < sheet.size().height; ++y) {
            for (int byte = 0; byte < sheet.size().width / 8; ++byte) {
                sheet.mutableView().row(y)[byte] =
                    marks.view().row(y % marks.size().height)[byte % (marks.size().width / 8)];
            }
        }
        const Image turned = rotate(sheet.view(), {degrees(2), Method::Shear, Canvas::Crop}).image;
        QVERIFY(
            corrects(examineSkew(turned.view(), SkewSearch::TextOnly, {}, MemoryLimit{0}).skew, 2));
    }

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

    void aDeepPageMayUseAnyPartOfItsRange() {
        struct Levels {
            PixelFormat format;
            int ink;
            int paper;
        };
        const Image marks = middleOf(pageOfMarks().view(), {1000, 700});
        for (const Levels levels : {Levels{PixelFormat::Grey16, 300, 4000},
                                    {PixelFormat::GreyFloat32, bitsOf(-900), bitsOf(-20)},
                                    {PixelFormat::GreyFloat32, bitsOf(4e6), bitsOf(2000)},
                                    {PixelFormat::GreyFloat32, bitsOf(1e-9F), bitsOf(3e-9F)}}) {
            Random random;
            const Image page = withOddFloats(
                random, drawImage(marks.size(), levels.format, [&](Position at) {
                    return Samples{pixelAt(marks.view(), at)[0] == 0 ? levels.ink : levels.paper};
                }));
            QVERIFY(corrects(findSkew(page.view()), 0));
            // The white fill is far from both ink and paper.
            QVERIFY(corrects(skewOfTurned(page, 7), 7));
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
        QVERIFY(!findSkew(convert(foliage.view(), PixelFormat::GreyFloat32).view()).correction);
        QVERIFY(!findSkew(flatImage({90, 90}, PixelFormat::GreyFloat32, {bitsOf(NAN)}).view())
                     .correction);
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
