#include "ui/tools/crop_tool.h"

#include "ui/canvas/pane_painter.h"

namespace turnstone::ui {
namespace {

/// The frame at another size, with the side opposite the handle left where it is.
QRectF resizedFrom(QRectF frame, QPoint handle, QSizeF size) {
    const QSizeF growth = size - frame.size();
    return {frame.topLeft() +
                QPointF(growth.width() * (handle.x() - 1), growth.height() * (handle.y() - 1)) / 2,
            size};
}

} // namespace

void CropTool::setState(const State& state) {
    if (std::exchange(state_, state).frame != state.frame) {
        emit changed();
    }
}

std::optional<QPoint> CropTool::handleAt(const Pointer& pointer) const {
    const QRectF frame = pointer.viewport.toDevice(state_.frame);
    const double reach = pointer.reach;
    if (!frame.adjusted(-reach, -reach, reach, reach).contains(pointer.device)) {
        return std::nullopt;
    }
    const auto edge = [reach](double at, double low, double high) {
        const double inside = std::min(reach, (high - low) / 4);
        return static_cast<int>(at > high - inside) - static_cast<int>(at < low + inside);
    };
    const QPoint handle(edge(pointer.device.x(), frame.left(), frame.right()),
                        edge(pointer.device.y(), frame.top(), frame.bottom()));
    // Zoomed in so far that the frame fills the pane, a drag is meant to move the view.
    const bool moves = state_.isMovable && !frame.contains(QRectF({}, pointer.viewport.size));
    return handle.isNull() && !moves ? std::nullopt : std::optional(handle);
}

std::optional<Qt::CursorShape> CropTool::cursorAt(const Pointer& pointer) const {
    const std::optional<QPoint> handle = handleAt(pointer);
    if (!handle) {
        return std::nullopt;
    }
    if (handle->x() == 0) {
        return handle->y() == 0 ? Qt::SizeAllCursor : Qt::SizeVerCursor;
    }
    if (handle->y() == 0) {
        return Qt::SizeHorCursor;
    }
    return handle->x() == handle->y() ? Qt::SizeFDiagCursor : Qt::SizeBDiagCursor;
}

void CropTool::press(const Pointer& pointer) {
    handle_ = handleAt(pointer).value_or(QPoint());
    pressedAt_ = pointer.source();
    pressedFrame_ = state_.frame;
}

void CropTool::drag(const Pointer& pointer) {
    emit frameChosen(pulled(pressedFrame_, handle_, pointer.source() - pressedAt_));
}

QRectF CropTool::pulled(QRectF frame, QPoint handle, QPointF by) const {
    const CropLimits& limits = state_.limits;
    if (handle.isNull()) {
        return limits.fitted(frame.translated(by));
    }
    // Rounding to whole pixels may have left it a little outside.
    frame = limits.fitted(frame);
    const QSizeF size =
        (frame.size() + QSizeF(by.x() * handle.x(), by.y() * handle.y())).expandedTo({1, 1});
    if (const auto ratio = state_.ratio) {
        // A corner goes by the point of the diagonal that is nearest to the pointer.
        const double across = handle.x() == 0 ? 0 : *ratio;
        const double down = std::abs(handle.y());
        const double height =
            (size.width() * across + size.height() * down) / (across * across + down);
        return limits.furthest(frame, resizedFrom(frame, handle, {height * *ratio, height}));
    }
    // What shrinks goes first, and then each side grows alone, so a corner slides along an edge.
    frame = resizedFrom(frame, handle, size.boundedTo(frame.size()));
    frame = limits.furthest(frame, resizedFrom(frame, handle, size));
    frame = limits.furthest(frame, resizedFrom(frame, handle, {size.width(), frame.height()}));
    return limits.furthest(frame, resizedFrom(frame, handle, {frame.width(), size.height()}));
}

bool CropTool::nudge(QPointF direction, Qt::KeyboardModifiers modifiers, const Viewport& viewport) {
    constexpr double devicePixels = 4;
    const double step = std::ceil(devicePixels / viewport.view.zoom);
    const QPoint handle = modifiers.testFlag(Qt::ShiftModifier) ? QPoint(1, 1) : QPoint();
    emit frameChosen(pulled(state_.frame, handle, direction * step));
    return true;
}

void CropTool::paint(PanePainter& painter) const {
    painter.cropFrame(state_.frame);
}

} // namespace turnstone::ui
