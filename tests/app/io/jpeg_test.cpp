#include "app/io/jpeg/jpeg_quality.h"
#include "tests/app/files.h"
#include "tests/support/suite.h"

#include <turnstone/compare.h>

#include <QTest>

namespace turnstone::test {
namespace {

io::JpegStyle styleOf(const Path& path) {
    return load(path).metadata.jpeg.value();
}

} // namespace

/// A JPEG loses no more than it must.
class JpegTest : public QObject {
    Q_OBJECT

private slots:
    void fourQuarterTurnsOfAJpegLoseNothing() {
        const Folder folder;
        Random random;
        save(folder / "a.png", randomImage(random, {64, 48}, PixelFormat::Rgb8).view());
        QCOMPARE(runShell("convert a.png -sampling-factor 2x2 a.jpg", folder).status, 0);
        const Image original = load(folder / "a.jpg").image;
        for (int turn = 0; turn < 4; ++turn) {
            QVERIFY(turnFile(folder / "a.jpg", folder / "a.jpg", {degrees(90)})
                        .done.contains("without loss"));
        }
        COMPARE_IMAGES(load(folder / "a.jpg").image.view(), original.view());
    }

    void aTurnedJpegKeepsItsColoursAndStaysCompact() {
        const Folder folder;
        Random random;
        save(folder / "a.png", randomImage(random, {96, 64}, PixelFormat::Rgb8).view());
        for (const QString kind :
             {"-sampling-factor 2x1", "-colorspace Gray", "-colorspace CMYK"}) {
            QCOMPARE(
                runShell("convert a.png -define jpeg:optimize-coding=on " + kind + " a.jpg", folder)
                    .status,
                0);
            QVERIFY(turnFile(folder / "a.jpg", folder / "b.jpg", {degrees(90)})
                        .done.contains("without loss"));
            const Image expected =
                orient(load(folder / "a.jpg").image.view(), Orientation::QuarterTurnClockwise);
            QVERIFY(largestError(load(folder / "b.jpg").image.view(), expected.view()) <= 4);
            QVERIFY(bytesOf(folder / "b.jpg").size() <
                    bytesOf(folder / "a.jpg").size() * 102 / 100);
        }
    }

    void aJpegLosesNothingWheneverTheEditComesToARemapping() {
        const Folder folder;
        save(folder / "a.jpg", gradient({64, 64}).view());
        QVERIFY(turnFile(folder / "a.jpg", folder / "b.jpg", {degrees(90), {}, Canvas::Same})
                    .done.contains("without loss"));
        const Saved unsure = saveFile(
            folder / "a.jpg", {to(folder / "b.jpg"), {{.angleSource = app::AngleSource::Skew}}});
        QCOMPARE(unsure.notices.size(), 1);
        COMPARE_IMAGES(load(folder / "b.jpg").image.view(), load(folder / "a.jpg").image.view());
    }

    void everyRemappingOfAJpegPutsEachBlockInItsPlace() {
        const Folder folder;
        for (const Size size : {Size{64, 48}, Size{65, 49}, Size{64, 49}}) {
            save(folder / "a.jpg", gradient(size).view(),
                 {.jpeg = io::JpegStyle{.lumaPerChroma = {2, 2}}});
            for (int number = 1; number <= 8; ++number) {
                const auto orientation = static_cast<Orientation>(number);
                const Saved saved =
                    saveFile(folder / "a.jpg", {to(folder / "b.jpg"), {{orientation}}});
                QVERIFY(largestError(load(folder / "b.jpg").image.view(),
                                     orient(gradient(size).view(), orientation).view()) < 12);
                QCOMPARE(saved.notices.join("").contains("encoded again"),
                         !saved.done.contains("without loss"));
                QVERIFY(size != (Size{64, 48}) || saved.notices.isEmpty());
            }
        }
    }

