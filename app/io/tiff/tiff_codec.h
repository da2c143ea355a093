#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

[[nodiscard]] std::unique_ptr<Decoder> tiffDecoder(QIODevice& device);
void writeTiff(const Sink& sink, int pageCount, const std::function<Page(int index)>& pageAt);

} // namespace turnstone::io
