#pragma once

#include <QByteArray>

namespace turnstone::io {

enum class StreamPart { Earlier, Last };

/// Part of a bare Deflate stream that ends on a whole byte, and has no repeats but runs of one
/// byte.
[[nodiscard]] QByteArray deflatedRuns(QByteArrayView bytes, StreamPart part);

} // namespace turnstone::io
