#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

[[nodiscard]] std::unique_ptr<Decoder> jpegDecoder(QIODevice& device);
void writeJpeg(const Sink& sink, const Page& page);

/// Applies the file's own orientation and then `orientation` to its coded blocks. `prepare` is
/// given the metadata and the new size before they are written. False, with nothing written, if the
/// block grid does not allow it.
[[nodiscard]] bool remapJpeg(QIODevice& source, const ReadOptions& options, Orientation orientation,
                             const Sink& sink, const std::function<void(Metadata&, Size)>& prepare);

} // namespace turnstone::io
