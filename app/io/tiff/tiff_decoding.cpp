#include "app/io/metadata/color_profile.h"
#include "app/io/tiff/compression.h"
#include "app/io/tiff/tiff_pixels.h"
#include "app/io/tiff/tiff_samples.h"

namespace turnstone::io {
namespace {

class TiffPageDecoder {
public:
    TiffPageDecoder(TiffHandle& tiff, Page& page, const ReadOptions& options)
        : tiff_(tiff), page_(page), options_(options), size_(page.image.size()),
          samples_(page.info()),
          planes_(tiff.shortField(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE
                      ? samples_.channels()
                      : 1) {}

    void readSamples();
    void readThroughRgb();

private:
    /// How many rows, from the top, are read as whole tiles or strips.
    [[nodiscard]] int rowsInBlocks() const;
    void readRows(int plane, int first);
    void readBlocks(int plane, int height);
    [[nodiscard]] std::optional<int> channelOf(int plane) const {
        return planes_ > 1 ? std::optional(plane) : std::nullopt;
    }
    [[nodiscard]] qint64 storedBytes(qint64 width) const {
        return (width * samples_.channels() / planes_ * samples_.bits() + 7) / 8;
    }
    /// libtiff only warns when it makes up pixels for data that it could not decode.
    void checkDecoded(bool succeeded) const;

    TiffHandle& tiff_;
    Page& page_;
    const ReadOptions& options_;
    Size size_;
    TiffSamples samples_;
    int planes_;
};

void TiffPageDecoder::checkDecoded(bool succeeded) const {
    tiff_.check(succeeded && tiff_.firstError().isEmpty() && tiff_.firstWarning().isEmpty());
    throwIfStopped(options_.stop);
}

// JBIG cannot be decoded a row at a time. Deflate can, but for a whole strip libtiff has
// libdeflate, which is twice as fast. That is worth a buffer, unless the strip is huge. A short
// last strip may hold more than its rows, and libdeflate would then leave the end of them
// unwritten.
int TiffPageDecoder::rowsInBlocks() const {
    const std::uint16_t code = tiff_.shortField(TIFFTAG_COMPRESSION);
    if (TIFFIsTiled(tiff_.get()) != 0 || code == COMPRESSION_JBIG) {
        return size_.height;
    }
    constexpr std::uint64_t mostBuffered = 1 << 24;
    const qint64 rows = tiff_.field<std::uint32_t>(TIFFTAG_ROWSPERSTRIP).value_or(0);
    const bool pays = tiffCompressionWithCode(code) == TiffCompression::Deflate && rows > 0 &&
                      TIFFStripSize64(tiff_.get()) <= mostBuffered;
    return pays ? static_cast<int>(size_.height / rows * rows) : 0;
}

void TiffPageDecoder::readRows(int plane, int first) {
    std::vector<std::uint8_t> line(
        std::max<qint64>(TIFFScanlineSize(tiff_.get()), storedBytes(size_.width)));
    for (int y = first; y < size_.height; ++y) {
        checkDecoded(
            TIFFReadScanline(tiff_.get(), line.data(), y, static_cast<std::uint16_t>(plane)) == 1);
        samples_.read(line.data(), channelOf(plane), page_, {0, y, size_.width, 1});
    }
}

/// Tiles, or whole strips.
void TiffPageDecoder::readBlocks(int plane, int height) {
    TIFF* tiff = tiff_.get();
    const bool isTiled = TIFFIsTiled(tiff) != 0;
    const auto side = [&](std::uint32_t tag) {
        return qint64{tiff_.field<std::uint32_t>(tag).value_or(size_.height)};
    };
    const Size size =
        isTiled
            ? sizeFromFile(side(TIFFTAG_TILEWIDTH), side(TIFFTAG_TILELENGTH))
            : sizeFromFile(size_.width, std::min<qint64>(side(TIFFTAG_ROWSPERSTRIP), size_.height));
    PageInfo{size, page_.image.format(), page_.image.palette()}.checkSize(options_.limit);
    const qint64 stride = storedBytes(size.width);
    const qint64 bytes = stride * size.height;
    if ((isTiled && size.width % 8 != 0) ||
        (isTiled ? TIFFTileSize(tiff) : TIFFStripSize(tiff)) != bytes ||
        std::cmp_greater(bytes, options_.limit.bytes)) {
        throw damagedFile(Text::tr("impossible tiles"));
    }
    // Its memory is not touched unless the file really has that much.
    const std::unique_ptr<std::uint8_t, void (*)(void*)> block(
        static_cast<std::uint8_t*>(std::calloc(bytes, 1)), std::free);
    if (!block) {
        throw std::bad_alloc();
    }
    const auto sample = static_cast<std::uint16_t>(plane);
    for (int top = 0; top < height; top += size.height) {
        for (int left = 0; left < size_.width; left += size.width) {
            checkDecoded((isTiled ? TIFFReadTile(tiff, block.get(), left, top, 0, sample)
                                  : TIFFReadEncodedStrip(tiff, TIFFComputeStrip(tiff, top, sample),
                                                         block.get(), bytes)) >= 0);
            const Rect part = Rect::of(size, {left, top}).intersected(Rect::of(size_));
            for (int y = 0; y < part.height; ++y) {
                samples_.read(block.get() + y * stride, channelOf(plane), page_,
                              {left, top + y, part.width, 1});
            }
        }
    }
}

void TiffPageDecoder::readSamples() {
    const std::size_t bands = page_.metadata.tiff->bandKinds.size();
    while (page_.bands.size() < bands) {
        page_.bands.emplace_back(
            size_,
            pixelFormatWith(ColorModel::Grey, info(page_.image.format()).bitsPerSample).value(),
            Palette(), MemoryLimit{options_.limit.bytes / bands});
    }
    const int inBlocks = rowsInBlocks();
    for (int plane = 0; plane < planes_; ++plane) {
        if (inBlocks > 0) {
            readBlocks(plane, inBlocks);
        }
        if (inBlocks < size_.height) {
            readRows(plane, inBlocks);
        }
    }
    samples_.finishReading(page_.image.mutableView());
}

void TiffPageDecoder::readThroughRgb() {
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
    convert(packed, page_.image.mutableView());
}

} // namespace

void decodeTiffPixels(TiffHandle& tiff, Page& page, const ReadOptions& options) {
    const bool hasSamples = tiff.colorModel().has_value();
    tiff.clearMessages();
    TiffPageDecoder decoder(tiff, page, options);
    hasSamples ? decoder.readSamples() : decoder.readThroughRgb();
    if (tiff.isLab()) {
        convertLabToSrgb(page.image.mutableView(),
                         tiff.photometric() == PHOTOMETRIC_CIELAB ? LabCoding::Signed
                                                                  : LabCoding::Offset,
                         options.stop);
    }
}

} // namespace turnstone::io
