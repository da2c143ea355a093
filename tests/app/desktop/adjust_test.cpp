#include "app/desktop/adjust/adjust_pane.h"
#include "tests/app/desktop/person.h"
#include "tests/support/suite.h"
#include "ui/controls/angle_ruler.h"
#include "ui/controls/pane_header.h"

#include <QCheckBox>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QMessageBox>

namespace turnstone::test {

/// Levelling, cropping and saving one picture.
class AdjustTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Path at(const Path& name) const { return *folder_ / name; }
    [[nodiscard]] desktop::Launch adjusting(const Path& name) const {
        return {.files = {at(name)}, .mode = desktop::Mode::Adjust};
    }

    [[nodiscard]] static QRectF frameOf(const Person& person) {
        return person.find<desktop::AdjustPane>().cropTool().frame();
    }
    [[nodiscard]] static QPoint placeOf(const Person& person, QPointF source) {
        return (person.pane().viewport().toDevice(source) / person.pane().devicePixelRatioF())
            .toPoint();
    }

    /// The pixels that the pane shows within the frame.
    [[nodiscard]] static Image framedPixels(const Person& person) {
        const ui::Frame& shown = person.pane().content().frame;
        const QRect part = frameOf(person).translated(-shown.area.topLeft()).toRect();
        return app::renderPart(Rotation(person.pixels(PaneId::A), Request()),
                               {part.x(), part.y(), part.width(), part.height()});
    }

    std::optional<Folder> folder_;
    const Image source_ = gradient({120, 90});

private slots:
    void init() {
        folder_.emplace();
        save(at("a.png"), source_.view());
    }

    void aPhotographIsOpenedLevelledCroppedAndSavedInFiveSteps() {
        // Blue above a horizon that falls by 4°, and green below.
        save(at("sea.jpg"), drawImage({900, 600}, PixelFormat::Rgb8, [](Position place) {
                                return place.y - 300 <
                                               (place.x - 450) * std::tan(degrees(4).radians())
                                           ? Samples{0, 0, 200}
                                           : Samples{0, 160, 0};
                            }).view());
        Person person(*folder_, {.mode = desktop::Mode::Adjust});

        person.willChooseFile(at("sea.jpg"));
        person.press({"Ctrl+O"});
        drag(person.find<ui::AngleRuler>(), {20, 9}, {120, 9});
        person.press(Qt::Key_C);
        const QPoint corner = placeOf(person, frameOf(person).bottomRight());
        drag(person.pane(), corner, corner - QPoint(60, 30));
        const QSize framed = frameOf(person).size().toSize();
        person.press({"Ctrl+S"});

        QCOMPARE(person.request().angle, degrees(-4));
        QVERIFY2(person.message().startsWith("Saved sea.jpg: turned by"),
                 qPrintable(person.message()));
        QVERIFY(!person.window().isWindowModified());
        const Image saved = load(at("sea.jpg")).image;
        QCOMPARE(saved.size(), (Size{framed.width(), framed.height()}));
        QVERIFY(framed.width() > 600 && framed.width() < 780);
        QCOMPARE(countPixels(saved.view(), [](const Samples& color) { return color[0] > 90; }), 0);
        const auto skyIn = [&](int x) {
            return countPixels(partOf(saved.view(), {x, 0, 1, saved.size().height}),
                               [](const Samples& color) { return color[2] > color[1]; });
        };
        QVERIFY(std::abs(skyIn(2) - skyIn(saved.size().width - 3)) <= 1);
    }

