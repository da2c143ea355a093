// Single pixels: reading, writing and converting them, in any format.
#pragma once

#include <turnstone/pixel_format.h>

#include <array>
#include <cmath>

namespace turnstone {

/// One pixel's bytes as they lie in a row. A sub-byte pixel is repeated to fill the first byte.
using Pixel = std::array<std::uint8_t, 16>;

/// The form through which any format converts to any other, at 16 bits a channel.
struct DeepColor {
    std::uint32_t red = 0;
    std::uint32_t green = 0;
    std::uint32_t blue = 0;
    std::uint32_t alpha = 0;

    [[nodiscard]] static constexpr DeepColor of(Color color) {
        return {color.red * 257U, color.green * 257U, color.blue * 257U, color.alpha * 257U};
    }
};

/// Red, green, blue and alpha, where 1 is the highest level. Floats convert to floats through this.
using RealColor = std::array<float, 4>;

/// `a` less `b`, and zero only if they are equal or both NaN. It is always finite: NaN or an
/// infinity differs by 1 from anything else.
[[nodiscard]] inline double differenceOf(float a, float b) {
    if (const double difference = double{a} - b; std::isfinite(difference)) {
        return difference;
    }
    return a == b || (std::isnan(a) && std::isnan(b)) ? 0 : a < b ? -1 : 1;
}

/// The value of pixel `x` in a row of 1, 2, 4 or 8 bits a pixel.
[[nodiscard]] inline unsigned packedValue(const std::uint8_t* row, int x, int bits) {
    const int bit = x * bits;
    return (row[bit / 8] >> (8 - bits - bit % 8)) & ((1U << bits) - 1);
}

inline void setPackedValue(std::uint8_t* row, int x, int bits, unsigned value) {
    const int bit = x * bits;
    const int shift = 8 - bits - bit % 8;
    const unsigned mask = ((1U << bits) - 1) << shift;
    row[bit / 8] = static_cast<std::uint8_t>((row[bit / 8] & ~mask) | ((value << shift) & mask));
}

/// A level or palette index of 1, 2, 4 or 8 bits.
[[nodiscard]] Pixel pixelWithValue(unsigned value, int bits);

/// With this format, inks decode and encode as four plain channels. A trip through RGB would mix
/// them anew. Any other format stays as it is.
[[nodiscard]] const FormatInfo& withInksAsChannels(const FormatInfo& format);

[[nodiscard]] DeepColor decode(const std::uint8_t* row, int x, const FormatInfo& format,
                               std::span<const Color> palette);

/// The nearest pixel in a format without a palette.
[[nodiscard]] Pixel encode(DeepColor color, const FormatInfo& format);

/// From any format. Floats keep every bit.
[[nodiscard]] RealColor decodeReal(const std::uint8_t* row, int x, const FormatInfo& format,
                                   std::span<const Color> palette);

/// For a format of floats. Nothing is clamped, and a channel that is only moved keeps every bit.
[[nodiscard]] Pixel encodeReal(RealColor color, const FormatInfo& format);

} // namespace turnstone
