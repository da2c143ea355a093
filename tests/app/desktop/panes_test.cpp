#include "tests/app/desktop/person.h"
#include "tests/support/suite.h"
#include "ui/canvas/loupe.h"
#include "ui/controls/pane_header.h"
#include "ui/controls/timeline.h"
#include "ui/lessons/shear_stage.h"

namespace turnstone::test {

/// Up to four panes, their loupes, and the lessons.
class PanesTest : public QObject {
    Q_OBJECT

    /// Blank, but for a patch of faint noise and one black bar about (1330, 410).
    std::unique_ptr<Person> onPageWithOneBar(Angle angle) {
        Random random;
        save(*folder_ / "a.tif", drawImage({1800, 1200}, PixelFormat::Grey8, [&](Position at) {
                                     if (Rect{1300, 405, 60, 10}.contains(at)) {
                                         return Samples{0};
                                     }
                                     return Samples{at.x < 300 ? random.between(200, 240) : 220};
                                 }).view());
        return std::make_unique<Person>(*folder_, desktop::Launch{{*folder_ / "a.tif"}, angle});
    }

    static const ui::Loupe& loupeIn(const Person& person, PaneId id) {
        return person.pane(id).content().loupe.value();
    }

    static int greysIn(const ui::Loupe& loupe) {
        return countPixels(loupe.frame.pixels->view(),
                           [](const Samples& level) { return level[0] > 20 && level[0] < 200; });
    }

    std::optional<Folder> folder_;

private slots:
    void init() { folder_.emplace(); }

    void panesComeAndGoEachWithItsOwnMethod() {
        const Image source = gradient({30, 20});
        save(*folder_ / "a.png", source.view());
        Person person(*folder_, {{*folder_ / "a.png"}, degrees(25)});
        const auto turnedBy = [&](Method method) {
            return rotate(source.view(), {degrees(25), method}).image;
        };
        QVERIFY(person.find<ui::PaneHeader>("headerA").closer().isHidden());
        person.press(Qt::Key_N);
        person.press(Qt::Key_N);
        QVERIFY(!person.window().commands()[Command::AddPane].isEnabled());
        person.choose("headerD", "Original");
        COMPARE_IMAGES(person.pixels(PaneId::C), turnedBy(Method::Cubic).view());
        COMPARE_IMAGES(person.pixels(PaneId::D), source.view());

        person.press(Qt::Key_5);
        person.waitForFigures();
        for (const PaneId id : desktop::allPanes) {
            QCOMPARE(person.pane(id).content().differences != nullptr, id != PaneId::A);
            QCOMPARE(person.session().measurer.figures()[id].has_value(), id != PaneId::A);
        }
        person.find<ui::PaneHeader>("headerB").closer().click();
        person.wait();
        COMPARE_IMAGES(person.pixels(PaneId::B), turnedBy(Method::Cubic).view());
        QVERIFY(person.pane(PaneId::D).isHidden());

        QTest::mouseClick(&person.find<ui::PaneHeader>("headerB").letter(), Qt::LeftButton);
        person.willSaveAs(*folder_ / "b.png");
        person.trigger(Command::SavePane);
        COMPARE_IMAGES(load(*folder_ / "b.png").image.view(), turnedBy(Method::Cubic).view());
    }

    void theLoupeStartsOnJaggedBesideSoftAndShowsTheTrueResult() {
        const auto person = onPageWithOneBar(degrees(7));
        const desktop::Preview& preview = person->session().previewer.preview();
        QVERIFY(QRectF(1295, 400, 70, 20).contains(preview.spot.value()));
        QVERIFY(preview.view.zoom < 0.5);
        QCOMPARE(greysIn(loupeIn(*person, PaneId::A)), 0);
        const ui::Loupe& soft = loupeIn(*person, PaneId::B);
        QVERIFY(greysIn(soft) > 20);
        QCOMPARE(soft.center, loupeIn(*person, PaneId::A).center);

        const Image source = load(*folder_ / "a.tif").image;
        const Rotation area(source.view(), {degrees(7), Method::Area});
        const QRect part = soft.frame.area.translated(-area.origin().x, -area.origin().y).toRect();
        COMPARE_IMAGES(
            soft.frame.pixels->view(),
            app::renderPart(area, {part.x(), part.y(), part.width(), part.height()}).view());
    }

    void atNoAngleOnlyTheLoupeTriesOne() {
        const auto person = onPageWithOneBar({});
        QCOMPARE(loupeIn(*person, PaneId::B).trialAngle, degrees(12));
        QVERIFY(greysIn(loupeIn(*person, PaneId::B)) > 20);
        QCOMPARE(person->request().angle, Angle());
        QVERIFY(!person->window().isWindowModified());
    }

    void theLoupeIsMovedFollowsThePictureAndHides() {
        const auto person = onPageWithOneBar(degrees(7));
        const auto spot = [&] { return person->session().previewer.preview().spot.value(); };
        ui::Pane& pane = person->pane();
        QTest::mouseClick(&pane, Qt::LeftButton, {}, person->placeOf({500, 900}));
        person->wait();
        QVERIFY(QLineF(loupeIn(*person, PaneId::B).spot, {500, 900}).length() < 8);

        const QPointF before = loupeIn(*person, PaneId::A).spot;
        const ui::LoupeLayout layout(pane.viewport(), before);
        drag(pane, layout.box.center(), layout.box.center() - QPoint(qRound(5 * layout.zoom), 0));
        person->wait();
        QVERIFY(QLineF(loupeIn(*person, PaneId::B).spot, before + QPointF(5, 0)).length() < 0.01);

        const QPointF onPicture = spot();
        person->typeAngle("40");
        person->choose("headerB", "Bicubic");
        QCOMPARE(spot(), onPicture);
        person->press(Qt::Key_M);
        QVERIFY(!pane.content().loupe);
    }

    void theLessonsPlayOnTheOpenPictureUntilTheyAreScrubbed() {
        save(*folder_ / "a.png", gradient({40, 30}).view());
        Person person(*folder_, {{*folder_ / "a.png"}, degrees(20)});
        person.clickButton("How it works");
        const auto& stage = person.find<ui::ShearStage>();
        auto& timeline = *person.find<QDialog>().findChild<ui::Timeline*>();
        QTRY_VERIFY_WITH_TIMEOUT(timeline.value() > 0 && stage.hasPicture(), 60'000);
        timeline.setValue(timeline.maximum());
        QTest::qWait(60);
        QCOMPARE(timeline.value(), timeline.maximum());
        QVERIFY(QLineF(stage.placeOf({0, 0}),
                       desktop::turnAbout({19.5, 14.5}, degrees(20)).map(QPointF()))
                    .length() < 1.5);
    }
};

const bool panesTestAdded = addSuite<PanesTest>("panes");

} // namespace turnstone::test

#include "panes_test.moc"
