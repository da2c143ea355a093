#include "app/io/tiff/tiff_samples.h"

#include "app/io/samples.h"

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
    if (style.whiteIsZero && format.model == ColorModel::Grey && !format.isFloat()) {
        invertBytes(row);
    } else if (style.whiteIsZero && format.model == ColorModel::GreyAlpha) {
        changeColors(row, format,
                     [](auto level, auto /*alpha*/, auto full) { return full - level; });
    }
}

} // namespace

TiffSamples::TiffSamples(const PageInfo& page)
    : format_(info(page.format)), style_(page.metadata.tiff.value()), range_(page.metadata.samples),
      bits_(range_ ? static_cast<int>(
                         std::bit_width(static_cast<unsigned>(range_->most - range_->least)))
                   : format_.bitsPerSample),
      top_(range_ ? (1 << format_.bitsPerSample) - 1 : 0) {}

void TiffSamples::read(const std::uint8_t* stored, std::optional<int> channel, Page& page,
                       Rect part) const {
    if (isAsInImage() && !channel) {
        const std::span row = rowOf(partOf(page.image.mutableView(), part), 0);
        std::copy_n(stored, row.size(), row.begin());
        return;
    }
    const int step = channel ? 1 : channels();
    // Turning the highest bit over counts a signed value from the least that there is.
    const unsigned signBit = isSigned() ? 1U << (bits_ - 1) : 0;
    for (int offset = 0; offset < step; ++offset) {
        const int each = channel.value_or(offset);
        const bool isBand = each >= format_.channels;
        std::uint8_t* row =
            (isBand ? page.bands[each - format_.channels] : page.image).mutableView().row(part.y);
        for (std::ptrdiff_t x = 0; x < part.width; ++x) {
            const unsigned value = sampleAt(stored, x * step + offset, bits_);
            setSample(row, isBand ? part.x + x : (part.x + x) * format_.channels + each,
                      format_.bitsPerSample,
                      range_
                          ? range_->levelOf(static_cast<int>(value ^ signBit) + range_->least, top_)
                          : value);
        }
    }
}

void TiffSamples::finishReading(MutableImageView image) const {
    for (int y = 0; y < image.size.height; ++y) {
        if (style_.premultiplied && format_.hasAlphaChannel()) {
            changeColors(rowOf(image, y), format_, [](auto level, std::uint64_t alpha, auto full) {
                return alpha == 0 ? 0 : (level * full + alpha / 2) / alpha;
            });
        }
        applyPolarity(rowOf(image, y), format_, style_);
    }
}

void TiffSamples::write(const Page& page, int y, std::vector<std::uint8_t>& stored) const {
    const std::span pixels = rowOf(page.image.view(), y);
    stored.assign(pixels.begin(), pixels.end());
    applyPolarity(stored, format_, style_);
    if (style_.premultiplied && format_.hasAlphaChannel()) {
        changeColors(stored, format_, [](auto level, std::uint64_t alpha, auto full) {
            return (level * alpha + full / 2) / full;
        });
    }
    if (isAsInImage()) {
        return;
    }
    const std::ptrdiff_t width = page.image.size().width;
    const std::vector<std::uint8_t> colors =
        std::exchange(stored, std::vector<std::uint8_t>((width * channels() * bits_ + 7) / 8));
    for (int each = 0; each < channels(); ++each) {
        const bool isBand = each >= format_.channels;
        const std::uint8_t* row =
            isBand ? page.bands[each - format_.channels].view().row(y) : colors.data();
        for (std::ptrdiff_t x = 0; x < width; ++x) {
            const unsigned level =
                sampleAt(row, isBand ? x : x * format_.channels + each, format_.bitsPerSample);
            setSample(stored.data(), x * channels() + each, bits_,
                      range_ ? range_->valueOf(static_cast<int>(level), top_) : level);
        }
    }
}

} // namespace turnstone::io
