#include <turnstone/method.h>

#include "table.h"

#include <array>

namespace turnstone {
namespace {

constexpr Angle anyAngle = Angle::fromDegrees(180);

constexpr std::array methodTable{
    MethodInfo{Method::Shear, "shear", "Shear (RBS)",
               "Slides whole rows and columns: no blur and exactly reversible, but jagged.",
               MethodKind::Shears, anyAngle},
    MethodInfo{Method::Shear2, "shear2", "Two shears",
               "For small angles: it stretches one axis and squeezes the other. Up to 45°.",
               MethodKind::Shears, Angle::fromDegrees(45)},
    MethodInfo{Method::Shear3, "shear3", "Three shears",
               "Slides rows, columns, then rows: every pixel lands within 1.5 px of its place.",
               MethodKind::Shears, anyAngle},
    MethodInfo{Method::ShearInPlace, "shear-in-place", "Three shears in place",
               "The classic form, inside one buffer: each shear clips at its edges.",
               MethodKind::Shears, anyAngle},
    MethodInfo{Method::Area, "area", "Area mapping (RBAM)",
               "Blends the four pixels under each new one: smooth edges, but a little softer.",
               MethodKind::Blends, anyAngle},
    MethodInfo{Method::AreaFast, "area-fast", "Fast area mapping",
               "Area mapping with positions rounded to a quarter of a pixel, not a sixteenth.",
               MethodKind::Blends, anyAngle},
    MethodInfo{Method::Nearest, "nearest", "Nearest pixel",
               "Copies the closest pixel: no blur, but it drops some pixels and doubles others.",
               MethodKind::Picks, anyAngle},
};

constexpr std::array canvasTable{
    CanvasInfo{Canvas::Expand, "expand", "Expand", "Just large enough to lose no pixel."},
    CanvasInfo{Canvas::Same, "same", "Same size", "The source's size; corners are cut off."},
    CanvasInfo{Canvas::Crop, "crop", "Crop", "The largest upright rectangle with no fill."},
    CanvasInfo{Canvas::CropAspect, "crop-aspect", "Crop, same shape",
               "The largest rectangle with no fill and the source's proportions."},
    CanvasInfo{Canvas::Embed, "embed", "Embed", "A square that holds the image at every angle."},
    CanvasInfo{Canvas::Wrap, "wrap", "Wrap around",
               "What leaves one edge enters at the other. For shears only."},
};

static_assert(isInOrder(methodTable, &MethodInfo::method));
static_assert(isInOrder(canvasTable, &CanvasInfo::canvas));

} // namespace

std::span<const MethodInfo> methods() {
    return methodTable;
}

const MethodInfo& info(Method method) {
    return rowFor(methods(), method, "method");
}

std::optional<Method> methodNamed(std::string_view name) {
    return keyNamed(methods(), &MethodInfo::method, name);
}

std::span<const CanvasInfo> canvases() {
    return canvasTable;
}

const CanvasInfo& info(Canvas canvas) {
    return rowFor(canvases(), canvas, "canvas");
}

std::optional<Canvas> canvasNamed(std::string_view name) {
    return keyNamed(canvases(), &CanvasInfo::canvas, name);
}

} // namespace turnstone
