#pragma once

#include "app/io/codec.h"
#include "app/io/other/animation.h"

namespace turnstone::io {

/// Decodes every frame, since Qt's reader passes over damage. Throws if there is any.
[[nodiscard]] int checkedGifFrameCount(const QByteArray& file);

void writeGif(const Sink& sink, const Page& page);

[[nodiscard]] std::unique_ptr<AnimationWriter> gifAnimationWriter(const Sink& sink);

} // namespace turnstone::io
