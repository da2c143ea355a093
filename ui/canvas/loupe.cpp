#include "ui/canvas/loupe.h"

#include <algorithm>
#include <cmath>

namespace turnstone::ui {
namespace {

int loupeSideIn(QSizeF pane) {
    const auto [width, height] = std::pair(pane.width(), pane.height());
    // It takes more of a pane's shorter side where there is room to spare along the longer.
    const double across = std::clamp(0.36 * height, 0.42 * width, 0.62 * width);
    const double down = std::clamp(0.33 * width, 0.55 * height, 0.9 * height);
    return static_cast<int>(std::min(across, down));
}

/// A whole number, so that all pixels are equal squares.
double loupeZoomFor(const Viewport& pane) {
    constexpr double pixelsAcross = 40;
    constexpr double least = 4;
    const double usual = std::max(least, std::round(loupeSideIn(pane.size) / pixelsAcross));
    return std::max(usual, std::round(2 * pane.view.zoom));
}

} // namespace

LoupeLayout::LoupeLayout(const Viewport& pane, QPointF spot) : zoom(loupeZoomFor(pane)) {
    const int side = loupeSideIn(pane.size);
    const double markerSide = std::max(side / zoom * pane.view.zoom, side / 14.0);
    marker.setSize({markerSide, markerSide});
    marker.moveCenter(pane.toDevice(spot));

    const int margin = side / 30;
    const int right = pane.size.width() - side - margin;
    const int bottom = pane.size.height() - side - margin;
    for (const QPoint corner :
         {QPoint(right, margin), QPoint(right, bottom), QPoint(margin, bottom)}) {
        box = {corner, QSize(side, side)};
        if (!marker.intersects(box)) {
            return;
        }
    }
    box.moveTopLeft({right, margin});
}

} // namespace turnstone::ui
