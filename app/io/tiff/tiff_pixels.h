// The pixels of the page on which a libtiff handle stands.
#pragma once

#include "app/io/tiff/tiff_handle.h"

namespace turnstone::io {

/// Sets the size, the pixel format and the styles. `fields` is the page's own directory.
void describeTiffPixels(const TiffHandle& tiff, const Directory& fields, PageInfo& page);

/// The page is as that described it.
void decodeTiffPixels(TiffHandle& tiff, Page& page, const ReadOptions& options);

} // namespace turnstone::io
