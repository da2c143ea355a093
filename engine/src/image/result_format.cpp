#include "image/result_format.h"

#include <algorithm>

namespace turnstone {
namespace {

/// How differently two colours show over black and over white. Colour that cannot be seen does
/// not count, so all fully transparent entries are alike.
std::int64_t visibleDistance(Color a, Color b) {
    std::int64_t sum = 0;
    for (const auto channel : {&Color::red, &Color::green, &Color::blue}) {
        const std::int64_t overBlack = a.*channel * a.alpha - b.*channel * b.alpha;
        const std::int64_t overWhite = overBlack + std::int64_t{255} * (b.alpha - a.alpha);
        sum += overBlack * overBlack + overWhite * overWhite;
    }
    return sum;
}

ColorModel modelWith(bool color, bool alpha) {
    return color ? (alpha ? ColorModel::Rgba : ColorModel::Rgb)
                 : (alpha ? ColorModel::GreyAlpha : ColorModel::Grey);
}

ColorModel modelToHold(Color fill, const FormatInfo& format) {
    return modelWith(format.channels > 2 || (!fill.isGrey() && fill.alpha > 0),
                     format.hasAlphaChannel() || !fill.isOpaque());
}

/// Floats have no grey with alpha, so RGBA serves for that.
PixelFormat formatToHold(ColorModel model, int bitsPerSample) {
    return pixelFormatWith(model, bitsPerSample).value_or(PixelFormat::RgbaFloat32);
}

bool holds(const FormatInfo& format, Color fill) {
    if (format.model == ColorModel::Cmyk) {
        return fill.isOpaque();
    }
    const int levelStep = format.isPacked() ? 255 / ((1 << format.bitsPerSample) - 1) : 1;
    return modelToHold(fill, format) == format.model && fill.red % levelStep == 0;
}

} // namespace

ResultFormat formatForMoving(ImageView source) {
    return {source.format, Palette(source.palette.begin(), source.palette.end())};
}

PixelFormat unpackedFormat(PixelFormat format, std::span<const Color> palette) {
    if (!info(format).hasPalette()) {
        return info(format).isPacked() ? PixelFormat::Grey8 : format;
    }
    if (!std::ranges::all_of(palette, &Color::isOpaque)) {
        return PixelFormat::Rgba8;
    }
    return std::ranges::all_of(palette, &Color::isGrey) ? PixelFormat::Grey8 : PixelFormat::Rgb8;
}

PixelFormat inSixteenBits(PixelFormat unpacked) {
    return pixelFormatWith(info(unpacked).model, 16).value();
}

PixelFormat formatForBoth(PixelFormat a, PixelFormat b) {
    const FormatInfo& first = info(a);
    const FormatInfo& second = info(b);
    const ColorModel mixed = modelWith(std::max(first.channels, second.channels) > 2,
                                       first.hasAlphaChannel() || second.hasAlphaChannel());
    return formatToHold(first.model == second.model ? first.model : mixed,
                        std::max(first.bitsPerSample, second.bitsPerSample));
}

Color defaultFill(ImageView source) {
    return hasTransparency(source) ? Color::transparent() : Color::white();
}

ResultFormat withNearestFill(ResultFormat result, Color fill) {
    const FormatInfo& format = info(result.format);
    bool exact = false;
    if (format.hasPalette()) {
        const auto nearest = std::ranges::min_element(
            result.palette, {}, [&](Color entry) { return visibleDistance(entry, fill); });
        result.fill = pixelWithValue(static_cast<unsigned>(nearest - result.palette.begin()),
                                     format.bitsPerSample);
        exact = visibleDistance(*nearest, fill) == 0;
    } else {
        result.fill = encode(DeepColor::of(fill), format);
        exact = holds(format, fill);
    }
    result.fillUse = exact ? FillUse::Exact : FillUse::Nearest;
    return result;
}

ResultFormat withFill(ResultFormat result, Color fill) {
    result = withNearestFill(std::move(result), fill);
    if (result.fillUse == FillUse::Exact) {
        return result;
    }
    const FormatInfo& format = info(result.format);
    if (format.hasPalette() && result.palette.size() < std::size_t{1} << format.bitsPerSample) {
        result.palette.push_back(fill);
        result = withNearestFill(std::move(result), fill);
        result.fillUse = FillUse::AddedToPalette;
    } else if (!format.hasPalette() && !format.isPacked() && format.model != ColorModel::Cmyk) {
        result.format = formatToHold(modelToHold(fill, format), format.bitsPerSample);
        result = withNearestFill(std::move(result), fill);
        result.fillUse = FillUse::AddedChannels;
    }
    return result;
}

} // namespace turnstone
