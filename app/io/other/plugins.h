// The formats that Qt's image plug-ins handle.
#pragma once

#include "app/io/codec.h"
#include "app/io/file_format.h"

namespace turnstone::io {

/// For BMP, GIF, WebP and PNM. Each frame of an animation is a page.
[[nodiscard]] std::unique_ptr<Decoder> pluginDecoder(QIODevice& device, FileFormat format);

/// For BMP and PNM.
void writeWithPlugin(const Sink& sink, FileFormat format, const Page& page);

} // namespace turnstone::io
