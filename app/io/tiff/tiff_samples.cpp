#include "app/io/tiff/tiff_samples.h"

#include "app/io/codec.h"

#include <cstring>

namespace turnstone::io {
namespace {

/// Replaces each colour sample of a row with alpha by `change(sample, alpha, full)`.
template <class Sample, class Change>
void changeColorsAs(std::span<std::uint8_t> row, int channels, Change change) {
    constexpr std::uint64_t full = std::numeric_limits<Sample>::max();
    const std::size_t pixelBytes = channels * sizeof(Sample);
    std::array<Sample, 4> pixel{};
    for (std::size_t at = 0; at < row.size(); at += pixelBytes) {
        std::memcpy(pixel.data(), &row[at], pixelBytes);
        for (int channel = 0; channel < channels - 1; ++channel) {
            pixel[channel] = static_cast<Sample>(
                std::min(full, change(pixel[channel], pixel[channels - 1], full)));
        }
        std::memcpy(&row[at], pixel.data(), pixelBytes);
    }
}

template <class Change>
void changeColors(std::span<std::uint8_t> row, const FormatInfo& format, Change change) {
    if (format.bitsPerSample == 16) {
        changeColorsAs<std::uint16_t>(row, format.channels, change);
    } else {
        changeColorsAs<std::uint8_t>(row, format.channels, change);
    }
}

void applyPolarity(std::span<std::uint8_t> row, const FormatInfo& format, const TiffStyle& style) {
    if (style.whiteIsZero && format.model == ColorModel::Grey) {
        invertBytes(row);
    } else if (style.whiteIsZero && format.model == ColorModel::GreyAlpha) {
        changeColors(row, format,
                     [](auto level, auto /*alpha*/, auto full) { return full - level; });
    }
}

} // namespace

void fromStoredSamples(std::span<std::uint8_t> row, PixelFormat format, const TiffStyle& style) {
    if (style.premultiplied && info(format).hasAlphaChannel()) {
        changeColors(row, info(format), [](auto level, std::uint64_t alpha, auto full) {
            return alpha == 0 ? 0 : (level * full + alpha / 2) / alpha;
        });
    }
    applyPolarity(row, info(format), style);
}

void toStoredSamples(std::span<std::uint8_t> row, PixelFormat format, const TiffStyle& style) {
    applyPolarity(row, info(format), style);
    if (style.premultiplied && info(format).hasAlphaChannel()) {
        changeColors(row, info(format), [](auto level, std::uint64_t alpha, auto full) {
            return (level * alpha + full / 2) / full;
        });
    }
}

} // namespace turnstone::io