    void trimmingAndTaggingKeepTheCodedPixels() {
        const Folder folder;
        const Path source = sample("blocks-1080.jpg");
        const Image whole = load(source).image;
        const Image blocks = app::renderPart(Rotation(whole.view(), Request()), {0, 0, 192, 112});
        const app::Recipes clockwise{{Orientation::QuarterTurnClockwise}};

        const Saved trimmed =
            saveFile(source, {to(folder / "a.jpg", {.edges = io::JpegEdges::Trim}), clockwise});
        QVERIFY(trimmed.notices.join("").contains("8 px of the width"));
        QVERIFY(trimmed.done.contains("112 × 192") && !trimmed.done.contains("without loss"));
        turnFile(folder / "a.jpg", folder / "b.jpg", {degrees(-90)});
        // Only the last row differs, whose colour was interpolated towards the rows that are gone.
        QVERIFY(Comparison(load(folder / "b.jpg").image.view(), blocks.view())
                    .score()
                    .differingPixels <= 192);

        QVERIFY(saveFile(source, {to(folder / "a.jpg", {.edges = io::JpegEdges::Tag}), clockwise})
                    .done.contains("without loss"));
        QCOMPARE(tagsOf(folder / "a.jpg")["IFD0:Orientation"], "6");
        QVERIFY(bytesOf(folder / "a.jpg").endsWith(bytesOf(source).right(4000)));
        COMPARE_IMAGES(load(folder / "a.jpg").image.view(),
                       orient(whole.view(), Orientation::QuarterTurnClockwise).view());
        QCOMPARE(runShell("turnstone-cli rotate a.jpg b.jpg --angle -90 --jpeg-edges tag", folder)
                     .status,
                 0);
        COMPARE_IMAGES(load(folder / "b.jpg").image.view(), whole.view());
    }

    void encodingAgainIsNeverCoarserThanTheSource() {
        const Folder folder;
        save(folder / "fine.jpg", gradient({50, 30}).view(), {}, {98});
        QVERIFY(turnFile(folder / "fine.jpg", folder / "a.jpg", {degrees(3)})
                    .notices.join("")
                    .contains("quality 98"));
        QCOMPARE(styleOf(folder / "a.jpg").tables, styleOf(folder / "fine.jpg").tables);
        turnFile(sample("odd-q60.jpg"), folder / "a.jpg", {degrees(3)});
        QCOMPARE(io::qualityOf(styleOf(folder / "a.jpg")), io::defaultJpegQuality);
    }

    void theSourcesQualityCanBeMatched() {
        const Folder folder;
        writeBytes(folder / "a.jpg", bytesOf(sample("odd-q60.jpg")));
        QCOMPARE(runShell("turnstone-cli rotate a.jpg b.jpg --angle 3 --quality source >&2 && "
                          "identify -format %Q b.jpg",
                          folder)
                     .out,
                 "60");
        QCOMPARE(styleOf(folder / "b.jpg").tables, styleOf(folder / "a.jpg").tables);
        QCOMPARE(styleOf(folder / "b.jpg").lumaPerChroma, styleOf(folder / "a.jpg").lumaPerChroma);
    }

    void aMissingEndMarkerIsPassedOverOnlyIfEveryScanIsWhole() {
        const Folder folder;
        COMPARE_IMAGES(load(sample("no-eoi.jpg")).image.view(),
                       load(sample("plain.jpg")).image.view());
        save(folder / "a.jpg", gradient({64, 48}).view(),
             {.jpeg = io::JpegStyle{.progressive = true}});
        const QByteArray whole = bytesOf(folder / "a.jpg");
        for (const qsizetype length : {whole.lastIndexOf("\xFF\xC4"), whole.size() - 12}) {
            writeBytes(folder / "cut.jpg", whole.left(length));
            QVERIFY(failureOf([&] {
                        turnFile(folder / "cut.jpg", folder / "b.jpg", {degrees(90)});
                    }).contains("cut short"));
        }
    }
};

const bool jpegTestAdded = addSuite<JpegTest>("jpeg");

} // namespace turnstone::test

#include "jpeg_test.moc"
