// Metadata in a JPEG file's segments.
#pragma once

#include "app/io/jpeg/jpeg_segments.h"
#include "app/io/options.h"

namespace turnstone::io {

[[nodiscard]] Metadata readJpegMetadata(const QByteArray& file, const JpegParts& parts);

void settleJpegMetadata(PageInfo& page, const WriteOptions& options);

/// The whole file: a coded picture, with the page's metadata in place of any that it has.
[[nodiscard]] QByteArray withJpegMetadata(const QByteArray& picture, const PageInfo& page);

} // namespace turnstone::io
