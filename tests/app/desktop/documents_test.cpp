#include "tests/app/desktop/person.h"
#include "tests/support/suite.h"

#include <QClipboard>
#include <QComboBox>
#include <QMimeData>
#include <QPushButton>
#include <QSpinBox>

namespace turnstone::test {

/// Opening, saving and the clipboard.
class DocumentsTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Path at(const Path& name) const { return *folder_ / name; }

    /// Starts it, past the dialogs, and does not wait.
    static void startSaving(Person& person, const Path& target, std::optional<int> onlyPage = {}) {
        person.session().saver.save(
            {{{person.session().bench.document()->state(), target}}, {}, onlyPage});
    }

    std::optional<Folder> folder_;
    const Image source_ = gradient({64, 48});

private slots:
    void init() {
        folder_.emplace();
        save(at("a.png"), source_.view());
    }

    void aFileOpensByDialogDropOrRecentList() {
        Person person(*folder_);
        person.willChooseFile(at("a.png"));
        person.press({"Ctrl+O"});
        COMPARE_IMAGES(person.pixels(PaneId::A), source_.view());

        save(at("<b>&\xff.png"), gradient({9, 9}).view());
        QMimeData data;
        data.setData("text/uri-list",
                     "file://" + QByteArray(at("<b>&\xff.png").c_str()).toPercentEncoding("/"));
        // Newer Qt deprecates the constructor for whole pixels, and older Qt has no other.
        using Place = std::conditional_t<
            std::is_constructible_v<QDragEnterEvent, QPointF, Qt::DropActions, QMimeData*,
                                    Qt::MouseButtons, Qt::KeyboardModifiers>,
            QPointF, QPoint>;
        QDragEnterEvent enter(Place(9, 9), Qt::MoveAction | Qt::CopyAction, &data, {}, {});
        QDropEvent drop(QPointF(9, 9), Qt::MoveAction | Qt::CopyAction, &data, {},
                        Qt::ShiftModifier);
        QApplication::sendEvent(&person.window(), &enter);
        QApplication::sendEvent(&person.window(), &drop);
        person.wait();
        QCOMPARE(drop.dropAction(), Qt::CopyAction);
        QCOMPARE(person.pixels(PaneId::A).size, (Size{9, 9}));
        QCOMPARE(person.find<QLabel>("values").textFormat(), Qt::PlainText);

        emit person.window().commands()[desktop::Menu::File].aboutToShow();
        const QList<QAction*> recent = person.find<QMenu>("recent").actions();
        QVERIFY(recent.at(0)->text().contains("<b>&&"));
        recent.at(1)->trigger();
        person.wait();
        COMPARE_IMAGES(person.pixels(PaneId::A), source_.view());
    }

    void aBadFileIsNamedAndTheImageStays() {
        Person person(*folder_, {{at("a.png")}});
        writeBytes(at("cut.png"), bytesOf(at("a.png")).chopped(40));
        person.willChooseFile(at("cut.png"));
        person.press({"Ctrl+O"});
        QCOMPARE(person.message(), "Could not open cut.png: the file is cut short.");
        COMPARE_IMAGES(person.pixels(PaneId::A), source_.view());
    }

    void withABadFileAtTheStartNoCommandCrashes() {
        Person person(*folder_, {{at("gone.png")}});
        QVERIFY(person.message().contains("No such file"));
        for (int number = 0; number <= static_cast<int>(Command::Shortcuts); ++number) {
            if (const auto command = static_cast<Command>(number);
                command != Command::Open && command != Command::OpenFolder &&
                command != Command::Quit && command != Command::Paste) {
                person.trigger(command);
            }
        }
        QVERIFY(!person.window().commands()[Command::SavePane].isEnabled());
    }

    void eitherResultIsSavedAtFullResolution() {
        const Image large = gradient({2000, 1500});
        save(at("a.png"), large.view());
        Person person(*folder_, {{at("a.png")}, degrees(7)});
        for (const auto& [pane, method] :
             {std::pair(PaneId::A, Method::Shear), {PaneId::B, Method::Area}}) {
            person.willSaveAs(at(info(method).name));
            person.triggerOn(pane, Command::SavePane);
            COMPARE_IMAGES(load(at(info(method).name + std::string(".png"))).image.view(),
                           rotate(large.view(), {degrees(7), method}).image.view());
        }
        QVERIFY(person.message().startsWith("Saved area.png: turned by 7°"));
    }

