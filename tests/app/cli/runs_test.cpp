#include "app/operations/run_export.h"
#include "tests/app/files.h"
#include "tests/support/suite.h"

#include <QTest>

namespace turnstone::test {

/// Scrambling, unwinding and exporting.
class RunsTest : public QObject {
    Q_OBJECT

private slots:
    void aScrambledFileUnwindsExactlyInEveryFormat() {
        const Folder folder;
        Random random;
        for (const FormatInfo& format : pixelFormats()) {
            const QString suffix = format.model == ColorModel::Cmyk ||
                                           format.format == PixelFormat::Grey16 || format.isFloat()
                                       ? ".tif"
                                       : ".png";
            const Image source =
                randomImage(random, {random.between(9, 30), random.between(9, 30)}, format.format);
            save(folder / io::toPath("a" + suffix), source.view());
            const Outcome outcome =
                runShell(QString("turnstone-cli spin a%1 b%1 --method shear --angle %2 --steps 9 "
                                 "--canvas %3 && turnstone-cli unwind b%1 c%1")
                             .arg(suffix)
                             .arg(random.real(-170, 170))
                             .arg(random.oneIn(2) ? "embed" : "wrap"),
                         folder);
            QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
            QVERIFY(largestError(load(folder / io::toPath("b" + suffix)).image.view(),
                                 source.view()) > 0);
            QCOMPARE(
                largestError(load(folder / io::toPath("c" + suffix)).image.view(), source.view()),
                0);
        }
    }

    // These files stand for those that users keep. They must never be made again.
    void filesScrambledInTheFirstFormatStillUnwind() {
        const Folder folder;
        for (const char* name : {"embed-v1.png", "wrap-v1.png", "two-shears-v1.png"}) {
            QCOMPARE(runShell(QString("turnstone-cli unwind '" TURNSTONE_SOURCES
                                      "/tests/app/stored/%1' a.png")
                                  .arg(name),
                              folder)
                         .status,
                     0);
            COMPARE_IMAGES(load(folder / "a.png").image.view(), gradient({24, 17}).view());
        }
    }

    void aFaxScrambledInTheSecondFormatStillUnwinds() {
        const Folder folder;
        QCOMPARE(runShell("turnstone-cli unwind '" TURNSTONE_SOURCES
                          "/tests/app/stored/fax-v2.png' a.png",
                          folder)
                     .status,
                 0);
        COMPARE_IMAGES(load(folder / "a.png").image.view(), gradient({24, 17}).view());
        QCOMPARE(load(folder / "a.png").metadata.resolution, (io::Resolution{204, 98}));
    }

    void theVerdictIsMeasuredAndALossyFormatIsWarnedOf() {
        const Folder folder;
        save(folder / "a.png", gradient({40, 30}).view());
        const auto spin = [&](const QString& words) {
            return runShell(
                "turnstone-cli spin a.png --angle 12 --steps 20 --canvas embed " + words, folder);
        };
        QVERIFY(spin("b.png --method shear --unwind").out.contains("identical to the original"));
        QVERIFY(spin("b.png --method area --unwind").out.contains("blurred for good"));
        QVERIFY(spin("b.jpg --method shear").err.contains("will not unwind exactly"));
        QVERIFY(runShell("turnstone-cli unwind a.png c.png", folder).err.contains("no record"));
    }

    void whatCannotComeBackIsNeverCalledTheOriginal() {
        const Folder folder;
        save(folder / "a.png", gradient({30, 30}).view());
        const auto thereAndBack = [&](const QString& words) {
            return runShell("turnstone-cli spin a.png b.png --steps 3 " + words +
                                " && turnstone-cli unwind b.png c.png",
                            folder);
        };
        QVERIFY(thereAndBack("--angle 12").err.contains("not the original"));
        QVERIFY(thereAndBack("--angle 12 --method shear").err.contains("left the canvas"));
        QCOMPARE(thereAndBack("--angle 12 --method shear --canvas wrap").err, "");
        const Outcome quarters = thereAndBack("--angle 90");
        QVERIFY(quarters.out.contains("the original, turned by exactly -90°"));
        QCOMPARE(quarters.err, "");
    }

    void aRecordThatDoesNotFitIsRefused() {
        const Folder folder;
        const io::Page stored = load(TURNSTONE_SOURCES "/tests/app/stored/wrap-v1.png");
        const auto refuses = [&](ImageView image, const char* before, const char* after) {
            io::Page page{Image::copyOf(image), stored.metadata};
            page.metadata.xmp.replace(before, after);
            std::ignore =
                io::writeImageFile({folder / "a.png", io::FileFormat::Png}, std::move(page));
            return runShell("turnstone-cli unwind a.png b.png", folder).err.contains("damaged");
        };
        QVERIFY(!refuses(stored.image.view(), "stored", "stored"));
        QVERIFY(refuses(gradient({30, 20}).view(), "stored", "stored"));
        QVERIFY(refuses(stored.image.view(), "stored", "dim"));
        QVERIFY(refuses(stored.image.view(), "widen", "dither"));
        QVERIFY(refuses(stored.image.view(), R"(Version="1)", R"(Version="1.5)"));
    }

