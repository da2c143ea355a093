#pragma once

#include "ui/tools/crop_limits.h"
#include "ui/tools/tool.h"

namespace turnstone::ui {

/// A frame with handles. Places are in source coordinates.
class CropTool : public Tool {
    Q_OBJECT

public:
    struct State {
        QRectF frame{};
        CropLimits limits{};
        /// Width over height, if that is to be kept.
        std::optional<double> ratio{};
        /// Whether a drag within the frame moves it. If not, only its handles take a press.
        bool isMovable = true;
    };

    void setState(const State& state);
    [[nodiscard]] QRectF frame() const { return state_.frame; }

    [[nodiscard]] std::optional<Qt::CursorShape> cursorAt(const Pointer& pointer) const override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    /// Moves the frame or, with Shift, its bottom right corner.
    bool nudge(QPointF direction, Qt::KeyboardModifiers modifiers,
               const Viewport& viewport) override;
    void paint(PanePainter& painter) const override;

signals:
    void frameChosen(QRectF frame);

private:
    /// Along each axis −1 for the near edge, 1 for the far one, or 0. Both zero is the whole frame.
    [[nodiscard]] std::optional<QPoint> handleAt(const Pointer& pointer) const;
    [[nodiscard]] QRectF pulled(QRectF frame, QPoint handle, QPointF by) const;

    State state_;
    QPoint handle_;
    QPointF pressedAt_;
    QRectF pressedFrame_;
};

} // namespace turnstone::ui
