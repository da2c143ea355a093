// A frame is stored as the rectangle in which it differs from the last. GIF cannot draw a clear
// pixel over an opaque one, so how a frame is disposed of depends on the next, and each is written
// only when that has come.
#include "app/io/gif/gif.h"
#include "app/io/gif/quantize.h"

#include <gif_lib.h>

#include <cstring>

namespace turnstone::io {
namespace {

/// GIF has one clear index and no partial alpha.
bool gifCanHold(const Palette& palette) {
    const auto clear = std::ranges::count(palette, 0, &Color::alpha);
    return !palette.empty() && clear <= 1 &&
           clear + std::ranges::count_if(palette, &Color::isOpaque) == std::ssize(palette);
}

/// `Palette8` if GIF can hold its indices or levels as they are, else `Rgba8`.
Image workingCopyOf(ImageView image) {
    const FormatInfo& format = info(image.format);
    Palette palette(image.palette.begin(), image.palette.end());
    for (int level = 0, top = (1 << format.bitsPerSample) - 1;
         format.model == ColorModel::Grey && level <= top; ++level) {
        const auto grey = static_cast<std::uint8_t>(level * 255 / top);
        palette.push_back({grey, grey, grey});
    }
    if (!gifCanHold(palette)) {
        return convert(image, PixelFormat::Rgba8, {UINT64_MAX});
    }
    image.format = pixelFormatWith(ColorModel::Palette, format.bitsPerSample).value();
    image.palette = palette;
    return withIndexBits(image, 8);
}

Color colorAt(const Image& frame, int x, int y) {
    const std::uint8_t* row = frame.view().row(y);
    if (frame.palette().empty()) {
        return {row[4 * x], row[4 * x + 1], row[4 * x + 2], row[4 * x + 3]};
    }
    return row[x] < frame.palette().size() ? frame.palette()[row[x]] : Color::black();
}

/// Whether some pixel that shows in one frame is clear in the next.
bool uncovers(const Image& frame, const Image& next) {
    for (int y = 0; y < frame.size().height; ++y) {
        for (int x = 0; x < frame.size().width; ++x) {
            if (isClearInGif(colorAt(next, x, y)) && !isClearInGif(colorAt(frame, x, y))) {
                return true;
            }
        }
    }
    return false;
}

/// The frames have the same format and palette. It is never empty.
Rect changedPart(const Image& before, const Image& after) {
    const int bytes = info(after.format()).bitsPerPixel() / 8;
    QRect changed;
    for (int y = 0; y < after.size().height; ++y) {
        const std::span was = rowOf(before.view(), y);
        const std::span is = rowOf(after.view(), y);
        const auto first = std::ranges::mismatch(was, is).in1 - was.begin();
        const auto last =
            was.rend() - std::mismatch(was.rbegin(), was.rend(), is.rbegin()).first - 1;
        if (first <= last) {
            changed |= QRect(QPoint(static_cast<int>(first / bytes), y),
                             QPoint(static_cast<int>(last / bytes), y));
        }
    }
    return changed.isEmpty() ? Rect{0, 0, 1, 1}
                             : Rect{changed.x(), changed.y(), changed.width(), changed.height()};
}

std::vector<GifColorType> gifColorsOf(const Palette& palette) {
    std::vector<GifColorType> colors(std::size_t{1}
                                     << GifBitSize(static_cast<int>(palette.size())));
    std::ranges::transform(palette, colors.begin(), [](Color color) {
        return GifColorType{color.red, color.green, color.blue};
    });
    return colors;
}

ColorMapObject mapOf(std::vector<GifColorType>& colors) {
    const auto count = static_cast<int>(colors.size());
    return {count, GifBitSize(count), false, colors.data()};
}

class GifEncoder : public Encoder {
public:
    explicit GifEncoder(const Sink& to)
        : Encoder(to), gif_(EGifOpen(&to.device, writeBytes, nullptr),
                            [](GifFileType* gif) { EGifCloseFile(gif, nullptr); }) {
        if (!gif_) {
            throw std::bad_alloc();
        }
        EGifSetGifVersion(gif_.get(), true);
    }

    void add(const Page& page) override {
        Image frame = workingCopyOf(page.image.view());
        if (pending_) {
            writePending(uncovers(*pending_, frame) ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT);
        } else {
            metadata_ = page.metadata;
        }
        pending_ = std::move(frame);
        delay_ =
            std::min<int>(page.metadata.frame.value_or(FrameTiming()).ticksAt(100), UINT16_MAX);
        if (++added_ == sink.pageCount) {
            // Not every viewer clears the canvas before it plays again.
            writePending(hasTransparency(page.image.view()) && added_ > 1 ? DISPOSE_BACKGROUND
                                                                          : DISPOSE_DO_NOT);
        }
    }

    void finish() override {
        gif_.reset();
        sink.writeTrailer(metadata_, FileFormat::Gif);
    }

private:
    static int writeBytes(GifFileType* gif, const GifByteType* bytes, int count) {
        return static_cast<int>(static_cast<QIODevice*>(gif->UserData)
                                    ->write(reinterpret_cast<const char*>(bytes), count));
    }

    void check(int result) const {
        if (result == GIF_ERROR) {
            throw gif_->Error == E_GIF_ERR_NOT_ENOUGH_MEM ? throw std::bad_alloc()
                                                          : FileError(sink.device.errorString());
        }
    }

