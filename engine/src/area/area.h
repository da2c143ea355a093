// Rotation by area mapping, after Dan Bloomberg.
//
// A new pixel, mapped back into the source, is treated as an upright unit square. It overlaps four
// source pixels, and takes from each in proportion to the overlap, measured on a grid of 16 × 16
// (or 4 × 4) sub-pixels. Edges come out smooth and nothing is displaced by more than half a
// sub-pixel, but every rotation blurs a little. Use it for photographs and grey scans.
//
// With a and b above, c and d below, and the square p sixteenths across and q down from a:
//
//     value = ((16−p)(16−q)·a + p(16−q)·b + (16−p)q·c + pq·d + 128) / 256
#pragma once

#include "resample/tile.h"

namespace turnstone {

[[nodiscard]] Sampler areaSampler(SubPixels subPixels, PixelFormat source, Light light);

} // namespace turnstone
