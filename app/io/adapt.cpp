#include "app/io/adapt.h"

#include "app/io/metadata/color_profile.h"
#include "app/io/metadata/exif.h"
#include "app/io/metadata/xmp.h"

namespace turnstone::io {
namespace {

using enum PixelFormat;

PixelFormat withModel(ColorModel model, const FormatInfo& like) {
    return pixelFormatWith(model, like.bitsPerSample == 16 ? 16 : 8).value();
}

bool looksGrey(ImageView image) {
    const ColorModel model = info(image.format).model;
    return model == ColorModel::Grey || model == ColorModel::GreyAlpha;
}

/// A portable anymap's suffix can ask for one of its three kinds.
PixelFormat anymapFormat(ImageView image, const std::filesystem::path& path) {
    const QString suffix = shown(path.extension()).toLower();
    if (suffix == ".pbm" || (suffix != ".pgm" && suffix != ".ppm" && image.format == Grey1)) {
        return Grey1;
    }
    return suffix == ".pgm" || (suffix != ".ppm" && looksGrey(image)) ? Grey8 : Rgb8;
}

/// The pixel format that the file format has for this image: its own, if it can.
PixelFormat storedFormat(ImageView image, const Destination& destination) {
    const FormatInfo& format = info(image.format);
    const bool transparent = hasTransparency(image);
    const PixelFormat opaque = looksGrey(image) ? Grey8 : Rgb8;
    switch (destination.format) {
    case FileFormat::Png:
        return format.model == ColorModel::Cmyk ? withModel(ColorModel::Rgb, format) : image.format;
    case FileFormat::Tiff: return format.hasPalette() && transparent ? Rgba8 : image.format;
    case FileFormat::Jpeg: return format.model == ColorModel::Cmyk ? Cmyk8 : opaque;
    case FileFormat::WebP: return transparent ? Rgba8 : Rgb8;
    case FileFormat::Gif:
        return format.bitsPerPixel() <= 8 ? image.format : transparent ? Rgba8 : Rgb8;
    case FileFormat::Bmp:
        return !transparent && (format.bitsPerPixel() == 1 || format.hasPalette()) ? image.format
                                                                                   : opaque;
    case FileFormat::Pnm: break;
    }
    return anymapFormat(image, destination.path);
}

void convertPage(Page& page, PixelFormat format, MemoryLimit limit) {
    const ImageView image = page.image.view();
    const bool leavesInk =
        info(image.format).model == ColorModel::Cmyk && info(format).model != ColorModel::Cmyk;
    if (hasTransparency(image) && !info(format).hasAlphaChannel()) {
        page.notices << Text::tr("Transparency was lost: the picture is laid over white.");
    }
    if (const DisplayTransform transform(page.metadata.profile, image.format);
        leavesInk && transform.isActive()) {
        page.image = convert(transform.toSrgb(image, limit).view(), format, limit);
        page.metadata.profile.clear();
        page.notices << Text::tr(
            "Inks were converted to sRGB through the colour profile, which was then left out.");
    } else {
        page.image = convert(image, format, limit);
    }
}

/// Blending or a coloured fill can leave pixels that their profile no longer describes.
void reconcileProfile(Page& page, const Destination& destination) {
    const std::optional<ColorModel> model = modelOfProfile(page.metadata.profile);
    const FormatInfo& format = info(page.image.format());
    if (page.metadata.profile.isEmpty() || !model || model == profileModelFor(format.format) ||
        !info(destination.format).holds.testFlag(Holds::ProfileExifAndXmp)) {
        return;
    }
    if (model == ColorModel::Rgb && looksGrey(page.image.view())) {
        const PixelFormat color =
            withModel(format.hasAlphaChannel() ? ColorModel::Rgba : ColorModel::Rgb, format);
        page.image = convert(page.image.view(), color, destination.options.limit);
        page.notices
            << Text::tr("Saved as %1, to match the colour profile.").arg(formatTitle(color));
    } else {
        page.metadata.profile.clear();
        page.notices << Text::tr(
                            "The colour profile does not describe %1 pixels, so it was left out.")
                            .arg(formatTitle(format.format));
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

void adaptMetadata(Metadata& metadata, Size size, const Destination& destination,
                   Notices& notices) {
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
}

void adaptPage(Page& page, const Destination& destination) {
    const PixelFormat had = page.image.format();
    if (const PixelFormat stored = storedFormat(page.image.view(), destination); stored != had) {
        page.notices << Text::tr(
                            "Saved as %1, since this %2 file cannot hold the %3 image as it is.")
                            .arg(formatTitle(stored), info(destination.format).title,
                                 formatTitle(had));
        convertPage(page, stored, destination.options.limit);
    }
    reconcileProfile(page, destination);
    adaptMetadata(page.metadata, page.image.size(), destination, page.notices);
}

} // namespace turnstone::io
