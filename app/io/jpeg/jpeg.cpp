#include "app/io/jpeg/jpeg_metadata.h"
#include "app/io/jpeg/jpeg_pixels.h"
#include "app/io/jpeg/jpeg_quality.h"
#include "app/io/jpeg/jpeg_transform.h"
#include "app/io/metadata/exif.h"

namespace turnstone::io {
namespace {

class JpegDecoder : public Decoder {
public:
    explicit JpegDecoder(QIODevice& device)
        : file_(bytesAt(device, 0, device.size())), page_(readJpegHeader(file_)) {
        const JpegParts parts = JpegParts::of(file_);
        const std::optional<JpegStyle> style = page_.metadata.jpeg;
        page_.metadata = readJpegMetadata(file_, parts);
        page_.metadata.jpeg = style;
        if (!parts.end) {
            ending_ = JpegEnding::Supplied;
            file_.append(jpegEnd);
        }
    }

    StoredPage describe(int /*index*/) override {
        return {page_, Exif(page_.metadata.exif).orientation()};
    }

    void decode(int /*index*/, Page& page, const ReadOptions& options) override {
        page.notices += decodeJpeg(file_, ending_, page.image.mutableView(), options.stop);
    }

    std::optional<StoredMove> planTransfer(int /*index*/, Orientation move,
                                           const WriteOptions& options) override {
        if (options.quality) {
            return std::nullopt;
        }
        const std::optional<Size> kept =
            move == Orientation::Unchanged ? page_.size : sizeKeptByTransform(file_, move);
        if (kept == page_.size) {
            return StoredMove{.blocks = move};
        }
        if (options.edges == JpegEdges::Tag) {
            return StoredMove{.tag = move};
        }
        return options.edges == JpegEdges::Trim && kept
                   ? std::optional(StoredMove{.blocks = move, .kept = kept})
                   : std::nullopt;
    }

    /// The coded picture after a move that was planned. Throws if it is damaged.
    [[nodiscard]] QByteArray moved(Orientation move, const Sink& sink) const {
        const auto check = [&] {
            Image pixels(page_.size, page_.format, {}, sink.options.limit);
            sink.notices += decodeJpeg(file_, ending_, pixels.mutableView(), sink.options.stop);
        };
        if (move == Orientation::Unchanged || ending_ == JpegEnding::Supplied) {
            check();
        }
        return move == Orientation::Unchanged
                   ? file_
                   : transformedJpeg(file_, move, page_.metadata.jpeg.value(), sink.options, check);
    }

private:
    QByteArray file_;
    PageInfo page_;
    JpegEnding ending_ = JpegEnding::Own;
};

class JpegEncoder : public Encoder {
public:
    using Encoder::Encoder;

    void add(const Page& page) override {
        sink.write(withJpegMetadata(
            encodedJpeg(page.image.view(), page.metadata.jpeg.value(), sink.options.stop),
            page.info()));
    }

    void transfer(Decoder& source, int /*index*/, Orientation move,
                  const PageInfo& result) override {
        sink.write(withJpegMetadata(dynamic_cast<JpegDecoder&>(source).moved(move, sink), result));
    }
};

PixelFormat jpegPixelFormat(const PageInfo& page, const Destination& /*destination*/) {
    return info(page.format).model == ColorModel::Cmyk ? PixelFormat::Cmyk8
                                                       : opaqueFormatFor(page.format);
}

} // namespace

FileFormatInfo jpegFormat() {
    return {.format = FileFormat::Jpeg,
            .name = "jpeg",
            .title = "JPEG",
            .suffixes = "jpg jpeg jpe jfif mpo",
            .holds =
                Holds::Resolution | Holds::Profile | Holds::ExifAndXmp | Holds::Text | Holds::Iptc,
            .longestSide = 65'500,
            .recognizes = [](const QByteArray& start) { return start.startsWith("\xFF\xD8\xFF"); },
            .decoder = newDecoder<JpegDecoder>,
            .storedFormat = jpegPixelFormat,
            .settleCoding = settleJpegCoding,
            .settleMetadata = settleJpegMetadata,
            .encoder = newEncoder<JpegEncoder>};
}

} // namespace turnstone::io
