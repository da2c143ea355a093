#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

/// Decodes every frame, since Qt's reader passes over damage. Throws if there is any.
[[nodiscard]] int checkedGifFrameCount(const QByteArray& file);

} // namespace turnstone::io
