#include "tests/app/files.h"
#include "tests/support/suite.h"

#include <QTest>

namespace turnstone::test {
namespace {

Image inRgba(const Image& image) {
    const Image wide = convert(image.view(), PixelFormat::Rgba8);
    return drawImage(image.size(), wide.format(), [&](Position at) {
        const Samples samples = pixelAt(wide.view(), at);
        return samples[3] == 0 ? Samples() : samples;
    });
}

/// A square that moves over a clear canvas.
io::Page movingSquare(int index, Size size) {
    return {drawImage(size, PixelFormat::Rgba8,
                      [&](Position at) {
                          return at.x / 8 == index % 4 && at.y < 8
                                     ? Samples{255, index % 256, 0, 255}
                                     : Samples();
                      }),
            {.frame = io::FrameTiming{40}}};
}

} // namespace

class AnimationTest : public QObject {
    Q_OBJECT

private slots:
    void framesAndTimingGoFromAnyFormatToAnyOther() {
        const Folder folder;
        for (const Path from : {"anim.gif", "anim.webp", "anim.png"}) {
            for (const Path into : {"a.gif", "a.webp", "a.png"}) {
                turnFile(sample(from), folder / into, {degrees(90)});
                QCOMPARE(io::ImageFile(folder / into).pageCount(), 3);
                for (int index = 0; index < 3; ++index) {
                    const io::Page before = load(sample(from), index);
                    const io::Page after = load(folder / into, index);
                    COMPARE_IMAGES(
                        inRgba(after.image).view(),
                        orient(inRgba(before.image).view(), Orientation::QuarterTurnClockwise)
                            .view());
                    QCOMPARE(after.metadata.frame.value().ticksAt(1000), 100 * (index + 1));
                    QCOMPARE(after.metadata.frame->plays, before.metadata.frame.value().plays);
                }
            }
            QCOMPARE(runShell("identify -format '%T ' a.gif", folder).out, "10 20 30 ");
            QCOMPARE(tagsOf(folder / "a.png")["PNG:AnimationFrames"], "3");
        }
    }

    void patchesAreComposedAsAnotherProgramDoes() {
        const Folder folder;
        for (const char* disposal : {"none", "background", "previous"}) {
            QCOMPARE(runShell(QString("convert -dispose %1 -page 20x16+0+0 -size 20x16 xc:red "
                                      "-page +5+4 -size 12x9 xc:blue "
                                      "-page +2+6 -size 4x4 xc:lime -page +14+1 xc:white a.gif")
                                  .arg(disposal),
                              folder)
                         .status,
                     0);
            turnFile(folder / "a.gif", folder / "b.gif", {});
            for (const int index : {3, 0, 1, 2}) {
                const Image theirs = inRgba(decodedByAnother(folder / "a.gif", index, {20, 16}));
                COMPARE_IMAGES(inRgba(load(folder / "a.gif", index).image).view(), theirs.view());
                COMPARE_IMAGES(inRgba(decodedByAnother(folder / "b.gif", index, {20, 16})).view(),
                               theirs.view());
            }
        }
    }

    void aClearPixelDoesNotShowTheFrameBefore() {
        const Folder folder;
        for (const Path name : {"a.gif", "a.webp", "a.png"}) {
            savePages(folder / name, 3, [](int index) { return movingSquare(index, {32, 12}); });
            turnFile(folder / name, folder / name, {degrees(20), Method::Shear});
            const Image expected =
                rotate(movingSquare(2, {32, 12}).image.view(), {degrees(20), Method::Shear}).image;
            COMPARE_IMAGES(inRgba(load(folder / name, 2).image).view(), inRgba(expected).view());
        }
    }

    void aSpriteKeepsItsIndicesAndPalette() {
        const Folder folder;
        turnFile(sample("sprite.gif"), folder / "a.gif", {degrees(90)});
        const Image before = load(sample("sprite.gif")).image;
        const Image after = load(folder / "a.gif").image;
        QVERIFY(!before.palette().empty());
        QCOMPARE(after.palette(), before.palette());
        COMPARE_IMAGES(after.view(),
                       orient(before.view(), Orientation::QuarterTurnClockwise).view());
    }

    void framesOfDifferentSizesAreRefused() {
        const Folder folder;
        const app::Recipes recipes{{}, {{1, {Orientation::QuarterTurnClockwise}}}};
        QVERIFY(failureOf([&] {
                    saveFile(sample("anim.gif"), {to(folder / "a.gif"), recipes});
                }).contains("one size"));
        QCOMPARE(folder.names(), QStringList());
    }

    void memoryFollowsOneFrameAndNotTheirNumber() {
        if (isSanitized) {
            QSKIP("A sanitizer holds on to freed memory.");
        }
        const Folder folder;
        constexpr Size size{200, 150}; // 200 such frames take 23 MiB, or 6 with a palette.
        const io::Page frame = movingSquare(1, size);
        for (const std::string suffix : {"gif", "webp", "png", "tif"}) {
            std::map<int, double> peaks;
            for (const int count : {20, 200}) {
                savePages(folder / ("a." + suffix), count, [&](int) {
                    return io::Page{Image::copyOf(frame.image.view()), frame.metadata};
                });
                peaks[count] = peakMebibytesOf(
                    QString("rotate a.%1 b.%1 --angle 90").arg(suffix.c_str()), folder);
            }
            qInfo("%s: %.1f MiB at 20 frames, %.1f MiB at 200", suffix.c_str(), peaks[20],
                  peaks[200]);
            QVERIFY(peaks[200] < peaks[20] + 3);
        }
    }
};

const bool animationTestAdded = addSuite<AnimationTest>("animation");

} // namespace turnstone::test

#include "animation_test.moc"