    void whatIsInTheFrameIsWhatIsCopiedSavedAndMadeByTheCommand() {
        Person person(*folder_, adjusting("a.png"));
        person.typeAngle("7");
        person.press(Qt::Key_C);
        person.choose("ratio", "Square");
        person.pane().setFocus();
        person.press({"Ctrl+Shift+Left"});
        person.press({"Ctrl+Right"});
        const Image shown = framedPixels(person);
        QCOMPARE(shown.size().width, shown.size().height);
        const QPoint outside = placeOf(person, frameOf(person).topLeft() + QPointF(-4, 20));
        const int dimmed = person.colorAt(outside).value();
        person.press(Qt::Key_C);
        QVERIFY(dimmed > 0 && dimmed < person.colorAt(outside).value() * 2 / 3);
        person.press({"Ctrl+Z"});

        person.press({"Ctrl+C"});
        COMPARE_IMAGES(app::fromQImage(QApplication::clipboard()->image()).view(), shown.view());
        person.trigger(Command::CopyCommand);
        QVERIFY(QApplication::clipboard()->text().contains("--crop"));
        QCOMPARE(runShell(QApplication::clipboard()->text(), *folder_).status, 0);
        COMPARE_IMAGES(load(at("a-turned.png")).image.view(), shown.view());
        person.press({"Ctrl+S"});
        COMPARE_IMAGES(load(at("a.png")).image.view(), shown.view());
    }

    void aFrameThatStaysInsideShowsNoFillByAnyMethod() {
        Random random;
        const auto page = std::make_shared<const io::Page>(
            io::Page{flatImage({401, 300}, PixelFormat::Grey8, {0})});
        for (const MethodInfo& method : methodsForAnyImage()) {
            for (int round = 0; round < 12; ++round) {
                const Angle angle = degrees(random.real(-1, 1) * (round % 2 == 0 ? 2.8 : 30));
                const desktop::PageEdit edit{
                    {static_cast<Orientation>(random.between(1, 8)), {angle, method.method}},
                    desktop::CropFrame{{random.real(-0.9, 0.2), random.real(-0.9, 0.2),
                                        random.real(0.2, 1), random.real(0.2, 1)}}};
                const Image result =
                    app::render(page, app::planFor(page->info(), edit.recipeFor(page->info())), {},
                                {})
                        .image;
                QVERIFY2(countPixels(result.view(),
                                     [](const Samples& grey) { return grey[0] > 1; }) == 0,
                         qPrintable(QString("%1 at %2").arg(method.name).arg(angle.degrees())));
            }
        }
    }

    void theFrameGivesWayAndComesBackAndFollowsAQuarterTurn() {
        Person person(*folder_, adjusting("a.png"));
        person.press(Qt::Key_C);
        QCOMPARE(frameOf(person), QRectF(0, 0, 120, 90));
        person.typeAngle("20");
        QVERIFY(frameOf(person).width() < 90);
        person.press(Qt::Key_0);
        QCOMPARE(frameOf(person), QRectF(0, 0, 120, 90));
        drag(person.pane(), placeOf(person, {0, 0}), placeOf(person, {30, 10}));
        QCOMPARE(frameOf(person), QRectF(30, 10, 90, 80));
        const Image before = framedPixels(person);
        person.press({"Ctrl+R"});
        COMPARE_IMAGES(framedPixels(person).view(),
                       orient(before.view(), Orientation::QuarterTurnClockwise).view());
        person.press({"Ctrl+Z"});
        person.press({"Ctrl+Z"});
        QCOMPARE(frameOf(person), QRectF(0, 0, 120, 90));
    }

    void aCropIsNotCarriedToTheNextFile() {
        save(at("b.png"), source_.view());
        Person person(*folder_, adjusting("a.png"));
        person.choose("canvas", "Crop");
        person.press(Qt::Key_C);
        person.open(at("b.png"));
        QVERIFY(!person.session().bench.edit().crop);
        QCOMPARE(person.request().canvas, Canvas::Expand);
    }

