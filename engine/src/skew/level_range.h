// The levels that a deep page really uses, such as 12 bits of 16, or floats in any unit.
#pragma once

#include <turnstone/image.h>

namespace turnstone::skew {

struct LevelRange {
    double black;
    double white;

    /// The 8-bit level of a float. NaN gives 0.
    [[nodiscard]] std::uint8_t stretched(float value) const {
        const double level = (value - black) / (white - black) * 255;
        return static_cast<std::uint8_t>(level > 0 ? std::min(level, 255.0) : 0);
    }
};

/// As grey floats. None where stretching would gain nothing: the page is flat, or no deeper than 8
/// bits, or already uses most of the range from black to white and no more.
[[nodiscard]] std::optional<LevelRange> ownRangeOf(ImageView page);

} // namespace turnstone::skew
