#include "app/io/adapt.h"
#include "app/io/tiff/compression.h"
#include "app/io/tiff/tiff.h"
#include "app/io/tiff/tiff_metadata.h"
#include "app/io/tiff/tiff_samples.h"

namespace turnstone::io {
namespace {

QString compressionTitle(TiffCompression compression) {
    return QCoreApplication::translate("Files", info(compression).title);
}

TiffCompression compressionFor(PageInfo& page, const WriteOptions& options) {
    const PixelFormat format = page.format;
    if (const auto asked = options.compression) {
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
        break;
    default: break;
    }
}

void settleTiff(PageInfo& page, const WriteOptions& options) {
    const bool isBilevel = page.format == PixelFormat::Grey1;
    TiffStyle style = page.metadata.tiff.value_or(TiffStyle{.whiteIsZero = isBilevel});
    style.compression = compressionFor(page, options);
    // Few programs expect it of a page that has been widened to grey.
    style.whiteIsZero = style.whiteIsZero && (isBilevel || !style.wasBilevel);
    page.metadata.tiff = style;
    if (style.compression == TiffCompression::Jpeg && !options.quality) {
        page.notices << lossyJpegNotice(defaultJpegQuality);
    }
}

/// Copies a page's strips or tiles, and the tags that say how they are coded.
void copyCodedPage(const TiffHandle& from, const TiffHandle& to) {
    for (const std::uint32_t tag : {TIFFTAG_IMAGEWIDTH, TIFFTAG_IMAGELENGTH, TIFFTAG_TILEWIDTH,
                                    TIFFTAG_TILELENGTH, TIFFTAG_ROWSPERSTRIP}) {
        const bool applies = tag != TIFFTAG_ROWSPERSTRIP || TIFFIsTiled(from.get()) == 0;
        if (const auto value = from.field<std::uint32_t>(tag); value && applies) {
            to.set(tag, *value);
        }
    }
    for (const std::uint32_t tag :
         {TIFFTAG_BITSPERSAMPLE, TIFFTAG_SAMPLESPERPIXEL, TIFFTAG_PLANARCONFIG, TIFFTAG_COMPRESSION,
          TIFFTAG_PHOTOMETRIC}) {
        to.set(tag, from.shortField(tag));
    }
    if (std::array<std::uint16_t, 2> steps{};
        TIFFGetField(from.get(), TIFFTAG_YCBCRSUBSAMPLING, steps.data(), &steps[1]) == 1) {
        to.set(TIFFTAG_YCBCRSUBSAMPLING, steps[0], steps[1]);
    }
    if (const QByteArray tables = from.bytesField(TIFFTAG_JPEGTABLES); !tables.isEmpty()) {
        to.set(TIFFTAG_JPEGTABLES, static_cast<std::uint32_t>(tables.size()), tables.constData());
    }
    const bool isTiled = TIFFIsTiled(from.get()) != 0;
    for (std::uint32_t i = 0; i < (isTiled ? TIFFNumberOfTiles : TIFFNumberOfStrips)(from.get());
         ++i) {
        const auto count = static_cast<tmsize_t>(
            std::min<std::uint64_t>(TIFFGetStrileByteCount(from.get(), i), from.device().size()));
        QByteArray bytes(count, '\0');
        from.check((isTiled ? TIFFReadRawTile : TIFFReadRawStrip)(from.get(), i, bytes.data(),
                                                                  count) == count);
        to.check((isTiled ? TIFFWriteRawTile : TIFFWriteRawStrip)(to.get(), i, bytes.data(),
                                                                  count) == count);
    }
}

class TiffEncoder : public Encoder {
public:
    using Encoder::Encoder;

    void add(const Page& page) override {
        const ImageView image = page.image.view();
        const TiffStyle& style = page.metadata.tiff.value();
        const TiffHandle& tiff = beginPage(page.info());
        setTiffLayout(tiff, image, style);
        setCodecOptions(tiff, info(image.format), style, sink);
        std::vector<std::uint8_t> row(rowOf(image, 0).size());
        for (int y = 0; y < image.size.height; ++y) {
            throwIfStopped(sink.options.stop);
            std::ranges::copy(rowOf(image, y), row.begin());
            toStoredSamples(row, image.format, style);
            tiff.check(TIFFWriteScanline(tiff.get(), row.data(), y, 0) == 1);
        }
        tiff.check(TIFFWriteDirectory(tiff.get()) == 1);
    }

    void transfer(Decoder& source, int index, Orientation /*orientation*/,
                  const PageInfo& result) override {
        const TiffHandle& tiff = beginPage(result);
        copyCodedPage(dynamic_cast<TiffDecoder&>(source).turnTo(index), tiff);
        tiff.check(TIFFWriteDirectory(tiff.get()) == 1);
    }

    void finish() override { tiff_.reset(); }

private:
    const TiffHandle& beginPage(const PageInfo& page) {
        if (!tiff_) {
            // Classic TIFF ends at 4 GiB. The first page has to stand for them all.
            constexpr std::int64_t safeBytes = std::int64_t{3} << 30;
            const bool isBig =
                page.metadata.tiff.value().big ||
                (info(page.format).bitsPerPixel() > 1 &&
                 page.shape().stride * page.size.height * sink.pageCount > safeBytes);
            tiff_.emplace(sink.device,
                          isBig ? TiffHandle::Mode::WriteBig : TiffHandle::Mode::Write);
        }
        if (sink.pageCount > 1) {
            tiff_->set(TIFFTAG_SUBFILETYPE, FILETYPE_PAGE);
            tiff_->set(TIFFTAG_PAGENUMBER, pagesBegun_++, sink.pageCount);
        }
        writeTiffMetadata(*tiff_, page.metadata, sink.notices);
        return *tiff_;
    }

    std::optional<TiffHandle> tiff_;
    int pagesBegun_ = 0;
};

bool isTiff(const QByteArray& start) {
    using namespace std::string_view_literals;
    return std::ranges::any_of(std::array{"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv},
                               [&](auto mark) { return start.startsWith(QByteArrayView(mark)); });
}

PixelFormat tiffPixelFormat(const PageInfo& page, const Destination& /*destination*/) {
    return info(page.format).hasPalette() && hasTransparency(page.shape()) ? PixelFormat::Rgba8
                                                                           : page.format;
}

} // namespace

FileFormatInfo tiffFormat() {
    return {FileFormat::Tiff,
            "tiff",
            "TIFF",
            "tif tiff",
            Holds::Pages | Holds::Resolution | Holds::ProfileExifAndXmp | Holds::Text | Holds::Iptc,
            maxSide,
            isTiff,
            newDecoder<TiffDecoder>,
            tiffPixelFormat,
            settleTiff,
            newEncoder<TiffEncoder>};
}

} // namespace turnstone::io
