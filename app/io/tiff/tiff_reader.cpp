#include "app/io/tiff/compression.h"
#include "app/io/tiff/tiff.h"
#include "app/io/tiff/tiff_metadata.h"
#include "app/io/tiff/tiff_samples.h"

#include <cstring>

namespace turnstone::io {
namespace {

/// Reads the page on which the handle stands.
class TiffPageReader {
public:
    TiffPageReader(TiffHandle& tiff, ReadOptions options)
        : tiff_(tiff), options_(std::move(options)),
          size_(sizeFromFile(tiff.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH).value_or(0),
                             tiff.field<std::uint32_t>(TIFFTAG_IMAGELENGTH).value_or(0))),
          bits_(tiff.shortField(TIFFTAG_BITSPERSAMPLE)),
          channels_(tiff.shortField(TIFFTAG_SAMPLESPERPIXEL)),
          planes_(tiff.shortField(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE ? channels_ : 1),
          compression_(tiff.shortField(TIFFTAG_COMPRESSION)),
          photometric_(
              tiff.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC).value_or(PHOTOMETRIC_MINISWHITE)) {}

    [[nodiscard]] PageInfo describe() const;
    void decode(MutableImageView image);

private:
    void checkSupported() const;
    [[nodiscard]] TiffStyle style() const;
    [[nodiscard]] std::optional<ColorModel> model() const;
    [[nodiscard]] Palette palette(Notices& notices) const;
    void readStrips(MutableImageView image);
    void readTiles(MutableImageView image);
    void place(const std::uint8_t* samples, int plane, MutableImageView row) const;
    void readThroughRgb(MutableImageView image);
    /// libtiff only warns when it makes up pixels for data that it could not decode.
    void checkDecoded(bool succeeded) const;

