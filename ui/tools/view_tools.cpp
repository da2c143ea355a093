#include "ui/tools/view_tools.h"

#include "ui/canvas/pane_painter.h"

namespace turnstone::ui {

std::optional<Qt::CursorShape> PanTool::cursorAt(const Pointer& /*pointer*/) const {
    return last_ ? Qt::ClosedHandCursor : Qt::ArrowCursor;
}

void PanTool::drag(const Pointer& pointer) {
    // All of a fitted picture is in sight, so such a drag has only missed a handle.
    if (!view_.isFitting()) {
        view_.panBy(pointer.device - std::exchange(last_, pointer.device).value());
    }
}

std::optional<Qt::CursorShape> DividerTool::cursorAt(const Pointer& pointer) const {
    return std::abs(pointer.device.x() - place(pointer.viewport)) < pointer.reach
               ? std::optional(Qt::SplitHCursor)
               : std::nullopt;
}

void DividerTool::drag(const Pointer& pointer) {
    moveTo(pointer.device.x() / pointer.viewport.size.width());
}

bool DividerTool::nudge(QPointF direction, Qt::KeyboardModifiers /*modifiers*/,
                        const Viewport& /*viewport*/) {
    constexpr double step = 0.02;
    moveTo(share_ + direction.x() * step);
    return true;
}

void DividerTool::paint(PanePainter& painter) const {
    painter.divider(place(painter.viewport()));
}

void DividerTool::moveTo(double share) {
    share_ = std::clamp(share, 0.01, 0.99);
    emit changed();
}

} // namespace turnstone::ui
