#include "app/io/metadata/exif.h"
#include "app/io/png/png.h"
#include "app/io/png/png_session.h"

#include <QBuffer>
#include <QtEndian>

namespace turnstone::io {
namespace {

/// libpng would parse these, and in places correct them. They are wanted as they are.
void keepChunksRaw(png_structp png) {
    constexpr std::array<png_byte, 51> names{
        "gAMA\0cHRM\0sRGB\0bKGD\0sBIT\0hIST\0sPLT\0oFFs\0pCAL\0sCAL\0"};
    constexpr int nameBytes = 5;
    constexpr png_alloc_size_t largestChunk = 64 << 20;
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_IF_SAFE, nullptr, 0);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_ALWAYS, names.data(),
                                names.size() / nameBytes);
    png_set_chunk_malloc_max(png, largestChunk);
}

/// ImageMagick stores EXIF as text: a name, a length, and then the bytes in hexadecimal.
QByteArray exifFromRawProfile(const QByteArray& text) {
    const QByteArray bytes = QByteArray::fromHex(text.trimmed().split('\n').mid(2).join());
    return bytes.startsWith("Exif") ? bytes.mid(6) : bytes;
}

void readPngText(const PngSession& session, Metadata& metadata) {
    png_textp entries = nullptr;
    const int count = png_get_text(session.png, session.header, &entries, nullptr);
    for (const png_text& entry : std::span(entries, count)) {
        const QString key = QString::fromLatin1(entry.key);
        const QByteArray value(entry.text);
        if (key == pngXmpKey) {
            metadata.xmp = value;
        } else if (key == "Raw profile type exif" || key == "Raw profile type APP1") {
            metadata.exif = metadata.exif.isEmpty() ? exifFromRawProfile(value) : metadata.exif;
        } else {
            const bool isUtf8 = entry.compression >= PNG_ITXT_COMPRESSION_NONE;
            metadata.text.append(
                {key, isUtf8 ? QString::fromUtf8(value) : QString::fromLatin1(value)});
        }
    }
}

void readOtherChunks(const PngSession& session, PageInfo& page) {
    page.metadata.png = PngStyle{page.format};
    png_unknown_chunkp chunks = nullptr;
    const int count = png_get_unknown_chunks(session.png, session.header, &chunks);
    for (const png_unknown_chunk& chunk : std::span(chunks, count)) {
        const QByteArray name = copyOfBytes(chunk.name, 4);
        if (name == "acTL") {
            page.notices << Text::tr("This PNG is animated. Only its still picture was read; the "
                                     "other frames are left out.");
        } else if (name != "fcTL" && name != "fdAT") {
            page.metadata.png->chunks.append({name, copyOfBytes(chunk.data, chunk.size)});
        }
    }
}

void readPngMetadata(const PngSession& session, PageInfo& page) {
    Metadata& metadata = page.metadata;
    png_uint_32 x = 0;
    png_uint_32 y = 0;
    int kind = 0;
    if (png_get_pHYs(session.png, session.header, &x, &y, &kind) != 0) {
        metadata.resolution = kind == PNG_RESOLUTION_METER
                                  ? Resolution::fromPerMeter(x, y)
                                  : Resolution::checked(x, y, Resolution::Unit::None);
    }
    png_charp name = nullptr;
    png_bytep bytes = nullptr;
    png_uint_32 count = 0;
    if (png_get_iCCP(session.png, session.header, &name, &kind, &bytes, &count) != 0) {
        metadata.profile = copyOfBytes(bytes, count);
    }
    if (png_get_eXIf_1(session.png, session.header, &count, &bytes) != 0) {
        metadata.exif = copyOfBytes(bytes, count);
    }
    readPngText(session, metadata);
    readOtherChunks(session, page);
    for (const QString& warning : session.warnings) {
        page.notices
            << Text::tr("Part of the file is faulty and may have been skipped (%1).").arg(warning);
    }
}

struct Transparency {
    std::span<const png_byte> alphas{}; ///< Of a palette's first entries.
    png_color_16p key = nullptr;        ///< Of other images: the one colour that is clear.
};

Transparency transparencyOf(const PngSession& session) {
    png_bytep alphas = nullptr;
    int count = 0;
    png_color_16p key = nullptr;
    if (png_get_tRNS(session.png, session.header, &alphas, &count, &key) == 0) {
        return {};
    }
    const bool hasPalette =
        png_get_color_type(session.png, session.header) == PNG_COLOR_TYPE_PALETTE;
    return hasPalette ? Transparency{std::span(alphas, count)} : Transparency{{}, key};
}

Palette pngPalette(const PngSession& session, int bits) {
    png_colorp colors = nullptr;
    int count = 0;
    png_get_PLTE(session.png, session.header, &colors, &count);
    const std::span alphas = transparencyOf(session).alphas;
    Palette palette;
    for (const png_color& color : std::span(colors, std::min(count, 1 << bits))) {
        palette.push_back(
            {color.red, color.green, color.blue,
             palette.size() < alphas.size() ? alphas[palette.size()] : png_byte{255}});
    }
    return palette;
}

