// The front door: everything is checked here, so the kernels behind it need check nothing.
#include <turnstone/rotate.h>

#include "geometry/canvas.h"
#include "image/checks.h"
#include "rotation/plan.h"
#include "shear/in_place.h"

namespace turnstone {
namespace {

Plan withFormat(ImageView source, Layout layout, Color fill) {
    const auto [light, oneBit] = layout.blending.value_or(Blending());
    ResultFormat result = layout.blending && oneBit == OneBit::Widen
                              ? ResultFormat{unpackedFormat(source.format, source.palette)}
                              : formatForMoving(source);
    if (!covers(*layout.mapping, layout.canvas)) {
        result = withFill(std::move(result), fill);
    }
    if (layout.technique == Technique::ReversibleShears) {
        result.format = inSixteenBits(result.format);
        result.fill = encode(DeepColor::of(fill), info(result.format));
    }
    Report report{layout.technique, layout.withHalfTurn, source.format, result.format};
    report.fill = result.fillUse;
    report.light = light;
    report.oneBit = oneBit;
    return {source, std::move(layout), fill, std::move(result), report};
}

template <class AnyRequest>
Plan planFor(ImageView source, const AnyRequest& request) {
    checkSource(source);
    return withFormat(source, layOut(source, request), request.fill.value_or(defaultFill(source)));
}

} // namespace

Method defaultMethod(PixelFormat format) {
    return format == PixelFormat::Grey1 || info(format).hasPalette() ? Method::Shear : Method::Area;
}

Rotation::Rotation(Plan plan) : plan_(std::make_shared<const Plan>(std::move(plan))) {}

Rotation::Rotation(ImageView source, const Request& request) : Rotation(planFor(source, request)) {}

Rotation::Rotation(ImageView source, const ShearRequest& request)
    : Rotation(planFor(source, request)) {}

Size Rotation::size() const {
    return plan_->layout.canvas.size();
}

PixelFormat Rotation::format() const {
    return plan_->result.format;
}

const Palette& Rotation::palette() const {
    return plan_->result.palette;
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
                                   plan_->result.fill,
                                   execution});
}

Trace Rotation::trace(Position pixel) const {
    if (!Rect::of(size()).contains(pixel)) {
        throw Error(ErrorCode::InvalidTarget, "the pixel asked for is not within the result");
    }
    const Layout& layout = plan_->layout;
    return layout.mapping->trace({layout.canvas.x + pixel.x, layout.canvas.y + pixel.y});
}

std::optional<Position> Rotation::destinationOf(Position pixel) const {
    const Layout& layout = plan_->layout;
    const auto to = Rect::of(plan_->source.size).contains(pixel)
                        ? layout.mapping->destinationOf(pixel)
                        : std::nullopt;
    if (!to || !layout.canvas.contains(*to)) {
        return std::nullopt;
    }
    return Position{to->x - layout.canvas.x, to->y - layout.canvas.y};
}

std::vector<Rotation> Rotation::stages() const {
    const ImageView source = plan_->source;
    std::vector<Rotation> stages;
    for (auto& mapping : plan_->layout.mapping->stages(source)) {
        const Rect canvas = expandCanvas(*mapping);
        Layout layout{std::move(mapping),
                      stages.empty() ? Technique::OneShear : Technique::TwoShears};
        stages.push_back(Rotation(withFormat(
            source, placed(std::move(layout), canvas, source.size.middle()), plan_->fill)));
    }
    return stages;
}

Result rotate(ImageView source, const Request& request, const Execution& execution,
              MemoryLimit limit) {
    const Rotation rotation(source, request);
    return {rotation.render(execution, limit), rotation.report()};
}

Report rotateInPlace(MutableImageView image, const Request& request, const Execution& execution) {
    checkSource(image);
    const bool wraps = request.canvas == Canvas::Wrap;
    if (request.method.value_or(Method::ShearInPlace) != Method::ShearInPlace) {
        throw Error(ErrorCode::MethodNotOffered, "rotating in place needs method shear-in-place");
    }
    if (!wraps && request.canvas != Canvas::Same) {
        throw Error(ErrorCode::CanvasNotOffered, "rotating in place needs canvas same or wrap");
    }
    const Shears shears = threeShears(Turn(image.size, request.angle, request.center));
    const ResultFormat result =
        withNearestFill(formatForMoving(image), request.fill.value_or(defaultFill(image)));
    shearInPlace(image, shears, {Rect::of(image.size), wraps ? Edges::Wrap : Edges::Clip},
                 result.fill, execution);
    return {Technique::ThreeShearsInPlace, shears.halfTurn, image.format, image.format,
            wraps ? FillUse::None : result.fillUse};
}

} // namespace turnstone
