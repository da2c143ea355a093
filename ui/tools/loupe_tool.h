#pragma once

#include "ui/tools/tool.h"

namespace turnstone::ui {

/// Moves the loupe's spot: by its marker on the picture or, more finely, by what the loupe shows.
class LoupeTool : public Tool {
    Q_OBJECT

public:
    /// In source coordinates.
    void setSpot(QPointF spot) { spot_ = spot; }

    [[nodiscard]] std::optional<Qt::CursorShape> cursorAt(const Pointer& pointer) const override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    bool nudge(QPointF direction, Qt::KeyboardModifiers modifiers,
               const Viewport& viewport) override;

signals:
    void spotChosen(QPointF spot);

private:
    QPointF spot_;
    QPointF heldSpot_;
    QPointF heldAt_;
    double gearing_ = 1; ///< Source pixels that the spot moves for each device pixel.
};

} // namespace turnstone::ui
