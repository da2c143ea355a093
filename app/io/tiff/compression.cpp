#include "app/io/tiff/compression.h"

#include <tiffio.h>

#include <array>

namespace turnstone::io {
namespace {

constexpr std::array compressionTable{
    TiffCompressionInfo{TiffCompression::None, COMPRESSION_NONE, "none",
                        QT_TRANSLATE_NOOP("Files", "None")},
    TiffCompressionInfo{TiffCompression::PackBits, COMPRESSION_PACKBITS, "packbits", "PackBits"},
    TiffCompressionInfo{TiffCompression::Lzw, COMPRESSION_LZW, "lzw", "LZW"},
    TiffCompressionInfo{TiffCompression::Deflate, COMPRESSION_ADOBE_DEFLATE, "deflate", "Deflate"},
    TiffCompressionInfo{TiffCompression::Zstd, COMPRESSION_ZSTD, "zstd", "Zstandard"},
    TiffCompressionInfo{TiffCompression::Lzma, COMPRESSION_LZMA, "lzma", "LZMA"},
    TiffCompressionInfo{TiffCompression::CcittRle, COMPRESSION_CCITTRLE, "ccitt-rle", "CCITT RLE"},
    TiffCompressionInfo{TiffCompression::Group3, COMPRESSION_CCITTFAX3, "group3", "Group 3"},
    TiffCompressionInfo{TiffCompression::Group4, COMPRESSION_CCITTFAX4, "group4", "Group 4"},
    TiffCompressionInfo{TiffCompression::Jpeg, COMPRESSION_JPEG, "jpeg", "JPEG"},
};

} // namespace

std::span<const TiffCompressionInfo> tiffCompressions() {
    return compressionTable;
}

const TiffCompressionInfo& info(TiffCompression compression) {
    return *std::ranges::find(compressionTable, compression, &TiffCompressionInfo::compression);
}

std::optional<TiffCompression> tiffCompressionWithCode(std::uint16_t code) {
    // Deflate has had two numbers.
    code = code == COMPRESSION_DEFLATE ? COMPRESSION_ADOBE_DEFLATE : code;
    const auto* row = std::ranges::find(compressionTable, code, &TiffCompressionInfo::code);
    return row == compressionTable.end() ? std::nullopt : std::optional(row->compression);
}

bool suits(TiffCompression compression, PixelFormat format) {
    switch (compression) {
    case TiffCompression::CcittRle:
    case TiffCompression::Group3:
    case TiffCompression::Group4: return info(format).bitsPerPixel() == 1;
    case TiffCompression::Jpeg:
        return format == PixelFormat::Grey8 || format == PixelFormat::Rgb8 ||
               format == PixelFormat::Cmyk8;
    default: return TIFFIsCODECConfigured(info(compression).code) != 0;
    }
}

} // namespace turnstone::io
