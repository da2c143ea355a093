#include <turnstone/method.h>

#include "support/table.h"

#include <array>

namespace turnstone {
namespace {

/// Marks text that a front end may translate, so that its tools can find it.
constexpr const char* translatable(const char* /*context*/, const char* text) {
    return text;
}

constexpr Angle anyAngle = Angle::fromDegrees(180);

constexpr std::array methodTable{
    MethodInfo{
        Method::Shear, "shear", translatable("Engine", "Shear (RBS)"),
        translatable(
            "Engine",
            "Rotation by shear slides rows and columns: no blur and can be undone, but jagged."),
        MethodKind::Shears, anyAngle},
    MethodInfo{
        Method::Shear2, "shear2", translatable("Engine", "Two shears"),
        translatable("Engine",
                     "For small angles: it stretches one axis and squeezes the other. Up to 45°."),
        MethodKind::Shears, Angle::fromDegrees(45)},
    MethodInfo{
        Method::Shear3, "shear3", translatable("Engine", "Three shears"),
        translatable(
            "Engine",
            "Slides rows, columns, then rows: every pixel lands within 1.5 px of its place."),
        MethodKind::Shears, anyAngle},
    MethodInfo{Method::ShearInPlace, "shear-in-place",
               translatable("Engine", "Three shears in place"),
               translatable("Engine",
                            "The classic form, inside one buffer: each shear clips at its edges."),
               MethodKind::Shears, anyAngle},
    MethodInfo{
        Method::Area, "area", translatable("Engine", "Area mapping (RBAM)"),
        translatable("Engine",
                     "Rotation by area mapping blends four pixels into one: smooth, but softer."),
        MethodKind::Blends, anyAngle},
    MethodInfo{Method::AreaFast, "area-fast", translatable("Engine", "Fast area mapping"),
               translatable(
                   "Engine",
                   "Area mapping with positions rounded to a quarter of a pixel, not a sixteenth."),
               MethodKind::Blends, anyAngle},
    MethodInfo{
        Method::Nearest, "nearest", translatable("Engine", "Nearest pixel"),
        translatable(
            "Engine",
            "Copies the closest pixel: no blur, but it drops some pixels and doubles others."),
        MethodKind::Picks, anyAngle},
    MethodInfo{
        Method::Cubic, "cubic", translatable("Engine", "Bicubic"),
        translatable(
            "Engine",
            "Fits curves through 4 × 4 pixels: sharper than area mapping, with faint halos."),
        MethodKind::Blends, anyAngle},
    MethodInfo{Method::AreaExact, "area-exact", translatable("Engine", "Exact area mapping"),
               translatable(
                   "Engine",
                   "Area mapping by the true overlap of the turned square, with nothing rounded."),
               MethodKind::Blends, anyAngle},
    MethodInfo{Method::Sinc, "sinc", translatable("Engine", "Sinc shears"),
               translatable(
                   "Engine",
                   "Shears by fractions of a pixel: smooth and sharp, but it rings at hard edges."),
               MethodKind::Blends, anyAngle},
    MethodInfo{
        Method::Reversible, "reversible", translatable("Engine", "Reversible shears"),
        translatable(
            "Engine",
            "Smooth and sharp, and yet exactly reversible. The result has 16 bits a channel."),
        MethodKind::BlendsReversibly, anyAngle},
    MethodInfo{
        Method::PixelArt, "pixel-art", translatable("Engine", "Pixel art"),
        translatable("Engine",
                     "For sprites: thin lines are drawn again unbroken, and no colour is added."),
        MethodKind::Picks, anyAngle},
};

constexpr std::array canvasTable{
    CanvasInfo{Canvas::Expand, "expand", translatable("Engine", "Expand"),
               translatable("Engine", "Just large enough to lose no pixel.")},
    CanvasInfo{Canvas::Same, "same", translatable("Engine", "Same size"),
               translatable("Engine", "The source's size; corners are cut off.")},
    CanvasInfo{Canvas::Crop, "crop", translatable("Engine", "Crop"),
               translatable("Engine", "The largest upright rectangle with no fill.")},
    CanvasInfo{
        Canvas::CropAspect, "crop-aspect", translatable("Engine", "Crop, same shape"),
        translatable("Engine", "The largest rectangle with no fill and the source's proportions.")},
    CanvasInfo{Canvas::Embed, "embed", translatable("Engine", "Embed"),
               translatable("Engine", "A square that holds the image at every angle.")},
    CanvasInfo{
        Canvas::Wrap, "wrap", translatable("Engine", "Wrap around"),
        translatable("Engine", "What leaves one edge enters at the other. For shears only.")},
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
