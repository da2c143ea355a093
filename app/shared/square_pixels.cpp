#include "app/shared/square_pixels.h"

#include "app/shared/wording.h"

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

/// Levels are interpolated. Indices and single bits cannot be, so their rows or columns are
/// repeated.
Image stretched(ImageView image, Size size, const Execution& execution, MemoryLimit limit) {
    if (!info(image.format).isPacked() && !info(image.format).hasPalette()) {
        return scaled(image, size, execution, limit);
    }
    if (size.width == image.size.width) {
        return withRowsRepeated(image, size.height, limit);
    }
    const Image across = withRowsRepeated(orient(image, Orientation::Transpose, execution).view(),
                                          size.width, limit);
    return orient(across.view(), Orientation::Transpose, execution);
}

} // namespace

Size squareSize(const io::Page& page) {
    const Size size = page.image.size();
    const io::Resolution resolution = page.metadata.resolution.value_or(io::Resolution());
    const double ratio = resolution.x / resolution.y;
    if (std::abs(ratio - 1) < squareTolerance) {
        return size;
    }
    const auto longer = [](int side, double factor) {
        return static_cast<int>(
            std::min<double>(std::round(side * std::max(1.0, factor)), INT_MAX));
    };
    return {longer(size.width, 1 / ratio), longer(size.height, ratio)};
}

std::optional<io::Page> withSquarePixels(const io::Page& page, const Execution& execution,
                                         MemoryLimit limit) {
    const Size size = squareSize(page);
    if (size == page.image.size()) {
        return std::nullopt;
    }
    io::Page square{stretched(page.image.view(), size, execution, limit), page.metadata,
                    page.notices};
    io::Resolution& resolution = square.metadata.resolution.value();
    resolution.x = resolution.y = std::max(resolution.x, resolution.y);
    square.notices
        << Words::tr("The pixels were not square, so the page was stretched from %1 to %2 first.")
               .arg(sizeText(page.image.size()), sizeText(size));
    return square;
}

} // namespace turnstone::app
