#pragma once

#include "app/io/page.h"

namespace turnstone::io {

struct TiffCompressionInfo {
    TiffCompression compression;
    std::uint16_t code; ///< In the file.
    const char* name;   ///< As on the command line.
    const char* title;
};

[[nodiscard]] std::span<const TiffCompressionInfo> tiffCompressions();
[[nodiscard]] const TiffCompressionInfo& info(TiffCompression compression);
[[nodiscard]] std::optional<TiffCompression> tiffCompressionWithCode(std::uint16_t code);

/// Whether it can hold pixels of this format.
[[nodiscard]] bool suits(TiffCompression compression, PixelFormat format);

} // namespace turnstone::io
