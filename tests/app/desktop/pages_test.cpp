#include "app/desktop/adjust/page_strip.h"
#include "tests/app/desktop/person.h"
#include "tests/support/suite.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>

namespace turnstone::test {

/// Many pages, and many files.
class PagesTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Path at(const Path& name) const { return *folder_ / name; }
    [[nodiscard]] Path numbered(int number) const {
        return at("pile") / ("scan " + std::to_string(number) + ".png");
    }

    /// A folder of files whose widths are 40 and their number.
    [[nodiscard]] desktop::Launch pileOf(int count) const {
        std::filesystem::create_directory(at("pile"));
        for (int number = 1; number <= count; ++number) {
            save(numbered(number), gradient({40 + number, 30}).view());
        }
        return {{at("pile")}};
    }

    [[nodiscard]] static QString detailOf(Person& person, int row) {
        return person.session()
            .bench.pages()
            .index(row)
            .data(desktop::PageList::detailRole)
            .toString();
    }

    static void click(Person& person, int row, Qt::KeyboardModifiers keys = {}) {
        const auto& strip = person.find<desktop::PageStrip>();
        QTest::mouseClick(strip.viewport(), Qt::LeftButton, keys,
                          strip.visualRect(strip.model()->index(row, 0)).center());
        person.wait();
    }

    std::optional<Folder> folder_;

private slots:
    void init() { folder_.emplace(); }

    void fiftyPagesAreOpenedStraightenedAndSavedInThreeStepsAndOneForEachDoubt() {
        const Image level =
            app::renderPart(Rotation(pageOfMarks().view(), Request()), {96, 120, 1000, 700});
        const Image blank = flatImage(level.size(), PixelFormat::Grey1, {1});
        const std::set blanks{7, 31};
        savePages(at("scan.tif"), 50, [&](int index) {
            return io::Page{blanks.contains(index)
                                ? Image::copyOf(blank.view())
                                : rotate(level.view(), {degrees((index - 24.5) / 4)}).image};
        });
        Person person(*folder_, {.mode = desktop::Mode::Adjust});

        person.willChooseFile(at("scan.tif"));
        person.press({"Ctrl+O"});
        person.press({"Shift+A"});
        QCOMPARE(person.message(),
                 "Pages straightened: 48. Doubtful: 2. Press N to go through them.");
        for (const int page : blanks) {
            person.press(Qt::Key_N);
            QCOMPARE(person.session().bench.current().index, page);
        }
        person.press({"Ctrl+S"});

        const io::ImageFile saved(at("scan.tif"));
        QCOMPARE(saved.pageCount(), 50);
        for (int index = 0; index < 50; ++index) {
            const Image page = saved.read(index).image;
            if (blanks.contains(index)) {
                COMPARE_IMAGES(page.view(), blank.view());
            } else {
                QVERIFY(std::abs(findSkew(page.view()).correction.value().degrees()) < 0.1);
            }
        }
        QVERIFY(detailOf(person, 0).endsWith("saved"));
    }

    void straighteningAllLeavesAnglesThatWereSetAndCanBeCancelled() {
        const Image tilted = rotate(pageOfMarks().view(), {degrees(3)}).image;
        savePages(at("scan.tif"), 3, [&](int) { return io::Page{Image::copyOf(tilted.view())}; });
        Person person(*folder_, {.files = {at("scan.tif")}, .mode = desktop::Mode::Adjust});
        person.typeAngle("1");
        person.window().commands()[Command::StraightenAll].trigger();
        person.find<QToolButton>("cancel").click();
        person.wait();
        QVERIFY(person.message().startsWith("Cancelled"));
        person.trigger(Command::StraightenAll);
        QCOMPARE(person.request().angle, degrees(1));
        QVERIFY(
            std::abs(person.session().bench.pages().at(2).edit().recipe.request.angle.degrees() +
                     3) < 0.05);
    }

