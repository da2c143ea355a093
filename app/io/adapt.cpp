#include "app/io/adapt.h"

#include "app/io/codec.h"
#include "app/io/fit_metadata.h"
#include "app/io/metadata/color_profile.h"

namespace turnstone::io {
namespace {

/// Inks become sRGB through their profile, if they have one.
DisplayTransform inkTransform(const PageInfo& page, PixelFormat stored) {
    const bool leavesInk =
        info(page.format).model == ColorModel::Cmyk && info(stored).model != ColorModel::Cmyk;
    return leavesInk ? DisplayTransform(page.metadata.profile, page.format) : DisplayTransform();
}

void changeFormat(PageInfo& page, PixelFormat stored, const FileFormatInfo& file) {
    page.notices << Text::tr("Saved as %1, since this %2 file cannot hold the %3 image as it is.")
                        .arg(formatTitle(stored), file.title, formatTitle(page.format));
    if (hasTransparency(page.shape()) && !info(stored).hasAlphaChannel()) {
        page.notices << Text::tr("Transparency was lost: the picture is laid over white.");
    }
    if (info(page.format).isFloat()) {
        page.notices << Text::tr("0 became black and 1 white. Any values beyond those were lost.");
    }
    if (inkTransform(page, stored).isActive()) {
        page.metadata.profile.clear();
        page.notices << Text::tr(
            "Inks were converted to sRGB through the colour profile, which was then left out.");
    }
    page.format = stored;
    page.palette.clear();
}

/// Blending or a coloured fill can leave pixels that their profile no longer describes.
void reconcileProfile(PageInfo& page) {
    const std::optional<ColorModel> model = modelOfProfile(page.metadata.profile);
    const FormatInfo& format = info(page.format);
    if (!model || model == profileModelFor(page.format)) {
        return;
    }
    if (model == ColorModel::Rgb && profileModelFor(page.format) == ColorModel::Grey) {
        page.format = pixelFormatWith(format.hasAlphaChannel() ? ColorModel::Rgba : ColorModel::Rgb,
                                      std::max(8, format.bitsPerSample))
                          .value();
        page.notices
            << Text::tr("Saved as %1, to match the colour profile.").arg(formatTitle(page.format));
    } else {
        page.metadata.profile.clear();
        page.notices << Text::tr(
                            "The colour profile does not describe %1 pixels, so it was left out.")
                            .arg(formatTitle(page.format));
    }
}

void fitSampleRange(PageInfo& page, const FileFormatInfo& file) {
    const std::optional<SampleRange> range = page.metadata.samples;
    const FormatInfo& format = info(page.format);
    if (!range || (file.holdsSamples && file.holdsSamples(*range) && !format.hasPalette() &&
                   format.bitsPerSample == (range->most - range->least > UINT8_MAX ? 16 : 8))) {
        return;
    }
    page.metadata.samples.reset();
    page.notices << Text::tr("The values from %1 to %2 were spread from black to white, since this "
                             "%3 file cannot hold them as they are.")
                        .arg(range->least)
                        .arg(range->most)
                        .arg(file.title);
}

} // namespace

QString formatTitle(PixelFormat format) {
    const int bits = info(format).bitsPerSample;
    if (info(format).isFloat()) {
        return info(format).channels == 1   ? Text::tr("floating-point grey")
               : info(format).channels == 3 ? Text::tr("floating-point RGB")
                                            : Text::tr("floating-point RGBA");
    }
    switch (info(format).model) {
    case ColorModel::Grey:
        return bits == 1 ? Text::tr("1-bit black and white") : Text::tr("%1-bit grey").arg(bits);
    case ColorModel::Palette: return Text::tr("%1-bit palette").arg(bits);
    case ColorModel::GreyAlpha: return Text::tr("%1-bit grey with alpha").arg(bits);
    case ColorModel::Rgb: return Text::tr("%1-bit RGB").arg(bits);
    case ColorModel::Rgba: return Text::tr("%1-bit RGBA").arg(bits);
    case ColorModel::Cmyk: break;
    }
    return Text::tr("%1-bit CMYK").arg(bits);
}

PageInfo adaptedForTransfer(PageInfo page, const Destination& destination) {
    fitMetadata(page, destination);
    return page;
}

PageInfo adapted(PageInfo page, const Destination& destination) {
    const FileFormatInfo& file = writable(destination.format);
    if (const PixelFormat stored = file.storedFormat(page, destination); stored != page.format) {
        changeFormat(page, stored, file);
    }
    if (file.holds.testFlag(Holds::Profile)) {
        reconcileProfile(page);
    }
    page.checkSize(destination.options.limit);
    if (std::max(page.size.width, page.size.height) > file.longestSide) {
        throw sideTooLong(file.format);
    }
    fitSampleRange(page, file);
    if (file.settleCoding) {
        file.settleCoding(page, destination.options);
    }
    return adaptedForTransfer(std::move(page), destination);
}

Page adapted(Page page, const Destination& destination) {
    const PageInfo before = page.info();
    PageInfo after = adapted(before, destination);
    if (after.format != before.format) {
        const MemoryLimit limit = destination.options.limit;
        if (const DisplayTransform inks = inkTransform(before, after.format); inks.isActive()) {
            page.image = inks.toSrgb(page.image.view(), limit);
        }
        page.image = convert(page.image.view(), after.format, limit);
    }
    if (!after.metadata.tiff) {
        page.bands.clear();
    }
    return {std::move(page.image), std::move(after.metadata), after.notices, std::move(page.bands)};
}

} // namespace turnstone::io
