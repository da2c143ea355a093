#include "app/io/metadata/movement.h"

namespace turnstone::io {
namespace {

QTransform pixelsOfShares(Size size) {
    return QTransform::fromScale(size.width, size.height);
}

} // namespace

QTransform transformOf(Orientation orientation, Size size) {
    const Point corner = orientedPoint({0, 0}, size, orientation);
    const Point across = orientedPoint({1, 0}, size, orientation);
    const Point down = orientedPoint({0, 1}, size, orientation);
    return {across.x - corner.x,
            across.y - corner.y,
            down.x - corner.x,
            down.y - corner.y,
            corner.x,
            corner.y};
}

std::optional<Orientation> Movement::remapping() const {
    for (int number = 1; number <= 8; ++number) {
        const auto orientation = static_cast<Orientation>(number);
        if (transform == transformOf(orientation, from) && to == orientedSize(from, orientation)) {
            return orientation;
        }
    }
    return std::nullopt;
}

std::optional<QRectF> Movement::follow(QRectF pixels) const {
    const QRectF moved = transform.value_or(QTransform()).mapRect(pixels);
    if (!transform || !QRectF(0, 0, to.width, to.height).contains(moved.center())) {
        return std::nullopt;
    }
    return QRectF(QPointF(std::max(moved.left(), 0.0), std::max(moved.top(), 0.0)),
                  QPointF(std::min<double>(moved.right(), to.width),
                          std::min<double>(moved.bottom(), to.height)));
}

std::optional<QRectF> Movement::followShares(QRectF shares) const {
    const auto moved = follow(pixelsOfShares(from).mapRect(shares));
    return moved ? std::optional(pixelsOfShares(to).inverted().mapRect(*moved)) : std::nullopt;
}

QTransform Movement::inShares() const {
    return pixelsOfShares(from) * transform.value() * pixelsOfShares(to).inverted();
}

} // namespace turnstone::io
