#include "app/desktop/compare/captions.h"
#include "tests/app/desktop/person.h"
#include "tests/support/suite.h"
#include "ui/controls/labels.h"
#include "ui/controls/overlay_control.h"
#include "ui/plots/origin_diagram.h"

#include <QColorSpace>
#include <QSlider>
#include <QSpinBox>

namespace turnstone::test {

/// Comparing and inspecting.
class ViewsTest : public QObject {
    Q_OBJECT

    /// Red as it is, on the left; on the right, turned so that its corners are black fill.
    std::unique_ptr<Person> redAgainstItsTurn() {
        save(*folder_ / "a.png", flatImage({40, 40}, PixelFormat::Rgb8, {200, 0, 0}).view());
        auto person =
            std::make_unique<Person>(*folder_, desktop::Launch{{*folder_ / "a.png"}, degrees(45)});
        person->choose("headerA", "Original");
        person->choose("canvas", "Same");
        person->choose("fill", "Black");
        person->trigger(Command::Loupe);
        return person;
    }

    std::optional<Folder> folder_;

private slots:
    void init() { folder_.emplace(); }

    void theWipeShowsOneOnEachSideOfItsDivider() {
        const auto person = redAgainstItsTurn();
        person->press(Qt::Key_2);
        QVERIFY(person->pane(PaneId::B).isHidden());
        QCOMPARE(person->colorAt(person->placeOf({1, 38})), QColor(200, 0, 0));
        QCOMPARE(person->colorAt(person->placeOf({38, 38})), QColor(0, 0, 0));
        drag(person->pane(), {person->pane().width() / 2, 9}, {person->pane().width() - 20, 9});
        QCOMPARE(person->colorAt(person->placeOf({38, 38})), QColor(200, 0, 0));
    }

