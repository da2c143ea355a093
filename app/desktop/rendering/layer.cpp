#include "app/desktop/rendering/layer.h"

#include <QtMath>

namespace turnstone::desktop {
namespace {

Request within(const Picture& picture, Request request) {
    if (request.center && picture.isDraft()) {
        const QPointF center = (QPointF(request.center->x, request.center->y) - picture.origin) /
                               picture.pixelSize.width();
        request.center = {center.x(), center.y()};
    }
    return request;
}

void centerOn(Layer& layer, QPointF middle) {
    layer.origin += middle - layer.areaOf(Rect::of(layer.rotation.size())).center();
}

} // namespace

Layer::Layer(Picture picture, Rotation made)
    : input(std::move(picture)), rotation(std::move(made)),
      pixelSize(rotation.report().technique == Technique::QuarterTurn ? input.pixelSize.transposed()
                                                                      : input.pixelSize),
      origin(input.origin + QPointF(rotation.origin().x, rotation.origin().y) * pixelSize.width()) {
    if (input.isOblong()) {
        centerOn(*this, input.bounds().center());
    }
    // Both panes share one pixel grid.
    if (!input.isDraft()) {
        origin = {std::floor(origin.x()), std::floor(origin.y())};
    }
    bounds = areaOf(Rect::of(rotation.size()));
}

Layer::Layer(const Picture& picture, const Request& request)
    : Layer(picture, Rotation(picture.image->view(), within(picture, request))) {}

QPointF Layer::toPixels(QPointF source) const {
    return {(source.x() - origin.x()) / pixelSize.width(),
            (source.y() - origin.y()) / pixelSize.height()};
}

QRectF Layer::areaOf(Rect pixels) const {
    return {origin.x() + pixels.x * pixelSize.width(), origin.y() + pixels.y * pixelSize.height(),
            pixels.width * pixelSize.width(), pixels.height * pixelSize.height()};
}

std::optional<Position> Layer::pixelAt(QPointF source) const {
    if (!bounds.contains(source)) {
        return std::nullopt;
    }
    const QPointF place = toPixels(source);
    const Position pixel{qFloor(place.x()), qFloor(place.y())};
    return Rect::of(rotation.size()).contains(pixel) ? std::optional(pixel) : std::nullopt;
}

Position Layer::shownPlaceOf(Position pixel) const {
    const QPoint corner = toPixels(bounds.topLeft()).toPoint();
    return {pixel.x - corner.x(), pixel.y - corner.y()};
}

Layer roundTrip(const Picture& picture, Request request, const Execution& execution,
                MemoryLimit limit) {
    request.canvas = Canvas::Expand;
    request.center.reset();
    const Layer there(picture, request);
    if (there.rotation.report().technique == Technique::ReversibleShears) {
        Picture restored = picture;
        restored.image =
            std::make_shared<Image>(unrotate(there.rotation.render(execution, limit).view(),
                                             picture.image->size(), request, execution, limit));
        return Layer(restored);
    }
    request.angle = -request.angle;
    Layer back(
        {std::make_shared<Image>(there.rotation.render(execution, limit)), {}, there.pixelSize},
        request);
    centerOn(back, picture.bounds().center());
    back.bounds = picture.bounds();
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
