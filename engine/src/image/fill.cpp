#include "image/fill.h"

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

ColorModel modelToHold(Color fill, ColorModel model) {
    if (model == ColorModel::Cmyk) {
        return model;
    }
    const bool hadColor = model == ColorModel::Rgb || model == ColorModel::Rgba;
    const bool hadAlpha = model == ColorModel::GreyAlpha || model == ColorModel::Rgba;
    const bool alpha = hadAlpha || !fill.isOpaque();
    if (hadColor || (!fill.isGrey() && fill.alpha > 0)) {
        return alpha ? ColorModel::Rgba : ColorModel::Rgb;
    }
    return alpha ? ColorModel::GreyAlpha : ColorModel::Grey;
}

bool holds(const FormatInfo& format, Color fill) {
    if (format.model == ColorModel::Cmyk) {
        return fill.isOpaque();
    }
    const int levelStep = format.isPacked() ? 255 / ((1 << format.bitsPerSample) - 1) : 1;
    return modelToHold(fill, format.model) == format.model && fill.red % levelStep == 0;
}

} // namespace

Paint paintForMoving(ImageView source) {
    return {source.format, Palette(source.palette.begin(), source.palette.end())};
}

Paint paintForBlending(ImageView source) {
    const FormatInfo& format = info(source.format);
    if (!format.hasPalette()) {
        return {format.isPacked() ? PixelFormat::Grey8 : source.format};
    }
    if (hasTransparency(source)) {
        return {PixelFormat::Rgba8};
    }
    return {std::ranges::all_of(source.palette, &Color::isGrey) ? PixelFormat::Grey8
                                                                : PixelFormat::Rgb8};
}

PixelFormat formatForBoth(PixelFormat a, PixelFormat b) {
    const FormatInfo& first = info(a);
    const FormatInfo& second = info(b);
    const bool alpha = first.hasAlphaChannel() || second.hasAlphaChannel();
    const bool color = std::max(first.channels, second.channels) > 2;
    const ColorModel mixed = !color  ? ColorModel::GreyAlpha
                             : alpha ? ColorModel::Rgba
                                     : ColorModel::Rgb;
    return pixelFormatWith(first.model == second.model ? first.model : mixed,
                           std::max(first.bitsPerSample, second.bitsPerSample))
        .value();
}

Color defaultFill(ImageView source) {
    return hasTransparency(source) ? Color::transparent() : Color::white();
}

Paint withNearestFill(Paint paint, Color fill) {
    const FormatInfo& format = info(paint.format);
    bool exact = false;
    if (format.hasPalette()) {
        const auto nearest = std::ranges::min_element(
            paint.palette, {}, [&](Color entry) { return visibleDistance(entry, fill); });
        paint.fill = pixelWithValue(static_cast<unsigned>(nearest - paint.palette.begin()),
                                    format.bitsPerSample);
        exact = visibleDistance(*nearest, fill) == 0;
    } else {
        paint.fill = encode(DeepColor::of(fill), format);
        exact = holds(format, fill);
    }
    paint.use = exact ? FillUse::Exact : FillUse::Nearest;
    return paint;
}

Paint withFill(Paint paint, Color fill) {
    paint = withNearestFill(std::move(paint), fill);
    if (paint.use == FillUse::Exact) {
        return paint;
    }
    const FormatInfo& format = info(paint.format);
    if (format.hasPalette() && paint.palette.size() < std::size_t{1} << format.bitsPerSample) {
        paint.palette.push_back(fill);
        paint = withNearestFill(std::move(paint), fill);
        paint.use = FillUse::AddedToPalette;
    } else if (!format.hasPalette() && !format.isPacked() && format.model != ColorModel::Cmyk) {
        paint.format =
            pixelFormatWith(modelToHold(fill, format.model), format.bitsPerSample).value();
        paint = withNearestFill(std::move(paint), fill);
        paint.use = FillUse::AddedChannels;
    }
    return paint;
}

} // namespace turnstone
