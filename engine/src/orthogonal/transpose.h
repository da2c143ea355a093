#pragma once

#include "support/scratch.h"

#include <turnstone/geometry.h>

namespace turnstone {

/// How many bytes past its pixels a row of either tile must have.
inline constexpr int transposeOverrun = 4;

/// Swaps the rows and columns of the pixels `size` in `from`, which it may spoil. It works in whole
/// blocks, so both tiles have room for sides rounded up to 64 bytes' worth of pixels.
void transpose(Scratch& from, Size size, int bitsPerPixel, Scratch& to);

} // namespace turnstone
