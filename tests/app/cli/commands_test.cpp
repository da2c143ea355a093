#include "app/operations/command_line.h"
#include "tests/app/files.h"
#include "tests/support/drawings.h"
#include "tests/support/suite.h"

#include <QTest>

namespace turnstone::test {

/// The real program, through a shell.
class CommandsTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Outcome cli(const QString& words, const QByteArray& input = {}) const {
        return runShell("turnstone-cli " + words, *folder_, input);
    }
    [[nodiscard]] Path at(const Path& name) const { return *folder_ / name; }

    std::optional<Folder> folder_;
    const Image source_ = gradient({40, 30});

private slots:
    void init() {
        folder_.emplace();
        save(at("a.png"), source_.view());
    }

    void rotateGivesTheEnginesResultForEveryMethod() {
        for (const MethodInfo& method : methodsForAnyImage()) {
            const Outcome outcome =
                cli(QString("rotate a.png b.png --angle -17.5 --canvas same --fill '#102030' "
                            "--center 3,4.5 --threads 2 --method ") +
                    method.name);
            QCOMPARE(outcome.status, 0);
            QCOMPARE(outcome.err, "");
            QVERIFY(outcome.out.contains("40 × 30"));
            COMPARE_IMAGES(load(at("b.png")).image.view(),
                           rotate(source_.view(), {degrees(-17.5), method.method, Canvas::Same,
                                                   Color{16, 32, 48}, Point{3, 4.5}})
                               .image.view());
        }
    }

    void anglesMayBeTypedAsPeopleDo() {
        for (const auto& [text, angle] : {std::pair("12", degrees(12)),
                                          {"-3.5", degrees(-3.5)},
                                          {"+2", degrees(2)},
                                          {"12,5", degrees(12.5)},
                                          {"12°", degrees(12)},
                                          {"0.05rad", Angle::fromRadians(0.05)}}) {
            QCOMPARE(cli(QString("rotate a.png b.png --angle ") + text).status, 0);
            COMPARE_IMAGES(load(at("b.png")).image.view(),
                           rotate(source_.view(), {angle}).image.view());
        }
    }

    void flipsAndOrientationsAreExact() {
        for (const auto& [words, orientation] :
             {std::pair("flip a.png b.png --axis left-right", Orientation::FlipLeftRight),
              {"flip a.png b.png --axis top-bottom", Orientation::FlipTopBottom},
              {"rotate a.png b.png --angle 90 --orient top-bottom", Orientation::Transpose}}) {
            QCOMPARE(cli(words).status, 0);
            COMPARE_IMAGES(load(at("b.png")).image.view(),
                           orient(source_.view(), orientation).view());
        }
    }

    void aDashIsStandardInputOrOutput() {
        const Outcome outcome =
            cli("rotate - - --angle 180 --format tiff | turnstone-cli flip - - --axis left-right",
                bytesOf(at("a.png")));
        writeBytes(at("out"), outcome.out);
        QCOMPARE(io::ImageFile(at("out")).format(), io::FileFormat::Tiff);
        COMPARE_IMAGES(load(at("out")).image.view(),
                       orient(source_.view(), Orientation::FlipTopBottom).view());
    }

