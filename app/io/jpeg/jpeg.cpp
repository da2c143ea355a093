#include "app/io/jpeg/jpeg_metadata.h"
#include "app/io/jpeg/jpeg_pixels.h"
#include "app/io/jpeg/jpeg_transform.h"
#include "app/io/metadata/exif.h"

namespace turnstone::io {
namespace {

class JpegDecoder : public Decoder {
public:
    explicit JpegDecoder(QIODevice& device) : file(device.readAll()) {}

    StoredPage describe(int /*index*/, MemoryLimit /*limit*/) override {
        PageInfo page = readJpegHeader(file);
        const std::optional<JpegStyle> style = page.metadata.jpeg;
        page.metadata = readJpegMetadata(JpegParts::of(file).segments);
        page.metadata.jpeg = style;
        return {page, Exif(page.metadata.exif).orientation()};
    }

    Notices decode(int /*index*/, MutableImageView image, const ReadOptions& options) override {
        return decodeJpeg(file, image, options.stop);
    }

    bool canTransfer(int /*index*/, Orientation orientation, const WriteOptions& options) override {
        return !options.quality && canTransformJpeg(file, orientation);
    }

    const QByteArray file;
};

class JpegEncoder : public Encoder {
public:
    using Encoder::Encoder;

    void add(const Page& page) override {
        write(
            encodedJpeg(page.image.view(), page.metadata.jpeg.value_or(JpegStyle()), sink.options),
            page.info());
    }

    void transfer(Decoder& source, int /*index*/, Orientation orientation,
                  const PageInfo& result) override {
        const QByteArray& file = dynamic_cast<JpegDecoder&>(source).file;
        // Even a picture that stays as it is goes through this, to find any damage.
        const QByteArray moved = transformedJpeg(file, orientation, *result.metadata.jpeg, [&] {
            const PageInfo header = readJpegHeader(file);
            Image pixels(header.size, header.format, {}, sink.options.limit);
            sink.notices += decodeJpeg(file, pixels.mutableView(), sink.options.stop);
        });
        write(orientation == Orientation::Unchanged ? file : moved, result);
    }

private:
    void write(const QByteArray& picture, const PageInfo& page) const {
        JpegParts parts = JpegParts::of(picture);
        setJpegMetadata(parts, page, sink.notices);
        sink.write(parts.joined());
    }
};

PixelFormat jpegPixelFormat(const PageInfo& page, const Destination& /*destination*/) {
    return info(page.format).model == ColorModel::Cmyk ? PixelFormat::Cmyk8
                                                       : opaqueFormatFor(page.format);
}

void settleJpeg(PageInfo& page, const WriteOptions& options) {
    if (!options.quality) {
        page.notices << lossyJpegNotice(defaultJpegQuality);
    }
}

} // namespace

FileFormatInfo jpegFormat() {
    return {FileFormat::Jpeg,
            "jpeg",
            "JPEG",
            "jpg jpeg jpe jfif",
            Holds::Resolution | Holds::ProfileExifAndXmp | Holds::Text | Holds::Iptc,
            65'500,
            [](const QByteArray& start) { return start.startsWith("\xFF\xD8\xFF"); },
            newDecoder<JpegDecoder>,
            jpegPixelFormat,
            settleJpeg,
            newEncoder<JpegEncoder>};
}

} // namespace turnstone::io
