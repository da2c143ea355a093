#include "app/io/adapt.h"
#include "app/io/animation.h"
#include "app/io/gif/quantize.h"
#include "app/io/metadata/exif.h"
#include "app/io/png/png_chunks.h"
#include "app/io/png/png_metadata.h"
#include "app/io/png/png_pixels.h"

namespace turnstone::io {
namespace {

/// Each frame is given to libpng as a PNG file of its own.
class PngDecoder : public Decoder {
public:
    explicit PngDecoder(QIODevice& device);

    [[nodiscard]] int pageCount() const override { return frames_.count(); }
    StoredPage describe(int index) override;
    void decode(int index, Page& page, const ReadOptions& options) override;

private:
    void readChunk(const PngChunk& chunk);
    void readFrameControl(const QByteArray& data);
    void readPixelFormat();
    void chooseFrameFormat();
    void decodePatch(int index, MutableImageView image, Metadata& metadata,
                     const std::stop_token& stop);

    QIODevice& device_;
    QByteArray header_;
    QByteArray colors_;
    QByteArray transparency_;
    std::optional<int> plays_; ///< If it is an animation.
    qint64 stillAt_ = 0;       ///< The first chunk of the picture that every viewer shows.
    std::vector<qint64> framesAt_;
    std::vector<FramePatch> patches_;
    PageInfo stored_; ///< Only its pixel format and palette.
    PageInfo whole_;
    Compositor frames_;
};

PngDecoder::PngDecoder(QIODevice& device) : device_(device) {
    if (bytesAt(device, 0, pngSignature.size()) != pngSignature) {
        throw damagedFile(Text::tr("no picture"));
    }
    PngChunk chunk = PngChunk::at(device, pngSignature.size());
    for (; chunk.name != "IEND"; chunk = PngChunk::at(device, chunk.end())) {
        readChunk(chunk);
    }
    readTrailer(device, chunk.end(), FileFormat::Png, whole_.metadata);
    readPixelFormat();
    if (patches_.empty()) {
        patches_ = {{Rect::of(whole_.size)}};
        framesAt_ = {stillAt_};
    } else if (framesAt_.front() != stillAt_) {
        whole_.metadata.omit(Text::tr("the still picture for viewers that show no animation"),
                             Omission::Weight::Picture);
    }
    for (FramePatch& patch : patches_) {
        patch.blends = patch.blends && hasTransparency(stored_.shape());
    }
    if (std::ranges::count(framesAt_, 0) > 0) {
        throw damagedFile(Text::tr("no picture"));
    }
    frames_ = {whole_.size, std::move(patches_)};
    chooseFrameFormat();
}

void PngDecoder::readChunk(const PngChunk& chunk) {
    const QByteArray& name = chunk.name;
    if (name == "IDAT" || (name == "fdAT" && !framesAt_.empty())) {
        stillAt_ = stillAt_ == 0 && name == "IDAT" ? chunk.start() : stillAt_;
        if (!framesAt_.empty() && framesAt_.back() == 0) {
            framesAt_.back() = chunk.start();
        }
        return;
    }
    const std::optional<QByteArray> data = chunk.read(device_);
    const bool isCritical = !QChar::isLower(static_cast<uchar>(name[0]));
    if (!data && (isCritical || name == "tRNS" || name == "acTL" || name == "fcTL")) {
        throw damagedFile(Text::tr("a wrong checksum"));
    }
    if (!data) {
        whole_.metadata.omit(nameOfDamagedPart());
    } else if (name == "IHDR") {
        header_ = *data;
    } else if (name == "PLTE") {
        colors_ = *data;
    } else if (name == "tRNS") {
        transparency_ = *data;
    } else if (name == "acTL") {
        plays_ = static_cast<int>(std::min<qint64>(bigEndianAt(*data, 4, 4), INT32_MAX));
    } else if (name == "fcTL" && plays_) {
        readFrameControl(*data);
    } else if (isCritical) {
        throw FileError(Text::tr("this kind of %1 is not supported").arg("PNG"));
    } else {
        readPngChunk(name, *data, whole_.metadata);
    }
}

void PngDecoder::readFrameControl(const QByteArray& data) {
    const auto number = [&](int at, int bytes) {
        return static_cast<int>(std::min<qint64>(bigEndianAt(data, at, bytes), 2 * maxSide));
    };
    checkWithinMaxPages(std::ssize(patches_) + 1);
    patches_.push_back({{number(12, 4), number(16, 4), number(4, 4), number(8, 4)},
                        number(25, 1) == 1,
                        static_cast<Disposal>(number(24, 1) % 3),
                        {number(20, 2), number(22, 2) == 0 ? 100 : number(22, 2)}});
    framesAt_.push_back(0);
}

void PngDecoder::readPixelFormat() {
    const auto bits = static_cast<int>(bigEndianAt(header_, 8, 1));
    const auto* type = std::ranges::find(pngColorTypes, bigEndianAt(header_, 9, 1),
                                         &std::pair<int, ColorModel>::first);
    if (type == pngColorTypes.end() || bits > 16 || !pixelFormatWith(type->second, bits) ||
        (type->second == ColorModel::Palette && colors_.size() < 3)) {
        throw damagedFile(Text::tr("no picture"));
    }
    ColorModel model = type->second;
    if (model == ColorModel::Palette) {
        const std::uint8_t* color = unsignedBytes(colors_);
        for (qsizetype i = 0; i < std::min<qsizetype>(colors_.size() / 3, 1 << bits);
             ++i, color += 3) {
            stored_.palette.push_back(
                {color[0], color[1], color[2],
                 i < transparency_.size() ? unsignedBytes(transparency_)[i] : std::uint8_t{255}});
        }
    } else if (model == ColorModel::Grey && bits <= 8 && transparency_.size() == 2) {
        model = ColorModel::Palette;
        stored_.palette = greyPalette(bits);
        stored_.palette[bigEndianAt(transparency_, 0, 2) % (1 << bits)].alpha = 0;
        whole_.notices << Text::tr(
            "The grey levels became a palette, to hold the transparent one.");
    } else if (transparency_.size() == (model == ColorModel::Grey ? 2 : 6) &&
               (model == ColorModel::Grey || model == ColorModel::Rgb)) {
        model = model == ColorModel::Grey ? ColorModel::GreyAlpha : ColorModel::Rgba;
        whole_.notices << Text::tr("The transparent colour became an alpha channel.");
    }
    if (type->second != ColorModel::Palette && !colors_.isEmpty()) {
        readPngChunk("PLTE", colors_, whole_.metadata);
    }
    stored_.format = pixelFormatWith(model, bits).value();
    whole_.size = sizeFromFile(bigEndianAt(header_, 0, 4), bigEndianAt(header_, 4, 4));
    whole_.format = pixelFormatWith(type->second, bits).value();
    notePngFormat(whole_);
}

// Frames that are drawn over one another need whole bytes, and a way to be clear or partly clear.
void PngDecoder::chooseFrameFormat() {
    const FormatInfo& format = info(stored_.format);
    const Palette& palette = stored_.palette;
    whole_.format = stored_.format;
    whole_.palette = palette;
    if (!frames_.needsComposing() || format.hasAlphaChannel()) {
        return;
    }
    const auto clear = std::ranges::count(palette, 0, &Color::alpha);
    if ((clear == 0 && frames_.any(&Compositor::baresCanvas)) ||
        clear + std::ranges::count_if(palette, &Color::isOpaque) < std::ssize(palette)) {
        whole_.format = format.bitsPerSample == 16 ? PixelFormat::Rgba16 : PixelFormat::Rgba8;
        whole_.palette.clear();
    } else if (format.isPacked()) {
        whole_.format = pixelFormatWith(format.model, 8).value();
    }
    if (whole_.format != stored_.format) {
        whole_.notices << Text::tr(
                              "The frames are drawn over one another, so they were read as %1.")
                              .arg(formatTitle(whole_.format));
    }
}

StoredPage PngDecoder::describe(int index) {
    PageInfo page = whole_;
    page.metadata.frame = frames_.timing(index, plays_.value_or(0));
    return {page, Exif(page.metadata.exif).orientation()};
}

void PngDecoder::decodePatch(int index, MutableImageView image, Metadata& metadata,
                             const std::stop_token& stop) {
    QByteArray start = pngSignature.toByteArray() +
                       pngChunk("IHDR", bigEndian(image.size.width, 4) +
                                            bigEndian(image.size.height, 4) + header_.mid(8));
    if (info(image.format).hasPalette() && bigEndianAt(header_, 9, 1) != 0) {
        start += pngChunk("PLTE", colors_.left(3 * std::ssize(image.palette)));
    } else if (info(image.format).hasAlphaChannel() && !transparency_.isEmpty()) {
        start += pngChunk("tRNS", transparency_);
    }
    PngChunk chunk = PngChunk::at(device_, framesAt_[index]);
    for (const bool isFrame = chunk.name == "fdAT";
         isFrame && chunk.name != "fcTL" && chunk.name != "IEND";
         chunk = PngChunk::at(device_, chunk.end())) {
        const std::optional<QByteArray> data =
            chunk.name == "fdAT" ? chunk.read(device_) : QByteArray();
        if (!data) {
            throw damagedFile(Text::tr("a wrong checksum"));
        }
        start += pngChunk("IDAT", data->mid(4)); // After its number in the sequence.
    }
    device_.seek(chunk.start());
    decodePng(start, device_, image, metadata, stop);
}

void PngDecoder::decode(int index, Page& page, const ReadOptions& options) {
    const PixelFormat format = page.image.format();
    if (frames_.standsAlone(index) && format == stored_.format) {
        return decodePatch(index, page.image.mutableView(), page.metadata, options.stop);
    }
    const auto patchAt = [&](int number) {
        Image patch(frames_.patch(number).area.size(), stored_.format, stored_.palette,
                    options.limit);
        decodePatch(number, patch.mutableView(), page.metadata, options.stop);
        return format == patch.format()          ? std::move(patch)
               : format == PixelFormat::Palette8 ? withIndexBits(patch.view(), 8)
                                                 : convert(patch.view(), format, options.limit);
    };
    frames_.compose(index, page.image.mutableView(), patchAt, options);
}

} // namespace

std::unique_ptr<Decoder> newPngDecoder(QIODevice& device) {
    return std::make_unique<PngDecoder>(device);
}

} // namespace turnstone::io
