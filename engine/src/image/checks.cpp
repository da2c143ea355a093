#include "image/checks.h"

#include <cstdlib>
#include <functional>

namespace turnstone {
namespace {

std::string toText(Size size) {
    return std::to_string(size.width) + " × " + std::to_string(size.height);
}

void checkRows(ImageView image) {
    checkSize(image.size);
    if (image.pixels == nullptr) {
        throw Error(ErrorCode::InvalidView, "the image has no pixels");
    }
    const std::ptrdiff_t rowBytes = info(image.format).rowBytes(image.size.width);
    if (image.stride < rowBytes && image.stride > -rowBytes) {
        throw Error(ErrorCode::InvalidView, "a stride of " + std::to_string(image.stride) +
                                                " bytes is shorter than a row of " +
                                                std::to_string(rowBytes));
    }
}

/// The same rows, lowest address first.
ImageView inMemoryOrder(ImageView image) {
    image.pixels = image.row(image.stride < 0 ? image.size.height - 1 : 0);
    image.stride = std::abs(image.stride);
    return image;
}

bool endsBefore(ImageView image, int row, ImageView other, int otherRow) {
    return std::less_equal<>()(image.row(row) + info(image.format).rowBytes(image.size.width),
                               other.row(otherRow));
}

// Row by row where needed, since two halves of one buffer interleave without overlapping.
bool overlap(ImageView a, ImageView b) {
    if (endsBefore(a, a.size.height - 1, b, 0) || endsBefore(b, b.size.height - 1, a, 0)) {
        return false;
    }
    for (int rowA = 0, rowB = 0; rowA < a.size.height && rowB < b.size.height;) {
        if (endsBefore(a, rowA, b, rowB)) {
            ++rowA;
        } else if (endsBefore(b, rowB, a, rowA)) {
            ++rowB;
        } else {
            return true;
        }
    }
    return false;
}

} // namespace

void checkSize(Size size) {
    if (size.width <= 0 || size.height <= 0) {
        throw Error(ErrorCode::EmptyImage, "an image of " + toText(size) + " has no pixels",
                    {size.width, size.height});
    }
    if (size.width > maxSide || size.height > maxSide) {
        throw Error(ErrorCode::SideTooLong,
                    "an image of " + toText(size) + " is past the limit of " +
                        std::to_string(maxSide) + " px a side",
                    {size.width, size.height, maxSide});
    }
}

void checkPalette(PixelFormat format, std::span<const Color> palette) {
    const FormatInfo& layout = info(format);
    const std::size_t most = layout.hasPalette() ? std::size_t{1} << layout.bitsPerSample : 0;
    if (palette.size() > most || (layout.hasPalette() && palette.empty())) {
        throw Error(ErrorCode::InvalidPalette, std::string("format ") + layout.name +
                                                   " cannot have a palette of " +
                                                   std::to_string(palette.size()) + " entries");
    }
}

void checkSource(ImageView source) {
    checkRows(source);
    checkPalette(source.format, source.palette);
}

void checkTarget(ImageView target, Size size, PixelFormat format, ImageView source) {
    checkRows(target);
    if (target.size != size || target.format != format) {
        throw Error(ErrorCode::InvalidTarget,
                    "the target must be " + toText(size) + " " + info(format).name + ", not " +
                        toText(target.size) + " " + info(target.format).name);
    }
    if (overlap(inMemoryOrder(target), inMemoryOrder(source))) {
        throw Error(ErrorCode::InvalidTarget, "the target overlaps the source");
    }
}

} // namespace turnstone
