#include "app/desktop/render/layer.h"

#include <QtMath>

namespace turnstone::desktop {
namespace {

Request within(const Picture& picture, Request request) {
    if (request.center) {
        const QPointF center =
            (QPointF(request.center->x, request.center->y) - picture.origin) / picture.pixelSize;
        request.center = {center.x(), center.y()};
    }
    return request;
}

QSizeF extentOf(const Layer& layer) {
    return QSizeF(layer.rotation.size().width, layer.rotation.size().height) *
           layer.input.pixelSize;
}

} // namespace

Layer::Layer(Picture picture, Rotation made)
    : input(std::move(picture)), rotation(std::move(made)),
      origin(input.origin + QPointF(rotation.origin().x, rotation.origin().y) * input.pixelSize) {
    // Both panes share one pixel grid.
    if (input.pixelSize == 1) {
        origin = {std::floor(origin.x()), std::floor(origin.y())};
    }
    bounds = {origin, extentOf(*this)};
}

Layer::Layer(const Picture& picture, const Request& request)
    : Layer(picture, Rotation(picture.image->view(), within(picture, request))) {}

std::optional<Position> Layer::pixelAt(QPointF source) const {
    if (!bounds.contains(source)) {
        return std::nullopt;
    }
    const QPointF place = (source - origin) / input.pixelSize;
    const Position pixel{qFloor(place.x()), qFloor(place.y())};
    return Rect::of(rotation.size()).contains(pixel) ? std::optional(pixel) : std::nullopt;
}

Layer roundTrip(const Picture& picture, Request request, const Execution& execution,
                MemoryLimit limit) {
    request.canvas = Canvas::Expand;
    request.center.reset();
    auto there = std::make_shared<const Image>(
        Rotation(picture.image->view(), request).render(execution, limit));
    request.angle = -request.angle;
    Layer back({std::move(there), {}, picture.pixelSize}, request);
    back.bounds = picture.bounds();
    back.origin = back.bounds.center() - QRectF({}, extentOf(back)).center();
    return back;
}

Layer truthFor(const Layer& result, Formula formula, const Request& request,
               const Execution& execution) {
    return Layer(
        {std::make_shared<const Image>(drawFormula(formula, request, result.rotation.origin(),
                                                   result.rotation.size(), execution)),
         result.origin});
}

} // namespace turnstone::desktop