    void aQuarterTurnOfAJpegIsSavedWithoutLoss() {
        save(at("a.jpg"), source_.view());
        Person person(*folder_, {{at("a.jpg")}});
        person.press({"Ctrl+L"});
        person.willSaveAs(at("b.jpg"));
        person.triggerOn(PaneId::B, Command::SavePane);
        QVERIFY(person.message().contains("without loss"));
        QCOMPARE(load(at("b.jpg")).image.size(), (Size{48, 64}));
    }

    void aPageIsChosenAndAllAreKept() {
        saveThreePages(at("a.tif"));
        Person person(*folder_, {{at("a.tif")}});
        person.press({"Ctrl+PgDown"});
        person.typeAngle("90");
        const Image turned =
            orient(load(at("a.tif"), 1).image.view(), Orientation::QuarterTurnClockwise);
        COMPARE_IMAGES(person.pixels(PaneId::A), turned.view());
        person.willChooseFile(at("b.tif"));
        person.willAnswer([](QDialog& dialog) {
            dialog.findChild<QComboBox*>("compression")->setCurrentText("PackBits");
            dialog.accept();
        });
        person.triggerOn(PaneId::A, Command::SavePane);
        COMPARE_IMAGES(load(at("b.tif"), 1).image.view(), turned.view());
        COMPARE_IMAGES(load(at("b.tif"), 2).image.view(), load(at("a.tif"), 2).image.view());
        QCOMPARE(load(at("b.tif")).metadata.tiff->compression, io::TiffCompression::PackBits);
    }

    void eachPageHasItsOwnRecipeAndUndo() {
        saveThreePages(at("a.tif"));
        Person person(*folder_, {{at("a.tif")}});
        QVERIFY(!person.window().isWindowModified());
        person.typeAngle("5");
        person.press({"Ctrl+PgDown"});
        QCOMPARE(person.request().angle, Angle());
        person.typeAngle("-3");
        person.press({"Ctrl+Z"});
        person.press({"Ctrl+Z"});
        QCOMPARE(person.request().angle, Angle());
        person.press({"Ctrl+PgUp"});
        QVERIFY(person.window().isWindowModified());
        person.trigger(Command::DiffusionMode);
        person.trigger(Command::Undo);
        person.trigger(Command::CompareMode);
        QCOMPARE(person.request().angle, degrees(5));
        person.press({"Ctrl+Z"});
        QVERIFY(!person.window().isWindowModified());
    }

    void savingOverAFilePageByPageKeepsEachTurn() {
        saveThreePages(at("a.tif"));
        const std::array sizes{load(at("a.tif"), 0).image.size(),
                               load(at("a.tif"), 1).image.size()};
        Person person(*folder_, {{at("a.tif")}});
        for (int page = 0; page < 2; ++page) {
            person.press({"Ctrl+R"});
            startSaving(person, at("a.tif"));
            person.wait();
            QVERIFY(person.message().startsWith("Saved a.tif"));
            person.press({"Ctrl+PgDown"});
        }
        QCOMPARE(load(at("a.tif"), 0).image.size(), sizes[0].transposed());
        QCOMPARE(load(at("a.tif"), 1).image.size(), sizes[1].transposed());
    }

    void onePageIsNotSavedOverItsOwnFile() {
        saveThreePages(at("a.tif"));
        const QByteArray before = bytesOf(at("a.tif"));
        Person person(*folder_, {{at("a.tif")}, degrees(3)});
        startSaving(person, at("a.tif"), 0);
        person.wait();
        QVERIFY(person.message().contains("would lose all but one"));
        QCOMPARE(bytesOf(at("a.tif")), before);
    }

    void anEditDuringASaveIsKept() {
        Person person(*folder_, {{at("a.png")}, degrees(90)});
        startSaving(person, at("a.png"));
        person.session().bench.setAngle(degrees(180));
        person.wait();
        QCOMPARE(load(at("a.png")).image.size(), source_.size().transposed());
        QVERIFY(person.window().isWindowModified());
        COMPARE_IMAGES(person.pixels(PaneId::A),
                       orient(source_.view(), Orientation::HalfTurn).view());
    }