    void aGridShowsWhileTheAngleMovesAndAKeyHoldsTheOriginal() {
        Person person(*folder_, adjusting("a.png"));
        QVERIFY(!person.pane().marks().guides);
        turnWheel(person.find<ui::AngleRuler>(), {9, 9}, 30);
        QVERIFY(person.pane().marks().guides);
        QTRY_VERIFY_WITH_TIMEOUT(!person.pane().marks().guides, 60'000);
        QTest::keyPress(person.window().focusWidget(), Qt::Key_O);
        person.wait();
        COMPARE_IMAGES(person.pixels(PaneId::A), source_.view());
        QCOMPARE(person.pane().content().badge, "Original");
        QTest::keyRelease(person.window().focusWidget(), Qt::Key_O);
        person.wait();
        COMPARE_IMAGES(person.pixels(PaneId::A), rotate(source_.view(), {degrees(3)}).image.view());
    }

    void savingUsesTheAutomaticMethodUntilAnotherIsChosen() {
        Person person(*folder_, {{at("a.png")}, degrees(9)});
        QVERIFY(person.find<QToolButton>("useB").isChecked());
        person.willAnswer(&QDialog::accept);
        person.press({"Ctrl+S"});
        COMPARE_IMAGES(load(at("a.png")).image.view(), person.pixels(PaneId::B));
        QTest::mouseClick(&person.find<QToolButton>("useA"), Qt::LeftButton);
        QVERIFY(!person.find<QToolButton>("useB").isChecked());
        person.press(Qt::Key_J);
        person.press({"Ctrl+S"});
        COMPARE_IMAGES(load(at("a.png")).image.view(),
                       rotate(source_.view(), {degrees(9), Method::Shear}).image.view());
    }

    void undoStillLeadsBackAfterSavingOverTheFile() {
        Person person(*folder_, adjusting("a.png"));
        person.typeAngle("9");
        person.press({"Ctrl+S"});
        person.press({"Ctrl+Z"});
        QVERIFY(person.window().isWindowModified());
        person.press({"Ctrl+S"});
        COMPARE_IMAGES(load(at("a.png")).image.view(), source_.view());
    }

    void theLineSaysWhatSavingWillDoInPlainWords() {
        save(at("a.jpg"), gradient({64, 48}).view());
        Person person(*folder_, adjusting("a.jpg"));
        const QLabel& line = person.find<QLabel>("savePlan");
        person.press({"Ctrl+R"});
        QTRY_COMPARE_WITH_TIMEOUT(line.text(), "When saved: turned without loss, 48 × 64.", 60'000);
        person.typeAngle("1");
        QTRY_VERIFY_WITH_TIMEOUT(line.text().contains("at quality 92"), 60'000);
        person.choose("method", "Two shears");
        QVERIFY(!line.text().contains("sixteenths") && person.pane().content().footnote.isEmpty());
    }

    void aJpegOfOddSizeIsAskedAboutAndCanKeepItsTime() {
        save(at("a.jpg"), gradient({70, 50}).view());
        const auto then = std::filesystem::last_write_time(at("a.jpg")) - std::chrono::hours(99);
        std::filesystem::last_write_time(at("a.jpg"), then);
        Person person(*folder_, adjusting("a.jpg"));
        person.press({"Ctrl+R"});
        person.willAnswer([](QDialog& dialog) {
            dialog.findChild<QComboBox*>("edges")->setCurrentIndex(1);
            dialog.findChild<QCheckBox*>("keepTime")->click();
            dialog.accept();
        });
        person.press({"Ctrl+S"});
        QCOMPARE(load(at("a.jpg")).image.size(), (Size{48, 70}));
        QVERIFY(std::filesystem::last_write_time(at("a.jpg")) == then);
    }

    void anotherProgramsChangesAreReplacedOnlyIfThePersonAgrees() {
        Person person(*folder_, adjusting("a.png"));
        person.press({"Ctrl+R"});
        save(at("a.png"), gradient({9, 9}).view());
        person.willAnswer(&QDialog::accept);
        person.press({"Ctrl+S"});
        QCOMPARE(load(at("a.png")).image.size(), (Size{9, 9}));
        person.willAnswer([](QDialog& dialog) {
            dialog.findChild<QCheckBox*>("allowLoss")->click();
            dialog.accept();
        });
        person.press({"Ctrl+S"});
        QCOMPARE(load(at("a.png")).image.size(), (Size{90, 120}));
    }

    void aFileIsReplacedByOneThatHoldsLessOnlyIfThatIsAllowed() {
        saveThreePages(at("a.tif"));
        Person person(*folder_, adjusting("a.tif"));
        person.press({"Ctrl+R"});
        person.willChooseFile(at("a.tif"));
        person.willClick(QMessageBox::Yes);
        person.willAnswer([](QDialog& dialog) {
            dialog.findChild<QComboBox*>("pages")->setCurrentIndex(1);
            auto* allow = dialog.findChild<QCheckBox*>("allowLoss");
            const auto* button =
                dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Save);
            const auto acceptAtLast = qScopeGuard([&] { dialog.accept(); });
            QTRY_VERIFY_WITH_TIMEOUT(allow->isVisible(), 60'000);
            QVERIFY(dialog.findChild<QLabel*>("plan")->text().contains("a.tif would lose"));
            QVERIFY(!button->isEnabled());
            allow->click();
            QTRY_VERIFY_WITH_TIMEOUT(button->isEnabled(), 60'000);
        });
        person.trigger(Command::SaveAs);
        QCOMPARE(io::ImageFile(at("a.tif")).pageCount(), 1);
    }

    void afterSavingUnderAnotherNameSaveLeavesTheOriginal() {
        const QByteArray original = bytesOf(at("a.png"));
        Person person(*folder_, adjusting("a.png"));
        person.press({"Ctrl+R"});
        person.willSaveAs(at("b.png"));
        person.trigger(Command::SaveAs);
        person.press({"Ctrl+S"});
        QCOMPARE(person.message(), "There are no changes since it was saved as b.png.");
        person.press({"Ctrl+R"});
        person.willSaveAs(at("c.png"));
        person.press({"Ctrl+S"});
        QCOMPARE(bytesOf(at("a.png")), original);
        COMPARE_IMAGES(load(at("c.png")).image.view(),
                       orient(load(at("a.png")).image.view(), Orientation::HalfTurn).view());
    }

    void closingAndOpeningAskAboutUnsavedWork() {
        Person person(*folder_, adjusting("a.png"));
        person.press({"Ctrl+R"});
        person.willClick(QMessageBox::Cancel);
        QVERIFY(!person.window().close());
        person.willClick(QMessageBox::Cancel);
        person.find<QMenu>("samples").actions().front()->trigger();
        person.wait();
        QCOMPARE(person.window().windowTitle(), "a.png[*]");
        QVERIFY(person.window().isVisible() && person.window().isWindowModified());
        person.willClick(QMessageBox::Save);
        person.window().close();
        QTRY_VERIFY_WITH_TIMEOUT(person.window().isHidden(), 60'000);
        QCOMPARE(load(at("a.png")).image.size(), (Size{90, 120}));
    }

    void aMessageLiesOverThePictureUntilItIsUntrueOrEscaped() {
        Person person(*folder_, adjusting("a.png"));
        const QRect before = person.pane().geometry();
        const QWidget& message = person.find<ui::MessageBar>();
        for (const Qt::Key key : {Qt::Key_Escape, Qt::Key_Period}) {
            person.press(Qt::Key_A);
            QVERIFY(message.isVisible() && person.message().startsWith("No reliable angle"));
            QCOMPARE(person.pane().geometry(), before);
            person.press(key);
            QVERIFY(message.isHidden());
        }
    }

    void signedValuesAreScaledToShowAndStatedAsTheyAre() {
        const io::SampleRange range{-32768, 32767};
        const Image heights = drawImage({40, 30}, PixelFormat::Grey16, [&](Position place) {
            return Samples{range.levelOf(place.x < 20 ? -7 : 12, 65535)};
        });
        save(at("a.tif"), heights.view(), {.samples = range});
        Person person(*folder_, adjusting("a.tif"));
        QCOMPARE(person.pane().content().frame.image.pixelColor(5, 5), QColor(Qt::black));
        QCOMPARE(person.pane().content().frame.image.pixelColor(25, 5), QColor(Qt::white));
        moveMouse(person.pane(), person.placeOf({5, 6}));
        QCOMPARE(person.find<QLabel>("values").text(), "(5, 6): -7");
    }
};

const bool adjustTestAdded = addSuite<AdjustTest>("adjust");

} // namespace turnstone::test

#include "adjust_test.moc"
