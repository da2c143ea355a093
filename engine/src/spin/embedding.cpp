#include "spin/embedding.h"

#include "geometry/canvas.h"
#include "image/result_format.h"
#include "image/row_writer.h"
#include "orthogonal/orient_mapping.h"
#include "support/tasks.h"

#include <bit>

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
    return step.method == Method::Reversible && std::fmod(step.angle.degrees(), 90) != 0;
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

std::int64_t countSetBits(ImageView image) {
    const std::ptrdiff_t rowBytes = info(image.format).rowBytes(image.size.width);
    std::int64_t count = 0;
    for (int y = 0; y < image.size.height; ++y) {
        for (const std::uint8_t byte : std::span(image.row(y), rowBytes)) {
            count += std::popcount(byte);
        }
    }
    return count;
}

// How far the walk carries a corner cannot be foretold, but the whole run takes little time on a
// 1-bit silhouette. Unwinding only retraces it.
bool keepsEveryPixel(Rect canvas, Size source, const SpinRequest& request,
                     const Execution& execution, MemoryLimit limit) {
    Image silhouette(canvas.size(), PixelFormat::Grey1, {}, limit);
    Image spare(canvas.size(), PixelFormat::Grey1, {}, limit);
    const RowFiller white({0xFF}, PixelFormat::Grey1);
    for (int y = 0; y < source.height; ++y) {
        white.fill(silhouette.mutableView().row(y - canvas.y),
                   Span{0, source.width}.shifted(-canvas.x));
    }
    Request step = stepOn(canvas, request.step, source);
    step.fill = Color::black();
    const std::array turns{Rotation(silhouette.view(), step), Rotation(spare.view(), step)};
    const std::array targets{spare.mutableView(), silhouette.mutableView()};
    const Execution quietly = withoutProgress(execution);
    for (int i = 0; i < request.steps; ++i) {
        turns[i % 2].render(targets[i % 2], {}, quietly);
    }
    return countSetBits(targets[(request.steps + 1) % 2]) ==
           std::int64_t{source.width} * source.height;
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
    while (info(request.step.method.value()).kind == MethodKind::Shears &&
           !keepsEveryPixel(grown(oneTurn, margin), source.size, request, execution, limit)) {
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
    return {placedOn(canvas, source, result, withoutProgress(execution), limit),
            Rect::of(source.size, {-canvas.x, -canvas.y}), stepOn(canvas, step, source.size)};
}

} // namespace turnstone