    void wrongUsageNamesItsCauseAndWritesNothing() {
        for (const auto& [words, cause] :
             {std::pair("", "command"),
              {"twirl", "twirl"},
              {"rotate a.png --angle 1", "usage"},
              {"rotate a.png b.png", "--angle"},
              {"rotate a.png b.png --angle nan", "finite"},
              {"rotate a.png b.png --angle 1e999", "finite"},
              {"rotate a.png b.png --angle 1 --method best", "area-exact"},
              {"rotate a.png b.png --angle 1 --fill red", "#rrggbb"},
              {"rotate a.png b.png --angle 1 --center 5", "X,Y"},
              {"rotate a.png b.png --angle 1 --threads 0", "--threads"},
              {"rotate a.png b.png --angle 50 --method shear2", "45°"},
              {"rotate a.png b.png --angle 5 --method area --canvas wrap", "wrap"},
              {"rotate a.png b.xyz --angle 1", "--format"},
              {"rotate a.png b.png --angle 1 --json", "json"},
              {"flip a.png b.png --axis up", "left-right"},
              {"rotate a.png b.png --angle x", "auto"},
              {"info a.png --threads many", "--threads"},
              {"rotate a.png - --angle 1 --format pbm", "pnm"},
              {"compare - a.png --diff ./a.png <a.png", "file of its own"},
              {"spin a.png - --angle 1 --steps 1 --csv /dev/stdout", "file of its own"},
              {"spin a.png b-0001.png --angle 1 --steps 1 --animation b.png", "frames"},
              {"spin a.png c.png --angle 1 --steps 1 --animation b.png --csv b-0000.png", "frames"},
              {"compare a.png a.png --diff a.png", "file of its own"},
              {"spin a.png b.png --angle 1 --steps 1 --fps 5", "needs --animation"},
              {"spin a.png b.png --angle 1 --steps 1 --versus area", "needs --animation or --csv"},
              {"spin a.png b.png --angle 50 --steps 1 --versus shear2 --csv c.csv", "45°"},
              {"spin a.png b.png --angle 1 --steps 1 --csv ./a.png", "file of its own"},
              {"spin a.png b.gif --angle 1 --steps 1 --animation b.gif", "file of its own"},
              {"spin a.png - --angle 1 --steps 1 --csv -", "file of its own"},
              {"spin a.png b.png --angle 1 --steps 100001", "100000"}}) {
            const Outcome outcome = cli(words);
            QVERIFY2(outcome.status == 2 && outcome.err.contains(cause) && outcome.out.isEmpty(),
                     qPrintable(words + (": " + outcome.err)));
        }
        QCOMPARE(folder_->names(), QStringList("a.png"));
    }

    void onePageNeverReplacesItsWholeFile() {
        QCOMPARE(runShell("convert a.png a.png two.tif", *folder_).status, 0);
        const QByteArray before = bytesOf(at("two.tif"));
        for (const char* words :
             {"rotate two.tif ./two.tif --angle 90", "rotate - two.tif --angle 90 <two.tif",
              "batch two.tif --out-dir . --overwrite --angle 9",
              "spin two.tif two.tif --angle 9 --steps 1"}) {
            const Outcome outcome = cli(words + QString(" --page 2"));
            QVERIFY2(outcome.status == 1 && outcome.err.contains("would lose"),
                     qPrintable(outcome.err));
            QCOMPARE(bytesOf(at("two.tif")), before);
        }
        QCOMPARE(cli("rotate a.png a.png --angle 90 --page 1").status, 0);
    }

    void aBatchNeverWritesOverAnotherInput() {
        QCOMPARE(runShell("convert a.png -negate a.bmp", *folder_).status, 0);
        const Image before = load(at("a.png")).image;
        const Outcome outcome =
            cli("batch a.bmp a.png --out-dir . --format png --overwrite --angle 0");
        QVERIFY(outcome.status == 1 && outcome.err.contains("another of the inputs"));
        COMPARE_IMAGES(load(at("a.png")).image.view(), before.view());
    }

    void standardOutputByAnyNameHoldsOnlyTheImage() {
        QCOMPARE(cli("rotate a.png /dev/fd/1 --format png --angle 3").out,
                 cli("rotate a.png - --angle 3").out);
    }

    void anOptionWithNoEffectIsPointedOut() {
        for (const char* option : {"--threshold", "--linear-light --method shear", "--quality 50",
                                   "--compression lzw"}) {
            const Outcome outcome = cli(QString("rotate a.png b.png --angle 5 ") + option);
            QVERIFY2(outcome.status == 0 && outcome.err.contains("has no effect"), option);
        }
        QVERIFY(!cli("rotate a.png b.tif --angle 5 --method area --threshold --linear-light "
                     "--compression lzw")
                     .err.contains("has no effect"));
    }

    void aFailureNamesTheFileAndTheCause() {
        const Outcome missing = cli("rotate gone.png b.png --angle 1");
        QCOMPARE(missing.status, 1);
        QVERIFY(missing.err.contains("gone.png: No such file"));
        save(at("long.png"), Image({100000, 1}, PixelFormat::Rgb8).view());
        const Outcome huge = cli("rotate long.png b.png --angle 45");
        QCOMPARE(huge.status, 1);
        QVERIFY(huge.err.contains("limit of 2048 MiB (--max-memory raises it)"));
    }

