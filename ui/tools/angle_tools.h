#pragma once

#include "ui/tools/tool.h"

#include <turnstone/geometry.h>

#include <QLineF>

namespace turnstone::ui {

/// Angles are set to hundredths of a degree, from −180° to 180°.
[[nodiscard]] Angle settable(Angle angle);

/// The least turn that makes a line level or upright.
[[nodiscard]] Angle levellingTurn(QLineF line);

/// A tool that goes on from the angle that the picture has.
class AngleTool : public Tool {
    Q_OBJECT

public:
    /// `center` is in source coordinates.
    void setTurn(Angle angle, QPointF center) {
        angle_ = angle;
        center_ = center;
    }

signals:
    void angleChosen(turnstone::Angle angle);

protected:
    [[nodiscard]] Angle angle() const { return angle_; }
    [[nodiscard]] QPointF center() const { return center_; }

private:
    Angle angle_;
    QPointF center_;
};

/// Turns a picture as if it were held under the pointer. Shift makes it ten times finer, and Ctrl
/// snaps to 15°.
class TurnTool : public AngleTool {
public:
    [[nodiscard]] std::optional<Qt::CursorShape>
    cursorAt(const Pointer& /*pointer*/) const override {
        return Qt::OpenHandCursor;
    }
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;

private:
    Angle held_;
    QLineF arm_; ///< From the centre to the pointer, in device pixels.
};

/// Levels a line that is drawn along a horizon or an edge.
class LevelTool : public AngleTool {
public:
    [[nodiscard]] std::optional<Qt::CursorShape>
    cursorAt(const Pointer& /*pointer*/) const override {
        return Qt::CrossCursor;
    }
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    void paint(PanePainter& painter) const override;

    /// The angle that letting go would set. Empty until the line is long enough to tell.
    [[nodiscard]] QString reading() const;

private:
    [[nodiscard]] Angle levelled() const { return settable(angle() + levellingTurn(line_)); }

    QLineF line_; ///< In source coordinates.
    bool isLongEnough_ = false;
};

/// Moves the centre of rotation by its ring.
class CenterTool : public Tool {
    Q_OBJECT

public:
    void setCenter(QPointF source);

    [[nodiscard]] std::optional<Qt::CursorShape> cursorAt(const Pointer& pointer) const override;
    void drag(const Pointer& pointer) override { emit centerChosen(pointer.source()); }
    void paint(PanePainter& painter) const override;

signals:
    void centerChosen(QPointF source);

private:
    QPointF center_;
};

} // namespace turnstone::ui