    void aFolderOpensInOrderInAdjustAndPagingEditsNothing() {
        const desktop::Launch launch = pileOf(11);
        writeBytes(at("pile/notes.txt"), "no image");
        Person person(*folder_, launch);
        QCOMPARE(person.session().bench.options().mode, desktop::Mode::Adjust);
        person.press({"Ctrl+PgUp"});
        for (int number = 2; number <= 13; ++number) {
            person.press({number % 2 == 0 ? "PgDown" : "Ctrl+PgDown"});
            QCOMPARE(person.pixels(PaneId::A).size.width, 40 + std::min(number, 11));
        }
        QVERIFY(!person.window().isWindowModified());
        const auto& documents = person.session().bench.pages().documents();
        QCOMPARE(std::ranges::count_if(documents,
                                       [](const auto& each) { return each->source() != nullptr; }),
                 2);
    }

    void theNextPageIsReadAhead() {
        Person person(*folder_, pileOf(3));
        QTRY_VERIFY_WITH_TIMEOUT(!person.session().loader.isBusy(), 60'000);
        person.window().commands()[Command::NextPage].trigger();
        QCOMPARE(person.session().bench.page()->info.size.width, 42);
    }

    void theStripShowsEachResultAndTheFilesOwnPages() {
        const desktop::Launch launch = pileOf(1);
        saveThreePages(at("pile/z.tif"));
        Person person(*folder_, launch);
        desktop::PageList& pages = person.session().bench.pages();
        QTRY_COMPARE_WITH_TIMEOUT(pages.size(), 4, 60'000);
        QCOMPARE(pages.index(2).data().toString(), "z.tif, page 2");
        desktop::Thumbnails& thumbnails = person.find<desktop::PageStrip>().thumbnails();
        QTRY_VERIFY_WITH_TIMEOUT(thumbnails.resultOf(pages.at(0)), 60'000);
        const QImage before = thumbnails.resultOf(pages.at(0)).value();
        person.press({"Ctrl+H"});
        COMPARE_IMAGES(app::fromQImage(thumbnails.resultOf(pages.at(0)).value()).view(),
                       orient(app::fromQImage(before).view(), Orientation::FlipLeftRight).view());
        person.typeAngle("2");
        QCOMPARE(detailOf(person, 0), "2° · changed");
        click(person, 2);
        COMPARE_IMAGES(person.pixels(PaneId::A), load(at("pile/z.tif"), 1).image.view());
    }

    void aRecipeIsAppliedToTheSelectedAndOnlyChangedFilesAreReplaced() {
        Person person(*folder_, pileOf(3));
        const auto untouched = io::FileStamp::of(numbered(2));
        person.press({"Ctrl+R"});
        click(person, 2, Qt::ControlModifier);
        person.press({"Ctrl+D"});
        for (int round = 0; round < 2; ++round) {
            if (person.window().isWindowModified()) {
                person.willAnswer(&QDialog::accept);
            }
            person.trigger(Command::SaveAll);
            QCOMPARE(load(numbered(1)).image.size(), (Size{30, 41}));
            QCOMPARE(load(numbered(3)).image.size(), (Size{30, 43}));
            QVERIFY(io::FileStamp::of(numbered(2)) == untouched);
        }
        // Each shows its result, whether it is still open or is read from its new file.
        for (const int row : {2, 0}) {
            click(person, row);
            COMPARE_IMAGES(person.pixels(PaneId::A), load(numbered(row + 1)).image.view());
            QCOMPARE(detailOf(person, row), "saved");
        }
    }

    void aSelectedFileThatIsNotReadYetIsEditedOnAllItsPages() {
        // So far down that the strip has not shown it.
        const desktop::Launch launch = pileOf(30);
        saveThreePages(at("pile/z.tif"));
        Person person(*folder_, launch);
        const desktop::PageList& pages = person.session().bench.pages();
        person.press({"Ctrl+A"});
        person.press({"Ctrl+R"});
        QCOMPARE(pages.size(), 31);
        std::filesystem::create_directory(at("out"));
        person.willChooseFile(at("out"));
        person.willAnswer(&QDialog::accept);
        person.trigger(Command::SaveAllToFolder);
        for (int page = 0; page < 3; ++page) {
            COMPARE_IMAGES(
                load(at("out/z.tif"), page).image.view(),
                orient(load(at("pile/z.tif"), page).image.view(), Orientation::QuarterTurnClockwise)
                    .view());
        }
        QVERIFY(!person.window().isWindowModified());

        // The pages that were found are selected too, and each has both steps in its history.
        person.press({"Ctrl+R"});
        const desktop::PageRef last = pages.at(32);
        QCOMPARE(last.edit().recipe.orientation, Orientation::HalfTurn);
        last.document->history(last.index).setIndex(0);
        QVERIFY(last.edit() == last.document->unedited());
        QCOMPARE(pages.at(31).edit().recipe.orientation, Orientation::HalfTurn);
    }

    void badFilesAreListedAndDoNotStopTheRest() {
        const desktop::Launch launch = pileOf(4);
        writeBytes(numbered(1), bytesOf(numbered(1)).chopped(40));
        std::filesystem::create_directory(at("out"));
        writeBytes(at("out/scan 4.png"), "precious");
        Person person(*folder_, launch);
        QCOMPARE(person.pane().content().failure,
                 "Could not open scan 1.png: the file is cut short.");
        person.press(Qt::Key_PageDown);
        person.press({"Ctrl+A"});
        person.press({"Ctrl+R"});
        person.willChooseFile(at("out"));
        person.willAnswer(&QDialog::accept);
        person.trigger(Command::SaveAllToFolder);
        QVERIFY2(person.message().startsWith("Saved 2 of 4 files"), qPrintable(person.message()));
        QVERIFY(person.message().contains("scan 1.png: the file is cut short"));
        QCOMPARE(bytesOf(at("out/scan 4.png")), "precious");
        QCOMPARE(load(at("out/scan 3.png")).image.size(), (Size{30, 43}));
        QCOMPARE(load(numbered(3)).image.size(), (Size{43, 30}));
    }

    void savingAllLeavesAFileThatAnotherProgramHasChanged() {
        Person person(*folder_, pileOf(2));
        QTRY_VERIFY_WITH_TIMEOUT(!person.session().loader.isBusy(), 60'000);
        person.press({"Ctrl+A"});
        person.press({"Ctrl+R"});
        save(numbered(2), gradient({9, 7}).view());
        person.willAnswer(&QDialog::accept);
        person.trigger(Command::SaveAll);
        QVERIFY(person.message().contains("scan 2.png: it has changed on disk"));
        QCOMPARE(load(numbered(1)).image.size(), (Size{30, 41}));
        QCOMPARE(load(numbered(2)).image.size(), (Size{9, 7}));
    }

    void theCommandMakesTheWholeDocument() {
        saveThreePages(at("a.tif"));
        Person person(*folder_, {.files = {at("a.tif")}, .mode = desktop::Mode::Adjust});
        person.typeAngle("4");
        person.press(Qt::Key_C);
        click(person, 2);
        person.press({"Ctrl+L"});
        person.choose("method", "Bicubic");
        person.typeAngle("-11");
        person.trigger(Command::CopyCommand);
        QCOMPARE(runShell(QApplication::clipboard()->text(), *folder_).status, 0);
        person.press({"Ctrl+S"});
        QCOMPARE(bytesOf(at("a-turned.tif")), bytesOf(at("a.tif")));
        QVERIFY(load(at("a.tif")).image.size().width < 30);
    }

    void theFramesOfAnAnimationShareOneRecipe() {
        savePages(at("a.gif"), 3, [](int index) {
            return io::Page{flatImage({40, 20}, PixelFormat::Rgb8, {80 * index, 0, 0}),
                            {.frame = io::FrameTiming{100}}};
        });
        Person person(*folder_, {.files = {at("a.gif")}, .mode = desktop::Mode::Adjust});
        person.press(Qt::Key_PageDown);
        person.press({"Ctrl+R"});
        person.press({"Ctrl+S"});
        for (int frame = 0; frame < 3; ++frame) {
            QCOMPARE(load(at("a.gif"), frame).image.size(), (Size{20, 40}));
        }
    }
};

const bool pagesTestAdded = addSuite<PagesTest>("pages");

} // namespace turnstone::test

#include "pages_test.moc"
