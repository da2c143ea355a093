#pragma once

#include <turnstone/geometry.h>

#include <optional>
#include <span>
#include <string_view>

namespace turnstone {

enum class Method {
    Shear,
    Shear2,
    Shear3,
    ShearInPlace,
    Area,
    AreaFast,
    Nearest,
    Cubic,
    AreaExact,
    Sinc,
    Reversible,
    PixelArt
};

enum class MethodKind {
    Shears, ///< Slides whole rows and columns. Keeps format and palette, and can be undone exactly.
    Picks,  ///< Copies one source pixel to each output pixel. Keeps format and palette.
    Blends, ///< Mixes neighbours. Widens palette and sub-byte images to 8 bits a channel.
    /// Mixes neighbours, and yet can be undone exactly. Takes up to 8 bits a channel, and gives 16.
    BlendsReversibly,
};

struct MethodInfo {
    Method method;
    const char* name;    ///< As on the command line.
    const char* title;   ///< A plain name, in English.
    const char* summary; ///< One line of explanation, in English.
    MethodKind kind;
    Angle maxAngle; ///< Further either way than this, it takes multiples of 90° only.

    /// Whether turning back gives every pixel again. Only such a method offers canvas `Wrap`.
    [[nodiscard]] constexpr bool isReversible() const {
        return kind == MethodKind::Shears || kind == MethodKind::BlendsReversibly;
    }
};

[[nodiscard]] std::span<const MethodInfo> methods();
[[nodiscard]] const MethodInfo& info(Method method);
[[nodiscard]] std::optional<Method> methodNamed(std::string_view name);

/// How large the output is. A side is odd or even as the source's side is, so that two results
/// line up on whole pixels.
enum class Canvas {
    Expand,     ///< The smallest about the source's middle on which the method loses no pixel.
    Same,       ///< The source's own.
    Crop,       ///< The largest upright rectangle with no trace of fill.
    CropAspect, ///< The same, with the source's proportions.
    Embed,      ///< A near square that holds the image at every angle.
    /// The source's own; what leaves one edge enters at the other. For shears and `Reversible`.
    Wrap,
};

struct CanvasInfo {
    Canvas canvas;
    const char* name;
    const char* title;
    const char* summary;
};

[[nodiscard]] std::span<const CanvasInfo> canvases();
[[nodiscard]] const CanvasInfo& info(Canvas canvas);
[[nodiscard]] std::optional<Canvas> canvasNamed(std::string_view name);

} // namespace turnstone
