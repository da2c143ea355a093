// Methods that take a weighted sum, in floating point, of a small square of source pixels.
#pragma once

#include "area/area.h"

namespace turnstone {

/// Catmull-Rom over 4 × 4 pixels: the usual "bicubic". It is sharper than area mapping, and puts a
/// faint halo beside hard edges.
[[nodiscard]] Sampler cubicSampler(Light light);

/// Area mapping without its two approximations: the new pixel's square is turned, and its overlaps
/// are not rounded. It shows how little those cost.
[[nodiscard]] Sampler exactAreaSampler(const Turn& turn, Light light);

/// Area mapping's own weights, applied in linear light.
[[nodiscard]] Sampler linearAreaSampler(SubPixels subPixels);

} // namespace turnstone
