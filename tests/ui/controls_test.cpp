#include "tests/support/mouse.h"
#include "tests/support/suite.h"
#include "ui/controls/angle_control.h"
#include "ui/controls/angle_ruler.h"
#include "ui/controls/labels.h"
#include "ui/controls/overlay_control.h"
#include "ui/controls/timeline.h"

#include <QColorSpace>
#include <QSignalSpy>
#include <QTextDocument>

namespace turnstone::test {
namespace {

/// CIE L*, which is independent of the space that the scales are laid out in.
double lightnessOf(const QColor& color) {
    const QColor light = QColorSpace(QColorSpace::SRgb)
                             .transformationToColorSpace(QColorSpace::SRgbLinear)
                             .map(color);
    return 116 *
               std::cbrt(0.2126 * light.redF() + 0.7152 * light.greenF() + 0.0722 * light.blueF()) -
           16;
}

} // namespace

class ControlsTest : public QObject {
    Q_OBJECT

private slots:
    void showingAnAngleSignalsNothing() {
        ui::AngleControl control;
        QSignalSpy chosen(&control, &ui::AngleControl::angleChosen);
        control.setAngle(Angle::fromDegrees(-179.99));
        QCOMPARE(control.findChild<QSlider*>()->value(), -17999);
        QCOMPARE(control.findChild<ui::AngleBox*>()->value(), -179.99);
        QCOMPARE(chosen.size(), 0);
    }

    void theRulerIsFineByMouseWheelAndKeys() {
        ui::AngleControl control(ui::AngleControl::Scale::Fine);
        auto& ruler = *control.findChild<ui::AngleRuler*>();
        drag(ruler, {50, 9}, {49, 9});
        QCOMPARE(ruler.value(), 4);
        drag(ruler, {50, 9}, {40, 9}, Qt::ShiftModifier);
        QCOMPARE(ruler.value(), 14);
        turnWheel(ruler, {9, 9}, -2);
        QCOMPARE(ruler.value(), -6);
        QTest::keyClick(&ruler, Qt::Key_Right, Qt::ControlModifier);
        QTest::keyClick(&ruler, Qt::Key_Left, Qt::ShiftModifier);
        QCOMPARE(ruler.value(), 93);
        drag(ruler, {0, 9}, {5000, 9});
        QCOMPARE(ruler.value(), -4500);
    }

    void anAngleTakesAPointOrACommaInAnyLocale() {
        for (const QLocale::Language language : {QLocale::English, QLocale::German}) {
            for (const char* text : {"1.25", "1,25"}) {
                ui::AngleBox box;
                box.setLocale(language);
                box.selectAll();
                QTest::keyClicks(&box, text);
                QTest::keyClick(&box, Qt::Key_Return);
                QCOMPARE(box.value(), 1.25);
            }
        }
    }

    void theHeatMapGrowsLighterInEvenSteps() {
        const auto at = [](int tenths) {
            return lightnessOf(ui::overlayColor(ui::OverlayKind::Heat, tenths / 10.0));
        };
        const double even = (at(10) - at(0)) / 10;
        for (int tenths = 0; tenths < 10; ++tenths) {
            QVERIFY(std::abs(at(tenths + 1) - at(tenths) - even) < 0.25 * even);
        }
    }

    void theTwoSignsDifferInBlueWhichColourBlindEyesSee() {
        for (const double size : {0.01, 0.5, 1.0}) {
            QVERIFY(ui::overlayColor(ui::OverlayKind::Signed, -size).blue() >
                    ui::overlayColor(ui::OverlayKind::Signed, size).blue() + 60);
        }
    }

    void theLegendIsInRealLevels() {
        QLocale::setDefault(QLocale::English);
        ui::Legend legend;
        legend.setScale({.gain = 1}, 65535);
        QCOMPARE(legend.labels().second, "65,535 levels or more");
        legend.setScale({.kind = ui::OverlayKind::Signed, .gain = 8}, 255);
        legend.setNames({"Shear", "Original"});
        QCOMPARE(legend.labels().first, "Shear is darker by 32");
    }

    void theTimelineIsScrubbedByDragging() {
        ui::Timeline timeline;
        timeline.resize(408, 20);
        timeline.setStretches({{"There", 100}, {"Back", 200}});
        drag(timeline, {30, 9}, {304, 9});
        QCOMPARE(timeline.value(), 150);
    }

    void aToolTipIsNeverMarkup() {
        QTextDocument shown;
        shown.setHtml(ui::plainToolTip("<img src=x>&amp;.png"));
        QCOMPARE(shown.toPlainText(), "<img src=x>&amp;.png");
    }
};

const bool controlsTestAdded = addSuite<ControlsTest>("controls");

} // namespace turnstone::test

#include "controls_test.moc"
