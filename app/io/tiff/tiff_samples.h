// Between the samples that a TIFF page stores and those that an image holds.
#pragma once

#include "app/io/page.h"

namespace turnstone::io {

/// Undoes white-is-zero and premultiplied alpha in one row.
void fromStoredSamples(std::span<std::uint8_t> row, PixelFormat format, const TiffStyle& style);

/// The reverse. A row that came from a file goes back exactly as it was.
void toStoredSamples(std::span<std::uint8_t> row, PixelFormat format, const TiffStyle& style);

} // namespace turnstone::io
