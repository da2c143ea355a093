#include "app/io/bmp/bmp.h"
#include "app/io/gif/quantize.h"

#include <cmath>

namespace turnstone::io {
namespace {

QByteArray bmpPalette(ImageView image) {
    const FormatInfo& format = info(image.format);
    QByteArray table;
    for (const Color color : format.model == ColorModel::Grey
                                 ? greyPalette(format.bitsPerSample)
                                 : Palette(image.palette.begin(), image.palette.end())) {
        table += littleEndian(color.red << 16 | color.green << 8 | color.blue, 4);
    }
    return table;
}

QByteArray bmpResolution(const std::optional<Resolution>& resolution) {
    if (!resolution || resolution->unit == Resolution::Unit::None) {
        return {8, '\0'};
    }
    const Resolution metric = resolution->in(Resolution::Unit::Centimeter);
    const auto perMeter = [](double value) {
        return littleEndian(std::llround(std::min<double>(value * 100, INT32_MAX)), 4);
    };
    return perMeter(metric.x) + perMeter(metric.y);
}

/// The fields after the plain header's, which are needed for alpha and for colour spaces.
QByteArray restOfFullHeader(const Page& page, qint64 profileAt) {
    const QByteArray& profile = page.metadata.profile;
    const RawPart* space = page.metadata.rawPart(FileFormat::Bmp, bmp::colorSpaceKey);
    constexpr int forPictures = 4;
    QByteArray fields;
    for (const qint64 mask : {0xFF0000U, 0xFF00U, 0xFFU, 0xFF000000U}) {
        fields += littleEndian(page.image.format() == PixelFormat::Rgba8 ? mask : 0, 4);
    }
    fields += (!profile.isEmpty() ? "DEBM"
               : space            ? space->data
                                  : "BGRs")
                  .leftJustified(bmp::intent - bmp::colorSpace, '\0');
    return fields + littleEndian(forPictures, 4) +
           littleEndian(profile.isEmpty() ? 0 : profileAt - bmp::header, 4) +
           littleEndian(profile.size(), 4) + littleEndian(0, 4);
}

class BmpEncoder : public Encoder {
public:
    using Encoder::Encoder;

    void add(const Page& page) override {
        // Few programs read two bits a pixel.
        const auto widened = page.image.format() == PixelFormat::Palette2
                                 ? std::optional(withIndexBits(page.image.view(), 4))
                                 : std::nullopt;
        const ImageView image = (widened ? *widened : page.image).view();
        const FormatInfo& format = info(image.format);
        const Metadata& metadata = page.metadata;
        const bool isFull = format.hasAlphaChannel() || !metadata.profile.isEmpty() ||
                            metadata.rawPart(FileFormat::Bmp, bmp::colorSpaceKey) != nullptr;
        const QByteArray palette = bmpPalette(image);
        const int headerBytes = isFull ? bmp::fullHeaderBytes : bmp::plainHeaderBytes;
        const qint64 stride = bmp::rowBytes(image.size.width, format.bitsPerPixel());
        const qint64 pixelsAt = bmp::header + headerBytes + palette.size();
        const qint64 end = pixelsAt + stride * image.size.height;
        sink.write("BM" + littleEndian(end + metadata.profile.size(), 4) + littleEndian(0, 4) +
                   littleEndian(pixelsAt, 4) + littleEndian(headerBytes, 4) +
                   littleEndian(image.size.width, 4) + littleEndian(image.size.height, 4) +
                   littleEndian(1, 2) + littleEndian(format.bitsPerPixel(), 2) +
                   littleEndian(format.hasAlphaChannel() ? bmp::codedByMasks : 0, 4) +
                   littleEndian(end - pixelsAt, 4) + bmpResolution(metadata.resolution) +
                   littleEndian(palette.size() / 4, 4) + littleEndian(0, 4) +
                   (isFull ? restOfFullHeader(page, end) : QByteArray()) + palette);
        sink.writeRows(image.size.height, [&](int index) {
            const std::span row = rowOf(image, image.size.height - 1 - index);
            QByteArray stored = copyOfBytes(row.data(), row.size()).leftJustified(stride, '\0');
            char* bytes = stored.data();
            for (int x = 0; format.channels >= 3 && x < image.size.width; ++x) {
                std::swap(bytes[x * format.channels], bytes[x * format.channels + 2]);
            }
            return stored;
        });
        sink.write(metadata.profile);
        sink.writeTrailer(metadata, FileFormat::Bmp);
    }
};

PixelFormat bmpPixelFormat(const PageInfo& page, const Destination& /*destination*/) {
    if (hasTransparency(page.shape())) {
        return PixelFormat::Rgba8;
    }
    return page.format == PixelFormat::Grey1 || info(page.format).hasPalette()
               ? page.format
               : opaqueFormatFor(page.format);
}

void settleBmp(PageInfo& page, const WriteOptions& /*options*/) {
    constexpr qint64 headersAtMost = 2048;
    const int bits = page.format == PixelFormat::Palette2 ? 4 : info(page.format).bitsPerPixel();
    if (bmp::rowBytes(page.size.width, bits) * page.size.height + page.metadata.profile.size() +
            headersAtMost >
        UINT32_MAX) {
        throw FileError(Text::tr("%1 is limited to 4 GiB").arg("BMP"));
    }
    if (const auto& resolution = page.metadata.resolution;
        resolution && resolution->unit == Resolution::Unit::None &&
        resolution->x != resolution->y) {
        page.metadata.omit(Text::tr("resolution"));
    }
}

} // namespace

FileFormatInfo bmpFormat() {
    return {.format = FileFormat::Bmp,
            .name = "bmp",
            .title = "BMP",
            .suffixes = "bmp",
            .holds = Holds::Resolution | Holds::Profile,
            .recognizes = [](const QByteArray& start) { return start.startsWith("BM"); },
            .decoder = newBmpDecoder,
            .storedFormat = bmpPixelFormat,
            .settleCoding = settleBmp,
            .encoder = newEncoder<BmpEncoder>};
}

} // namespace turnstone::io
