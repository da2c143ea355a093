#include "app/io/animation.h"
#include "app/io/metadata/exif.h"
#include "app/io/webp/webp.h"

#include <webp/decode.h>

namespace turnstone::io {
namespace {

void checkWebP(VP8StatusCode status) {
    if (status == VP8_STATUS_OUT_OF_MEMORY) {
        throw std::bad_alloc();
    }
    if (status != VP8_STATUS_OK) {
        throw status == VP8_STATUS_NOT_ENOUGH_DATA || status == VP8_STATUS_SUSPENDED
            ? truncatedFile()
            : damagedFile(Text::tr("no picture"));
    }
}

class WebPDecoder : public Decoder {
public:
    explicit WebPDecoder(QIODevice& device);

    [[nodiscard]] int pageCount() const override { return frames_.count(); }
    StoredPage describe(int index) override;
    void decode(int index, Page& page, const ReadOptions& options) override;

private:
    /// Where a picture's chunks are.
    struct Coded {
        ByteRange alpha{};
        ByteRange color{};
    };

    using Visit = std::function<void(const QByteArray& name, ByteRange content)>;

    void forEachChunk(qint64 at, qint64 end, const Visit& visit);
    [[nodiscard]] QByteArray read(ByteRange range) {
        return bytesAt(device_, range.at, range.count);
    }
    void readChunk(const QByteArray& name, ByteRange content);
    void readFrame(ByteRange content);
    /// False if it is not a part of a picture.
    static bool notePicture(const QByteArray& name, ByteRange content, Coded& coded);
    void addPicture(const Coded& coded, FramePatch patch);
    void decodePicture(int index, MutableImageView image, const std::stop_token& stop);

