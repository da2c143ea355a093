#pragma once

#include "ui/canvas/view.h"

#include <QObject>

class QKeyEvent;

namespace turnstone::ui {

class PanePainter;

/// The mouse over a pane.
struct Pointer {
    Viewport viewport;
    QPointF device;
    /// How near it must be to take hold of something, in device pixels.
    double reach = 0;
    Qt::KeyboardModifiers modifiers{};

    [[nodiscard]] QPointF source() const { return viewport.toSource(device); }
};

/// One thing that dragging across a picture can do. A pane offers a press to its tools in turn, and
/// the first that wants it has the whole drag.
class Tool : public QObject {
    Q_OBJECT

public:
    /// None if it would not take a press there.
    [[nodiscard]] virtual std::optional<Qt::CursorShape> cursorAt(const Pointer& pointer) const = 0;

    virtual void press(const Pointer& /*pointer*/) {}
    virtual void drag(const Pointer& pointer) = 0;
    virtual void release() {}
    /// An arrow key with Ctrl. False if it has no use for it.
    virtual bool nudge(QPointF /*direction*/, Qt::KeyboardModifiers /*modifiers*/,
                       const Viewport& /*viewport*/) {
        return false;
    }
    virtual void paint(PanePainter& /*painter*/) const {}

signals:
    /// It would paint something else.
    void changed();
};

} // namespace turnstone::ui
