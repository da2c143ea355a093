#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

[[nodiscard]] std::unique_ptr<Decoder> pngDecoder(QIODevice& device);
void writePng(const Sink& sink, const Page& page);

} // namespace turnstone::io
