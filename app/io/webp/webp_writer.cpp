#include "app/io/webp/webp.h"

#include <QScopeGuard>

#include <webp/encode.h>

namespace turnstone::io {
namespace {

/// The chunks of one picture, which is `Rgb8` or `Rgba8`.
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
    const auto import =
        image.format == PixelFormat::Rgba8 ? WebPPictureImportRGBA : WebPPictureImportRGB;
    if (import(&picture, image.pixels, static_cast<int>(image.stride)) == 0 ||
        WebPEncode(&config, &picture) == 0) {
        throwIfStopped(stop);
        if (picture.error_code == VP8_ENC_ERROR_OUT_OF_MEMORY ||
            picture.error_code == VP8_ENC_ERROR_BAD_WRITE ||
            picture.error_code == VP8_ENC_ERROR_BITSTREAM_OUT_OF_MEMORY) {
            throw std::bad_alloc();
        }
        throw FileError(Text::tr("the WebP encoder failed with code %1").arg(picture.error_code));
    }
    QByteArray chunks = copyOfBytes(output.mem, output.size).remove(0, riffHeaderBytes);
    return chunks.remove(
        0, chunks.startsWith("VP8X") ? chunkHeaderBytes + littleEndianAt(chunks, 4, 4) : 0);
}

QByteArray webPChunk(const QByteArray& name, const QByteArray& content) {
    return name + littleEndian(content.size(), 4) + content + QByteArray(content.size() % 2, '\0');
}

class WebPEncoder : public Encoder {
public:
    using Encoder::Encoder;

    void add(const Page& page) override {
        const ImageView image = page.image.view();
        const QByteArray sides =
            littleEndian(image.size.width - 1, 3) + littleEndian(image.size.height - 1, 3);
        const QByteArray picture = encodedWebP(image, sink.options.quality, sink.options.stop);
        if (sink.device.pos() == 0) {
            metadata_ = page.metadata;
            writeStart(sides, picture.startsWith("ALPH"));
        }
        flags_ |= hasTransparency(image) ? webPAlphaFlag : 0;
        constexpr int longestFrame = (1 << 24) - 1;
        sink.write(
            sink.pageCount == 1
                ? picture
                : webPChunk("ANMF",
                            QByteArray(6, '\0') + sides +
                                littleEndian(std::min(page.metadata.frame.value().ticksAt(1000),
                                                      longestFrame),
                                             3) +
                                littleEndian(webPNoBlendFlag, 1) + picture));
        if (sink.device.pos() > UINT32_MAX) {
            throw FileError(Text::tr("%1 is limited to 4 GiB").arg("WebP"));
        }
    }

    void finish() override {
        sink.write(lastChunks_);
        const qint64 length = sink.device.pos() - chunkHeaderBytes;
        sink.writeTrailer(metadata_, FileFormat::WebP);
        sink.writeAt(4, littleEndian(length, 4));
        if (isExtended_) {
            sink.writeAt(riffHeaderBytes + chunkHeaderBytes, littleEndian(flags_, 1));
        }
    }

private:
    void writeStart(const QByteArray& sides, bool hasAlphaChunk) {
        constexpr std::array metadataFlags{0x20, 0x08, 0x04};
        QByteArray firstChunks;
        for (std::size_t i = 0; const auto& [name, part] : webPMetadataChunks) {
            if (const QByteArray& data = metadata_.*part; !data.isEmpty()) {
                (part == &Metadata::profile ? firstChunks : lastChunks_) += webPChunk(name, data);
                flags_ |= metadataFlags.at(i);
            }
            ++i;
        }
        for (const RawPart& part : metadata_.rawParts) {
            lastChunks_ += part.key.size() == 4 ? webPChunk(part.key, part.data) : QByteArray();
        }
        if (sink.pageCount > 1) {
            const RawPart* background = metadata_.rawPart(FileFormat::WebP, webPBackgroundKey);
            firstChunks += webPChunk(
                "ANIM", (background ? background->data : QByteArray(4, '\0')) +
                            littleEndian(std::min(metadata_.frame.value().plays, UINT16_MAX), 2));
            flags_ |= webPAnimationFlag;
        }
        isExtended_ = hasAlphaChunk || !firstChunks.isEmpty() || !lastChunks_.isEmpty();
        sink.write("RIFF" + littleEndian(0, 4) + "WEBP" +
                   (isExtended_ ? webPChunk("VP8X", littleEndian(0, 4) + sides) : QByteArray()) +
                   firstChunks);
    }

    Metadata metadata_;
    QByteArray lastChunks_;
    int flags_ = 0;
    bool isExtended_ = false;
};

PixelFormat webPPixelFormat(const PageInfo& page, const Destination& /*destination*/) {
    return hasTransparency(page.shape()) ? PixelFormat::Rgba8 : PixelFormat::Rgb8;
}

void settleWebP(PageInfo& page, const WriteOptions& options) {
    noteRoundedTiming(page, 1000);
    if (!options.quality && page.metadata.rawPart(FileFormat::WebP, webPLossyKey)) {
        page.notices << Text::tr(
            "The source is a lossy WebP. It is saved losslessly so that it loses no "
            "more, which makes it several times as large. Give a quality, such as "
            "85, to keep it small.");
    }
}

} // namespace

FileFormatInfo webPFormat() {
    return {.format = FileFormat::WebP,
            .name = "webp",
            .title = "WebP",
            .suffixes = "webp",
            .holds = Holds::Animation | Holds::Profile | Holds::ExifAndXmp,
            .longestSide = WEBP_MAX_DIMENSION,
            .recognizes =
                [](const QByteArray& start) {
                    return start.startsWith("RIFF") && start.mid(8, 4) == "WEBP";
                },
            .decoder = newWebPDecoder,
            .storedFormat = webPPixelFormat,
            .settleCoding = settleWebP,
            .encoder = newEncoder<WebPEncoder>};
}

} // namespace turnstone::io
