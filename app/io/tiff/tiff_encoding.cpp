#include "app/io/adapt.h"
#include "app/io/jpeg/jpeg_quality.h"
#include "app/io/tiff/compression.h"
#include "app/io/tiff/tiff.h"
#include "app/io/tiff/tiff_samples.h"

namespace turnstone::io {
namespace {

QString compressionTitle(TiffCompression compression) {
    return QCoreApplication::translate("Files", info(compression).title);
}

TiffCompression compressionFor(PageInfo& page, const WriteOptions& options) {
    const PixelFormat format = page.format;
    const bool isPlain =
        !page.metadata.samples && page.metadata.tiff.value_or(TiffStyle()).bandKinds.empty();
    const auto suits = [&](TiffCompression compression) {
        return io::suits(compression, isPlain ? format : PixelFormat::Grey16);
    };
    if (const auto asked = options.compression) {
        if (!suits(*asked)) {
            throw FileError(Text::tr("%1 compression cannot hold a %2 image")
                                .arg(compressionTitle(*asked), formatTitle(format)));
        }
        return *asked;
    }
    const TiffCompression usual =
        format == PixelFormat::Grey1 ? TiffCompression::Group4 : TiffCompression::Lzw;
    if (!page.metadata.tiff) {
        return usual;
    }
    const auto had = page.metadata.tiff->compression;
    if (had && suits(*had)) {
        return *had;
    }
    page.notices
        << Text::tr(
               "Compressed with %1, since the source's compression cannot be used for a %2 image.")
               .arg(compressionTitle(usual), formatTitle(format));
    return usual;
}

void setTiffPalette(const TiffHandle& tiff, ImageView image) {
    const std::size_t count = std::size_t{1} << info(image.format).bitsPerSample;
    std::vector<std::uint16_t> map(3 * count);
    for (std::size_t i = 0; i < image.palette.size(); ++i) {
        const auto widened = [](std::uint8_t level) {
            return static_cast<std::uint16_t>(level * 257);
        };
        map[i] = widened(image.palette[i].red);
        map[count + i] = widened(image.palette[i].green);
        map[2 * count + i] = widened(image.palette[i].blue);
    }
    tiff.set(TIFFTAG_COLORMAP, map.data(), &map[count], &map[2 * count]);
}

int photometricOf(ColorModel model, const TiffStyle& style) {
    switch (model) {
    case ColorModel::Grey:
    case ColorModel::GreyAlpha:
        return style.whiteIsZero ? PHOTOMETRIC_MINISWHITE : PHOTOMETRIC_MINISBLACK;
    case ColorModel::Palette: return PHOTOMETRIC_PALETTE;
    case ColorModel::Cmyk: return PHOTOMETRIC_SEPARATED;
    default:
        return style.compression == TiffCompression::Jpeg ? PHOTOMETRIC_YCBCR : PHOTOMETRIC_RGB;
    }
}

void setTiffLayout(const TiffHandle& tiff, ImageView image, const TiffStyle& style,
                   const TiffSamples& samples) {
    const FormatInfo& format = info(image.format);
    tiff.set(TIFFTAG_IMAGEWIDTH, image.size.width);
    tiff.set(TIFFTAG_IMAGELENGTH, image.size.height);
    tiff.set(TIFFTAG_BITSPERSAMPLE, samples.bits());
    tiff.set(TIFFTAG_SAMPLESPERPIXEL, samples.channels());
    tiff.set(TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    tiff.set(TIFFTAG_COMPRESSION, info(style.compression.value()).code);
    tiff.set(TIFFTAG_PHOTOMETRIC, photometricOf(format.model, style));
    if (format.isFloat() || samples.isSigned()) {
        tiff.set(TIFFTAG_SAMPLEFORMAT, format.isFloat() ? SAMPLEFORMAT_IEEEFP : SAMPLEFORMAT_INT);
    }
    std::vector<std::uint16_t> extras = style.bandKinds;
    if (format.hasAlphaChannel()) {
        extras.insert(extras.begin(),
                      style.premultiplied ? EXTRASAMPLE_ASSOCALPHA : EXTRASAMPLE_UNASSALPHA);
    }
    if (!extras.empty()) {
        tiff.set(TIFFTAG_EXTRASAMPLES, static_cast<int>(extras.size()), extras.data());
    }
    if (format.hasPalette()) {
        setTiffPalette(tiff, image);
    }
    // A multiple of 16 rows, as JPEG needs. Fax codes each strip afresh, so it gets just the one.
    constexpr std::ptrdiff_t stripBytes = 1 << 18;
    const auto rows =
        static_cast<int>(stripBytes / format.rowBytes(image.size.width) / 16 * 16 + 16);
    tiff.set(TIFFTAG_ROWSPERSTRIP, format.bitsPerPixel() == 1 ? image.size.height : rows);
}

void setCodecOptions(const TiffHandle& tiff, const Page& page, const TiffSamples& samples) {
    const FormatInfo& format = info(page.image.format());
    const TiffStyle& style = page.metadata.tiff.value();
    switch (style.compression.value()) {
    case TiffCompression::Lzw:
    case TiffCompression::Deflate:
    case TiffCompression::Zstd:
    case TiffCompression::Lzma:
        if (style.predictor && samples.bits() % 8 == 0 && !format.hasPalette()) {
            // libtiff's predictor for floating point has written the other byte order wrongly.
            const bool isForFloats = format.isFloat() && TIFFIsByteSwapped(tiff.get()) == 0;
            tiff.set(TIFFTAG_PREDICTOR,
                     isForFloats ? PREDICTOR_FLOATINGPOINT : PREDICTOR_HORIZONTAL);
        }
        break;
    case TiffCompression::Group3:
        tiff.set(TIFFTAG_GROUP3OPTIONS, style.twoDimensionalFax ? GROUP3OPT_2DENCODING : 0);
        break;
    case TiffCompression::Jpeg:
        tiff.set(TIFFTAG_JPEGQUALITY, qualityOf(page.metadata.jpeg.value()));
        tiff.set(TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);
        break;
    default: break;
    }
}

} // namespace

void settleTiffCoding(PageInfo& page, const WriteOptions& options) {
    const bool isBilevel = page.format == PixelFormat::Grey1;
    TiffStyle style =
        page.metadata.tiff.value_or(TiffStyle{.whiteIsZero = isBilevel, .format = page.format});
    style.compression = compressionFor(page, options);
    // Few programs expect it of a page that has been widened to grey.
    style.whiteIsZero = style.whiteIsZero && (isBilevel || style.format != PixelFormat::Grey1);
    page.metadata.tiff = style;
    if (style.compression == TiffCompression::Jpeg) {
        settleJpegCoding(page, options);
    }
}

void encodeTiffPage(const Page& page, DirectoryLayout layout, const WriteOptions& options,
                    QIODevice& file) {
    const TiffHandle tiff(file, layout);
    const TiffSamples samples(page.info());
    setTiffLayout(tiff, page.image.view(), page.metadata.tiff.value(), samples);
    setCodecOptions(tiff, page, samples);
    std::vector<std::uint8_t> row;
    for (int y = 0; y < page.image.size().height; ++y) {
        throwIfStopped(options.stop);
        samples.write(page, y, row);
        tiff.check(TIFFWriteScanline(tiff.get(), row.data(), y, 0) == 1);
    }
    tiff.check(TIFFWriteDirectory(tiff.get()) == 1);
}

} // namespace turnstone::io
