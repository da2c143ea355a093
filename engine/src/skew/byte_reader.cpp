// The loops have plain pointers, with which the compiler uses vectors.
#include "skew/byte_reader.h"

#include "skew/level_range.h"
#include "support/constant.h"

#include <algorithm>
#include <cstring>
#include <limits>

namespace turnstone::skew {
namespace {

/// NaN gives 0.
template <class Sample>
void stretchSamples(const std::uint8_t* from, const float* blacks, const float* gains, int count,
                    std::uint8_t* to) {
    for (int i = 0; i < count; ++i) {
        Sample sample{};
        std::memcpy(&sample, from + i * sizeof sample, sizeof sample);
        const float level = (static_cast<float>(sample) - blacks[i]) * gains[i] + 0.5F;
        to[i] = static_cast<std::uint8_t>(std::min(std::max(0.0F, level), 255.0F));
    }
}

template <int Channels>
void layOverWhite(const std::uint8_t* from, int pixels, std::uint8_t* to) {
    for (int x = 0; x < pixels; ++x, from += Channels, to += Channels) {
        const std::uint8_t alpha = from[Channels - 1];
        for (int channel = 0; channel < Channels; ++channel) {
            const auto darkness = static_cast<std::uint16_t>((255 - from[channel]) * alpha + 255);
            to[channel] = static_cast<std::uint8_t>(255 - darkness / 256);
        }
    }
}

LevelRange rangeOfChannel(int channel, const FormatInfo& format, LevelRange greys) {
    if (format.hasAlphaChannel() && channel == format.channels - 1) {
        return {0, 1};
    }
    // No ink is white, however much of it the darkest part has.
    return format.model == ColorModel::Cmyk ? LevelRange{0, 1 - greys.black} : greys;
}

} // namespace

ByteReader::ByteReader(ImageView picture) : picture_(picture), format_(info(picture.format)) {
    if (format_.isPacked() || format_.hasPalette()) {
        toGrey_.emplace(picture.format, picture.palette, PixelFormat::Grey8);
    } else if (format_.bitsPerSample > 8) {
        constexpr double greatest = std::numeric_limits<float>::max();
        const LevelRange greys = ownRangeOf(picture).value_or(LevelRange{0, 1});
        const double unit = format_.isFloat() ? 1 : UINT16_MAX;
        for (int sample = 0; sample < mostColumns * channels(); ++sample) {
            const auto [black, white] = rangeOfChannel(sample % channels(), format_, greys);
            blacks_.push_back(static_cast<float>(black * unit));
            gains_.push_back(static_cast<float>(std::min(255 / (white - black) / unit, greatest)));
        }
    }
}

const std::uint8_t* ByteReader::read(int y, Span columns, std::span<std::uint8_t> buffer) const {
    if (toGrey_) {
        toGrey_->convert(picture_.row(y), columns, buffer.data(), 0);
        return buffer.data();
    }
    const std::uint8_t* from = picture_.row(y) + format_.rowBytes(columns.begin);
    if (!gains_.empty()) {
        const auto stretch =
            format_.isFloat() ? stretchSamples<float> : stretchSamples<std::uint16_t>;
        stretch(from, blacks_.data(), gains_.data(), columns.length() * channels(), buffer.data());
        from = buffer.data();
    }
    if (format_.hasAlphaChannel()) {
        withConstant<2, 4>(channels(), [&](auto count) {
            layOverWhite<count>(from, columns.length(), buffer.data());
        });
        from = buffer.data();
    }
    return from;
}

} // namespace turnstone::skew
