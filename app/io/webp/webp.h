#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

/// Throws if the file is cut short or its chunks are damaged.
[[nodiscard]] int checkedWebPFrameCount(const QByteArray& file);
[[nodiscard]] Metadata readWebPMetadata(const QByteArray& file);

} // namespace turnstone::io
