#include "app/io/animation.h"
#include "app/io/gif/gif.h"

#include <gif_lib.h>

namespace turnstone::io {
namespace {

class GifDecoder : public Decoder {
public:
    explicit GifDecoder(QIODevice& device);

    [[nodiscard]] int pageCount() const override { return frames_.count(); }
    StoredPage describe(int index) override;
    void decode(int index, Page& page, const ReadOptions& options) override;

private:
    struct Stored {
        qint64 at = 0;
        int clearIndex = NO_TRANSPARENT_COLOR;
        int keyFrame = 0; ///< Whose palette the whole frame has.
        bool hasColorsOfLast = false;
        bool needsClear = false; ///< Of a key frame: whether the canvas shows before the next one.
    };

    void check(int result) const;
    void scan();
    void readExtension(GraphicsControlBlock& control);
    void readImageHeader();
    void chooseFormat();
    [[nodiscard]] Palette colorsAtHand() const;
    /// It leaves the decoder at the frame's pixels.
    [[nodiscard]] Palette paletteOfPatch(int index);
    void readPixels(MutableImageView image, const std::stop_token& stop);

    QIODevice& device_;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif_;
    PageInfo whole_;
    int plays_ = 1;
    bool palettesDiffer_ = false;
    std::vector<Stored> stored_;
    Compositor frames_;
};

int readGifBytes(GifFileType* gif, GifByteType* to, int count) {
    return static_cast<int>(
        static_cast<QIODevice*>(gif->UserData)->read(reinterpret_cast<char*>(to), count));
}

GifDecoder::GifDecoder(QIODevice& device)
    : device_(device), gif_(DGifOpen(&device, readGifBytes, nullptr),
                            [](GifFileType* gif) { DGifCloseFile(gif, nullptr); }) {
    if (!gif_) {
        throw truncatedFile();
    }
    Metadata& metadata = whole_.metadata;
    metadata.rawParts.append({FileFormat::Gif,
                              gifBackgroundKey,
                              bigEndian(gif_->SBackGroundColor, 1),
                              {},
                              RawPart::Role::Coding});
    // A pixel's width over its height is (n + 15) / 64.
    if (const int shape = gif_->AspectByte; shape != 0 && shape != 49) {
        metadata.resolution = Resolution{64, shape + 15.0, Resolution::Unit::None};
    }
    scan();
    chooseFormat();
}

void GifDecoder::check(int result) const {
    if (result == GIF_ERROR && gif_->Error == D_GIF_ERR_NOT_ENOUGH_MEM) {
        throw std::bad_alloc();
    }
    if (result == GIF_ERROR) {
        throw gif_->Error == D_GIF_ERR_READ_FAILED || device_.atEnd()
            ? truncatedFile()
            : damagedFile(GifErrorString(gif_->Error));
    }
}

void GifDecoder::readImageHeader() {
    check(DGifGetImageHeader(gif_.get()));
    if (gif_->Image.Width == 0 || gif_->Image.Height == 0) {
        throw damagedFile(Text::tr("no picture"));
    }
}

Palette GifDecoder::colorsAtHand() const {
    const ColorMapObject* map = gif_->Image.ColorMap ? gif_->Image.ColorMap : gif_->SColorMap;
    if (!map) {
        return {Color::black(), Color::white()};
    }
    Palette palette;
    for (const GifColorType& color : std::span(map->Colors, map->ColorCount)) {
        palette.push_back({color.Red, color.Green, color.Blue});
    }
    return palette;
}

void GifDecoder::readExtension(GraphicsControlBlock& control) {
    int code = 0;
    GifByteType* block = nullptr;
    QByteArray blocks; // Each with its length.
    QByteArray content;
    for (check(DGifGetExtension(gif_.get(), &code, &block)); block;
         check(DGifGetExtensionNext(gif_.get(), &block))) {
        blocks += copyOfBytes(block, block[0] + 1);
        content += copyOfBytes(block + 1, block[0]);
    }
    Metadata& metadata = whole_.metadata;
    if (code == GRAPHICS_EXT_FUNC_CODE) {
        DGifExtensionToGCB(content.size(), unsignedBytes(content), &control);
    } else if (code == COMMENT_EXT_FUNC_CODE) {
        metadata.text << TextEntry::ofUnknownEncoding("Comment", content);
    } else if (code == PLAINTEXT_EXT_FUNC_CODE) {
        metadata.omit(Text::tr("text that is drawn over the picture"));
    } else if (content.startsWith(QByteArrayView(gifLoopName)) && content.mid(11, 1) == "\1") {
        const auto repeats = static_cast<int>(littleEndianAt(content, 12, 2));
        plays_ = repeats == 0 ? 0 : repeats + 1;
    } else if (content.startsWith("ICCRGBG1012")) {
        metadata.rawParts.append(
            {FileFormat::Gif, bigEndian(code, 1), blocks, nameOfProfile(), RawPart::Role::Color});
    } else {
        metadata.rawParts.append({FileFormat::Gif, bigEndian(code, 1), blocks,
                                  content.startsWith("XMP Data") ? "XMP" : nameOfUnknownPart()});
    }
}

void GifDecoder::scan() {
    constexpr GraphicsControlBlock none{DISPOSAL_UNSPECIFIED, false, 0, NO_TRANSPARENT_COLOR};
    GraphicsControlBlock control = none;
    std::vector<FramePatch> patches;
    Palette last;
    for (GifRecordType record = UNDEFINED_RECORD_TYPE; record != TERMINATE_RECORD_TYPE;) {
        if (device_.atEnd() && !patches.empty()) {
            whole_.notices << Text::tr(
                "The file has no end mark, so it may once have had more frames.");
            break;
        }
        check(DGifGetRecordType(gif_.get(), &record));
        if (record == EXTENSION_RECORD_TYPE) {
            readExtension(control);
        } else if (record == IMAGE_DESC_RECORD_TYPE) {
            checkWithinMaxPages(std::ssize(patches) + 1);
            Stored& stored = stored_.emplace_back(Stored{device_.pos(), control.TransparentColor});
            readImageHeader();
            const Palette colors = colorsAtHand();
            stored.hasColorsOfLast = std::exchange(last, colors) == colors;
            patches.push_back(
                {{gif_->Image.Left, gif_->Image.Top, gif_->Image.Width, gif_->Image.Height},
                 stored.clearIndex != NO_TRANSPARENT_COLOR,
                 control.DisposalMode == DISPOSE_BACKGROUND ? Disposal::Clear
                 : control.DisposalMode == DISPOSE_PREVIOUS ? Disposal::Restore
                                                            : Disposal::Keep,
                 {control.DelayTime, 100}});
            control = none;
            int codeSize = 0;
            GifByteType* block = nullptr;
            for (check(DGifGetCode(gif_.get(), &codeSize, &block)); block;) {
                check(DGifGetCodeNext(gif_.get(), &block));
            }
        }
    }
    if (patches.empty()) {
        throw damagedFile(Text::tr("no picture"));
    }
    readTrailer(device_, device_.pos(), FileFormat::Gif, whole_.metadata);
    // As in browsers, the screen grows to hold the first frame.
    whole_.size = {std::max(gif_->SWidth, patches[0].area.right()),
                   std::max(gif_->SHeight, patches[0].area.bottom())};
    frames_ = {whole_.size, std::move(patches)};
}

// Frames keep their indices if all that are drawn over one another share their colours, and agree
// on the index that is clear wherever the canvas can show.
void GifDecoder::chooseFormat() {
    bool isIndexed = true;
    for (int index = 0; index < pageCount(); ++index) {
        Stored& stored = stored_[index];
        stored.keyFrame = frames_.isKeyFrame(index) ? index : stored_[index - 1].keyFrame;
        Stored& key = stored_[stored.keyFrame];
        key.needsClear = key.needsClear || frames_.baresCanvas(index);
        isIndexed = isIndexed && (&key == &stored || stored.hasColorsOfLast);
        palettesDiffer_ = palettesDiffer_ || (index > 0 && !stored.hasColorsOfLast);
    }
    const auto clearIndexOf = [&](const Stored& stored) {
        const Stored& key = stored_[stored.keyFrame];
        return key.needsClear ? key.clearIndex : NO_TRANSPARENT_COLOR;
    };
    for (const Stored& stored : stored_) {
        const Stored& key = stored_[stored.keyFrame];
        isIndexed = isIndexed && (!key.needsClear || (key.clearIndex != NO_TRANSPARENT_COLOR &&
                                                      key.clearIndex == stored.clearIndex));
        palettesDiffer_ = palettesDiffer_ || clearIndexOf(stored) != clearIndexOf(stored_.front());
    }
    whole_.format = isIndexed ? PixelFormat::Palette8 : PixelFormat::Rgba8;
}

Palette GifDecoder::paletteOfPatch(int index) {
    const Stored& stored = stored_[index];
    device_.seek(stored.at);
    readImageHeader();
    Palette palette = colorsAtHand();
    if (stored.clearIndex != NO_TRANSPARENT_COLOR) {
        palette.resize(std::max<std::size_t>(palette.size(), stored.clearIndex + 1));
        palette[stored.clearIndex].alpha = 0;
    }
    return palette;
}

StoredPage GifDecoder::describe(int index) {
    PageInfo page = whole_;
    page.metadata.frame = frames_.timing(index, plays_);
    if (page.format == PixelFormat::Palette8) {
        page.palette = paletteOfPatch(stored_[index].keyFrame);
    }
    if (page.metadata.frame) {
        page.metadata.frame->palettesDiffer = palettesDiffer_ && !page.palette.empty();
    }
    return {page};
}

void GifDecoder::readPixels(MutableImageView image, const std::stop_token& stop) {
    using Passes = std::vector<std::pair<int, int>>; // The first row and the step of each.
    for (const auto& [first, step] :
         gif_->Image.Interlace ? Passes{{0, 8}, {4, 8}, {2, 4}, {1, 2}} : Passes{{0, 1}}) {
        for (int y = first; y < image.size.height; y += step) {
            throwIfStopped(stop);
            check(DGifGetLine(gif_.get(), image.row(y), image.size.width));
        }
    }
}

void GifDecoder::decode(int index, Page& page, const ReadOptions& options) {
    const PixelFormat format = page.image.format();
    if (format == PixelFormat::Palette8 && frames_.standsAlone(index)) {
        std::ignore = paletteOfPatch(index);
        return readPixels(page.image.mutableView(), options.stop);
    }
    const auto patchAt = [&](int number) {
        Image patch(frames_.patch(number).area.size(), PixelFormat::Palette8,
                    paletteOfPatch(number), options.limit);
        readPixels(patch.mutableView(), options.stop);
        return format == patch.format() ? std::move(patch)
                                        : convert(patch.view(), format, options.limit);
    };
    frames_.compose(index, page.image.mutableView(), patchAt, options);
}

} // namespace

std::unique_ptr<Decoder> newGifDecoder(QIODevice& device) {
    return std::make_unique<GifDecoder>(device);
}

} // namespace turnstone::io
