#include "rotation/layout.h"

#include "area/area.h"
#include "geometry/canvas.h"
#include "image/result_format.h"
#include "orthogonal/orient_mapping.h"
#include "resample/samplers.h"
#include "reversible/reversible_mapping.h"
#include "shear/in_place.h"
#include "sinc/sinc_mapping.h"
#include "sprite/sprite_mapping.h"

#include <numbers>

namespace turnstone {
namespace {

/// Up to here two shears distort by no more than 0.125%.
constexpr Angle twoShearLimit = Angle::fromRadians(0.05);
constexpr double twoShearStretch = 1.00126;

/// Past this a single shear's result grows out of all proportion.
constexpr Angle oneShearLimit = Angle::fromDegrees(85);

bool isWithin(Angle angle, Angle limit) {
    return std::abs(angle.degrees()) <= limit.degrees();
}

bool isCrop(Canvas canvas) {
    return canvas == Canvas::Crop || canvas == Canvas::CropAspect;
}

Error pastLimit(const std::string& what, Angle limit) {
    const int degrees = nearestWhole(limit.degrees());
    return {ErrorCode::AngleOutOfRange,
            what + " cannot turn by more than " + std::to_string(degrees) + "° either way",
            {degrees}};
}

/// `wrap` keeps to its shears even at right angles.
bool remapsExactly(const Turn& turn, Canvas canvas) {
    return turn.quarterTurns() && (canvas != Canvas::Wrap || turn.quarterTurns() == 0);
}

void checkOffered(const MethodInfo& method, const Turn& turn, Canvas canvas) {
    if (canvas == Canvas::Wrap && !method.isReversible()) {
        throw Error(ErrorCode::CanvasNotOffered,
                    std::string("canvas wrap is for shear methods only, not ") + method.name);
    }
    if (!isWithin(turn.angle(), method.maxAngle) && !remapsExactly(turn, canvas) &&
        turn.quarterTurns() != 2) {
        throw pastLimit(std::string("method ") + method.name, method.maxAngle);
    }
}

/// The most by which a method lengthens a distance from the centre, between its steps too.
double stretchOf(Method method) {
    // Two shears at 45° stretch by the golden ratio, but along an axis by no more than √2.
    return method == Method::Shear2 || method == Method::ShearInPlace ? std::numbers::sqrt2
                                                                      : twoShearStretch;
}

Edges edgesOf(Canvas canvas) {
    return canvas == Canvas::Wrap ? Edges::Wrap : Edges::Clip;
}

Bounds boundsFor(Size source, Canvas canvas) {
    return canvas == Canvas::Wrap ? Bounds{Rect::of(source), Edges::Wrap} : Bounds::unbounded();
}

Layout byRemapping(const Turn& turn) {
    constexpr std::array techniques{Technique::Copy, Technique::QuarterTurn, Technique::HalfTurn,
                                    Technique::QuarterTurn};
    return {std::make_unique<OrientMapping>(turn), techniques.at(turn.quarterTurns().value())};
}

Layout byShears(ImageView source, const Turn& turn, Canvas canvas, Technique technique) {
    if (turn.quarterTurns() == 2) {
        technique = Technique::HalfTurn;
    }
    const Shears shears = technique == Technique::TwoShears ? twoShears(turn) : threeShears(turn);
    return {std::make_unique<ShearMapping>(source, shears, boundsFor(source.size, canvas)),
            technique, std::nullopt, shears.halfTurn && technique != Technique::HalfTurn};
}

/// The buffer is the canvas, or the source's own if the canvas is cut from that.
Layout byShearsInPlace(ImageView source, const Turn& turn, Canvas canvas) {
    const Shears shears = threeShears(turn);
    Bounds bounds{Rect::of(source.size), edgesOf(canvas)};
    if (canvas == Canvas::Expand) {
        bounds.rect = canvasAround(bounds.rect, roomFor(shears, source.size));
    } else if (canvas == Canvas::Embed) {
        bounds.rect = embedCanvas(turn, stretchOf(Method::ShearInPlace));
    }
    return {std::make_unique<InPlaceShearMapping>(source, shears, bounds),
            Technique::ThreeShearsInPlace, std::nullopt, shears.halfTurn};
}

Layout byReversibleShears(ImageView source, const Turn& turn, const Request& request) {
    if (info(source.format).isFloat()) {
        throw Error(ErrorCode::FormatNotOffered, "method reversible takes no floats");
    }
    // The fill ripples far into the picture, so no crop would be free of it.
    if (isCrop(request.canvas)) {
        throw Error(ErrorCode::CropNotOffered,
                    "a crop cannot be undone, so method reversible does not offer one");
    }
    return {std::make_unique<ReversibleMapping>(turn, edgesOf(request.canvas),
                                                request.fill.value_or(defaultFill(source))),
            Technique::ReversibleShears, Blending()};
}

/// How a blending method would treat this source.
Blending blendingFor(const FormatInfo& format, const Request& request) {
    const OneBit oneBit = format.bitsPerPixel() == 1 ? request.oneBit : OneBit::Widen;
    // Inks are not light, floats are linear already, and a threshold is on coverage.
    const bool hasLight =
        format.model != ColorModel::Cmyk && !format.isFloat() && oneBit == OneBit::Widen;
    return {hasLight ? request.light : Light::Stored, oneBit};
}

// A method that has no case here does not compile.
#pragma GCC diagnostic push
#pragma GCC diagnostic error "-Wswitch-enum"
Layout byMethod(ImageView source, const Turn& turn, const Request& request, Method method) {
    const Canvas canvas = request.canvas;
    const Blending blending = blendingFor(info(source.format), request);
    const Light light = blending.light;
    const auto area = [&](SubPixels subPixels) {
        return areaSampler(subPixels, source.format, light);
    };
    const auto blended = [&](Sampler sampler, Technique technique) {
        return Layout{std::make_unique<SampledMapping>(turn, std::move(sampler)), technique,
                      blending};
    };
    switch (method) {
    case Method::Shear:
        return byShears(source, turn, canvas,
                        isWithin(turn.angle(), twoShearLimit) ? Technique::TwoShears
                                                              : Technique::ThreeShears);
    case Method::Shear2: return byShears(source, turn, canvas, Technique::TwoShears);
    case Method::Shear3: return byShears(source, turn, canvas, Technique::ThreeShears);
    case Method::ShearInPlace: return byShearsInPlace(source, turn, canvas);
    case Method::Area: return blended(area(SubPixels::Sixteen), Technique::AreaMapping);
    case Method::AreaFast: return blended(area(SubPixels::Four), Technique::FastAreaMapping);
    case Method::Nearest:
        return {std::make_unique<SampledMapping>(turn, nearestSampler()), Technique::NearestPixel};
    case Method::Cubic: return blended(cubicSampler(light), Technique::Cubic);
    case Method::AreaExact:
        return blended(exactAreaSampler(turn, light), Technique::ExactAreaMapping);
    case Method::Sinc:
        return {std::make_unique<SincMapping>(turn, light), Technique::SincShears, blending};
    case Method::Reversible: return byReversibleShears(source, turn, request);
    case Method::PixelArt: return {std::make_unique<SpriteMapping>(turn), Technique::PixelArt};
    }
    throw Error(ErrorCode::UnknownOption, "there is no such method");
}
#pragma GCC diagnostic pop

/// Grown evenly, if need be, until it holds all that the mapping needs.
Rect withRoomFor(const Mapping& mapping, Rect canvas) {
    const Rect least = expandCanvas(mapping);
    return grown(canvas, std::max({0, canvas.x - least.x, canvas.y - least.y}));
}

Rect canvasFor(const Mapping& mapping, const Turn& turn, Canvas canvas, double stretch) {
    switch (canvas) {
    case Canvas::Expand: return expandCanvas(mapping);
    case Canvas::Crop: return cropCanvas(mapping, std::nullopt);
    case Canvas::CropAspect: return cropCanvas(mapping, turn.source());
    case Canvas::Embed: return withRoomFor(mapping, embedCanvas(turn, stretch));
    case Canvas::Same:
    case Canvas::Wrap: break;
    }
    return Rect::of(turn.source());
}

} // namespace

Layout placed(Layout layout, Rect canvas, Point middle) {
    layout.canvas = canvas;
    layout.origin = {middle.x - canvas.width / 2.0, middle.y - canvas.height / 2.0};
    return layout;
}

// About another centre the picture is the same but for a move, so a crop is made about the middle
// and then said to lie where the middle went.
Layout layOut(ImageView source, const Request& request) {
    const MethodInfo& method = info(request.method.value_or(defaultMethod(source.format)));
    const Canvas canvas = info(request.canvas).canvas;
    const Turn asked(source.size, request.angle, request.center);
    checkOffered(method, asked, canvas);

    const Turn turn = isCrop(canvas) ? asked.aboutMiddle() : asked;
    Layout layout = remapsExactly(turn, canvas) ? byRemapping(turn)
                                                : byMethod(source, turn, request, method.method);
    const Rect rect = canvasFor(*layout.mapping, turn, canvas, stretchOf(method.method));
    const Point middle = source.size.middle();
    return placed(std::move(layout), rect, isCrop(canvas) ? asked.apply(middle) : middle);
}

Layout layOut(ImageView source, const ShearRequest& request) {
    const Canvas canvas = info(request.canvas).canvas;
    const Turn asked(source.size, request.angle, request.center);
    if (!isWithin(asked.angle(), oneShearLimit)) {
        throw pastLimit("a single shear", oneShearLimit);
    }
    if (canvas == Canvas::Embed) {
        throw Error(ErrorCode::CanvasNotOffered,
                    "canvas embed is for rotations, not single shears");
    }

    const Turn turn = isCrop(canvas) ? asked.aboutMiddle() : asked;
    Layout layout{std::make_unique<ShearMapping>(source, oneShear(turn, request.axis),
                                                 boundsFor(source.size, canvas)),
                  Technique::OneShear};
    const Rect rect = canvasFor(*layout.mapping, turn, canvas, 1);
    Point middle = source.size.middle();
    if (isCrop(canvas)) {
        const Shears shears = oneShear(asked, request.axis);
        middle = {middle.x + shears.third.slope * (middle.y - shears.third.pivot),
                  middle.y + shears.second.slope * (middle.x - shears.second.pivot)};
    }
    return placed(std::move(layout), rect, middle);
}

} // namespace turnstone
