// The methods that sample, but for area mapping, which has a folder of its own.
#pragma once

#include "resample/tile.h"

namespace turnstone {

/// Nearest pixel: each new pixel copies the source pixel under its mapped centre. That is off by at
/// most half a pixel each way and blurs nothing, but some pixels are dropped and others doubled, so
/// it cannot be undone. It is here to compare against.
[[nodiscard]] Sampler nearestSampler();

/// Catmull-Rom over 4 × 4 pixels: the usual "bicubic". It is sharper than area mapping, and puts a
/// faint halo beside hard edges. Opaque 8-bit pixels in stored light are summed in whole numbers.
[[nodiscard]] Sampler cubicSampler(Light light);

// The others take a weighted sum, in floating point, of a small square of source pixels.

[[nodiscard]] Sampler realCubicSampler(Light light);

/// Area mapping without its two approximations: the new pixel's square is turned, and its overlaps
/// are not rounded. It shows how little those cost.
[[nodiscard]] Sampler exactAreaSampler(const Turn& turn, Light light);

/// Area mapping's own weights, for linear light and for floats with alpha.
[[nodiscard]] Sampler realAreaSampler(SubPixels subPixels, Light light);

} // namespace turnstone