    void whatIsShownIsSavedEvenIfTheFileHasChanged() {
        Person person(*folder_, {{at("a.png")}});
        save(at("other.png"), gradient({9, 9}).view());
        writeBytes(at("a.png"), bytesOf(at("other.png")));
        QTRY_VERIFY_WITH_TIMEOUT(person.message().contains("changed on disk"), 60'000);
        person.willSaveAs(at("b.png"));
        person.triggerOn(PaneId::A, Command::SavePane);
        COMPARE_IMAGES(load(at("b.png")).image.view(), source_.view());
        QVERIFY(!person.window().isWindowModified());
        QVERIFY(person.message().contains("changed on disk"));
        QTest::mouseClick(&person.find<QPushButton>("offer"), Qt::LeftButton);
        person.wait();
        QCOMPARE(person.pixels(PaneId::A).size, (Size{9, 9}));
    }

    void aPreviewThatFailsSaysSoInPlaceOfTheOldPicture() {
        // Made square, these pixels are past the limit.
        save(at("a.png"), gradient({600, 400}).view(), {.resolution = io::Resolution{400, 100}});
        Person person(*folder_, {.files = {at("a.png")}, .limit = {1 << 20}});
        QVERIFY(!person.pane().content().frame.image.isNull());
        person.typeAngle("5");
        QVERIFY(person.pane().content().frame.image.isNull());
        QVERIFY(person.pane().content().failure.contains("past the limit"));
    }

    void anAngleThatIsTypedButNotEnteredIsTheOneSaved() {
        Person person(*folder_, {{at("a.png")}});
        auto& box = person.find<QDoubleSpinBox>("angleBox");
        box.setFocus();
        box.selectAll();
        QTest::keyClicks(&box, "90");
        person.willSaveAs(at("b.png"));
        person.press({"Ctrl+Shift+S"});
        QCOMPARE(load(at("b.png")).image.size(), source_.size().transposed());
    }

    void closingWaitsForASaveEvenIfThatEndsWithANotice() {
        Person person(*folder_, {{at("a.png")}});
        startSaving(person, at("b.gif"));
        QVERIFY(!person.window().close());
        QTRY_VERIFY_WITH_TIMEOUT(person.window().isHidden(), 60'000);
        QVERIFY(person.message().contains('\n'));
        QCOMPARE(load(at("b.gif")).image.size(), source_.size());
    }

    void aResultIsCopiedAndPasted() {
        Person person(*folder_, {{at("a.png")}, degrees(9)});
        const Image result = Image::copyOf(person.pixels(PaneId::B));
        person.press({"Ctrl+Shift+C"});
        person.willClick(QMessageBox::Discard);
        person.press({"Ctrl+V"});
        QCOMPARE(person.window().windowTitle(), "Pasted image[*]");
        COMPARE_IMAGES(person.pixels(PaneId::A), result.view());
    }

    void theCopiedCommandMakesTheSameResultWhateverTheName() {
        for (const std::string name :
             {"-a b", "it's $(touch x) `touch x` \"q\" !", "new\nline\x1b", "bytes\xff", "石"}) {
            save(at(name + ".png"), source_.view());
            Person person(*folder_, {{at(name + ".png")}, degrees(-12.34)});
            person.press({"Ctrl+H"});
            person.edit([](app::Recipe& recipe) {
                recipe.request = {recipe.request.angle, {},           Canvas::Same, Color{1, 2, 3},
                                  Point{5, 6.5},        Light::Linear};
            });
            person.triggerOn(PaneId::B, Command::CopyPaneCommand);
            QCOMPARE(runShell(QApplication::clipboard()->text(), *folder_).status, 0);
            COMPARE_IMAGES(load(at(name + "-turned.png")).image.view(), person.pixels(PaneId::B));
        }
        QVERIFY(!folder_->names().contains("x"));
    }
};

const bool documentsTestAdded = addSuite<DocumentsTest>("documents");

} // namespace turnstone::test

#include "documents_test.moc"
