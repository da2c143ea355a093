// Metadata in the tags of a TIFF file's current page.
#pragma once

#include "app/io/tiff/tiff_handle.h"

namespace turnstone::io {

[[nodiscard]] Metadata readTiffMetadata(const TiffHandle& tiff);

/// Before any pixels are written.
void writeTiffMetadata(const TiffHandle& tiff, const Metadata& metadata, Notices& notices);

} // namespace turnstone::io
