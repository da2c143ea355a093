// What a drag across the picture means as an angle.
#pragma once

#include <turnstone/geometry.h>

#include <QLineF>

namespace turnstone::ui {

/// What a drag with the left button does. The other buttons always pan.
enum class Tool { Pan, Turn, Level };

/// Angles are set to hundredths of a degree, from −180° to 180°.
[[nodiscard]] Angle settable(Angle angle);

/// The least turn that makes a line level or upright.
[[nodiscard]] Angle levellingTurn(QLineF line);

/// Turns a picture as if it were held under the pointer.
class TurnDrag {
public:
    TurnDrag(Angle start, QPointF pivot, QPointF pointer) : angle_(start), arm_(pivot, pointer) {}

    /// Shift makes it ten times finer, and Ctrl snaps to 15°.
    [[nodiscard]] Angle moveTo(QPointF pointer, Qt::KeyboardModifiers modifiers);

private:
    Angle angle_;
    QLineF arm_;
};

} // namespace turnstone::ui
