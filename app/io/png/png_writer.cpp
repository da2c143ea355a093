#include "app/io/png/png.h"
#include "app/io/png/png_session.h"

#include <cmath>

namespace turnstone::io {
namespace {

/// Indices past the palette's end read as black here, but make a PNG invalid.
Palette paletteForAllIndices(ImageView image) {
    const int bits = info(image.format).bitsPerSample;
    Palette palette(image.palette.begin(), image.palette.end());
    if (palette.size() == std::size_t{1} << bits) {
        return palette;
    }
    unsigned highest = 0;
    for (int y = 0; y < image.size.height; ++y) {
        for (int bit = 0; bit < image.size.width * bits; bit += bits) {
            highest = std::max(highest,
                               image.row(y)[bit / 8] >> (8 - bits - bit % 8) & ((1U << bits) - 1));
        }
    }
    palette.resize(std::max<std::size_t>(palette.size(), highest + 1), Color::black());
    return palette;
}

void setPngPalette(PngSession& session, ImageView image) {
    std::vector<png_color> colors;
    std::vector<png_byte> alphas;
    for (const Color color : paletteForAllIndices(image)) {
        colors.push_back({color.red, color.green, color.blue});
        alphas.push_back(color.alpha);
    }
    while (!alphas.empty() && alphas.back() == 255) {
        alphas.pop_back();
    }
    session.guard.run([&] {
        png_set_PLTE(session.png, session.header, colors.data(), static_cast<int>(colors.size()));
        if (!alphas.empty()) {
            png_set_tRNS(session.png, session.header, alphas.data(),
                         static_cast<int>(alphas.size()), nullptr);
        }
    });
}

void setPngResolution(const PngSession& session, Resolution resolution) {
    const bool hasUnit = resolution.unit != Resolution::Unit::None;
    resolution = resolution.in(Resolution::Unit::Centimeter);
    const auto whole = [&](double value) {
        const bool isWhole =
            std::floor(resolution.x) == resolution.x && std::floor(resolution.y) == resolution.y;
        const double scaled = hasUnit || !isWhole ? value * 100 : value;
        return static_cast<png_uint_32>(std::clamp<double>(std::round(scaled), 1, PNG_UINT_31_MAX));
    };
    png_set_pHYs(session.png, session.header, whole(resolution.x), whole(resolution.y),
                 hasUnit ? PNG_RESOLUTION_METER : PNG_RESOLUTION_UNKNOWN);
}

enum class PngEncoding { Latin1, Utf8 };

void addPngText(PngSession& session, QByteArray key, QByteArray value, PngEncoding encoding) {
    png_text entry{};
    entry.compression =
        encoding == PngEncoding::Utf8 ? PNG_ITXT_COMPRESSION_NONE : PNG_TEXT_COMPRESSION_NONE;
    entry.key = key.data();
    entry.text = value.data();
    session.guard.run([&] { png_set_text(session.png, session.header, &entry, 1); });
}

/// Chunks about colour always still hold; those about samples hold if the format is the same. For
/// the rest, a small last letter is PNG's way to say that an edit leaves them true.
bool staysTrue(const PngChunk& chunk, const PngStyle& style, PixelFormat format) {
    if (chunk.name == "bKGD" || chunk.name == "sBIT") {
        return style.format == format;
    }
    return chunk.describesColor() ||
           (QChar::isLower(static_cast<uchar>(chunk.name.back())) && chunk.name != "oFFs");
}

void addOtherChunks(PngSession& session, const PngStyle& style, PixelFormat format,
                    Notices& notices) {
    for (PngChunk chunk : style.chunks) {
        if (!staysTrue(chunk, style, format)) {
            notices << Text::tr("Not carried over: %1.")
                           .arg(Text::tr("PNG chunk %1").arg(QString::fromLatin1(chunk.name)));
            continue;
        }
        png_unknown_chunk raw{};
        std::copy_n(chunk.name.begin(), 4, raw.name);
        raw.data = reinterpret_cast<png_bytep>(chunk.data.data());
        raw.size = chunk.data.size();
        raw.location = chunk.name == "bKGD" ? PNG_HAVE_PLTE : PNG_HAVE_IHDR;
        session.guard.run([&] {
            png_set_keep_unknown_chunks(session.png, PNG_HANDLE_CHUNK_ALWAYS, nullptr, 0);
            png_set_unknown_chunks(session.png, session.header, &raw, 1);
        });
    }
}

void setPngMetadata(PngSession& session, const Page& page, Notices& notices) {
    const Metadata& metadata = page.metadata;
    if (metadata.resolution) {
        setPngResolution(session, *metadata.resolution);
    }
    QByteArray exif = metadata.exif;
    session.guard.run([&] {
        if (!metadata.profile.isEmpty()) {
            png_set_iCCP(session.png, session.header, "ICC profile", PNG_COMPRESSION_TYPE_BASE,
                         unsignedBytes(metadata.profile),
                         static_cast<png_uint_32>(metadata.profile.size()));
        }
        if (!exif.isEmpty()) {
            png_set_eXIf_1(session.png, session.header, static_cast<png_uint_32>(exif.size()),
                           reinterpret_cast<png_bytep>(exif.data()));
        }
    });
    if (!metadata.profile.isEmpty() &&
        png_get_valid(session.png, session.header, PNG_INFO_iCCP) == 0) {
        notices << Text::tr("The colour profile is not valid in PNG, so it was left out.");
    }
    if (!metadata.xmp.isEmpty()) {
        addPngText(session, pngXmpKey, metadata.xmp, PngEncoding::Utf8);
    }
    for (const auto& [key, value] : metadata.text) {
        const bool fitsLatin1 = QString::fromLatin1(value.toLatin1()) == value;
        addPngText(session, key.toLatin1(), fitsLatin1 ? value.toLatin1() : value.toUtf8(),
                   fitsLatin1 ? PngEncoding::Latin1 : PngEncoding::Utf8);
    }
    if (metadata.png) {
        addOtherChunks(session, *metadata.png, page.image.format(), notices);
    }
}

} // namespace

void PngEncoder::add(const Page& page) {
    const ImageView image = page.image.view();
    const FormatInfo& format = info(image.format);
    const int colorType =
        std::ranges::find(pngColorTypes, format.model, &std::pair<int, ColorModel>::second)->first;
    PngSession session(sink.device, PngSession::Mode::Write);
    session.guard.run([&] {
        png_set_IHDR(session.png, session.header, image.size.width, image.size.height,
                     format.bitsPerSample, colorType, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_BASE,
                     PNG_FILTER_TYPE_BASE);
    });
    if (format.hasPalette()) {
        setPngPalette(session, image);
    }
    setPngMetadata(session, page, sink.notices);
    session.guard.run([&] {
        // On photographs, zlib's default takes several times as long to save a few percent.
        constexpr int quickLevel = 3;
        if (format.bitsPerPixel() > 8) {
            png_set_compression_level(session.png, quickLevel);
        }
        png_write_info(session.png, session.header);
        session.useNativeByteOrder();
        for (int y = 0; y < image.size.height; ++y) {
            throwIfStopped(sink.options.stop);
            png_write_row(session.png, image.row(y));
        }
        png_write_end(session.png, nullptr);
    });
}

} // namespace turnstone::io
