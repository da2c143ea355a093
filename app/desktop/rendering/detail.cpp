#include "app/desktop/rendering/detail.h"

#include <QtMath>

namespace turnstone::desktop {
namespace {

Rect rectNear(QPointF middle, Size size, Size whole) {
    size = {std::min(size.width, whole.width), std::min(size.height, whole.height)};
    const QPointF corner = middle - QPointF(size.width, size.height) / 2;
    return Rect::of(size, {std::clamp(qRound(corner.x()), 0, whole.width - size.width),
                           std::clamp(qRound(corner.y()), 0, whole.height - size.height)});
}

app::Plan tellingPlan(const Scene& scene, std::optional<Method> method) {
    app::Recipe recipe{scene.edit.recipe.orientation};
    if (method) {
        recipe.request = scene.edit.recipe.request;
        recipe.request.angle = tellingAngleFor(scene);
        recipe.request.method = method;
        recipe.request.canvas = Canvas::Expand;
        recipe.request.center.reset();
    }
    return app::planFor(scene.page->info, recipe);
}

} // namespace

Angle tellingAngleFor(const Scene& scene) {
    return scene.methodsAgree() ? (scene.angle() + tellingAngle).reduced() : scene.angle();
}

Picture detailOf(const Picture& whole, QPointF spot, int side) {
    const Layer all(whole);
    const Rect part = rectNear(all.toPixels(spot), {side, side}, whole.image->size());
    return {std::make_shared<const Image>(app::renderPart(all.rotation, part)),
            all.areaOf(part).topLeft(), whole.pixelSize};
}

TurnedDetail::TurnedDetail(const Scene& scene, std::optional<Method> method, QPointF spot, int side,
                           const Execution& execution)
    : plan(tellingPlan(scene, method)),
      layer(detailOf(scene.page->prepared(plan.preparation, execution)->full(), spot, side),
            plan.request),
      place(turnAbout(layer.input.bounds().center(), plan.request.angle).map(spot)) {}

Image TurnedDetail::around(Size size, const Execution& execution) const {
    return app::renderPart(layer.rotation,
                           rectNear(layer.toPixels(place), size, layer.rotation.size()), execution);
}

} // namespace turnstone::desktop