    void helpListsEveryMethodAndCanvas() {
        const Outcome help = cli("--help");
        QCOMPARE(help.status, 0);
        QVERIFY(std::ranges::all_of(methods(), [&](const MethodInfo& method) {
            return help.out.contains(method.summary);
        }));
        QVERIFY(std::ranges::all_of(canvases(), [&](const CanvasInfo& canvas) {
            return help.out.contains(canvas.summary);
        }));
        QCOMPARE(cli("--version").out, "turnstone-cli " TURNSTONE_VERSION "\n");
    }

    void theManualAndTheCompletionKnowEveryOption() {
        const QByteArray manual =
            bytesOf(TURNSTONE_SOURCES "/resources/turnstone-cli.1").replace("\\-", "-");
        const QByteArray page = bytesOf(TURNSTONE_SOURCES "/docs/command-line.md");
        const QByteArray options =
            runShell("for c in rotate batch flip spin unwind compare skew info bench; do "
                     "turnstone-cli $c --help; done | grep -oE '^  --[a-z-]+'",
                     *folder_)
                .out;
        QVERIFY(options.contains("--hold-upright"));
        for (const QByteArray& option : options.simplified().split(' ')) {
            QVERIFY2(manual.contains(option) && page.contains(option), option);
        }
        const auto completed = [&](const QString& words) {
            return runShell(QString(". '" TURNSTONE_SOURCES
                                    "/resources/completion.bash'; COMP_WORDS=(%1); "
                                    "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); "
                                    "_turnstone; echo ${COMPREPLY[*]}")
                                .arg(words),
                            *folder_)
                .out.trimmed();
        };
        QCOMPARE(completed("turnstone-cli sp"), "spin");
        QCOMPARE(completed("turnstone-cli skew --cue t"), "text");
        QCOMPARE(completed("turnstone-cli spin --ho"), "--hold-upright");
        QCOMPARE(completed("turnstone-cli rotate --method area-"), "area-fast area-exact");
        QCOMPARE(completed("turnstone-cli rotate --canvas w"), "wrap");
        QCOMPARE(completed("turnstone --left o"), "original");
    }

    void compareScoresTwoFilesWhole() {
        Image other = Image::copyOf(source_.view());
        setPixel(other.mutableView(), {0, 0}, {0, 0, 100});
        save(at("b.png"), other.view());
        const QJsonObject scores =
            runShell("LC_ALL=de_DE.UTF-8 turnstone-cli compare a.png b.png --json --diff d.png",
                     *folder_)
                .json();
        QCOMPARE(scores.keys().join(' '), "differing_pixels height max_error mean_error "
                                          "pixel_format pixels psnr same_size ssim width");
        QCOMPARE(scores["same_size"], true);
        QCOMPARE(scores["pixel_format"], "rgb8");
        QCOMPARE(scores["differing_pixels"], 1);
        QCOMPARE(scores["max_error"], 10);
        QCOMPARE(scores["psnr"].toDouble(), 10 * std::log10(255.0 * 255 * 40 * 30 * 3 / 100));
        QVERIFY(scores["ssim"].toDouble() > 0.99);
        QCOMPARE(countPixels(load(at("d.png")).image.view(),
                             [](const Samples& level) { return level[0] == 10; }),
                 1);
        QVERIFY(cli("compare a.png a.png --json").json()["psnr"].isNull());
    }

    void infoAndBenchGiveJson() {
        const QJsonObject about = cli("info a.png --json").json();
        QCOMPARE(about.keys().join(' '), "compression dpi_x dpi_y format height metadata pages "
                                         "palette_entries pixel_format width");
        QCOMPARE(about["width"], 40);
        QVERIFY(cli("bench a.png --angle 12 --json").json()["median_ms"].isDouble());
    }

