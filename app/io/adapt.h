// Fits a page to what a file format can hold, and names everything that this changes or loses.
#pragma once

#include "app/io/write.h"

namespace turnstone::io {

/// Pixels and metadata. The page's notices gain what was done.
void adaptPage(Page& page, const Destination& destination);

/// For an upright picture of this size.
void adaptMetadata(Metadata& metadata, Size size, const Destination& destination, Notices& notices);

/// For people, such as "8-bit RGB".
[[nodiscard]] QString formatTitle(PixelFormat format);

} // namespace turnstone::io
