#include "app/desktop/documents/outline_frame.h"

#include <QTransform>

#include <algorithm>

namespace turnstone::desktop {

CropFrame frameWithin(const std::array<Point, 4>& outline, Angle angle, Size page) {
    // From the middle of the page, as the frame is.
    const QTransform turn =
        QTransform().rotate(angle.degrees()).translate(-page.middle().x, -page.middle().y);
    std::array<double, 4> xs{};
    std::array<double, 4> ys{};
    for (std::size_t i = 0; i < outline.size(); ++i) {
        turn.map(outline[i].x, outline[i].y, &xs[i], &ys[i]);
    }
    std::ranges::sort(xs);
    std::ranges::sort(ys);
    // An edge is soft, and is found on a reduced copy, so a sliver of background would show.
    const double inset = 1 + std::max(page.width, page.height) / 800.0;
    const QRectF inner(QPointF(xs[1] + inset, ys[1] + inset),
                       QPointF(xs[2] - inset, ys[2] - inset));
    return {QTransform::fromScale(1.0 / page.width, 1.0 / page.height).mapRect(inner)};
}

} // namespace turnstone::desktop
