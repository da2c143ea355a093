#include "spin/embedding.h"

#include "geometry/canvas.h"
#include "image/result_format.h"
#include "orthogonal/orient_mapping.h"
#include "spin/silhouette.h"
#include "support/tasks.h"

namespace turnstone {
namespace {

Image placedOn(Rect canvas, ImageView source, const ResultFormat& result,
               const Execution& execution, MemoryLimit limit) {
    Image image(canvas.size(), result.format, result.palette, limit);
    OrientMapping(source.size, Orientation::Unchanged)
        .render({source, image.mutableView(), canvas.topLeft(), result.fill, execution});
    return image;
}

bool ripples(const Request& step) {
    return step.method == Method::Reversible && !step.angle.isMultipleOf90();
}

Request stepOn(Rect canvas, Request step, Size source) {
    const Point center = step.center.value_or(source.middle());
    step.center = {center.x - canvas.x, center.y - canvas.y};
    // Ripples spread without end, so only wrapping keeps all that a reversible step needs.
    const bool wraps =
        step.canvas == Canvas::Wrap || (step.canvas == Canvas::Embed && ripples(step));
    step.canvas = wraps ? Canvas::Wrap : Canvas::Same;
    return step;
}

Rect homeOn(Rect canvas, Size source) {
    return Rect::of(source, {-canvas.x, -canvas.y});
}

Rect runCanvas(ImageView source, const SpinRequest& request, const Execution& execution,
               MemoryLimit limit) {
    if (request.step.canvas != Canvas::Embed) {
        return Rect::of(source.size);
    }
    if (ripples(request.step)) {
        // The first shear leans the picture further out than the turn does.
        const Angle rest = Angle::fromDegrees(std::remainder(request.step.angle.degrees(), 180));
        const Turn turn(source.size, rest, request.step.center);
        constexpr int forRipples = 8;
        return grown(embedCanvas(turn, 1 / cosine(rest * 0.5)), forRipples);
    }
    const Rotation once(source, request.step);
    const Rect oneTurn =
        Rect::of(once.size(), {nearestWhole(once.origin().x), nearestWhole(once.origin().y)});
    // A random walk's reach grows with the root of its length, until its orbits close.
    constexpr int mostToBeginWith = 64;
    int margin =
        std::min(mostToBeginWith, static_cast<int>(std::ceil(2 * std::sqrt(request.steps))));
    const auto holdsTheWalk = [&](Rect canvas) {
        return keepsEveryPixel(canvas.size(), homeOn(canvas, source.size),
                               {stepOn(canvas, request.step, source.size), request.steps},
                               execution, limit);
    };
    while (info(request.step.method.value()).kind == MethodKind::Shears &&
           !holdsTheWalk(grown(oneTurn, margin))) {
        margin = 2 * margin + 1;
    }
    return grown(oneTurn, margin);
}

} // namespace

Embedding embed(ImageView source, const SpinRequest& request, const Execution& execution,
                MemoryLimit limit) {
    SpinRequest explicitRequest = request;
    Request& step = explicitRequest.step;
    step.method = step.method.value_or(defaultMethod(source.format));
    step.fill = step.fill.value_or(defaultFill(source));
    const Rect canvas = runCanvas(source, explicitRequest, execution, limit);
    const ResultFormat result = step.canvas == Canvas::Embed
                                    ? withFill(formatForMoving(source), *step.fill)
                                    : formatForMoving(source);
    const Request each = stepOn(canvas, step, source.size);
    return {placedOn(canvas, source, result, withoutProgress(execution), limit),
            homeOn(canvas, source.size), each,
            step.canvas == Canvas::Same
                ? pixelsThatStay(source.size, {each, request.steps}, execution, limit)
                : wholeSilhouette(source.size, limit)};
}

} // namespace turnstone
