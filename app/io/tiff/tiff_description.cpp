#include "app/io/jpeg/jpeg_pixels.h"
#include "app/io/tiff/compression.h"
#include "app/io/tiff/tiff_pixels.h"

namespace turnstone::io {
namespace {

Palette paletteOf(const TiffHandle& tiff, int bits, Notices& notices) {
    std::array<const std::uint16_t*, 3> maps{};
    tiff.check(TIFFGetField(tiff.get(), TIFFTAG_COLORMAP, maps.data(), &maps[1], &maps[2]) == 1);
    const auto all = [&](auto holds) {
        return std::ranges::all_of(
            maps, [&](auto* map) { return std::all_of(map, map + (1 << bits), holds); });
    };
    // Some old writers put 8-bit levels in the 16-bit map.
    const int shift = all([](int level) { return level < 256; }) ? 0 : 8;
    if (shift > 0 && !all([](int level) { return level % 257 == 0 || level % 256 == 0; })) {
        notices << Text::tr("The palette's 16-bit colours were reduced to 8 bits.");
    }
    Palette palette;
    for (int i = 0; i < 1 << bits; ++i) {
        const auto level = [&](int channel) {
            return static_cast<std::uint8_t>(maps[channel][i] >> shift);
        };
        palette.push_back({level(0), level(1), level(2)});
    }
    return palette;
}

FileError unsupportedChannels(int count) {
    return FileError(Text::tr("images with %1 channels of this kind are not supported").arg(count));
}

TiffStyle styleOf(const TiffHandle& tiff) {
    const auto compression = tiffCompressionWithCode(tiff.shortField(TIFFTAG_COMPRESSION));
    // These tags belong to their codecs. Under another, libtiff would give them in another form.
    const bool mayPredict =
        compression == TiffCompression::Lzw || compression == TiffCompression::Deflate ||
        compression == TiffCompression::Zstd || compression == TiffCompression::Lzma;
    const std::uint32_t faxOptions =
        compression == TiffCompression::Group3
            ? tiff.field<std::uint32_t>(TIFFTAG_GROUP3OPTIONS).value_or(0)
            : 0;
    return {
        .compression = compression,
        .predictor = !mayPredict || tiff.shortField(TIFFTAG_PREDICTOR) != PREDICTOR_NONE,
        .twoDimensionalFax = (faxOptions & GROUP3OPT_2DENCODING) != 0,
        .whiteIsZero = tiff.photometric() == PHOTOMETRIC_MINISWHITE,
        .layout = {TIFFIsBigEndian(tiff.get()) != 0 ? QSysInfo::BigEndian : QSysInfo::LittleEndian,
                   TIFFIsBigTIFF(tiff.get()) != 0}};
}

/// The depth of the image that holds such samples.
int depthFor(const TiffHandle& tiff, ColorModel model) {
    const int bits = tiff.shortField(TIFFTAG_BITSPERSAMPLE);
    const std::uint16_t kind = tiff.shortField(TIFFTAG_SAMPLEFORMAT);
    const bool isUnsigned = kind == SAMPLEFORMAT_UINT || kind == SAMPLEFORMAT_VOID;
    const bool isAlone = tiff.shortField(TIFFTAG_SAMPLESPERPIXEL) == 1;
    const bool isWhole = isUnsigned || (kind == SAMPLEFORMAT_INT && model != ColorModel::Palette);
    if (!isWhole && (kind != SAMPLEFORMAT_IEEEFP || bits != 32 || !pixelFormatWith(model, bits))) {
        throw FileError(
            Text::tr("%1-bit floating-point samples are not supported in this kind of image")
                .arg(bits));
    }
    if (isWhole && (bits < 1 || bits > 16 ||
                    (model == ColorModel::Palette &&
                     !(pixelFormatWith(model, bits) && (isAlone || bits == 8))))) {
        throw FileError(
            Text::tr("%1-bit samples are not supported in this kind of image").arg(bits));
    }
    return !isWhole || (isUnsigned && isAlone && pixelFormatWith(model, bits)) ? bits
           : bits > 8                                                          ? 16
                                                                               : 8;
}

/// The first channel after the colours is their transparency if the file says so, or says nothing
/// of its only one. All others are bands.
ColorModel takeExtraChannels(const TiffHandle& tiff, const Directory& fields, ColorModel model,
                             int depth, TiffStyle& style) {
    constexpr int mostBands = 255;
    const int channels = tiff.shortField(TIFFTAG_SAMPLESPERPIXEL);
    const int count = channels - info(pixelFormatWith(model, 8).value()).channels;
    if (count < 0 || count > mostBands) {
        throw unsupportedChannels(channels);
    }
    const Field* kinds = find(fields, TIFFTAG_EXTRASAMPLES);
    for (int i = 0; i < count; ++i) {
        const qint64 kind = kinds ? kinds->whole(i) : count == 1 ? EXTRASAMPLE_UNASSALPHA : 0;
        style.bandKinds.push_back(static_cast<std::uint16_t>(
            kind == EXTRASAMPLE_ASSOCALPHA || kind == EXTRASAMPLE_UNASSALPHA ? kind : 0));
    }
    const ColorModel withAlpha =
        model == ColorModel::Grey ? ColorModel::GreyAlpha : ColorModel::Rgba;
    const int first = count > 0 ? style.bandKinds.front() : 0;
    // Floating-point colour could not be divided by its alpha and multiplied again exactly.
    if ((model != ColorModel::Grey && model != ColorModel::Rgb) || first == 0 ||
        !pixelFormatWith(withAlpha, depth) || (first == EXTRASAMPLE_ASSOCALPHA && depth > 16)) {
        return model;
    }
    style.premultiplied = first == EXTRASAMPLE_ASSOCALPHA;
    style.bandKinds.erase(style.bandKinds.begin());
    return withAlpha;
}

void describeSamples(const TiffHandle& tiff, const Directory& fields, ColorModel model,
                     PageInfo& page) {
    const int bits = tiff.shortField(TIFFTAG_BITSPERSAMPLE);
    const int depth = depthFor(tiff, model);
    page.format =
        pixelFormatWith(takeExtraChannels(tiff, fields, model, depth, *page.metadata.tiff), depth)
            .value();
    if (model == ColorModel::Palette) {
        page.palette = paletteOf(tiff, bits, page.notices);
    } else if (tiff.shortField(TIFFTAG_SAMPLEFORMAT) == SAMPLEFORMAT_INT) {
        page.metadata.samples = SampleRange{-(1 << (bits - 1)), (1 << (bits - 1)) - 1};
    } else if (bits != depth) {
        page.metadata.samples = SampleRange{0, (1 << bits) - 1};
    }
}

} // namespace

void describeTiffPixels(const TiffHandle& tiff, const Directory& fields, PageInfo& page) {
    if (const std::uint16_t code = tiff.shortField(TIFFTAG_COMPRESSION);
        TIFFIsCODECConfigured(code) == 0) {
        throw FileError(Text::tr("TIFF compression number %1 is not supported").arg(code));
    }
    if (wholeIn(fields, TIFFTAG_IMAGEDEPTH) > 1) {
        throw FileError(Text::tr("this kind of %1 is not supported").arg("TIFF"));
    }
    page.size =
        sizeFromFile(wholeIn(fields, TIFFTAG_IMAGEWIDTH), wholeIn(fields, TIFFTAG_IMAGELENGTH));
    page.metadata.tiff = styleOf(tiff);
    if (const Field* tables = find(fields, TIFFTAG_JPEGTABLES)) {
        page.metadata.jpeg = readJpegTables(tables->bytes);
    }
    if (const auto model = tiff.colorModel()) {
        describeSamples(tiff, fields, *model, page);
    } else if (std::array<char, 1024> reason{}; TIFFRGBAImageOK(tiff.get(), reason.data()) == 0) {
        throw FileError(Text::tr("this kind of TIFF is not supported (%1)").arg(reason.data()));
    } else {
        page.format = PixelFormat::Rgb8;
    }
    if (tiff.isLab() && (page.metadata.samples || info(page.format).isFloat())) {
        throw FileError(Text::tr("this kind of %1 is not supported").arg("TIFF"));
    }
    page.metadata.tiff->format = page.format;
}

} // namespace turnstone::io
