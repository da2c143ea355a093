#pragma once

#include "ui/tools/tool.h"

namespace turnstone::ui {

/// Moves the view.
class PanTool : public Tool {
public:
    explicit PanTool(SharedView& view) : view_(view) {}

    [[nodiscard]] std::optional<Qt::CursorShape> cursorAt(const Pointer& pointer) const override;
    void press(const Pointer& pointer) override { last_ = pointer.device; }
    void drag(const Pointer& pointer) override;
    void release() override { last_.reset(); }

private:
    SharedView& view_;
    std::optional<QPointF> last_;
};

/// Moves the divider of a wipe.
class DividerTool : public Tool {
public:
    /// In device pixels from the left.
    [[nodiscard]] int place(const Viewport& viewport) const {
        return qRound(share_ * viewport.size.width());
    }

    [[nodiscard]] std::optional<Qt::CursorShape> cursorAt(const Pointer& pointer) const override;
    void drag(const Pointer& pointer) override;
    bool nudge(QPointF direction, Qt::KeyboardModifiers modifiers,
               const Viewport& viewport) override;
    void paint(PanePainter& painter) const override;

private:
    void moveTo(double share);

    double share_ = 0.5;
};

} // namespace turnstone::ui
