// How finely a picture is encoded as JPEG, in a file of its own or in a TIFF.
#pragma once

#include "app/io/options.h"

namespace turnstone::io {

/// Gives `Metadata::jpeg` the tables and subsampling to encode with.
void settleJpegCoding(PageInfo& page, const WriteOptions& options);

/// The lowest quality that is, on the whole, as fine as this style.
[[nodiscard]] int qualityOf(const JpegStyle& style);

} // namespace turnstone::io
