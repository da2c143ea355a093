#include "app/io/adapt.h"
#include "app/io/jpeg/jpeg_quality.h"
#include "app/io/tiff/compression.h"
#include "app/io/tiff/tiff.h"
#include "app/io/tiff/tiff_samples.h"

#include <QBuffer>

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

/// A multiple of 16, as JPEG needs. Fax codes each strip afresh, so it gets just the one.
int rowsPerStrip(ImageView image) {
    constexpr std::ptrdiff_t stripBytes = 1 << 18;
    const FormatInfo& format = info(image.format);
    return format.bitsPerPixel() == 1
               ? image.size.height
               : static_cast<int>(stripBytes / format.rowBytes(image.size.width) / 16 * 16 + 16);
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
    tiff.set(TIFFTAG_ROWSPERSTRIP, rowsPerStrip(image));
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

/// One strip's coded bytes, from a file of its own. Given a whole strip, libtiff can use
/// libdeflate.
QByteArray codedStrip(const Page& page, const TiffSamples& samples, DirectoryLayout layout,
                      int strip) {
    const ImageView image = page.image.view();
    const int top = strip * rowsPerStrip(image);
    const Rect part{0, top, image.size.width,
                    std::min(rowsPerStrip(image), image.size.height - top)};
    std::vector<std::uint8_t> rows;
    std::vector<std::uint8_t> row;
    for (int y = part.y; y < part.bottom(); ++y) {
        samples.write(page, y, row);
        rows.reserve(row.size() * part.height);
        rows.insert(rows.end(), row.begin(), row.end());
    }
    QBuffer file;
    file.open(QIODevice::ReadWrite);
    const TiffHandle tiff(file, layout);
    setTiffLayout(tiff, partOf(image, part), page.metadata.tiff.value(), samples);
    setCodecOptions(tiff, page, samples);
    tiff.check(TIFFWriteEncodedStrip(tiff.get(), 0, rows.data(), std::ssize(rows)) >= 0);
    return bytesAt(file, static_cast<qint64>(TIFFGetStrileOffset(tiff.get(), 0)),
                   static_cast<qint64>(TIFFGetStrileByteCount(tiff.get(), 0)));
}

/// Each is coded alone, so the bytes do not depend on the threads.
void writeStripsInParallel(const TiffHandle& tiff, const Page& page, const TiffSamples& samples,
                           DirectoryLayout layout, const WriteOptions& options) {
    constexpr int stripsAtOnce = 64;
    const auto count = static_cast<int>(TIFFNumberOfStrips(tiff.get()));
    for (int first = 0; first < count; first += stripsAtOnce) {
        std::vector<QByteArray> strips(std::min(stripsAtOnce, count - first));
        forEachPart(options, static_cast<int>(strips.size()), [&](int index) {
            strips[index] = codedStrip(page, samples, layout, first + index);
        });
        for (int index = first; QByteArray & strip : strips) {
            tiff.check(TIFFWriteRawStrip(tiff.get(), index++, strip.data(), strip.size()) >= 0);
        }
    }
}

void writeRows(const TiffHandle& tiff, const Page& page, const TiffSamples& samples,
               const std::stop_token& stop) {
    std::vector<std::uint8_t> row;
    for (int y = 0; y < page.image.size().height; ++y) {
        throwIfStopped(stop);
        samples.write(page, y, row);
        tiff.check(TIFFWriteScanline(tiff.get(), row.data(), y, 0) == 1);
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
    // JPEG's strips share tables, which libtiff writes only as it codes them.
    const std::optional<TiffCompression> compression = page.metadata.tiff->compression;
    if (TIFFNumberOfStrips(tiff.get()) > 1 && compression != TiffCompression::None &&
        compression != TiffCompression::Jpeg) {
        writeStripsInParallel(tiff, page, samples, layout, options);
    } else {
        writeRows(tiff, page, samples, options.stop);
    }
    tiff.check(TIFFWriteDirectory(tiff.get()) == 1);
}

} // namespace turnstone::io