    void autoStraightensEachPageAndLeavesADoubtfulOneAlone() {
        const std::array angles{3.0, -12.0};
        savePages(at("pages.tif"), 3, [&](int index) {
            return io::Page{index < 2 ? rotate(pageOfMarks().view(),
                                               {degrees(angles.at(index)), Method::Shear3})
                                            .image
                                      : gradient({90, 70})};
        });
        QVERIFY(std::abs(cli("skew pages.tif --page 2 --json").json()["correction"].toDouble() -
                         12) < 0.1);
        QVERIFY(cli("skew pages.tif --page 3 --json").json()["correction"].isNull());
        QVERIFY(
            cli("rotate pages.tif b.tif --angle auto").err.contains("Page 3: No reliable angle"));
        for (const char* page : {"1", "2"}) {
            QVERIFY(std::abs(cli(QString("skew b.tif --json --page ") + page)
                                 .json()["correction"]
                                 .toDouble(9)) < 0.1);
        }
        COMPARE_IMAGES(load(at("b.tif"), 2).image.view(), gradient({90, 70}).view());
    }

    void theCueIsNamedAndCanBeKeptToText() {
        const Image sea = drawn(Subject::Sea, degrees(3));
        save(at("sea.png"), sea.view());
        QCOMPARE(cli("skew sea.png --json --cue any").json()["cue"], "horizon");
        QVERIFY(cli("skew sea.png --json --cue text").json()["cue"].isNull());
        QVERIFY(cli("rotate sea.png b.png --angle auto").out.contains("straightened by"));

        const QString copied = app::commandLineFor(
            "sea.png",
            {to("b.png"),
             {{.angleSource = app::AngleSource::Skew, .skewSearch = SkewSearch::TextOnly}}});
        QVERIFY(runShell(copied, *folder_).err.contains("No reliable angle"));
        COMPARE_IMAGES(load(at("b.png")).image.view(), sea.view());

        QCOMPARE(cli("skew sea.png --cue horizon").status, 2);
        QCOMPARE(cli("rotate sea.png b.png --angle 3 --cue text").status, 2);
    }

    void autoLeavesTheJpegOfAStraightPageUntouched() {
        save(at("page.jpg"), load(sample("straight.png")).image.view());
        const QJsonObject found = cli("skew page.jpg --json").json();
        QCOMPARE(found["correction"], 0);
        QCOMPARE(found["cue"], "text");
        QVERIFY(cli("rotate page.jpg b.jpg --angle auto").out.contains("already straight"));
        COMPARE_IMAGES(load(at("b.jpg")).image.view(), load(at("page.jpg")).image.view());
    }

    void batchCarriesOnPastABadFileAndNeverOverwrites() {
        std::filesystem::create_directory(at("sub"));
        save(at("sub/a.png"), gradient({9, 9}).view());
        save(at("c.tif"), source_.view());
        writeBytes(at("bad.png"), "no");
        const Outcome first =
            cli("batch a.png bad.png sub/a.png c.tif --out-dir out --angle 90 --memory-budget 1");
        QCOMPARE(first.status, 1);
        QVERIFY(first.out.contains("2 done, 2 failed"));
        QVERIFY(first.err.contains("bad.png") && first.err.contains("same name"));
        QCOMPARE(load(at("out/a.png")).image.size(), (Size{30, 40}));
        QCOMPARE(load(at("out/c.tif")).image.size(), (Size{30, 40}));

        QCOMPARE(cli("batch a.png --out-dir out --angle 0").status, 1);
        QCOMPARE(load(at("out/a.png")).image.size(), (Size{30, 40}));
        QCOMPARE(cli("batch a.png --out-dir out --angle 0 --overwrite").status, 0);
        COMPARE_IMAGES(load(at("out/a.png")).image.view(), source_.view());
    }

    void theWindowSaysWhenItHasNoDisplayOrWrongArguments() {
        const Outcome outcome =
            runShell("env -u DISPLAY -u WAYLAND_DISPLAY -u QT_QPA_PLATFORM turnstone", *folder_);
        QCOMPARE(outcome.status, 1);
        QVERIFY(outcome.err.contains("no display") && outcome.err.contains("turnstone-cli"));
        QCOMPARE(runShell("turnstone --angle nan", *folder_).status, 2);
        QCOMPARE(runShell("turnstone --left best", *folder_).status, 2);
    }
};

const bool commandsTestAdded = addSuite<CommandsTest>("commands");

} // namespace turnstone::test

#include "commands_test.moc"