    void aRunGoesThroughPipes() {
        const Folder folder;
        const Image source = gradient({20, 14});
        save(folder / "a.png", source.view());
        const QString spin =
            "turnstone-cli spin --angle 12 --steps 2 --method shear --canvas wrap ";
        QCOMPARE(runShell(spin + "- - <a.png | turnstone-cli unwind - - >c.png", folder).status, 0);
        COMPARE_IMAGES(load(folder / "c.png").image.view(), source.view());
        QCOMPARE(runShell(spin + "a.png b.png --csv -", folder).out.count('\n'), 4);
    }

    void theRecordLastsOnlyAsLongAsItHolds() {
        const Folder folder;
        save(folder / "a.png", gradient({32, 32}).view());
        const auto cli = [&](const QString& words) {
            return runShell("turnstone-cli " + words, folder);
        };
        QCOMPARE(cli("spin a.png b.png --angle 12 --steps 5 --method shear").status, 0);
        QVERIFY(
            cli("rotate b.png c.png --angle 0 --strip-metadata").err.contains("will be missing"));
        QVERIFY(cli("rotate b.png c.jpg --angle 0").err.contains("will not unwind exactly"));
        QVERIFY(cli("flip c.jpg d.jpg --axis left-right && turnstone-cli unwind d.jpg e.png")
                    .err.contains("no record"));
        QCOMPARE(cli("rotate b.png c.png --angle auto && turnstone-cli unwind c.png e.png").status,
                 0);
    }

    void numberedFramesNeverReplaceOthers() {
        const Folder folder;
        save(folder / "a.png", gradient({9, 9}).view());
        writeBytes(folder / "run-0002.png", "old");
        QVERIFY(runShell("turnstone-cli spin a.png b.png --angle 9 --steps 3 --animation run.png",
                         folder)
                    .err.contains("run-0002.png is there already"));
        QCOMPARE(folder.names(), QStringList({"a.png", "run-0002.png"}));
    }

    void animationsHaveTheRightFramesForAnotherDecoder() {
        const Folder folder;
        Random random;
        const Image source = drawImage({31, 24}, PixelFormat::Grey8,
                                       [&](Position) { return Samples{random.between(0, 255)}; });
        save(folder / "a.png", source.view());
        Spin spin(source.view(), {{degrees(20), Method::Area, Canvas::Same}, 3, Unwind::Yes});
        for (const std::string suffix : {"gif", "webp", "png"}) {
            QCOMPARE(runShell(QString("turnstone-cli spin a.png b.png --angle 20 --steps 3 "
                                      "--unwind --animation run.") +
                                  suffix.c_str(),
                              folder)
                         .status,
                     0);
            QCOMPARE(runShell(QString("identify run*.%1 | wc -l").arg(suffix.c_str()), folder).out,
                     "7\n");
            for (int step = 0; step <= 6; ++step) {
                const Image frame =
                    suffix == "png"
                        ? decodedByAnother(folder / ("run-000" + std::to_string(step) + ".png"), 0,
                                           source.size())
                        : decodedByAnother(folder / ("run." + suffix), step, source.size());
                QCOMPARE(largestError(frame.view(), spin.frame(step)->view()), 0);
            }
        }
    }

    void twoMethodsStandSideBySideWithCaptionsAndATable() {
        const Folder folder;
        save(folder / "a.png", gradient({40, 30}).view());
        QCOMPARE(runShell("turnstone-cli spin a.png b.png --angle 24 --steps 15 --method shear "
                          "--versus area --captions --size 200 "
                          "--every 5 --hold-upright --animation run.gif --csv run.csv",
                          folder)
                     .status,
                 0);
        const io::ImageFile animation(folder / "run.gif");
        QCOMPARE(animation.pageCount(), 4);
        QVERIFY(animation.read().image.size().width >= 400 &&
                animation.read().image.size().height > 150);
        const QByteArrayList lines = bytesOf(folder / "run.csv").trimmed().split('\n');
        QCOMPARE(lines.size(), 1 + 2 * 16);
        QCOMPARE(lines[0], "step,angle,method,rms_error,rms_distance");
        QCOMPARE(lines[1], "0,0,shear,0,0");
        QVERIFY(lines.last().startsWith("15,360,area,") && lines.last().endsWith(','));
    }

    void aCancelledExportLeavesNoFile() {
        const Folder folder;
        const auto page = std::make_shared<const io::Page>(io::Page{gradient({40, 30})});
        for (const char* name : {"a.gif", "a.webp", "a.png"}) {
            app::Run run(page, {{.request = {degrees(12), Method::Shear, Canvas::Same}}, 20}, {},
                         {});
            const std::stop_source stop;
            const auto stopHalfWay = [&](double fraction) {
                std::ignore = fraction > 0.5 && stop.request_stop();
            };
            QCOMPARE(errorFrom([&] {
                         app::exportAnimation({&run, 1}, {folder / name},
                                              {{}, stop.get_token(), stopHalfWay});
                     }),
                     ErrorCode::Cancelled);
            QCOMPARE(folder.names(), QStringList());
        }
    }
};

const bool runsTestAdded = addSuite<RunsTest>("runs");

} // namespace turnstone::test

#include "runs_test.moc"
