#include "app/io/webp/webp.h"

#include "app/io/plugins/plugins.h"

#include <QScopeGuard>
#include <QtEndian>

#include <webp/demux.h>
#include <webp/encode.h>
#include <webp/mux.h>

namespace turnstone::io {
namespace {

using Demuxer = std::unique_ptr<WebPDemuxer, decltype(&WebPDemuxDelete)>;
using Muxer = std::unique_ptr<WebPMux, decltype(&WebPMuxDelete)>;

constexpr std::array<std::pair<const char*, QByteArray Metadata::*>, 3> webPChunks{
    {{"ICCP", &Metadata::profile}, {"EXIF", &Metadata::exif}, {"XMP ", &Metadata::xmp}}};

WebPData webPData(const QByteArray& bytes) {
    return {unsignedBytes(bytes), static_cast<std::size_t>(bytes.size())};
}

Demuxer demuxed(const QByteArray& file) {
    const WebPData data = webPData(file);
    WebPDemuxState state = WEBP_DEMUX_PARSE_ERROR;
    Demuxer demuxer(WebPDemuxPartial(&data, &state), WebPDemuxDelete);
    if (!demuxer || state != WEBP_DEMUX_DONE) {
        throw state == WEBP_DEMUX_PARSE_ERROR ? damagedFile(Text::tr("no picture"))
                                              : truncatedFile();
    }
    return demuxer;
}

/// A whole WebP file of one picture.
QByteArray encodedWebP(ImageView image, std::optional<int> quality, std::stop_token stop) {
    WebPConfig config;
    WebPPicture picture;
    if (WebPConfigInit(&config) == 0 || WebPPictureInit(&picture) == 0) {
        throw FileError("libwebp is not the version that Turnstone was built for");
    }
    if (quality) {
        config.quality = static_cast<float>(*quality);
    } else {
        constexpr int quickEffort = 2; // Of 9. More takes many times as long to save a little.
        std::ignore = WebPConfigLosslessPreset(&config, quickEffort);
        config.exact = 1; // Else the colour of clear pixels is lost.
    }
    WebPMemoryWriter output;
    WebPMemoryWriterInit(&output);
    const auto cleanUp = qScopeGuard([&] {
        WebPPictureFree(&picture);
        WebPMemoryWriterClear(&output);
    });
    picture.use_argb = 1;
    picture.width = image.size.width;
    picture.height = image.size.height;
    picture.writer = WebPMemoryWrite;
    picture.custom_ptr = &output;
    picture.user_data = &stop;
    picture.progress_hook = [](int /*percent*/, const WebPPicture* self) {
        return static_cast<std::stop_token*>(self->user_data)->stop_requested() ? 0 : 1;
    };
    const Image rgba = convert(image, PixelFormat::Rgba8);
    if (WebPPictureImportRGBA(&picture, rgba.view().pixels, static_cast<int>(rgba.view().stride)) ==
            0 ||
        WebPEncode(&config, &picture) == 0) {
        throwIfStopped(stop);
        throw FileError(Text::tr("the WebP encoder failed with code %1").arg(picture.error_code));
    }
    return copyOfBytes(output.mem, output.size);
}

Muxer newMuxer() {
    Muxer muxer(WebPMuxNew(), WebPMuxDelete);
    if (!muxer) {
        throw std::bad_alloc();
    }
    return muxer;
}

void checkMux(WebPMuxError result) {
    if (result != WEBP_MUX_OK) {
        throw FileError(Text::tr("the WebP encoder failed with code %1").arg(result));
    }
}

QByteArray assembled(const Muxer& muxer) {
    WebPData file{};
    const auto cleanUp = qScopeGuard([&] { WebPDataClear(&file); });
    checkMux(WebPMuxAssemble(muxer.get(), &file));
    return copyOfBytes(file.bytes, file.size);
}

// libwebp's muxer keeps every frame in memory until the end. The container is only a list of
// chunks, so they are written here as they come.
class WebPEncoder : public Encoder {
public:
    using Encoder::Encoder;

