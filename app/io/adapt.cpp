#include "app/io/adapt.h"

#include "app/io/codec.h"
#include "app/io/metadata/color_profile.h"
#include "app/io/metadata/exif.h"
#include "app/io/metadata/xmp.h"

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

void strip(Metadata& metadata) {
    metadata.exif.clear();
    metadata.xmp.clear();
    metadata.iptc.clear();
    metadata.text.clear();
    metadata.unread.clear();
    if (metadata.png) {
        metadata.png->chunks.removeIf(std::not_fn(&PngChunk::describesColor));
    }
}

QStringList partsNotHeld(const Metadata& metadata, const FileFormatInfo& format) {
    QStringList parts;
    const auto check = [&](Holds kind, bool present, const QString& name) {
        if (present && !format.holds.testFlag(kind)) {
            parts << name;
        }
    };
    check(Holds::Resolution, metadata.resolution.has_value(), Text::tr("resolution"));
    check(Holds::ProfileExifAndXmp, !metadata.profile.isEmpty(), Text::tr("colour profile"));
    check(Holds::ProfileExifAndXmp, !metadata.exif.isEmpty(), "EXIF");
    check(Holds::ProfileExifAndXmp, !metadata.xmp.isEmpty(), "XMP");
    check(Holds::Iptc, !metadata.iptc.isEmpty(), "IPTC");
    check(Holds::Text, !metadata.text.isEmpty(), Text::tr("text"));
    if (metadata.png && format.format != FileFormat::Png) {
        for (const PngChunk& chunk : metadata.png->chunks) {
            parts << Text::tr("PNG chunk %1").arg(QString::fromLatin1(chunk.name));
        }
    }
    return parts;
}

} // namespace

QString formatTitle(PixelFormat format) {
    const int bits = info(format).bitsPerSample;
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
    auto& [size, pixels, palette, metadata, notices] = page;
    if (destination.options.metadata == MetadataUse::Strip) {
        strip(metadata);
    }
    if (!metadata.exif.isEmpty()) {
        Exif exif(metadata.exif);
        exif.describeUpright(size, metadata.resolution);
        metadata.exif = exif.bytes();
        if (metadata.exif.isEmpty()) {
            metadata.unread << Text::tr("EXIF data that could not be understood");
        }
    }
    metadata.xmp = uprightXmp(metadata.xmp, size);

    const FileFormatInfo& format = info(destination.format);
    if (const QStringList parts = partsNotHeld(metadata, format); !parts.isEmpty()) {
        notices << Text::tr("Left out, as %1 cannot hold it here: %2.")
                       .arg(format.title, parts.join(", "));
    }
    if (!metadata.unread.isEmpty()) {
        metadata.unread.removeDuplicates();
        notices << Text::tr("Not carried over: %1.").arg(metadata.unread.join(", "));
    }
    return page;
}

PageInfo adapted(PageInfo page, const Destination& destination) {
    const FileFormatInfo& file = info(destination.format);
    if (const PixelFormat stored = file.storedFormat(page, destination); stored != page.format) {
        changeFormat(page, stored, file);
    }
    if (file.holds.testFlag(Holds::ProfileExifAndXmp)) {
        reconcileProfile(page);
    }
    page.checkSize(destination.options.limit);
    if (std::max(page.size.width, page.size.height) > file.longestSide) {
        throw sideTooLong(file.format);
    }
    if (file.settle != nullptr) {
        file.settle(page, destination.options);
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
    return {std::move(page.image), std::move(after.metadata), after.notices};
}

} // namespace turnstone::io
