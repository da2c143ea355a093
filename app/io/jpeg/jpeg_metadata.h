// Metadata in a JPEG file's segments.
#pragma once

#include "app/io/jpeg/jpeg_segments.h"
#include "app/io/page.h"

namespace turnstone::io {

[[nodiscard]] Metadata readJpegMetadata(const QList<JpegSegment>& segments);

/// Puts the metadata in place of any that the picture has.
void setJpegMetadata(JpegParts& picture, const PageInfo& page, Notices& notices);

} // namespace turnstone::io