    TiffHandle& tiff_;
    ReadOptions options_;
    Size size_;
    int bits_;
    int channels_;
    int planes_;
    std::uint16_t compression_;
    std::uint16_t photometric_;
};

void TiffPageReader::checkSupported() const {
    const std::uint16_t kind = tiff_.shortField(TIFFTAG_SAMPLEFORMAT);
    if (kind == SAMPLEFORMAT_INT) {
        throw FileError(Text::tr("signed samples are not supported"));
    }
    if (kind != SAMPLEFORMAT_UINT && kind != SAMPLEFORMAT_VOID) {
        throw FileError(Text::tr("floating-point samples are not supported"));
    }
    if (TIFFIsCODECConfigured(compression_) == 0) {
        throw FileError(Text::tr("TIFF compression number %1 is not supported").arg(compression_));
    }
}

TiffStyle TiffPageReader::style() const {
    std::uint16_t extraCount = 0;
    const std::uint16_t* extras = nullptr;
    TIFFGetField(tiff_.get(), TIFFTAG_EXTRASAMPLES, &extraCount, &extras);
    const auto compression = tiffCompressionWithCode(compression_);
    // These tags belong to their codecs. Under another, libtiff would give them in another form.
    const bool mayPredict =
        compression == TiffCompression::Lzw || compression == TiffCompression::Deflate ||
        compression == TiffCompression::Zstd || compression == TiffCompression::Lzma;
    const std::uint32_t faxOptions =
        compression == TiffCompression::Group3
            ? tiff_.field<std::uint32_t>(TIFFTAG_GROUP3OPTIONS).value_or(0)
            : 0;
    return {compression,
            !mayPredict || tiff_.shortField(TIFFTAG_PREDICTOR) != PREDICTOR_NONE,
            (faxOptions & GROUP3OPT_2DENCODING) != 0,
            photometric_ == PHOTOMETRIC_MINISWHITE,
            extraCount > 0 && extras[0] == EXTRASAMPLE_ASSOCALPHA,
            TIFFIsBigTIFF(tiff_.get()) != 0,
            bits_ == 1};
}

/// None for colour spaces that must be converted.
std::optional<ColorModel> TiffPageReader::model() const {
    const auto withChannels = [&](std::initializer_list<ColorModel> models) {
        for (const ColorModel model : models) {
            if (info(pixelFormatWith(model, 8).value()).channels == channels_) {
                return model;
            }
        }
        throw FileError(
            Text::tr("images with %1 channels of this kind are not supported").arg(channels_));
    };
    switch (photometric_) {
    case PHOTOMETRIC_MINISWHITE:
    case PHOTOMETRIC_MINISBLACK: return withChannels({ColorModel::Grey, ColorModel::GreyAlpha});
    case PHOTOMETRIC_PALETTE: return withChannels({ColorModel::Palette});
    case PHOTOMETRIC_RGB: return withChannels({ColorModel::Rgb, ColorModel::Rgba});
    case PHOTOMETRIC_SEPARATED: return withChannels({ColorModel::Cmyk});
    case PHOTOMETRIC_YCBCR:
        if (compression_ == COMPRESSION_JPEG && planes_ == 1) {
            tiff_.set(TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);
            return withChannels({ColorModel::Rgb});
        }
        return std::nullopt;
    default: return std::nullopt;
    }
}

Palette TiffPageReader::palette(Notices& notices) const {
    std::array<const std::uint16_t*, 3> maps{};
    tiff_.check(TIFFGetField(tiff_.get(), TIFFTAG_COLORMAP, maps.data(), &maps[1], &maps[2]) == 1);
    const auto all = [&](auto holds) {
        return std::ranges::all_of(
            maps, [&](auto* map) { return std::all_of(map, map + (1 << bits_), holds); });
    };
    // Some old writers put 8-bit levels in the 16-bit map.
    const int shift = all([](int level) { return level < 256; }) ? 0 : 8;
    if (shift > 0 && !all([](int level) { return level % 257 == 0 || level % 256 == 0; })) {
        notices << Text::tr("The palette's 16-bit colours were reduced to 8 bits.");
    }
    Palette palette;
    for (int i = 0; i < 1 << bits_; ++i) {
        const auto level = [&](int channel) {
            return static_cast<std::uint8_t>(maps[channel][i] >> shift);
        };
        palette.push_back({level(0), level(1), level(2)});
    }
    return palette;
}

void TiffPageReader::checkDecoded(bool succeeded) const {
    tiff_.check(succeeded && tiff_.firstError().isEmpty() && tiff_.firstWarning().isEmpty());
    throwIfStopped(options_.stop);
}

void TiffPageReader::place(const std::uint8_t* samples, int plane, MutableImageView row) const {
    const std::span bytes = rowOf(row, 0);
    if (planes_ == 1) {
        std::copy_n(samples, bytes.size(), bytes.begin());
        return;
    }
    const std::size_t sampleBytes = bits_ / 8;
    for (std::size_t at = plane * sampleBytes; at < bytes.size(); at += planes_ * sampleBytes) {
        std::copy_n(samples, sampleBytes, &bytes[at]);
        samples += sampleBytes;
    }
}

void TiffPageReader::readStrips(MutableImageView image) {
    std::vector<std::uint8_t> line(
        std::max<std::size_t>(TIFFScanlineSize(tiff_.get()), rowOf(image, 0).size()));
    for (int plane = 0; plane < planes_; ++plane) {
        for (int y = 0; y < size_.height; ++y) {
            checkDecoded(TIFFReadScanline(tiff_.get(), line.data(), y,
                                          static_cast<std::uint16_t>(plane)) == 1);
            place(line.data(), plane, partOf(image, {0, y, size_.width, 1}));
        }
    }
}

void TiffPageReader::readTiles(MutableImageView image) {
    const Size size = sizeFromFile(tiff_.field<std::uint32_t>(TIFFTAG_TILEWIDTH).value_or(0),
                                   tiff_.field<std::uint32_t>(TIFFTAG_TILELENGTH).value_or(0));
    // An image, because a tile's size needs the same checks, and its memory may never be touched.
    Image tile(size, image.format, Palette(image.palette.begin(), image.palette.end()),
               options_.limit);
    std::uint8_t* samples = tile.mutableView().pixels;
    const std::ptrdiff_t stride = info(image.format).rowBytes(size.width) / planes_;
    if (size.width * bits_ % 8 != 0 || TIFFTileSize(tiff_.get()) != stride * size.height) {
        throw damagedFile(Text::tr("impossible tiles"));
    }
    for (int plane = 0; plane < planes_; ++plane) {
        for (int top = 0; top < size_.height; top += size.height) {
            for (int left = 0; left < size_.width; left += size.width) {
                checkDecoded(TIFFReadTile(tiff_.get(), samples, left, top, 0,
                                          static_cast<std::uint16_t>(plane)) >= 0);
                const Rect part = Rect::of(size, {left, top}).intersected(Rect::of(size_));
                for (int y = 0; y < part.height; ++y) {
                    place(samples + y * stride, plane,
                          partOf(image, {left, top + y, part.width, 1}));
                }
            }
        }
    }
}

void TiffPageReader::readThroughRgb(MutableImageView image) {
    std::array<char, 1024> reason{};
    if (TIFFRGBAImageOK(tiff_.get(), reason.data()) == 0) {
        throw FileError(Text::tr("this kind of TIFF is not supported (%1)").arg(reason.data()));
    }
    Image rgba(size_, PixelFormat::Rgba8, {}, options_.limit);
    // libtiff wants rows with no gaps, and fills words, which are RGBA in little-endian order.
    MutableImageView packed = rgba.mutableView();
    packed.stride = info(packed.format).rowBytes(size_.width);
    auto* words = reinterpret_cast<std::uint32_t*>(packed.pixels);
    // Asking for the file's own orientation leaves the rows as they are stored.
    checkDecoded(TIFFReadRGBAImageOriented(tiff_.get(), size_.width, size_.height, words,
                                           tiff_.shortField(TIFFTAG_ORIENTATION), 1) == 1);
    if constexpr (std::endian::native == std::endian::big) {
        TIFFSwabArrayOfLong(words, tmsize_t{size_.width} * size_.height);
    }
    convert(packed, image);
}

PageInfo TiffPageReader::describe() const {
    checkSupported();
    PageInfo page{size_, PixelFormat::Rgb8, {}, readTiffMetadata(tiff_)};
    page.metadata.tiff = style();
    const std::optional<ColorModel> colorModel = model();
    if (!colorModel) {
        page.notices << Text::tr("%1 colour was converted to 8-bit RGB.")
                            .arg(photometric_ == PHOTOMETRIC_YCBCR    ? "YCbCr"
                                 : photometric_ == PHOTOMETRIC_CIELAB ? "Lab"
                                                                      : "LogLuv");
    } else if (const auto format = pixelFormatWith(*colorModel, bits_); format && bits_ <= 16) {
        page.format = *format;
        page.palette = colorModel == ColorModel::Palette ? palette(page.notices) : Palette();
    } else {
        throw FileError(
            Text::tr("%1-bit samples are not supported in this kind of image").arg(bits_));
    }
    return page;
}

void TiffPageReader::decode(MutableImageView image) {
    const TiffStyle stored = style();
    const bool isConverted = !model();
    tiff_.clearMessages();
    if (isConverted) {
        return readThroughRgb(image);
    }
    TIFFIsTiled(tiff_.get()) != 0 ? readTiles(image) : readStrips(image);
    for (int y = 0; y < size_.height; ++y) {
        fromStoredSamples(rowOf(image, y), image.format, stored);
    }
}

} // namespace

