// Metadata in the fields of a TIFF page.
#pragma once

#include "app/io/options.h"

namespace turnstone::io {

/// Whether it says how the pixels are coded, which each file says afresh.
[[nodiscard]] bool isCodingTag(Tag tag);

[[nodiscard]] Metadata readTiffMetadata(Directory fields, ByteOrder order);
[[nodiscard]] Directory tiffFieldsOf(const Metadata& metadata);

} // namespace turnstone::io
