#include "ui/tools/angle_tools.h"

#include "ui/canvas/pane_painter.h"

#include <QLocale>

namespace turnstone::ui {

Angle settable(Angle angle) {
    // Adding zero turns −0 into 0.
    return Angle::fromDegrees(std::round(angle.reduced().degrees() * 100) / 100 + 0.0);
}

// QLineF counts its angles anticlockwise.
Angle levellingTurn(QLineF line) {
    return Angle::fromDegrees(std::remainder(line.angle(), 90));
}

void TurnTool::press(const Pointer& pointer) {
    held_ = angle();
    arm_ = {pointer.viewport.toDevice(center()), pointer.device};
}

void TurnTool::drag(const Pointer& pointer) {
    constexpr double fineShare = 0.1;
    constexpr double snapDegrees = 15;
    const QLineF arm(arm_.p1(), pointer.device);
    const Angle swept = Angle::fromDegrees(arm.angleTo(arm_)).reduced();
    arm_ = arm;
    held_ = held_ + swept * (pointer.modifiers.testFlag(Qt::ShiftModifier) ? fineShare : 1);
    emit angleChosen(
        settable(pointer.modifiers.testFlag(Qt::ControlModifier)
                     ? Angle::fromDegrees(std::round(held_.degrees() / snapDegrees) * snapDegrees)
                     : held_));
}

void LevelTool::press(const Pointer& pointer) {
    line_ = {pointer.source(), pointer.source()};
}

void LevelTool::drag(const Pointer& pointer) {
    line_.setP2(pointer.source());
    isLongEnough_ = line_.length() * pointer.viewport.view.zoom > pointer.reach;
    emit changed();
}

void LevelTool::release() {
    if (std::exchange(isLongEnough_, false)) {
        emit angleChosen(levelled());
    }
    emit changed();
}

QString LevelTool::reading() const {
    return isLongEnough_ ? QLocale().toString(levelled().degrees(), 'f', 2) + "°" : QString();
}

void LevelTool::paint(PanePainter& painter) const {
    if (isLongEnough_) {
        painter.line(line_);
        painter.labelBeside(reading(), line_.p2());
    }
}

void CenterTool::setCenter(QPointF source) {
    if (std::exchange(center_, source) != source) {
        emit changed();
    }
}

std::optional<Qt::CursorShape> CenterTool::cursorAt(const Pointer& pointer) const {
    return QLineF(pointer.viewport.toDevice(center_), pointer.device).length() < pointer.reach
               ? std::optional(Qt::SizeAllCursor)
               : std::nullopt;
}

void CenterTool::paint(PanePainter& painter) const {
    painter.ring(center_);
}

} // namespace turnstone::ui
