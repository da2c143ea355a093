#include "tests/app/files.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>

namespace turnstone::test {

/// Turning by the method `reversible`, and getting the original from the result alone.
class UndoingTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Outcome cli(const QString& words) const {
        return runShell("turnstone-cli " + words, folder_);
    }

    Folder folder_;

private slots:
    void theOriginalComesBackInItsOwnSizeAndFormat() {
        using enum PixelFormat;
        Random random;
        for (const auto& [format, words] :
             {std::pair(Grey8, "rotate --angle -1.7"),
              {Grey8, "rotate --angle 0"},
              {Grey8, "rotate --angle 200 --canvas embed --fill '#c01020'"},
              {Grey1, "rotate --angle 61 --center 2,3.5"},
              {GreyAlpha8, "rotate --angle -135 --canvas wrap"},
              {Rgb8, "rotate --angle 90"},
              {Rgb8, "rotate --angle 33 --fill transparent"},
              {Rgba8, "spin --angle 12 --steps 9 --canvas embed"},
              {Rgb16, "spin --angle 90 --steps 3 --canvas embed"},
              {Cmyk8, "rotate --angle 100"},
              {Cmyk8, "spin --angle -50 --steps 4 --canvas wrap"}}) {
            const Image source = randomImage(random, {23, 16}, format);
            save(folder_ / "a.tif", source.view());
            const Outcome outcome =
                cli(QString(words) +
                    " a.tif b.tif --method reversible && turnstone-cli unwind b.tif c.tif");
            QVERIFY2(outcome.status == 0 &&
                         !outcome.err.contains(QRegularExpression("undone|original|gone|nwind")),
                     qPrintable(words + outcome.err));
            COMPARE_IMAGES(load(folder_ / "c.tif").image.view(), source.view());
        }
    }

    void aFaxComesBackUprightWithItsOwnPixelShape() {
        io::Metadata metadata;
        metadata.resolution = {204, 98};
        const Image source = gradient({24, 17});
        save(folder_ / "a.tif", source.view(), metadata);
        for (const auto& [orientation, angle] : {std::pair(Orientation::Unchanged, 90),
                                                 {Orientation::QuarterTurnClockwise, 7},
                                                 {Orientation::Transverse, 180}}) {
            saveFile(folder_ / "a.tif", {to(folder_ / "b.tif"),
                                         {{orientation, {degrees(angle), Method::Reversible}}}});
            QCOMPARE(cli("unwind b.tif c.tif").status, 0);
            COMPARE_IMAGES(load(folder_ / "c.tif").image.view(), source.view());
            QCOMPARE(load(folder_ / "c.tif").metadata.resolution, metadata.resolution);
        }
    }

    void whatCannotBeUndoneIsRefusedOrWarnedOf() {
        Random random;
        save(folder_ / "a.png", gradient({30, 20}).view());
        save(folder_ / "deep.png", Image({9, 9}, PixelFormat::Rgb16).view());
        save(folder_ / "palette.png", randomImage(random, {9, 9}, PixelFormat::Palette4).view());
        const auto turn = [&](const QString& words) {
            return cli("rotate --angle 5 --method reversible " + words).err;
        };
        QVERIFY(turn("deep.png b.png").contains("up to 8 bits"));
        QVERIFY(turn("a.png b.png --canvas crop").contains("crop cannot be undone"));
        QVERIFY(turn("a.png b.png --canvas same").contains("cannot be undone"));
        QVERIFY(turn("a.png b.png --crop 1,1,9,9").contains("cannot be undone"));
        QVERIFY(cli("unwind b.png c.png").err.contains("no record"));
        QVERIFY(turn("palette.png b.png").contains("not the palette"));
        QVERIFY(turn("a.png b.png --strip-metadata").contains("will be missing"));
        QVERIFY(turn("a.png b.jpg").contains("will not unwind exactly"));
        QVERIFY(cli("unwind b.jpg c.png").err.contains("not the original"));
    }

    // These files stand for those that users keep. They must never be made again.
    void filesInTheThirdFormatStillUnwind() {
        for (const char* name : {"expand-v3.png", "wrap-v3.png"}) {
            QCOMPARE(
                cli(QString("unwind '" TURNSTONE_SOURCES "/tests/app/stored/%1' a.png").arg(name))
                    .status,
                0);
            COMPARE_IMAGES(load(folder_ / "a.png").image.view(), gradient({24, 17}).view());
        }
    }

    void aChangedFileIsRefused() {
        const io::Page stored = load(TURNSTONE_SOURCES "/tests/app/stored/expand-v3.png");
        const auto refusal = [&](const Image& image, const char* before, const char* after) {
            io::Metadata metadata = stored.metadata;
            metadata.xmp.replace(before, after);
            save(folder_ / "a.png", image.view(), metadata);
            return cli("unwind a.png b.png").err;
        };
        QCOMPARE(refusal(stored.image, "rgb8", "rgb8"), "");
        QVERIFY(refusal(stored.image, "rgb8", "rgb9").contains("damaged"));
        QVERIFY(refusal(stored.image, "0,0,24,17", "0,0,44,17").contains("damaged"));
        QVERIFY(refusal(flatImage(stored.image.size(), PixelFormat::Rgb16, {30000}), "rgb8", "rgb8")
                    .contains("have been changed"));
    }
};

const bool undoingTestAdded = addSuite<UndoingTest>("undoing");

} // namespace turnstone::test

#include "undoing_test.moc"
