// The unit of work for methods that sample the source.
#pragma once

#include "image/lookahead.h"
#include "image/stores.h"
#include "resample/planes.h"
#include "resample/sample_grid.h"

#include <functional>

namespace turnstone {

inline constexpr int tileSide = 64;

/// How many bytes past the end of a patch's row a kernel may read.
inline constexpr int patchOverread = 16;

/// One coordinate of a run of terms. Only their low 32 bits are kept: within a tile, that is
/// enough, because sums wrap round to the right place.
struct Terms {
    const std::uint32_t* x = nullptr;
    const std::uint32_t* y = nullptr;
};

/// Up to `tileSide` squared pixels to make. A kernel need not mind the source's borders: the patch
/// holds every pixel that it may read, with fill for those outside.
struct Tile {
    ImageView patch;
    Position patchTopLeft; ///< In the source.
    MutableImageView target;
    /// Both have `tileSide` entries. Those past the target's size repeat the last.
    Terms columns;
    Terms rows;
    /// Room for the patch, if the sampler's arithmetic is real.
    Planes* planes = nullptr;
    /// A kernel takes one step of it for each row that it makes.
    Lookahead* lookahead = nullptr;
    /// If streamed, every row of the target starts at a cache line.
    Stores stores = Stores::Cached;
};

enum class Arithmetic { Whole, Real };

using TileKernel = std::function<void(Tile& tile)>;

/// A method that makes each pixel from the source pixels about one place.
struct Sampler {
    Footprint footprint;
    TileKernel kernel;
    Arithmetic arithmetic = Arithmetic::Whole;
};

} // namespace turnstone
