// EXIF's directories within a TIFF file, copied field by field. libtiff would pass their fractions
// through floating point, and drop the fields that it does not know.
#pragma once

#include "app/io/metadata/exif.h"
#include "app/io/tiff/tiff_handle.h"

namespace turnstone::io {

/// In the file's byte order. None if the directory is damaged.
[[nodiscard]] std::optional<QList<ExifField>> readExifDirectory(const TiffHandle& tiff,
                                                                std::uint64_t offset);

/// Adds a directory to the end of a file in the processor's byte order, and gives its offset.
[[nodiscard]] std::uint64_t appendExifDirectory(const TiffHandle& tiff,
                                                const QList<ExifField>& fields);

} // namespace turnstone::io
