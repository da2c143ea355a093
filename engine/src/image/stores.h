// To store part of a cache line, the processor first reads all of it from memory. A streaming store
// of whole lines saves that reading, which is a third of the traffic of a copy. But it leaves
// nothing in the cache for whoever reads the result next.
#pragma once

#include <turnstone/image.h>

namespace turnstone {

enum class Stores { Cached, Streamed };

/// Streamed, if the target would not stay in the cache anyway. `forEachPiece` waits for streamed
/// stores to land.
[[nodiscard]] inline Stores storesFor(ImageView target) {
    constexpr std::ptrdiff_t cacheBytes = 16 << 20;
    const FormatInfo& format = info(target.format);
    const bool isLarge = format.rowBytes(target.size.width) * target.size.height > cacheBytes;
    return isLarge && !format.isPacked() ? Stores::Streamed : Stores::Cached;
}

} // namespace turnstone
