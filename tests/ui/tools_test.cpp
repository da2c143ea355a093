#include "tests/support/images.h"
#include "tests/support/mouse.h"
#include "tests/support/suite.h"
#include "ui/canvas/pane.h"
#include "ui/tools/angle_tools.h"
#include "ui/tools/crop_tool.h"

#include <QSignalSpy>

namespace turnstone::test {

/// Each on a pane whose pixels are the source's.
class ToolsTest : public QObject {
    Q_OBJECT

    QRectF frameAfterDrag(const ui::CropTool::State& state, QPoint from, QPoint to) {
        ui::CropTool tool;
        tool.setState(state);
        pane_->setTools({&tool});
        QSignalSpy frames(&tool, &ui::CropTool::frameChosen);
        drag(*pane_, from, to);
        pane_->setTools({});
        return frames.isEmpty() ? QRectF() : frames.last().at(0).toRectF();
    }

    ui::SharedView view_;
    std::optional<ui::Pane> pane_;
    const ui::CropLimits upright_{{0, 0, 300, 200}};

private slots:
    void init() {
        pane_.emplace(view_).resize(300, 200);
        view_.show({{150, 100}, 1});
    }

    void turningFollowsThePointerAndShiftIsFiner() {
        ui::TurnTool tool;
        tool.setTurn(degrees(10), {150, 100});
        pane_->setTools({&tool});
        QSignalSpy angles(&tool, &ui::AngleTool::angleChosen);
        drag(*pane_, {230, 100}, {150, 180});
        QCOMPARE(angles.last().at(0).value<Angle>(), degrees(100));
        drag(*pane_, {230, 100}, {150, 180}, Qt::ShiftModifier);
        QCOMPARE(angles.last().at(0).value<Angle>(), degrees(19));
    }

    void aLineIsLevelledToTheNearerAxis() {
        QVERIFY(std::abs(ui::levellingTurn({0, 0, 100, 10}).degrees() + 5.7106) < 1e-4);
        QVERIFY(std::abs(ui::levellingTurn({100, 10, 0, 0}).degrees() + 5.7106) < 1e-4);
        QVERIFY(std::abs(ui::levellingTurn({0, 0, 10, 100}).degrees() - 5.7106) < 1e-4);
    }

    void theLevelToolShowsItsAngleAsItIsDrawn() {
        ui::LevelTool tool;
        pane_->setTools({&tool});
        QSignalSpy angles(&tool, &ui::AngleTool::angleChosen);
        QTest::mousePress(&*pane_, Qt::LeftButton, {}, {20, 20});
        moveMouse(*pane_, {120, 30}, Qt::LeftButton);
        QCOMPARE(tool.reading(), "-5.71°");
        QVERIFY(angles.isEmpty());
        QTest::mouseRelease(&*pane_, Qt::LeftButton, {}, {120, 30});
        QCOMPARE(angles.last().at(0).value<Angle>(), degrees(-5.71));
    }

    void aHandleMovesItsOwnEdgesAndStopsAtTheLimits() {
        const ui::CropTool::State state{{50, 50, 100, 80}, upright_};
        QCOMPARE(frameAfterDrag(state, {50, 50}, {70, 40}), QRectF(70, 40, 80, 90));
        QCOMPARE(frameAfterDrag(state, {150, 90}, {170, 10}), QRectF(50, 50, 120, 80));
        QCOMPARE(frameAfterDrag(state, {150, 130}, {200, 900}).toRect(), QRect(50, 50, 150, 150));
        QCOMPARE(frameAfterDrag(state, {100, 90}, {-200, 100}), QRectF(0, 60, 100, 80));
        QVERIFY(frameAfterDrag(state, {250, 20}, {270, 30}).isNull());
    }

    void fixedProportionsAreKept() {
        const ui::CropTool::State state{{50, 50, 100, 50}, upright_, 2};
        QCOMPARE(frameAfterDrag(state, {150, 100}, {190, 120}), QRectF(50, 50, 140, 70));
        QCOMPARE(frameAfterDrag(state, {150, 75}, {170, 75}), QRectF(50, 45, 120, 60));
    }

    void aFittedFrameHasItsCornersInsideAndItsShapeKept() {
        Random random;
        for (int round = 0; round < 200; ++round) {
            const ui::CropLimits limits{{-150, -100, 300, 200}, degrees(random.real(-180, 180))};
            const QRectF wanted(random.real(-300, 200), random.real(-300, 200), random.real(1, 400),
                                random.real(1, 400));
            const QRectF frame = limits.fitted(wanted);
            QCOMPARE(frame.width() / frame.height(), wanted.width() / wanted.height());
            const QRectF corners =
                QTransform().rotate(-limits.angle.degrees()).map(QPolygonF(frame)).boundingRect();
            QVERIFY(limits.area.adjusted(-1e-6, -1e-6, 1e-6, 1e-6).contains(corners));
            // It shrinks only as far as it must.
            QVERIFY(frame.size() == wanted.size() ||
                    std::max(corners.width() / 300, corners.height() / 200) > 0.999);
        }
    }
};

const bool toolsTestAdded = addSuite<ToolsTest>("tools");

} // namespace turnstone::test

#include "tools_test.moc"