TiffDecoder::TiffDecoder(QIODevice& device) : tiff_(device, TiffHandle::Mode::Read) {
    for (int directories = 1;; ++directories) {
        const bool isPreview = (tiff_.field<std::uint32_t>(TIFFTAG_SUBFILETYPE).value_or(0) &
                                FILETYPE_REDUCEDIMAGE) != 0;
        (isPreview ? previews_ : pages_).push_back(TIFFCurrentDirOffset(tiff_.get()));
        if (TIFFLastDirectory(tiff_.get()) != 0) {
            break;
        }
        if (directories == maxPages) {
            throw tooManyPages();
        }
        tiff_.clearMessages();
        tiff_.check(TIFFReadDirectory(tiff_.get()) == 1);
    }
    if (pages_.empty()) {
        std::swap(pages_, previews_);
    }
}

TiffHandle& TiffDecoder::turnTo(int index) {
    tiff_.clearMessages();
    tiff_.check(TIFFSetSubDirectory(tiff_.get(), pages_.at(index)) == 1);
    // libtiff skips a tag whose value lies past the end, and that could be the palette.
    tiff_.checkNotCutShort();
    return tiff_;
}

StoredPage TiffDecoder::describe(int index, MemoryLimit /*limit*/) {
    PageInfo page = TiffPageReader(turnTo(index), {}).describe();
    if (!previews_.empty()) {
        page.metadata.unread << Text::tr("reduced copies of the picture");
    }
    const int number = tiff_.shortField(TIFFTAG_ORIENTATION);
    return {page,
            number >= 1 && number <= 8 ? static_cast<Orientation>(number) : Orientation::Unchanged};
}

Notices TiffDecoder::decode(int index, MutableImageView image, const ReadOptions& options) {
    TiffPageReader(turnTo(index), options).decode(image);
    return {};
}

// Every other compression gives the same pixels again.
bool TiffDecoder::canTransfer(int index, Orientation orientation, const WriteOptions& options) {
    return orientation == Orientation::Unchanged && !options.quality &&
           options.compression.value_or(TiffCompression::Jpeg) == TiffCompression::Jpeg &&
           turnTo(index).shortField(TIFFTAG_COMPRESSION) == COMPRESSION_JPEG;
}

} // namespace turnstone::io
