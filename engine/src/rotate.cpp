// The front door: everything is checked here, so the kernels behind it need check nothing.
#include <turnstone/rotate.h>

#include "geometry/canvas.h"
#include "image/checks.h"
#include "image/fill.h"
#include "layout.h"
#include "shear/in_place.h"

namespace turnstone {

struct Rotation::Plan {
    template <class AnyRequest>
    Plan(ImageView image, const AnyRequest& request) : source(image) {
        checkSource(source);
        layout = layOut(source, request);
        paint = layout.blends ? paintForBlending(source) : paintForMoving(source);
        if (!covers(*layout.mapping, layout.canvas)) {
            paint = withFill(std::move(paint), request.fill.value_or(defaultFill(source)));
        }
        report = {layout.technique, layout.withHalfTurn, source.format, paint.format, paint.use};
    }

    ImageView source;
    Layout layout;
    Paint paint;
    Report report;
};

Method defaultMethod(PixelFormat format) {
    return format == PixelFormat::Grey1 || info(format).hasPalette() ? Method::Shear : Method::Area;
}

Rotation::Rotation(ImageView source, const Request& request)
    : plan_(std::make_shared<const Plan>(source, request)) {}

Rotation::Rotation(ImageView source, const ShearRequest& request)
    : plan_(std::make_shared<const Plan>(source, request)) {}

Size Rotation::size() const {
    return plan_->layout.canvas.size();
}

PixelFormat Rotation::format() const {
    return plan_->paint.format;
}

const Palette& Rotation::palette() const {
    return plan_->paint.palette;
}

const Report& Rotation::report() const {
    return plan_->report;
}

Point Rotation::origin() const {
    return plan_->layout.origin;
}

Image Rotation::render(const Execution& execution, MemoryLimit limit) const {
    Image result(size(), format(), palette(), limit);
    render(result.mutableView(), {}, execution);
    return result;
}

void Rotation::render(MutableImageView target, Position topLeft, const Execution& execution) const {
    checkTarget(target, target.size, format(), plan_->source);
    if (!Rect::of(size()).contains(Rect::of(target.size, topLeft))) {
        throw Error(ErrorCode::InvalidTarget, "the rectangle asked for is not within the result");
    }
    const Rect canvas = plan_->layout.canvas;
    plan_->layout.mapping->render({plan_->source,
                                   target,
                                   {canvas.x + topLeft.x, canvas.y + topLeft.y},
                                   plan_->paint.fill,
                                   execution});
}

Result rotate(ImageView source, const Request& request, const Execution& execution) {
    const Rotation rotation(source, request);
    return {rotation.render(execution), rotation.report()};
}

Report rotateInPlace(MutableImageView image, const Request& request, const Execution& execution) {
    checkSource(image);
    const bool wraps = request.canvas == Canvas::Wrap;
    if (request.method != Method::ShearInPlace || (!wraps && request.canvas != Canvas::Same)) {
        throw Error(ErrorCode::CanvasNotOffered,
                    "rotating in place needs method shear-in-place and canvas same or wrap");
    }
    const Shears shears = threeShears(Turn(image.size, request.angle, request.center));
    const Paint paint =
        withNearestFill(paintForMoving(image), request.fill.value_or(defaultFill(image)));
    shearInPlace(image, shears, {Rect::of(image.size), wraps ? Edges::Wrap : Edges::Clip},
                 paint.fill, execution);
    return {Technique::ThreeShearsInPlace, shears.halfTurn, image.format, image.format,
            wraps ? FillUse::None : paint.use};
}

} // namespace turnstone
