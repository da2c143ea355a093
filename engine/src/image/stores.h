// To store part of a cache line, the processor first reads all of it from memory. A streaming store
// of whole lines saves that reading, which is a third of the traffic of a copy. But it leaves
// nothing in the cache for whoever reads the result next.
#pragma once

#include "support/scratch.h"

#include <turnstone/image.h>

namespace turnstone {

enum class Stores { Cached, Streamed };

/// Half of a usual last-level cache, which the source needs too.
inline constexpr std::ptrdiff_t usualCachedBytes = 16 << 20;

/// Streamed, if the target would not stay in the cache anyway. `forEachPiece` waits for streamed
/// stores to land.
[[nodiscard]] inline Stores storesFor(ImageView target,
                                      std::ptrdiff_t mostCachedBytes = usualCachedBytes) {
    const FormatInfo& format = info(target.format);
    const bool isLarge = format.rowBytes(target.size.width) * target.size.height > mostCachedBytes;
    return isLarge && !format.isPacked() ? Stores::Streamed : Stores::Cached;
}

/// The same for a part of a target that is made in tiles. Their rows are so short that they must
/// start at cache lines.
[[nodiscard]] inline Stores storesForTiles(ImageView target, Rect part) {
    const auto isAligned = [&] {
        return bytesToCacheLine(partOf(target, part).pixels) == 0 && target.stride % cacheLine == 0;
    };
    return storesFor(target) == Stores::Streamed && !part.empty() && isAligned() ? Stores::Streamed
                                                                                 : Stores::Cached;
}

} // namespace turnstone
