// Turns and flips a JPEG without loss, through TurboJPEG, which moves its coded blocks.
#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

/// An edge that is not a whole number of blocks is cut off if it would have to move. None if that
/// would leave nothing, or the file's subsampling is too unusual.
[[nodiscard]] std::optional<Size> sizeKeptByTransform(const QByteArray& file,
                                                      Orientation orientation);

/// The result has no metadata. `onIrregularity` is called if the file is not quite in order, and
/// throws if that has cost pixels.
[[nodiscard]] QByteArray transformedJpeg(const QByteArray& file, Orientation orientation,
                                         const JpegStyle& style, const WriteOptions& options,
                                         const std::function<void()>& onIrregularity);

} // namespace turnstone::io
