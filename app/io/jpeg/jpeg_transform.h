// Turns and flips a JPEG without loss, through TurboJPEG, which moves its coded blocks.
#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

/// False if an edge that is not a whole number of blocks would have to move.
[[nodiscard]] bool canTransformJpeg(const QByteArray& file, Orientation orientation);

/// The result has no metadata. `onIrregularity` is called if the file is not quite in order, and
/// throws if that has cost pixels.
[[nodiscard]] QByteArray transformedJpeg(const QByteArray& file, Orientation orientation,
                                         const JpegStyle& style,
                                         const std::function<void()>& onIrregularity);

} // namespace turnstone::io
