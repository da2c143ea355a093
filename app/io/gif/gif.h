#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

/// The keys of GIF's raw parts. An extension's is its code, as one byte.
inline constexpr const char* gifBackgroundKey = "background";
inline constexpr std::string_view gifLoopName = "NETSCAPE2.0";

[[nodiscard]] std::unique_ptr<Decoder> newGifDecoder(QIODevice& device);

} // namespace turnstone::io
