#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace turnstone {

/// Channels are interleaved in the order of the name. Sub-byte pixels are packed, leftmost in the
/// highest bits. Wider samples are in the processor's byte order. Grey 0 is black, CMYK 0 is no
/// ink, and alpha is not premultiplied. A float may have any value; 1 is white, or opaque.
enum class PixelFormat {
    Grey1,
    Grey2,
    Grey4,
    Grey8,
    Grey16,
    Palette1,
    Palette2,
    Palette4,
    Palette8,
    GreyAlpha8,
    GreyAlpha16,
    Rgb8,
    Rgb16,
    Rgba8,
    Rgba16,
    Cmyk8,
    Cmyk16,
    GreyFloat32,
    RgbFloat32,
    RgbaFloat32,
};

enum class ColorModel { Grey, Palette, GreyAlpha, Rgb, Rgba, Cmyk };

struct FormatInfo {
    PixelFormat format;
    const char* name;
    ColorModel model;
    int channels;
    int bitsPerSample;

    [[nodiscard]] constexpr int bitsPerPixel() const { return channels * bitsPerSample; }
    [[nodiscard]] constexpr bool isPacked() const { return bitsPerSample < 8; }
    [[nodiscard]] constexpr bool isFloat() const { return bitsPerSample == 32; }
    [[nodiscard]] constexpr bool hasPalette() const { return model == ColorModel::Palette; }
    [[nodiscard]] constexpr bool hasAlphaChannel() const {
        return model == ColorModel::GreyAlpha || model == ColorModel::Rgba;
    }
    [[nodiscard]] constexpr std::ptrdiff_t rowBytes(int width) const {
        return (std::ptrdiff_t{width} * bitsPerPixel() + 7) / 8;
    }
};

[[nodiscard]] std::span<const FormatInfo> pixelFormats();
[[nodiscard]] const FormatInfo& info(PixelFormat format);
[[nodiscard]] std::optional<PixelFormat> pixelFormatWith(ColorModel model, int bitsPerSample);

struct Color {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    std::uint8_t alpha = 255;

    [[nodiscard]] static constexpr Color white() { return {255, 255, 255}; }
    [[nodiscard]] static constexpr Color black() { return {0, 0, 0}; }
    [[nodiscard]] static constexpr Color transparent() { return {0, 0, 0, 0}; }

    [[nodiscard]] constexpr bool isGrey() const { return red == green && green == blue; }
    [[nodiscard]] constexpr bool isOpaque() const { return alpha == 255; }
    constexpr bool operator==(const Color&) const = default;
};

/// An index past the end of a palette reads as black.
using Palette = std::vector<Color>;

} // namespace turnstone
