// The formats that Qt's image plug-ins handle.
#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

/// For BMP, GIF, WebP and PNM. Each frame of an animation is a page.
[[nodiscard]] std::unique_ptr<Decoder> pluginDecoder(QIODevice& device);

} // namespace turnstone::io