/// Grey with one clear level is held as a palette, which keeps both its depth and its transparency.
Palette greysWithClearLevel(int bits, unsigned clear) {
    Palette palette;
    for (unsigned level = 0; level < 1U << bits; ++level) {
        const auto grey = static_cast<std::uint8_t>(level * 255 / ((1U << bits) - 1));
        palette.push_back({grey, grey, grey, static_cast<std::uint8_t>(level == clear ? 0 : 255)});
    }
    return palette;
}

/// Reads up to the pixels.
PageInfo readPngHeader(PngSession& session) {
    session.guard.run([&] {
        keepChunksRaw(session.png);
        png_read_info(session.png, session.header);
    });
    const int bits = png_get_bit_depth(session.png, session.header);
    const int colorType = png_get_color_type(session.png, session.header);
    ColorModel model =
        std::ranges::find(pngColorTypes, colorType, &std::pair<int, ColorModel>::first)->second;
    const png_color_16* key = transparencyOf(session).key;
    Palette palette;
    Notices notices;
    if (model == ColorModel::Palette) {
        palette = pngPalette(session, bits);
    } else if (key != nullptr && model == ColorModel::Grey && bits <= 8) {
        model = ColorModel::Palette;
        palette = greysWithClearLevel(bits, key->gray);
        notices << Text::tr("The grey levels became a palette, to hold the transparent one.");
    } else if (key != nullptr) {
        model = model == ColorModel::Grey ? ColorModel::GreyAlpha : ColorModel::Rgba;
        session.guard.run([&] { png_set_tRNS_to_alpha(session.png); });
        notices << Text::tr("The transparent colour became an alpha channel.");
    }
    const Size size = sizeFromFile(png_get_image_width(session.png, session.header),
                                   png_get_image_height(session.png, session.header));
    return {size, pixelFormatWith(model, bits).value(), palette, {}, notices};
}

/// The file with its pixels cut down to one empty chunk at the end, so that libpng takes all the
/// metadata for part of the header.
QByteArray withoutPixels(QIODevice& device) {
    constexpr int frameBytes = 12; // A chunk's length, name and checksum.
    device.seek(0);
    QByteArray file = device.read(8);
    for (QByteArray start; !(start = device.peek(8)).endsWith("IEND");) {
        const qint64 length = start.size() < 8 ? 0 : qFromBigEndian<quint32>(start.constData());
        if (length + frameBytes > device.bytesAvailable()) {
            throw truncatedFile();
        }
        if (start.endsWith("IDAT") || start.endsWith("fdAT")) {
            device.skip(length + frameBytes);
        } else {
            file += device.read(length + frameBytes);
        }
    }
    return file + QByteArray("\0\0\0\0IDAT", 8);
}

class PngDecoder : public Decoder {
public:
    explicit PngDecoder(QIODevice& device) : device_(device) {}

    StoredPage describe(int /*index*/, MemoryLimit /*limit*/) override {
        QBuffer header;
        header.setData(withoutPixels(device_));
        header.open(QIODevice::ReadOnly);
        PngSession session(header, PngSession::Mode::Read);
        PageInfo page = readPngHeader(session);
        readPngMetadata(session, page);
        return {page, Exif(page.metadata.exif).orientation()};
    }

    Notices decode(int /*index*/, MutableImageView image, const ReadOptions& options) override {
        device_.seek(0);
        PngSession session(device_, PngSession::Mode::Read);
        if (readPngHeader(session).format != image.format) {
            throw damagedFile(Text::tr("no picture"));
        }
        session.guard.run([&] {
            session.useNativeByteOrder();
            const int passes = png_set_interlace_handling(session.png);
            png_read_update_info(session.png, session.header);
            // A fault in the pixels' own stream, such as a wrong checksum, is not to be let pass.
            png_set_benign_errors(session.png, 0);
            for (int row = 0; row < passes * image.size.height; ++row) {
                throwIfStopped(options.stop);
                png_read_row(session.png, image.row(row % image.size.height), nullptr);
            }
        });
        return {};
    }

private:
    QIODevice& device_;
};

PixelFormat pngPixelFormat(const PageInfo& page, const Destination& /*destination*/) {
    const FormatInfo& format = info(page.format);
    return format.model == ColorModel::Cmyk
               ? pixelFormatWith(ColorModel::Rgb, format.bitsPerSample).value()
               : page.format;
}

} // namespace

FileFormatInfo pngFormat() {
    return {FileFormat::Png,
            "png",
            "PNG",
            "png",
            Holds::Resolution | Holds::ProfileExifAndXmp | Holds::Text,
            maxSide,
            [](const QByteArray& start) { return start.startsWith("\x89PNG"); },
            newDecoder<PngDecoder>,
            pngPixelFormat,
            nullptr,
            newEncoder<PngEncoder>};
}

} // namespace turnstone::io
