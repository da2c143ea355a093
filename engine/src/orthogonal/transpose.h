#pragma once

#include "image/lookahead.h"
#include "support/scratch.h"

#include <turnstone/geometry.h>

namespace turnstone {

/// How many bytes past its pixels a row of either tile must have.
inline constexpr int transposeOverrun = 4;

/// Swaps the rows and columns of the pixels `size` in `from`, which it may spoil. It works in whole
/// blocks, so both tiles have room for sides rounded up to 64 bytes' worth of pixels.
void transpose(Scratch& from, Size size, int bitsPerPixel, Scratch& to);

inline constexpr int pixelsPerTransposeStep = 64;

/// How many pixels a side of `transposeDirectly` must be a multiple of. Zero if it cannot move
/// them.
[[nodiscard]] constexpr int directTransposeStep(int bitsPerPixel) {
    return bitsPerPixel < 8 || bitsPerPixel > 64 ? 0 : bitsPerPixel == 8 ? 64 : 32;
}

/// From one image to another, whose rows go on for `transposeOverrun` if pixels have three
/// channels. It takes a step of the lookahead for every `pixelsPerTransposeStep`.
void transposeDirectly(ImageView from, MutableImageView to, Lookahead& lookahead);

} // namespace turnstone
