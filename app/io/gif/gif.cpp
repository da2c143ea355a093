#include "app/io/gif/gif.h"

#include "app/io/gif/quantize.h"
#include "app/io/plugins/plugins.h"

#include <QBuffer>

#include <gif_lib.h>

namespace turnstone::io {
namespace {

using GifHandle = std::unique_ptr<GifFileType, void (*)(GifFileType*)>;

void checkGifRead(const GifHandle& gif, int result) {
    if (result == GIF_ERROR) {
        throw gif->Error == D_GIF_ERR_READ_FAILED ? truncatedFile()
                                                  : damagedFile(GifErrorString(gif->Error));
    }
}

void skipGifFrame(const GifHandle& gif) {
    checkGifRead(gif, DGifGetImageDesc(gif.get()));
    std::vector<GifPixelType> row(gif->Image.Width);
    for (int y = 0; !row.empty() && y < gif->Image.Height; ++y) {
        checkGifRead(gif, DGifGetLine(gif.get(), row.data(), gif->Image.Width));
    }
}

void skipGifExtension(const GifHandle& gif) {
    int code = 0;
    GifByteType* block = nullptr;
    checkGifRead(gif, DGifGetExtension(gif.get(), &code, &block));
    while (block != nullptr) {
        checkGifRead(gif, DGifGetExtensionNext(gif.get(), &block));
    }
}

/// GIF has one clear index and no partial alpha.
bool gifCanHold(const Palette& palette) {
    const auto clear = std::ranges::count(palette, 0, &Color::alpha);
    return clear <= 1 &&
           clear + std::ranges::count_if(palette, &Color::isOpaque) == std::ssize(palette);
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
        const ImageView frame = page.image.view();
        const auto duration = page.metadata.frame.value_or(FrameTiming()).duration;
        if (!started_) {
            start(frame.size);
        }
        Image image = indexedForGif(frame);
        const Palette& palette = image.palette();
        const auto clear = std::ranges::find(palette, 0, &Color::alpha);
        const bool hasClear = clear != palette.end();
        const GraphicsControlBlock control{hasClear ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT, false,
                                           static_cast<int>((duration.count() + 5) / 10),
                                           hasClear ? static_cast<int>(clear - palette.begin())
                                                    : NO_TRANSPARENT_COLOR};
        std::array<GifByteType, 4> extension{};
        EGifGCBToExtension(&control, extension.data());
        check(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(),
                               extension.data()));

        const int bits = GifBitSize(static_cast<int>(palette.size()));
        std::vector<GifColorType> colors(std::size_t{1} << bits);
        std::ranges::transform(palette, colors.begin(), [](Color color) {
            return GifColorType{color.red, color.green, color.blue};
        });
        const ColorMapObject map{1 << bits, bits, false, colors.data()};
        check(EGifPutImageDesc(gif_.get(), 0, 0, frame.size.width, frame.size.height, false, &map));
        for (int y = 0; y < frame.size.height; ++y) {
            throwIfStopped(sink.options.stop);
            check(EGifPutLine(gif_.get(), image.mutableView().row(y), frame.size.width));
        }
    }

    void finish() override { gif_.reset(); }

private:
    static int writeBytes(GifFileType* gif, const GifByteType* bytes, int count) {
        return static_cast<int>(static_cast<QIODevice*>(gif->UserData)
                                    ->write(reinterpret_cast<const char*>(bytes), count));
    }

    void check(int result) const {
        if (result == GIF_ERROR) {
            throw FileError(sink.device.errorString());
        }
    }

    void start(Size size) {
        check(EGifPutScreenDesc(gif_.get(), size.width, size.height, 8, 0, nullptr));
        if (sink.pageCount > 1) {
            constexpr std::string_view name = "NETSCAPE2.0";
            constexpr std::array<GifByteType, 3> endlessly{1, 0, 0};
            check(EGifPutExtensionLeader(gif_.get(), APPLICATION_EXT_FUNC_CODE));
            check(EGifPutExtensionBlock(gif_.get(), name.size(), name.data()));
            check(EGifPutExtensionBlock(gif_.get(), endlessly.size(), endlessly.data()));
            check(EGifPutExtensionTrailer(gif_.get()));
        }
        started_ = true;
    }

    Image indexedForGif(ImageView frame) {
        std::optional<Image> exact =
            info(frame.format).hasPalette() ? withIndexBits(frame, 8) : indexedExactly(frame);
        if (exact && gifCanHold(exact->palette())) {
            return std::move(*exact);
        }
        sink.notices << Text::tr(
            "GIF has 256 colours and no partial transparency, so colours were approximated.");
        return quantized(frame);
    }

    GifHandle gif_;
    bool started_ = false;
};

PixelFormat gifPixelFormat(const PageInfo& page, const Destination& /*destination*/) {
    return info(page.format).bitsPerPixel() <= 8 ? page.format
           : hasTransparency(page.shape())       ? PixelFormat::Rgba8
                                                 : PixelFormat::Rgb8;
}

} // namespace

int checkedGifFrameCount(const QByteArray& file) {
    QBuffer bytes;
    bytes.setData(file);
    bytes.open(QIODevice::ReadOnly);
    const auto readBytes = [](GifFileType* gif, GifByteType* to, int count) {
        return static_cast<int>(
            static_cast<QBuffer*>(gif->UserData)->read(reinterpret_cast<char*>(to), count));
    };
    const GifHandle gif(DGifOpen(&bytes, readBytes, nullptr),
                        [](GifFileType* open) { DGifCloseFile(open, nullptr); });
    if (!gif) {
        throw truncatedFile();
    }
    int frames = 0;
    for (GifRecordType record = UNDEFINED_RECORD_TYPE;
         record != TERMINATE_RECORD_TYPE && frames <= maxPages;) {
        checkGifRead(gif, DGifGetRecordType(gif.get(), &record));
        if (record == IMAGE_DESC_RECORD_TYPE) {
            skipGifFrame(gif);
            ++frames;
        } else if (record == EXTENSION_RECORD_TYPE) {
            skipGifExtension(gif);
        }
    }
    if (frames == 0) {
        throw damagedFile(Text::tr("no picture"));
    }
    return frames;
}

FileFormatInfo gifFormat() {
    return {FileFormat::Gif,
            "gif",
            "GIF",
            "gif",
            Holds::Animation,
            65'535,
            [](const QByteArray& start) { return start.startsWith("GIF8"); },
            pluginDecoder,
            gifPixelFormat,
            nullptr,
            newEncoder<GifEncoder>};
}

} // namespace turnstone::io
