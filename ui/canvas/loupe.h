#pragma once

#include "ui/canvas/view.h"

namespace turnstone::ui {

/// Where a loupe lies in a pane, in device pixels. It keeps to a corner, clear of the spot that it
/// magnifies.
struct LoupeLayout {
    /// `spot` is in source coordinates.
    LoupeLayout(const Viewport& pane, QPointF spot);

    double zoom;
    QRect box;
    QRectF marker; ///< About the spot, on the picture itself.

    /// False where the picture's own pixels are so large that a loupe could add nothing.
    [[nodiscard]] bool isUseful() const { return box.width() >= 6 * zoom; }
    [[nodiscard]] Viewport viewportOn(QPointF center) const { return {{center, zoom}, box.size()}; }
};

} // namespace turnstone::ui
