#pragma once

#include <turnstone/error.h>
#include <turnstone/geometry.h>
#include <turnstone/pixel_format.h>

#include <memory>
#include <type_traits>

namespace turnstone {

/// The longest side of an image, in pixels.
inline constexpr int maxSide = 262'144;

/// The most that the pixels of one image may take.
struct MemoryLimit {
    std::uint64_t bytes = std::uint64_t{2} << 30;
};

/// Borrowed pixels. Rows may lie at any alignment and any stride, bottom-up too. The engine leaves
/// alone whatever lies between them, and the spare bits of a packed row's last byte.
template <class Byte>
struct BasicImageView {
    Byte* pixels = nullptr; ///< The top row.
    Size size{};
    std::ptrdiff_t stride = 0; ///< Bytes from one row to the next.
    PixelFormat format = PixelFormat::Grey8;
    std::span<const Color> palette{};

    [[nodiscard]] Byte* row(int y) const { return pixels + y * stride; }

    operator BasicImageView<const Byte>() const requires(!std::is_const_v<Byte>) {
        return {pixels, size, stride, format, palette};
    }
};

using ImageView = BasicImageView<const std::uint8_t>;
using MutableImageView = BasicImageView<std::uint8_t>;

/// The same pixels, narrowed to a rectangle within them. In a packed format the rectangle's left
/// edge must start a byte.
template <class Byte>
[[nodiscard]] BasicImageView<Byte> partOf(BasicImageView<Byte> image, Rect rect) {
    image.pixels =
        image.row(rect.y) + std::ptrdiff_t{rect.x} * info(image.format).bitsPerPixel() / 8;
    image.size = rect.size();
    return image;
}

/// Owned pixels. Move-only: use `copyOf` for a copy.
class Image {
public:
    /// All bytes start at zero. Throws before allocating if the size is past a limit.
    Image(Size size, PixelFormat format, Palette palette = {}, MemoryLimit limit = {});

    [[nodiscard]] static Image copyOf(ImageView source);

    [[nodiscard]] Size size() const { return size_; }
    [[nodiscard]] PixelFormat format() const { return format_; }
    [[nodiscard]] const Palette& palette() const { return palette_; }

    [[nodiscard]] ImageView view() const { return {pixels_, size_, stride_, format_, palette_}; }
    [[nodiscard]] MutableImageView mutableView() {
        return {pixels_, size_, stride_, format_, palette_};
    }

private:
    Size size_;
    PixelFormat format_;
    Palette palette_;
    std::ptrdiff_t stride_ = 0;
    std::unique_ptr<void, void (*)(void*)> memory_;
    std::uint8_t* pixels_ = nullptr;
};

/// Whether the image has an alpha channel, or a palette entry that is not opaque.
[[nodiscard]] bool hasTransparency(ImageView image);

/// Writes `source` into `target`, which has the same size and any format without a palette. Levels
/// are rounded, colour becomes grey by luma, and lost transparency is laid over white. CMYK is
/// converted by the plain formula, without a profile. Floats from 0 to 1 stand for all the levels
/// of a whole-number format, with no curve; on the way there the rest are clamped, and NaN is 0.
void convert(ImageView source, MutableImageView target);
[[nodiscard]] Image convert(ImageView source, PixelFormat format, MemoryLimit limit = {});

} // namespace turnstone
