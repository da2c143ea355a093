#include "tests/app/desktop/person.h"
#include "tests/support/suite.h"
#include "ui/controls/pane_header.h"

#include <QCheckBox>
#include <QSignalSpy>
#include <QSlider>

namespace turnstone::test {

class TurningTest : public QObject {
    Q_OBJECT

    [[nodiscard]] desktop::Launch withImage(ImageView image, double angle = 0) const {
        save(*folder_ / "a.png", image);
        return {{*folder_ / "a.png"}, degrees(angle)};
    }

    std::optional<Folder> folder_;
    const Image source_ = numberedImage({61, 40});

private slots:
    void init() { folder_.emplace(); }

    void withNoFileItShowsTwoMethodsThatDiffer() {
        Person person(*folder_);
        person.waitForFigures();
        QCOMPARE(person.request().angle, degrees(12));
        QVERIFY(person.find<ui::PaneHeader>("headerA").outcome().contains(
            QRegularExpression(R"(^3 shears · \d+ × \d+ · [\d.]+ ms$)")));
        QVERIFY(person.find<ui::PaneHeader>("headerB").outcome().startsWith("area mapping"));
        QVERIFY(person.session().measurer.figures()[PaneId::B]->scores.differingPixels > 1000);
    }

    void everySampleOpens() {
        Person person(*folder_);
        for (QAction* action : person.find<QMenu>("samples").actions()) {
            action->trigger();
            person.wait();
            QCOMPARE(person.window().windowTitle(), action->text() + "[*]");
            QVERIFY(!person.pane(PaneId::B).content().frame.image.isNull());
        }
    }

    void thePanesShowTheEnginesResultsForWhatIsChosen() {
        Person person(*folder_, withImage(source_.view()));
        person.typeAngle("-17,25");
        COMPARE_IMAGES(person.pixels(PaneId::A),
                       rotate(source_.view(), {degrees(-17.25), Method::Shear}).image.view());
        COMPARE_IMAGES(person.pixels(PaneId::B),
                       rotate(source_.view(), {degrees(-17.25), Method::Area}).image.view());
        person.choose("headerA", "Original");
        person.choose("headerB", "Bicubic");
        person.choose("canvas", "Same");
        person.choose("fill", "Black");
        person.find<QCheckBox>("linear").click();
        person.wait();
        COMPARE_IMAGES(person.pixels(PaneId::A), source_.view());
        COMPARE_IMAGES(
            person.pixels(PaneId::B),
            rotate(
                source_.view(),
                {degrees(-17.25), Method::Cubic, Canvas::Same, Color::black(), {}, Light::Linear})
                .image.view());
    }

    void thereAndBackGivesTheSourcesOwnPixels() {
        Person person(*folder_, withImage(source_.view()));
        person.typeAngle("30");
        person.press(Qt::Key_0);
        COMPARE_IMAGES(person.pixels(PaneId::A), source_.view());
        COMPARE_IMAGES(person.pixels(PaneId::B), source_.view());
    }

    void keysNudgeTheAngle() {
        Person person(*folder_, withImage(source_.view()));
        for (const auto& [keys, angle] :
             {std::pair("Right", 0.1), {"Shift+Right", 0.11}, {"Ctrl+Right", 1.11}, {",", 1.01}}) {
            person.press(QString(keys));
            QCOMPARE(person.request().angle.degrees(), angle);
        }
    }

    void aDragIsOneStepOfUndoAndTheNewestAngleWins() {
        Person person(*folder_, withImage(source_.view()));
        auto& slider = person.find<QAbstractSlider>("angleSlider");
        const QPoint handle = slider.rect().center();
        drag(slider, handle, handle + QPoint(100, 0));
        const Angle first = person.request().angle;
        drag(slider, handle - QPoint(200, 0), handle - QPoint(60, 0));
        person.wait();
        const Angle second = person.request().angle;
        QVERIFY(first.degrees() > 20 && second.degrees() < -10);
        COMPARE_IMAGES(person.pixels(PaneId::B), rotate(source_.view(), {second}).image.view());
        person.press({"Ctrl+Z"});
        QCOMPARE(person.request().angle, first);
        person.press({"Ctrl+Z"});
        QCOMPARE(person.request().angle, Angle());
        person.press({"Ctrl+Shift+Z"});
        QCOMPARE(person.request().angle, first);
    }

