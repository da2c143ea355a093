#include "app/io/png/png_chunks.h"
#include "app/io/png/png_metadata.h"
#include "app/io/png/png_pixels.h"

#include <numeric>

namespace turnstone::io {
namespace {

/// Indices past the palette's end read as black here, but make a PNG invalid.
Palette paletteForAllIndices(ImageView image) {
    const int bits = info(image.format).bitsPerSample;
    Palette palette(image.palette.begin(), image.palette.end());
    unsigned highest = 0;
    for (int y = 0; palette.size() < std::size_t{1} << bits && y < image.size.height; ++y) {
        for (int x = 0; x < image.size.width; ++x) {
            highest = std::max(highest, sampleAt(image.row(y), x, bits));
        }
    }
    palette.resize(std::max<std::size_t>(palette.size(), highest + 1), Color::black());
    return palette;
}

QByteArray paletteChunksOf(ImageView image) {
    if (image.palette.empty()) {
        return {};
    }
    QByteArray colors;
    QByteArray alphas;
    for (const Color color : paletteForAllIndices(image)) {
        colors += bigEndian(color.red << 16 | color.green << 8 | color.blue, 3);
        alphas += bigEndian(color.alpha, 1);
    }
    while (alphas.endsWith('\xFF')) {
        alphas.chop(1);
    }
    return pngChunk("PLTE", colors) + (alphas.isEmpty() ? QByteArray() : pngChunk("tRNS", alphas));
}

/// A fraction of a second, each of whose parts has 16 bits.
QByteArray delayOf(const FrameTiming& timing) {
    const int common =
        timing.ticks > UINT16_MAX ? std::gcd(timing.ticks, timing.ticksPerSecond) : 1;
    return timing.ticks / common <= UINT16_MAX
               ? bigEndian(timing.ticks / common, 2) + bigEndian(timing.ticksPerSecond / common, 2)
               : bigEndian(std::min(timing.ticksAt(1), UINT16_MAX), 2) + bigEndian(1, 2);
}

/// Several pages make an APNG, each of whose frames replaces the last.
class PngEncoder : public Encoder {
public:
    using Encoder::Encoder;

    void add(const Page& page) override {
        const ImageView image = page.image.view();
        const QByteArray sides = bigEndian(image.size.width, 4) + bigEndian(image.size.height, 4);
        const bool isFirst = sink.device.pos() == 0;
        if (isFirst) {
            writeStart(page, sides);
        } else if (image.format != first_.format || page.image.palette() != first_.palette) {
            throw FileError(Text::tr("the frames of a PNG must all have the same pixel format"));
        }
        if (sink.pageCount > 1) {
            sink.write(pngChunk("fcTL", bigEndian(sequence_++, 4) + sides + QByteArray(8, '\0') +
                                            delayOf(page.metadata.frame.value()) +
                                            QByteArray(2, '\0')));
        }
        encodePng(image, sink.options, [&](const QByteArray& piece) {
            sink.write(isFirst ? pngChunk("IDAT", piece)
                               : pngChunk("fdAT", bigEndian(sequence_++, 4) + piece));
        });
    }

    void finish() override {
        sink.write(pngChunk("IEND", {}));
        sink.writeTrailer(first_.metadata, FileFormat::Png);
    }

private:
    void writeStart(const Page& page, const QByteArray& sides) {
        first_ = page.info();
        const FormatInfo& format = info(first_.format);
        const int type =
            std::ranges::find(pngColorTypes, format.model, &std::pair<int, ColorModel>::second)
                ->first;
        sink.write(pngSignature);
        sink.write(pngChunk("IHDR", sides + bigEndian(format.bitsPerSample, 1) +
                                        bigEndian(type, 1) + QByteArray(3, '\0')));
        if (sink.pageCount > 1) {
            sink.write(pngChunk("acTL", bigEndian(sink.pageCount, 4) +
                                            bigEndian(page.metadata.frame.value().plays, 4)));
        }
        sink.write(pngChunksOf(page.metadata, paletteChunksOf(page.image.view())));
    }

    PageInfo first_;
    int sequence_ = 0;
};

PixelFormat pngPixelFormat(const PageInfo& page, const Destination& /*destination*/) {
    const FormatInfo& format = info(page.format);
    if (const auto& frame = page.metadata.frame; frame && frame->palettesDiffer) {
        return PixelFormat::Rgba8;
    }
    return pixelFormatWith(format.model == ColorModel::Cmyk ? ColorModel::Rgb : format.model,
                           std::min(16, format.bitsPerSample))
        .value();
}

} // namespace

FileFormatInfo pngFormat() {
    return {.format = FileFormat::Png,
            .name = "png",
            .title = "PNG",
            .suffixes = "png apng",
            .holds = Holds::Animation | Holds::Resolution | Holds::Profile | Holds::ExifAndXmp |
                     Holds::Text,
            .recognizes = [](const QByteArray& start) { return start.startsWith("\x89PNG"); },
            .decoder = newPngDecoder,
            .storedFormat = pngPixelFormat,
            .settleMetadata = settlePngMetadata,
            .encoder = newEncoder<PngEncoder>};
}

} // namespace turnstone::io
