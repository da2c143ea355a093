// Nearest pixel: each new pixel copies the source pixel under its mapped centre. That is off by at
// most half a pixel each way and blurs nothing, but some pixels are dropped and others doubled, so
// it cannot be undone. It is here to compare against.
#pragma once

#include "resample/tile.h"

namespace turnstone {

[[nodiscard]] Sampler nearestSampler();

} // namespace turnstone
