#include "app/io/heif/heif.h"

namespace turnstone::io {
namespace {

/// The brands of a file's first box say what it holds.
bool hasBrand(const QByteArray& start, std::initializer_list<const char*> brands) {
    const QByteArray box = start.left(bigEndianAt(start, 0, 4));
    return box.mid(4, 4) == "ftyp" &&
           std::ranges::any_of(brands, [&](const char* brand) { return box.contains(brand); });
}

} // namespace

HeifContext newHeifContext() {
    [[maybe_unused]] static const heif_error pluginsLoaded = heif_init(nullptr);
    return HeifContext(heif_context_alloc());
}

void checkHeif(const heif_error& error) {
    switch (error.code) {
    case heif_error_Ok: return;
    case heif_error_Memory_allocation_error:
        if (error.subcode != heif_suberror_Security_limit_exceeded) {
            throw std::bad_alloc();
        }
        break;
    case heif_error_Invalid_input:
    case heif_error_Decoder_plugin_error:
        throwIfAboutMemory(error.message);
        throw error.subcode == heif_suberror_End_of_data ? truncatedFile()
                                                         : damagedFile(error.message);
    default: break;
    }
    throwIfAboutMemory(error.message);
    throw FileError(Text::tr("the installed libheif cannot do this (%1)").arg(error.message));
}

heif_chroma heifLayoutOf(PixelFormat format) {
    const bool hasAlpha = info(format).hasAlphaChannel();
    if (info(format).bitsPerSample == 8) {
        return hasAlpha ? heif_chroma_interleaved_RGBA : heif_chroma_interleaved_RGB;
    }
    return hasAlpha ? heif_chroma_interleaved_RRGGBBAA_BE : heif_chroma_interleaved_RRGGBB_BE;
}

bool isAvif(const QByteArray& start) {
    return hasBrand(start, {"avif", "avis"});
}

FileFormatInfo heicFormat() {
    return {.format = FileFormat::Heic,
            .name = "heic",
            .title = "HEIC",
            .suffixes = "heic heif hif",
            .recognizes =
                [](const QByteArray& start) {
                    return hasBrand(start, {"heic", "heix", "mif1"});
                },
            .decoder = newHeifDecoder};
}

} // namespace turnstone::io
