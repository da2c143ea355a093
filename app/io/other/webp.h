#pragma once

#include "app/io/codec.h"
#include "app/io/other/animation.h"

namespace turnstone::io {

/// Throws if the file is cut short or its chunks are damaged.
[[nodiscard]] int checkedWebPFrameCount(const QByteArray& file);
[[nodiscard]] Metadata readWebPMetadata(const QByteArray& file);

/// Lossless, unless the options give a quality.
void writeWebP(const Sink& sink, const Page& page);

/// Lossless. The sink's device must be able to seek.
[[nodiscard]] std::unique_ptr<AnimationWriter> webPAnimationWriter(const Sink& sink);

} // namespace turnstone::io
