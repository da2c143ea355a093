#pragma once

#include <turnstone/image.h>
#include <turnstone/method.h>

namespace turnstone {

/// How far a centre may be from the source's top left corner along each axis, in pixels.
inline constexpr int maxCenterDistance = 4 * maxSide;

/// What a blending method mixes. CMYK is always mixed as it is stored, and so are floats, which are
/// taken to be linear already.
enum class Light {
    Stored, ///< The levels as they are.
    Linear, ///< The light that they stand for, by sRGB's curve. Fine detail keeps its brightness.
};

/// What a blending method makes of a 1-bit image.
enum class OneBit {
    Widen,
    Threshold, ///< Back to 1 bit, at half coverage: a page with no shear lines.
};

struct Request {
    Angle angle{};
    /// By default, what `defaultMethod` gives.
    std::optional<Method> method{};
    Canvas canvas = Canvas::Expand;
    /// By default transparent for an image with transparency, else white. It has 8 bits a channel
    /// whatever the image has.
    std::optional<Color> fill{};
    /// By default the true middle. A crop follows the picture, so its pixels do not depend on this.
    std::optional<Point> center{};
    Light light = Light::Stored;
    OneBit oneBit = OneBit::Widen;

    bool operator==(const Request&) const = default;
};

/// `Shear` for 1-bit and palette images, which it keeps as they are; else `Area`.
[[nodiscard]] Method defaultMethod(PixelFormat format);

enum class Axis { Horizontal, Vertical };

/// One shear on its own: rows or columns slide by their distance from the centre times the tangent
/// of the angle, in whole pixels. A positive angle leans the crossing axis clockwise.
struct ShearRequest {
    Axis axis = Axis::Horizontal;
    Angle angle{};                  ///< Up to 85° either way.
    Canvas canvas = Canvas::Expand; ///< Any but `Embed`.
    std::optional<Color> fill{};
    std::optional<Point> center{};
};

} // namespace turnstone