    void aClickOnFlickerAlternatesThePicturesUntilTheNext() {
        const auto person = redAgainstItsTurn();
        const auto corner = [&] { return person->colorAt(person->placeOf({1, 38})); };
        person->clickButton("Flicker");
        person->wait();
        QVERIFY(person->pane(PaneId::B).isHidden());
        for (const QColor& color : {QColor(0, 0, 0), QColor(200, 0, 0), QColor(0, 0, 0)}) {
            QVERIFY(QTest::qWaitFor([&] { return corner() == color; }, 60'000));
        }
        person->clickButton("Flicker");
        person->wait();
        QCOMPARE(corner(), QColor(200, 0, 0));
    }

    void theSignedLegendNamesTheDarkerPicture() {
        const auto person = redAgainstItsTurn();
        person->press(Qt::Key_4);
        // The black fill makes area mapping the darker, and the colour is that end's.
        QVERIFY(person->pane().content().differences->values.front() > 0);
        QCOMPARE(person->find<ui::Legend>().labels(),
                 std::pair(QString("Original is darker by 64"),
                           QString("Area mapping (RBAM) is darker by 64")));
    }

    void eachOverlayPaintsItsColourWherePixelsDiffer() {
        const auto person = redAgainstItsTurn();
        person->press(Qt::Key_3);
        person->find<QSlider>("opacity").setValue(100);
        person->choose("gain", "×1");
        for (const auto& [key, kind] : {std::pair(Qt::Key_3, ui::OverlayKind::Heat),
                                        {Qt::Key_4, ui::OverlayKind::Signed},
                                        {Qt::Key_5, ui::OverlayKind::Changed}}) {
            person->press(key);
            QCOMPARE(person->colorAt(person->placeOf({1, 38})).rgb(),
                     ui::overlayColor(kind, 200 / 255.0).rgb());
            QVERIFY(person->colorAt(person->placeOf({12, 20})).value() < 30);
        }
        person->find<QSpinBox>("threshold").setValue(200);
        QVERIFY(person->colorAt(person->placeOf({1, 38})).value() < 30);
    }

    void aLoneDifferenceShowsWhenZoomedOut() {
        Image image = flatImage({2001, 1501}, PixelFormat::Grey8, {255});
        setPixel(image.mutableView(), {300, 400}, {254});
        save(*folder_ / "a.png", image.view());
        Person person(*folder_, {{*folder_ / "a.png"}, degrees(180)});
        person.choose("headerA", "Original");
        person.press(Qt::Key_5);
        person.waitForFigures();
        QCOMPARE(person.session().measurer.figures()[PaneId::B]->scores.differingPixels, 2);
        const QImage around =
            person.pane()
                .grab(QRect(person.placeOf({300, 400}) - QPoint(3, 3), QSize(7, 7)))
                .toImage();
        const auto* pixels = reinterpret_cast<const QRgb*>(around.constBits());
        QVERIFY(std::count_if(pixels, pixels + around.width() * around.height(),
                              [](QRgb color) { return qRed(color) > qGreen(color) + 100; }) >= 4);
    }

    void figuresLeaveOutTheFillAndAreMarkedWhileStale() {
        const auto person = redAgainstItsTurn();
        person->choose("headerA", "Three shears");
        person->waitForFigures();
        const QLabel& line = person->find<QLabel>("figuresB");
        QVERIFY(line.text().startsWith("Against A: "));
        const Scores scores = person->session().measurer.figures()[PaneId::B]->scores;
        QVERIFY(scores.pixels > 1300 && scores.pixels < 1450);
        person->find<QAbstractSlider>("angleSlider").setValue(0);
        QVERIFY(line.text().startsWith("Out of date"));
        person->waitForFigures();
        QVERIFY(line.text().startsWith("At 0° all methods agree."));
    }

    void aRoundTripFlattersShearsAndTheTruthDoesNot() {
        Person person(*folder_);
        person.choose("reference", "Against the truth");
        QTest::mouseClick(&person.find<QPushButton>("offer"), Qt::LeftButton);
        person.waitForFigures();
        const auto& figures = person.session().measurer.figures();
        QCOMPARE(person.session().bench.options().reference, desktop::Reference::Truth);
        QVERIFY(figures[PaneId::A]->scores.psnr + 3 < figures[PaneId::B]->scores.psnr);
        person.choose("headerB", "Sinc");
        person.waitForFigures();
        QVERIFY(figures[PaneId::B]->scores.psnr > 45);

        person.choose("reference", "Round trip");
        person.waitForFigures();
        QCOMPARE(figures[PaneId::A]->scores.differingPixels, 0);
        QCOMPARE(figures[PaneId::A]->scores.pixels, 512 * 512);
        QVERIFY(figures[PaneId::B]->scores.differingPixels > 0);
    }

    void theShearsCanBeSteppedThrough() {
        const Image source = numberedImage({30, 20});
        save(*folder_ / "a.png", source.view());
        Person person(*folder_, {{*folder_ / "a.png"}, degrees(25)});
        const Rotation rotation(source.view(), {degrees(25), Method::Shear});
        for (const Rotation& stage : {rotation.stages().at(0), rotation.stages().at(1), rotation}) {
            person.press(Qt::Key_S);
            COMPARE_IMAGES(person.pixels(PaneId::A), stage.render().view());
        }
    }

    void theTwoShearDistortionIsStated() {
        QVERIFY(std::abs(desktop::twoShearDistortion(Angle::fromRadians(0.05)) - 0.00125) < 1e-5);
        QCOMPARE(desktop::twoShearDistortion(degrees(45)), std::numbers::phi - 1);
        Person person(*folder_, {.angle = degrees(2)});
        QVERIFY(person.pane().content().footnote.endsWith("by 0.061%."));
    }

    void theCursorShowsValuesAndWhereThePixelCameFrom() {
        const Image source = gradient({30, 20});
        save(*folder_ / "a.png", source.view());
        Person person(*folder_, {{*folder_ / "a.png"}, degrees(25)});
        person.choose("canvas", "Same");
        person.press(Qt::Key_I);
        moveMouse(person.pane(PaneId::B), person.placeOf({9, 7}));
        const Rotation area(source.view(), {degrees(25), Method::Area, Canvas::Same});
        const Samples value = pixelAt(area.render().view(), {9, 7});
        QVERIFY(person.find<QLabel>("values").text().endsWith(
            QString("B (9, 7): %1 %2 %3").arg(value[0]).arg(value[1]).arg(value[2])));
        const Trace::Share share = area.trace({9, 7}).shares.front();
        QVERIFY(person.find<ui::OriginDiagram>("originB").lines().contains(
            QString("%1/256 × (%2, %3)").arg(share.weight).arg(share.pixel.x).arg(share.pixel.y)));
        const QStringList path = person.find<ui::OriginDiagram>("originA").lines();
        QCOMPARE(path.size(), 4);
        QVERIFY(path.last().endsWith("(9, 7)"));

        person.choose("canvas", "Expand");
        moveMouse(person.pane(), person.placeOf({9, 7}));
        const QString heading = person.find<QLabel>("pixelA").text().section(':', 0, 0);
        QVERIFY(heading != "(9, 7)");
        QCOMPARE(person.find<ui::OriginDiagram>("originA").lines().last(), "Ends at " + heading);
    }

    void reducedViewsAreAveraged() {
        save(*folder_ / "a.png", drawImage({1300, 1100}, PixelFormat::Grey1, [](Position at) {
                                     return Samples{(at.x + at.y) % 2};
                                 }).view());
        Person person(*folder_, {{*folder_ / "a.png"}});
        for (int x = 300; x < 600; x += 37) {
            QVERIFY(std::abs(person.colorAt(person.placeOf({x, 300})).red() - 128) <= 4);
        }
    }

    void picturesAreShownThroughTheirProfile() {
        save(*folder_ / "a.png", flatImage({20, 20}, PixelFormat::Rgb8, {128, 128, 128}).view(),
             {.profile = QColorSpace(QColorSpace::SRgbLinear).iccProfile()});
        Person person(*folder_, {{*folder_ / "a.png"}});
        QVERIFY(std::abs(person.colorAt(person.placeOf({3, 3}) + QPoint(1, 1)).red() - 188) <= 1);
    }

    void theViewExportsWithItsLabels() {
        const auto person = redAgainstItsTurn();
        person->willChooseFile(*folder_ / "view.png");
        const QSize pane = person->pane().viewport().size;
        person->press({"Ctrl+E"});
        const Image view = load(*folder_ / "view.png").image;
        QVERIFY(view.size().width >= 2 * pane.width() && view.size().height > pane.height() + 40);
        QVERIFY(countPixels(view.view(), [](const Samples& color) {
                    return color == Samples{200, 0, 0};
                }) > 100'000);
    }
};

const bool viewsTestAdded = addSuite<ViewsTest>("views");

} // namespace turnstone::test

#include "views_test.moc"
