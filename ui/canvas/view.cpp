#include "ui/canvas/view.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace turnstone::ui {
namespace {

constexpr double largestZoom = 128;

/// From the whole of the largest image up to pixels that have room for their numbers.
std::vector<double> zoomLadder() {
    std::vector<double> ladder;
    for (int halfOctaves = -20; halfOctaves < 0; ++halfOctaves) {
        ladder.push_back(std::exp2(halfOctaves / 2.0));
    }
    ladder.insert(ladder.end(), {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, largestZoom});
    return ladder;
}

double nextZoom(double zoom, int steps) {
    static const std::vector<double> ladder = zoomLadder();
    const auto rung = steps > 0 ? std::ranges::upper_bound(ladder, zoom) - 1
                                : std::ranges::lower_bound(ladder, zoom);
    return ladder[std::clamp<std::ptrdiff_t>(rung - ladder.begin() + steps, 0,
                                             std::ssize(ladder) - 1)];
}

} // namespace

View View::fitting(QRectF bounds, QSize deviceSize, Fit fit) {
    constexpr int margin = 16; // Room for the handles of a crop frame.
    const QSize room = (deviceSize - QSize(margin, margin)).expandedTo({1, 1});
    const double zoom =
        std::min({room.width() / bounds.width(), room.height() / bounds.height(), largestZoom});
    return {bounds.center(), zoom > (fit == Fit::Filling ? 4 : 1) ? std::floor(zoom) : zoom};
}

QPointF Viewport::origin() const {
    const QPointF exact = QRectF({}, size).center() - view.center * view.zoom;
    return {std::round(exact.x()), std::round(exact.y())};
}

QRectF Viewport::toDevice(QRectF source) const {
    return {toDevice(source.topLeft()), source.size() * view.zoom};
}

QRectF Viewport::toSource(QRectF device) const {
    return {toSource(device.topLeft()), device.size() / view.zoom};
}

void SharedView::show(View view) {
    // The picture cannot be pushed out of sight.
    if (!bounds_.isEmpty()) {
        view.center = {std::clamp(view.center.x(), bounds_.left(), bounds_.right()),
                       std::clamp(view.center.y(), bounds_.top(), bounds_.bottom())};
    }
    view_ = view;
    fitting_ = false;
    emit changed();
    emit moved();
}

void SharedView::fit() {
    fitting_ = true;
    emit moved();
}

void SharedView::follow(QRectF bounds, std::optional<View> fitted) {
    bounds_ = bounds;
    if (fitting_ && fitted) {
        view_ = *fitted;
        emit changed();
    }
}

void SharedView::panBy(QPointF devicePixels) {
    show({view_.center - devicePixels / view_.zoom, view_.zoom});
}

void SharedView::zoomBy(int steps, QPointF anchor) {
    const double zoom = nextZoom(view_.zoom, steps);
    show({view_.center + anchor / view_.zoom - anchor / zoom, zoom});
}

} // namespace turnstone::ui
