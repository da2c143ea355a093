// Rotation by area mapping, after Dan Bloomberg.
//
//     value = ((16−p)(16−q)·a + p(16−q)·b + (16−p)q·c + pq·d + 128) / 256
//
// A new pixel, mapped back into the source, is treated as an upright unit square. It overlaps four
// source pixels, and takes from each in proportion to the overlap, measured on a grid of 16 × 16
// (or 4 × 4) sub-pixels. Edges come out smooth and nothing is displaced by more than half a
// sub-pixel, but every rotation blurs a little. Use it for photographs and grey scans.
#pragma once

#include "resample/tile.h"

namespace turnstone {

[[nodiscard]] Sampler areaSampler(SubPixels subPixels);

} // namespace turnstone
