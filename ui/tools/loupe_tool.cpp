#include "ui/tools/loupe_tool.h"

#include "ui/canvas/loupe.h"

namespace turnstone::ui {

std::optional<Qt::CursorShape> LoupeTool::cursorAt(const Pointer& pointer) const {
    const LoupeLayout layout(pointer.viewport, spot_);
    const double reach = pointer.reach / 2;
    const bool isOver =
        QRectF(layout.box).contains(pointer.device) ||
        layout.marker.adjusted(-reach, -reach, reach, reach).contains(pointer.device);
    return layout.isUseful() && isOver ? std::optional(Qt::OpenHandCursor) : std::nullopt;
}

void LoupeTool::press(const Pointer& pointer) {
    const LoupeLayout layout(pointer.viewport, spot_);
    heldSpot_ = spot_;
    heldAt_ = pointer.device;
    gearing_ = QRectF(layout.box).contains(pointer.device) ? -1 / layout.zoom
                                                           : 1 / pointer.viewport.view.zoom;
}

void LoupeTool::drag(const Pointer& pointer) {
    emit spotChosen(heldSpot_ + (pointer.device - heldAt_) * gearing_);
}

bool LoupeTool::nudge(QPointF direction, Qt::KeyboardModifiers /*modifiers*/,
                      const Viewport& viewport) {
    const LoupeLayout layout(viewport, spot_);
    emit spotChosen(spot_ + direction * layout.box.width() / layout.zoom / 4);
    return true;
}

} // namespace turnstone::ui
