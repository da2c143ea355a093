#include "ui/canvas/drag.h"

namespace turnstone::ui {

Angle settable(Angle angle) {
    // Adding zero turns −0 into 0.
    return Angle::fromDegrees(std::round(angle.reduced().degrees() * 100) / 100 + 0.0);
}

// QLineF counts its angles anticlockwise.
Angle levellingTurn(QLineF line) {
    return Angle::fromDegrees(std::remainder(line.angle(), 90));
}

Angle TurnDrag::moveTo(QPointF pointer, Qt::KeyboardModifiers modifiers) {
    constexpr double fineShare = 0.1;
    constexpr double snapDegrees = 15;
    const QLineF arm(arm_.p1(), pointer);
    const Angle swept = Angle::fromDegrees(arm.angleTo(arm_)).reduced();
    arm_ = arm;
    angle_ = angle_ + swept * (modifiers.testFlag(Qt::ShiftModifier) ? fineShare : 1);
    return settable(
        modifiers.testFlag(Qt::ControlModifier)
            ? Angle::fromDegrees(std::round(angle_.degrees() / snapDegrees) * snapDegrees)
            : angle_);
}

} // namespace turnstone::ui
