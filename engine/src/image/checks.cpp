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

/// The addresses of an image's rows, lowest first.
class RowAddresses {
public:
    explicit RowAddresses(ImageView image)
        : first_(image.row(image.stride < 0 ? image.size.height - 1 : 0)),
          step_(std::abs(image.stride)), length_(info(image.format).rowBytes(image.size.width)),
          count_(image.size.height) {}

    [[nodiscard]] int count() const { return count_; }

    [[nodiscard]] bool endsBefore(int row, const RowAddresses& other, int otherRow) const {
        return std::less_equal<>()(first_ + row * step_ + length_,
                                   other.first_ + otherRow * other.step_);
    }

private:
    const std::uint8_t* first_;
    std::ptrdiff_t step_;
    std::ptrdiff_t length_;
    int count_;
};

// Row by row where needed, since two halves of one buffer interleave without overlapping.
bool overlap(const RowAddresses& a, const RowAddresses& b) {
    if (a.endsBefore(a.count() - 1, b, 0) || b.endsBefore(b.count() - 1, a, 0)) {
        return false;
    }
    int rowA = 0;
    int rowB = 0;
    while (rowA < a.count() && rowB < b.count()) {
        if (a.endsBefore(rowA, b, rowB)) {
            ++rowA;
        } else if (b.endsBefore(rowB, a, rowA)) {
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
    if (overlap(RowAddresses(target), RowAddresses(source))) {
        throw Error(ErrorCode::InvalidTarget, "the target overlaps the source");
    }
}

} // namespace turnstone