    void quarterTurnsAndFlipsActOnWhatIsShown() {
        Person person(*folder_, withImage(source_.view()));
        person.press({"Ctrl+R"});
        COMPARE_IMAGES(person.pixels(PaneId::B),
                       orient(source_.view(), Orientation::QuarterTurnClockwise).view());
        person.typeAngle("20");
        const Image before = Image::copyOf(person.pixels(PaneId::A));
        person.press({"Ctrl+H"});
        COMPARE_IMAGES(person.pixels(PaneId::A),
                       orient(before.view(), Orientation::FlipLeftRight).view());
    }

    void theCentreCanBeDraggedAndThePictureTurnedAndLevelled() {
        Person person(*folder_, withImage(source_.view()));
        person.press(Qt::Key_M); // Without the loupe, the picture stays in the middle.
        const QPoint middle = person.pane().rect().center();
        person.press(Qt::Key_T);
        drag(person.pane(), middle + QPoint(150, 0), middle + QPoint(150, 93), Qt::ControlModifier);
        QCOMPARE(person.request().angle, degrees(30));
        person.press(Qt::Key_L);
        drag(person.pane(), {20, 20}, {120, 120});
        QCOMPARE(std::abs(person.request().angle.degrees() - 30), 45);
        person.press(Qt::Key_H);
        drag(person.pane(), middle, person.placeOf({10, 5}));
        QCOMPARE(person.request().center, (Point{10.5, 5.5}));
    }

    void straighteningSetsTheAngleOrSaysItCannot() {
        Person person(*folder_, withImage(rotate(pageOfMarks().view(), {degrees(4)}).image.view()));
        person.press(Qt::Key_A);
        QVERIFY(std::abs(person.request().angle.degrees() + 4) < 0.05);
        person.willClick(QMessageBox::Discard);
        person.session().opener.open(desktop::Sample::Star);
        person.wait();
        person.press(Qt::Key_A);
        QVERIFY(person.message().startsWith("No reliable angle"));
        QCOMPARE(person.request().angle, degrees(12));
    }

    void aMethodThatRefusesSaysWhyAndTheOtherCarriesOn() {
        Person person(*folder_, withImage(source_.view(), 60));
        person.choose("headerA", "Two shears");
        QVERIFY(person.pane().content().failure.contains("45°"));
        COMPARE_IMAGES(person.pixels(PaneId::B),
                       rotate(source_.view(), {degrees(60)}).image.view());
    }

    void aDraftIsLabelledAndThenReplaced() {
        Person person(*folder_, withImage(gradient({2400, 1800}).view()));
        QSignalSpy frames(&person.session().previewer, &desktop::Previewer::previewChanged);
        person.find<QAbstractSlider>("angleSlider").setValue(700);
        QVERIFY(frames.wait(60'000));
        QCOMPARE(person.pane().content().badge, "Draft");
        const QImage draft = person.pane().content().frame.image;
        person.wait();
        QCOMPARE(person.pane().content().badge, "");
        const QImage settled = person.pane().content().frame.image;
        QVERIFY((draft.size() - settled.size()).width() <= 2);
        QVERIFY(std::abs(draft.pixelColor(200, 100).red() - settled.pixelColor(200, 100).red()) <=
                2);
    }

    void closingInMidRenderIsClean() {
        auto person = std::make_unique<Person>(*folder_, withImage(gradient({2400, 1800}).view()));
        person->choose("headerB", "Sinc");
        person->trigger(Command::ActualSize);
        person->find<QAbstractSlider>("angleSlider").setValue(3300);
        QVERIFY(person->session().previewer.isBusy());
        person->willClick(QMessageBox::Discard);
        person->window().close();
        QTRY_VERIFY_WITH_TIMEOUT(person->window().isHidden(), 60'000);
        person.reset();
    }
};

const bool turningTestAdded = addSuite<TurningTest>("turning");

} // namespace turnstone::test

#include "turning_test.moc"
