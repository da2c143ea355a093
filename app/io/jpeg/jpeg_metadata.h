// Metadata in a JPEG file's segments.
#pragma once

#include "app/io/jpeg/jpeg_session.h"

namespace turnstone::io {

[[nodiscard]] Metadata readJpegMetadata(JpegInput& input);

/// Before compression starts.
void setJpegResolution(JpegOutput& output, const std::optional<Resolution>& resolution,
                       Notices& notices);

/// Just after it starts.
void writeJpegSegments(JpegOutput& output, const Metadata& metadata, Notices& notices);

} // namespace turnstone::io