    QIODevice& device_;
    PageInfo whole_{.format = PixelFormat::Rgb8};
    int plays_ = 0;
    bool isLossy_ = false;
    Coded still_;
    std::vector<Coded> coded_;
    std::vector<FramePatch> patches_;
    Compositor frames_;
};

WebPDecoder::WebPDecoder(QIODevice& device) : device_(device) {
    const qint64 end = littleEndianAt(bytesAt(device, 4, 4), 0, 4) + chunkHeaderBytes;
    if (end > device.size()) {
        throw truncatedFile();
    }
    forEachChunk(riffHeaderBytes, end, std::bind_front(&WebPDecoder::readChunk, this));
    if (patches_.empty()) {
        addPicture(still_, {});
        whole_.size = patches_.front().area.size();
    }
    Metadata& metadata = whole_.metadata;
    readTrailer(device, end + end % 2, FileFormat::WebP, metadata);
    if (metadata.exif.startsWith("Exif")) {
        metadata.exif.remove(0, 6);
    }
    if (isLossy_) {
        metadata.rawParts.append({FileFormat::WebP, webPLossyKey, {}, {}, RawPart::Role::Coding});
    }
    frames_ = {whole_.size, std::move(patches_)};
    if (frames_.any(&Compositor::baresCanvas)) {
        whole_.format = PixelFormat::Rgba8;
    }
}

void WebPDecoder::forEachChunk(qint64 at, qint64 end, const Visit& visit) {
    while (at + chunkHeaderBytes <= end) {
        const QByteArray header = read({at, chunkHeaderBytes});
        const ByteRange content{at + chunkHeaderBytes, littleEndianAt(header, 4, 4)};
        if (content.at + content.count > end) {
            throw truncatedFile();
        }
        visit(header.left(4), content);
        at = content.at + content.count + content.count % 2;
    }
}

bool WebPDecoder::notePicture(const QByteArray& name, ByteRange content, Coded& coded) {
    ByteRange& range = name == "ALPH" ? coded.alpha : coded.color;
    const bool isPicture = (name == "ALPH" || name == "VP8 " || name == "VP8L") && range.count == 0;
    if (isPicture) {
        range = {content.at - chunkHeaderBytes, content.count + chunkHeaderBytes};
    }
    return isPicture;
}

void WebPDecoder::readChunk(const QByteArray& name, ByteRange content) {
    Metadata& metadata = whole_.metadata;
    if (name == "ANMF") {
        return readFrame(content);
    }
    if (notePicture(name, content, still_)) {
        return;
    }
    const QByteArray data = read(content);
    const auto* known = std::ranges::find_if(webPMetadataChunks,
                                             [&](const auto& row) { return name == row.first; });
    if (name == "VP8X") {
        whole_.size = {static_cast<int>(littleEndianAt(data, 4, 3)) + 1,
                       static_cast<int>(littleEndianAt(data, 7, 3)) + 1};
    } else if (name == "ANIM") {
        metadata.rawParts.append({FileFormat::WebP,
                                  webPBackgroundKey,
                                  data.leftJustified(4, '\0', true),
                                  {},
                                  RawPart::Role::Coding});
        plays_ = static_cast<int>(littleEndianAt(data, 4, 2));
    } else if (known != webPMetadataChunks.end() && (metadata.*known->second).isEmpty()) {
        metadata.*known->second = data;
    } else if (name == "C2PA") {
        metadata.omit(nameOfCredentials());
    } else {
        metadata.rawParts.append({FileFormat::WebP, name, data, nameOfUnknownPart()});
    }
}

void WebPDecoder::readFrame(ByteRange content) {
    constexpr int headerBytes = 16;
    const QByteArray header = read({content.at, headerBytes});
    const auto number = [&](int at) { return static_cast<int>(littleEndianAt(header, at, 3)); };
    Coded coded;
    forEachChunk(content.at + headerBytes, content.at + content.count,
                 [&](const QByteArray& name, ByteRange part) {
                     if (!notePicture(name, part, coded)) {
                         whole_.metadata.omit(nameOfUnknownPart());
                     }
                 });
    const int flags = number(headerBytes - 1);
    addPicture(coded, {{2 * number(0), 2 * number(3)},
                       (flags & webPNoBlendFlag) == 0,
                       (flags & webPDisposeFlag) != 0 ? Disposal::Clear : Disposal::Keep,
                       {number(12)}});
}

void WebPDecoder::addPicture(const Coded& coded, FramePatch patch) {
    constexpr qint64 featureBytes = 64;
    checkWithinMaxPages(std::ssize(coded_) + 1);
    const QByteArray start = read({coded.color.at, std::min(coded.color.count, featureBytes)});
    WebPBitstreamFeatures features{};
    checkWebP(WebPGetFeatures(unsignedBytes(start), start.size(), &features));
    const bool hasAlpha = features.has_alpha != 0 || coded.alpha.count > 0;
    isLossy_ = isLossy_ || start.startsWith("VP8 ");
    whole_.format = hasAlpha ? PixelFormat::Rgba8 : whole_.format;
    patch.area = Rect::of({features.width, features.height}, patch.area.topLeft());
    patch.blends = patch.blends && hasAlpha;
    coded_.push_back(coded);
    patches_.push_back(patch);
}

StoredPage WebPDecoder::describe(int index) {
    PageInfo page = whole_;
    page.metadata.frame = frames_.timing(index, plays_);
    return {page, Exif(page.metadata.exif).orientation()};
}

// A piece at a time, so that it can be stopped.
void WebPDecoder::decodePicture(int index, MutableImageView image, const std::stop_token& stop) {
    constexpr qsizetype pieceBytes = 1 << 18;
    QByteArray bytes = read(coded_[index].alpha);
    bytes += QByteArray(bytes.size() % 2, '\0') + read(coded_[index].color);
    const std::unique_ptr<WebPIDecoder, decltype(&WebPIDelete)> decoder(
        WebPINewRGB(image.format == PixelFormat::Rgba8 ? MODE_RGBA : MODE_RGB, image.pixels,
                    image.stride * image.size.height, static_cast<int>(image.stride)),
        WebPIDelete);
    VP8StatusCode status = decoder ? VP8_STATUS_SUSPENDED : VP8_STATUS_OUT_OF_MEMORY;
    for (qsizetype given = 0; status == VP8_STATUS_SUSPENDED && given < bytes.size();) {
        throwIfStopped(stop);
        given = std::min(given + pieceBytes, bytes.size());
        status = WebPIUpdate(decoder.get(), unsignedBytes(bytes), given);
    }
    checkWebP(status);
}

void WebPDecoder::decode(int index, Page& page, const ReadOptions& options) {
    if (frames_.standsAlone(index)) {
        return decodePicture(index, page.image.mutableView(), options.stop);
    }
    const auto patchAt = [&](int number) {
        Image patch(frames_.patch(number).area.size(), whole_.format, {}, options.limit);
        decodePicture(number, patch.mutableView(), options.stop);
        return patch;
    };
    frames_.compose(index, page.image.mutableView(), patchAt, options);
}

} // namespace

std::unique_ptr<Decoder> newWebPDecoder(QIODevice& device) {
    return std::make_unique<WebPDecoder>(device);
}

} // namespace turnstone::io
