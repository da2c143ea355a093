#include "app/io/adapt.h"
#include "app/io/tiff/compression.h"
#include "app/io/tiff/tiff_codec.h"
#include "app/io/tiff/tiff_metadata.h"
#include "app/io/tiff/tiff_samples.h"

namespace turnstone::io {
namespace {

QString compressionTitle(TiffCompression compression) {
    return QCoreApplication::translate("Files", info(compression).title);
}

TiffCompression compressionFor(const Page& page, const Sink& sink) {
    const PixelFormat format = page.image.format();
    if (const auto asked = sink.options.compression) {
        if (!suits(*asked, format)) {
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
    if (had && suits(*had, format)) {
        return *had;
    }
    sink.notices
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

void setTiffLayout(const TiffHandle& tiff, ImageView image, const TiffStyle& style) {
    const FormatInfo& format = info(image.format);
    tiff.set(TIFFTAG_IMAGEWIDTH, image.size.width);
    tiff.set(TIFFTAG_IMAGELENGTH, image.size.height);
    tiff.set(TIFFTAG_BITSPERSAMPLE, format.bitsPerSample);
    tiff.set(TIFFTAG_SAMPLESPERPIXEL, format.channels);
    tiff.set(TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    tiff.set(TIFFTAG_COMPRESSION, info(style.compression.value()).code);
    tiff.set(TIFFTAG_PHOTOMETRIC, photometricOf(format.model, style));
    if (format.hasAlphaChannel()) {
        const std::uint16_t alpha =
            style.premultiplied ? EXTRASAMPLE_ASSOCALPHA : EXTRASAMPLE_UNASSALPHA;
        tiff.set(TIFFTAG_EXTRASAMPLES, 1, &alpha);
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

void setCodecOptions(const TiffHandle& tiff, const FormatInfo& format, const TiffStyle& style,
                     const Sink& sink) {
    switch (style.compression.value()) {
    case TiffCompression::Lzw:
    case TiffCompression::Deflate:
    case TiffCompression::Zstd:
    case TiffCompression::Lzma:
        if (style.predictor && !format.isPacked() && !format.hasPalette()) {
            tiff.set(TIFFTAG_PREDICTOR, PREDICTOR_HORIZONTAL);
        }
        break;
    case TiffCompression::Group3:
        tiff.set(TIFFTAG_GROUP3OPTIONS, style.twoDimensionalFax ? GROUP3OPT_2DENCODING : 0);
        break;
    case TiffCompression::Jpeg:
        tiff.set(TIFFTAG_JPEGQUALITY, sink.options.quality.value_or(defaultJpegQuality));
        tiff.set(TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);
        if (!sink.options.quality) {
            sink.notices << Text::tr("JPEG is lossy: the picture was encoded at quality %1.")
                                .arg(defaultJpegQuality);
        }
        break;
    default: break;
    }
}

void writeTiffPage(const TiffHandle& tiff, const Page& page, const Sink& sink) {
    const ImageView image = page.image.view();
    TiffStyle style =
        page.metadata.tiff.value_or(TiffStyle{.whiteIsZero = image.format == PixelFormat::Grey1});
    style.compression = compressionFor(page, sink);
    // Few programs expect it of a page that has been widened to grey.
    style.whiteIsZero =
        style.whiteIsZero && (image.format == PixelFormat::Grey1 || !style.wasBilevel);
    setTiffLayout(tiff, image, style);
    setCodecOptions(tiff, info(image.format), style, sink);
    writeTiffMetadata(tiff, page.metadata, sink.notices);

    std::vector<std::uint8_t> row(rowOf(image, 0).size());
    for (int y = 0; y < image.size.height; ++y) {
        throwIfStopped(sink.options.stop);
        std::ranges::copy(rowOf(image, y), row.begin());
        toStoredSamples(row, image.format, style);
        tiff.check(TIFFWriteScanline(tiff.get(), row.data(), y, 0) == 1);
    }
    tiff.check(TIFFWriteDirectory(tiff.get()) == 1);
}

/// Classic TIFF ends at 4 GiB. The first page has to stand for them all.
bool needsBigTiff(const Page& first, int pageCount) {
    constexpr std::int64_t safeBytes = std::int64_t{3} << 30;
    const ImageView image = first.image.view();
    const bool compressesWell = info(image.format).bitsPerPixel() == 1;
    return (first.metadata.tiff && first.metadata.tiff->big) ||
           (!compressesWell &&
            std::ssize(rowOf(image, 0)) * image.size.height * pageCount > safeBytes);
}

} // namespace

void writeTiff(const Sink& sink, int pageCount, const std::function<Page(int)>& pageAt) {
    std::optional<TiffHandle> tiff;
    for (int index = 0; index < pageCount; ++index) {
        const Page page = pageAt(index);
        if (!tiff) {
            tiff.emplace(sink.device, needsBigTiff(page, pageCount) ? TiffHandle::Mode::WriteBig
                                                                    : TiffHandle::Mode::Write);
        }
        if (pageCount > 1) {
            tiff->set(TIFFTAG_SUBFILETYPE, FILETYPE_PAGE);
            tiff->set(TIFFTAG_PAGENUMBER, index, pageCount);
        }
        writeTiffPage(*tiff, page, sink);
    }
}

} // namespace turnstone::io
