#include "image/pixel.h"

#include <algorithm>
#include <cstring>

namespace turnstone {
namespace {

constexpr std::uint32_t full = 65535;

using Samples = std::array<std::uint32_t, 4>;

/// value · factor / full, rounded.
std::uint32_t scaled(std::uint32_t value, std::uint32_t factor) {
    return (value * factor + full / 2) / full;
}

DeepColor overWhite(DeepColor color) {
    const auto blend = [&](std::uint32_t level) {
        return full - scaled(full - level, color.alpha);
    };
    return {blend(color.red), blend(color.green), blend(color.blue), full};
}

/// Those of Rec. 601, in 65536ths. They sum to one, so grey stays as it is.
constexpr std::array<std::uint32_t, 3> lumaWeights{19595, 38470, 7471};

std::uint32_t luma(DeepColor color) {
    const auto [red, green, blue] = lumaWeights;
    return (red * color.red + green * color.green + blue * color.blue + 32768) >> 16;
}

float luma(RealColor color) {
    const auto share = [&](int channel) { return double{color[channel]} * lumaWeights[channel]; };
    return static_cast<float>((share(0) + share(1) + share(2)) / 65536);
}

float realOf(std::uint32_t level) {
    return static_cast<float>(level) / full;
}

/// NaN gives 0.
std::uint32_t levelOf(float value) {
    return value > 0 ? static_cast<std::uint32_t>(std::lround(std::min(1.0, double{value}) * full))
                     : 0;
}

template <class Sample>
Sample sampleAt(const std::uint8_t* row, int index) {
    Sample sample{};
    std::memcpy(&sample, row + index * sizeof sample, sizeof sample);
    return sample;
}

template <class Sample>
void setSample(Pixel& pixel, int channel, Sample sample) {
    std::memcpy(&pixel[channel * sizeof sample], &sample, sizeof sample);
}

Samples inksFor(DeepColor color) {
    const std::uint32_t brightest = std::max({color.red, color.green, color.blue});
    const auto ink = [&](std::uint32_t level) {
        return brightest == 0 ? 0 : ((brightest - level) * full + brightest / 2) / brightest;
    };
    return {ink(color.red), ink(color.green), ink(color.blue), full - brightest};
}

Samples samplesFor(DeepColor color, ColorModel model) {
    switch (model) {
    case ColorModel::Grey:
    case ColorModel::Palette:
    case ColorModel::GreyAlpha: return {luma(color), color.alpha};
    case ColorModel::Cmyk: return inksFor(color);
    case ColorModel::Rgb:
    case ColorModel::Rgba: break;
    }
    return {color.red, color.green, color.blue, color.alpha};
}

Samples samplesAt(const std::uint8_t* row, int x, const FormatInfo& format) {
    Samples samples{};
    const int bits = format.bitsPerSample;
    for (int channel = 0; channel < format.channels; ++channel) {
        const int index = x * format.channels + channel;
        if (format.isFloat()) {
            samples[channel] = levelOf(sampleAt<float>(row, index));
        } else if (bits == 16) {
            samples[channel] = sampleAt<std::uint16_t>(row, index);
        } else {
            samples[channel] = packedValue(row, index, bits) * (full / ((1U << bits) - 1));
        }
    }
    return samples;
}

} // namespace

Pixel pixelWithValue(unsigned value, int bits) {
    return {static_cast<std::uint8_t>(value * (255 / ((1U << bits) - 1)))};
}

const FormatInfo& withInksAsChannels(const FormatInfo& format) {
    const ColorModel model = format.model == ColorModel::Cmyk ? ColorModel::Rgba : format.model;
    return info(pixelFormatWith(model, format.bitsPerSample).value());
}

DeepColor decode(const std::uint8_t* row, int x, const FormatInfo& format,
                 std::span<const Color> palette) {
    if (format.hasPalette()) {
        const unsigned index = packedValue(row, x, format.bitsPerSample);
        return DeepColor::of(index < palette.size() ? palette[index] : Color::black());
    }
    const auto [first, second, third, fourth] = samplesAt(row, x, format);
    switch (format.model) {
    case ColorModel::GreyAlpha: return {first, first, first, second};
    case ColorModel::Rgb: return {first, second, third, full};
    case ColorModel::Rgba: return {first, second, third, fourth};
    case ColorModel::Cmyk:
        return {scaled(full - first, full - fourth), scaled(full - second, full - fourth),
                scaled(full - third, full - fourth), full};
    case ColorModel::Grey:
    case ColorModel::Palette: break;
    }
    return {first, first, first, full};
}

Pixel encode(DeepColor color, const FormatInfo& format) {
    const Samples samples =
        samplesFor(format.hasAlphaChannel() ? color : overWhite(color), format.model);
    const int bits = format.bitsPerSample;
    if (format.isPacked()) {
        return pixelWithValue(scaled(samples[0], (1U << bits) - 1), bits);
    }
    Pixel pixel{};
    for (int channel = 0; channel < format.channels; ++channel) {
        if (format.isFloat()) {
            setSample(pixel, channel, realOf(samples[channel]));
        } else if (bits == 16) {
            setSample(pixel, channel, static_cast<std::uint16_t>(samples[channel]));
        } else {
            pixel[channel] = static_cast<std::uint8_t>(scaled(samples[channel], 255));
        }
    }
    return pixel;
}

RealColor decodeReal(const std::uint8_t* row, int x, const FormatInfo& format,
                     std::span<const Color> palette) {
    if (!format.isFloat()) {
        const auto [red, green, blue, alpha] = decode(row, x, format, palette);
        return {realOf(red), realOf(green), realOf(blue), realOf(alpha)};
    }
    const auto at = [&](int channel) {
        return sampleAt<float>(row, x * format.channels + std::min(channel, format.channels - 1));
    };
    return {at(0), at(1), at(2), format.hasAlphaChannel() ? at(3) : 1};
}

Pixel encodeReal(RealColor color, const FormatInfo& format) {
    if (const float alpha = color[3]; !format.hasAlphaChannel() && alpha != 1) {
        for (float& value : std::span(color).first<3>()) {
            value = alpha == 0 ? 1 : value * alpha + (1 - alpha);
        }
    }
    Pixel pixel{};
    for (int channel = 0; channel < format.channels; ++channel) {
        setSample(pixel, channel, format.model == ColorModel::Grey ? luma(color) : color[channel]);
    }
    return pixel;
}

} // namespace turnstone
