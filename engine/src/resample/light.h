// sRGB's transfer curve, as tables.
#pragma once

#include <span>

namespace turnstone {

/// For each level of 8 or 16 bits, its linear light from 0 to 1.
[[nodiscard]] std::span<const float> lightOfLevels(int bitsPerSample);

/// The way back is tabled by the square root of the light, along which it is nearly straight.
inline constexpr int lightRootSteps = 4096;

/// Entry i is the encoded value, from 0 to 1, of the light (i / lightRootSteps)². It has one entry
/// to spare, for interpolating at the top.
[[nodiscard]] std::span<const float> valuesOfLightRoots();

} // namespace turnstone