    /// `blocks` each start with their length.
    void writeExtension(qint64 code, const QByteArray& blocks) const {
        sink.write('!' + bigEndian(code, 1) + blocks + '\0');
    }

    void writeStart(Size size, const Palette& palette) {
        screenPalette_ = palette;
        std::vector<GifColorType> colors = gifColorsOf(palette);
        const ColorMapObject map = mapOf(colors);
        const RawPart* background = metadata_.rawPart(FileFormat::Gif, gifBackgroundKey);
        check(EGifPutScreenDesc(
            gif_.get(), size.width, size.height, 8,
            background ? static_cast<int>(bigEndianAt(background->data, 0, 1) % map.ColorCount) : 0,
            &map));
        if (const auto& timing = metadata_.frame; sink.pageCount > 1 && timing->plays != 1) {
            writeExtension(APPLICATION_EXT_FUNC_CODE,
                           '\x0B' + QByteArrayView(gifLoopName).toByteArray() + "\3\1" +
                               littleEndian(std::clamp(timing->plays - 1, 0, UINT16_MAX), 2));
        }
        for (const TextEntry& entry : metadata_.text) {
            constexpr int blockBytes = 255;
            QByteArray blocks;
            for (QByteArray rest = entry.asLine(); !rest.isEmpty(); rest.remove(0, blockBytes)) {
                blocks += bigEndian(rest.left(blockBytes).size(), 1) + rest.left(blockBytes);
            }
            writeExtension(COMMENT_EXT_FUNC_CODE, blocks);
        }
        for (const RawPart& part : metadata_.rawParts) {
            if (part.key.size() == 1) {
                writeExtension(bigEndianAt(part.key, 0, 1), part.data);
            }
        }
    }

    /// With too many colours, the pixels that have not changed are left to show through.
    [[nodiscard]] Image indexedPart(Rect area) const {
        Image part = Image::copyOf(partOf(pending_->view(), area));
        if (!part.palette().empty()) {
            return part;
        }
        std::optional<Image> exact = indexedExactly(part.view());
        for (int y = 0; shown_ && !exact && y < area.height; ++y) {
            for (int x = 0; x < area.width; ++x) {
                if (colorAt(part, x, y) == colorAt(*shown_, area.x + x, area.y + y)) {
                    part.mutableView().row(y)[4 * x + 3] = 0;
                }
            }
        }
        if (shown_ && !exact) {
            exact = indexedExactly(part.view());
        }
        if (exact && gifCanHold(exact->palette())) {
            return std::move(*exact);
        }
        sink.notices << Text::tr(
            "GIF has 256 colours and no partial transparency, so colours were approximated.");
        return quantized(part.view());
    }

    void writePending(int disposal) {
        const bool isPatch =
            shown_ && disposal == DISPOSE_DO_NOT && shown_->palette() == pending_->palette();
        const Rect area = isPatch ? changedPart(*shown_, *pending_) : Rect::of(pending_->size());
        Image image = indexedPart(area);
        const Palette& palette = image.palette();
        if (screenPalette_.empty()) {
            writeStart(pending_->size(), palette);
        }
        const auto clear = std::ranges::find(palette, 0, &Color::alpha);
        const GraphicsControlBlock control{disposal, false, delay_,
                                           clear == palette.end()
                                               ? NO_TRANSPARENT_COLOR
                                               : static_cast<int>(clear - palette.begin())};
        std::array<GifByteType, 4> extension{};
        EGifGCBToExtension(&control, extension.data());
        check(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(),
                               extension.data()));
        std::vector<GifColorType> colors = gifColorsOf(palette);
        const ColorMapObject map = mapOf(colors);
        // giflib would otherwise go on using the last frame's own table.
        GifFreeMapObject(std::exchange(gif_->Image.ColorMap, nullptr));
        check(EGifPutImageDesc(gif_.get(), area.x, area.y, area.width, area.height, false,
                               palette == screenPalette_ ? nullptr : &map));
        for (int y = 0; y < area.height; ++y) {
            throwIfStopped(sink.options.stop);
            check(EGifPutLine(gif_.get(), image.mutableView().row(y), area.width));
        }
        shown_ = disposal == DISPOSE_DO_NOT ? std::move(pending_) : std::nullopt;
    }

    std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif_;
    Metadata metadata_;
    Palette screenPalette_;
    std::optional<Image>
        shown_; ///< What the canvas shows before the pending frame, unless it is empty.
    std::optional<Image> pending_;
    int delay_ = 0;
    int added_ = 0;
};

PixelFormat gifPixelFormat(const PageInfo& page, const Destination& /*destination*/) {
    return info(page.format).bitsPerPixel() <= 8 ? page.format
           : hasTransparency(page.shape())       ? PixelFormat::Rgba8
                                                 : PixelFormat::Rgb8;
}

void settleGif(PageInfo& page, const WriteOptions& options) {
    // It will be read back with a byte for each pixel.
    PageInfo{page.size}.checkSize(options.limit);
    noteRoundedTiming(page, 100);
}

} // namespace

FileFormatInfo gifFormat() {
    return {.format = FileFormat::Gif,
            .name = "gif",
            .title = "GIF",
            .suffixes = "gif",
            .holds = Holds::Animation | Holds::Text,
            .longestSide = 65'535,
            .recognizes = [](const QByteArray& start) { return start.startsWith("GIF8"); },
            .decoder = newGifDecoder,
            .storedFormat = gifPixelFormat,
            .settleCoding = settleGif,
            .encoder = newEncoder<GifEncoder>};
}

} // namespace turnstone::io