    void add(const Page& page) override {
        sink.pageCount == 1 ? addStill(page)
                            : addFrame(page.image.view(), page.metadata.frame.value().duration);
    }

    void finish() override {
        const qint64 length = sink.device.pos() - 8;
        sink.device.seek(4);
        sink.write(number(length, 4));
    }

private:
    void addStill(const Page& page) const {
        const QByteArray picture =
            encodedWebP(page.image.view(), sink.options.quality, sink.options.stop);
        const Muxer muxer = newMuxer();
        const WebPData pictureData = webPData(picture);
        checkMux(WebPMuxSetImage(muxer.get(), &pictureData, 0));
        for (const auto& [name, part] : webPChunks) {
            if (const WebPData data = webPData(page.metadata.*part); data.size > 0) {
                checkMux(WebPMuxSetChunk(muxer.get(), name, &data, 0));
            }
        }
        sink.write(assembled(muxer));
    }

    void addFrame(ImageView frame, std::chrono::milliseconds duration) const {
        const QByteArray sides = number(frame.size.width - 1, 3) + number(frame.size.height - 1, 3);
        if (sink.device.pos() == 0) {
            const int flags = ANIMATION_FLAG | (hasTransparency(frame) ? ALPHA_FLAG : 0);
            sink.write(
                "RIFF" + number(0, 4) + "WEBP" + chunk("VP8X", number(flags, 4) + sides) +
                chunk("ANIM", number(0, 4) + number(0, 2))); // A clear background; loop for ever.
        }
        constexpr int replaceWithoutBlending = 2;
        const QByteArray picture =
            encodedWebP(frame, std::nullopt, sink.options.stop).mid(riffHeaderBytes);
        sink.write(chunk("ANMF", number(0, 3) + number(0, 3) + sides + number(duration.count(), 3) +
                                     number(replaceWithoutBlending, 1) + picture));
        if (sink.device.pos() > UINT32_MAX) {
            throw FileError(Text::tr("a WebP file is limited to 4 GiB"));
        }
    }

    static constexpr int riffHeaderBytes = 12;

    static QByteArray number(qint64 value, int bytes) {
        const qint64_le little(value);
        return copyOfBytes(&little, bytes);
    }

    /// All the contents written here have an even length, so none needs padding.
    static QByteArray chunk(const char* name, const QByteArray& content) {
        return name + number(content.size(), 4) + content;
    }
};

PixelFormat webPPixelFormat(const PageInfo& page, const Destination& /*destination*/) {
    return hasTransparency(page.shape()) ? PixelFormat::Rgba8 : PixelFormat::Rgb8;
}

} // namespace

int checkedWebPFrameCount(const QByteArray& file) {
    return static_cast<int>(WebPDemuxGetI(demuxed(file).get(), WEBP_FF_FRAME_COUNT));
}

Metadata readWebPMetadata(const QByteArray& file) {
    const Demuxer demuxer = demuxed(file);
    Metadata metadata;
    for (const auto& [name, part] : webPChunks) {
        WebPChunkIterator chunk;
        if (WebPDemuxGetChunk(demuxer.get(), name, 1, &chunk) != 0) {
            metadata.*part = copyOfBytes(chunk.chunk.bytes, chunk.chunk.size);
            WebPDemuxReleaseChunkIterator(&chunk);
        }
    }
    if (metadata.exif.startsWith("Exif")) {
        metadata.exif.remove(0, 6);
    }
    return metadata;
}

FileFormatInfo webPFormat() {
    return {FileFormat::WebP,
            "webp",
            "WebP",
            "webp",
            Holds::Animation | Holds::ProfileExifAndXmp,
            WEBP_MAX_DIMENSION,
            [](const QByteArray& start) {
                return start.startsWith("RIFF") && start.mid(8, 4) == "WEBP";
            },
            pluginDecoder,
            webPPixelFormat,
            nullptr,
            newEncoder<WebPEncoder>};
}

} // namespace turnstone::io
