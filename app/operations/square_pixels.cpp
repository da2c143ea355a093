#include "app/operations/square_pixels.h"

#include <turnstone/scale.h>

#include <cstring>

namespace turnstone::app {
namespace {

/// Rounding between units leaves differences smaller than this, and they mean nothing.
constexpr double squareTolerance = 0.002;

Image withRowsRepeated(ImageView image, int height, MemoryLimit limit) {
    Image result({image.size.width, height}, image.format,
                 Palette(image.palette.begin(), image.palette.end()), limit);
    for (int y = 0; y < height; ++y) {
        std::memcpy(result.mutableView().row(y),
                    image.row(static_cast<int>((y + 0.5) * image.size.height / height)),
                    info(image.format).rowBytes(image.size.width));
    }
    return result;
}

} // namespace

Size squareSize(Size size, const std::optional<io::Resolution>& resolution) {
    const double ratio = resolution ? resolution->x / resolution->y : 1;
    const auto longer = [](int side, double factor) {
        return static_cast<int>(
            std::min<double>(std::round(side * std::max(1.0, factor)), INT32_MAX));
    };
    return std::abs(ratio - 1) < squareTolerance
               ? size
               : Size{longer(size.width, 1 / ratio), longer(size.height, ratio)};
}

// Indices and single bits cannot be interpolated, and a method that changes no value must not be
// given new ones.
Preparation squaring(const io::PageInfo& page, Orientation orientation, MethodKind kind) {
    const Size size = squareSize(page.size, page.metadata.resolution);
    if (size == page.size) {
        return {orientation};
    }
    const FormatInfo& format = info(page.format);
    return {orientation, orientedSize(size, orientation),
            kind == MethodKind::Blends && !format.isPacked() && !format.hasPalette()};
}

Image stretched(ImageView image, Size size, const Preparation& how, const Execution& execution,
                MemoryLimit limit) {
    if (how.interpolates && size != image.size) {
        return scaled(image, size, execution, limit);
    }
    if (size.width == image.size.width) {
        return withRowsRepeated(image, size.height, limit);
    }
    const Image across = withRowsRepeated(orient(image, Orientation::Transpose, execution).view(),
                                          size.width, limit);
    return orient(across.view(), Orientation::Transpose, execution);
}

SkewReport skewOf(const io::PagePtr& page, const Recipe& recipe, const Execution& execution,
                  MemoryLimit limit) {
    const Preparation preparation = squaring(page->info(), recipe.orientation, MethodKind::Blends);
    return examineSkew(prepared(page, preparation, execution, limit)->view(), recipe.skewSearch,
                       {execution.parallelFor, execution.stop}, limit);
}

} // namespace turnstone::app
