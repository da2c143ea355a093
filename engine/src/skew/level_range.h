// The levels that a deep page really uses, such as 12 bits of 16, or floats in any unit.
#pragma once

#include <turnstone/image.h>

#include <optional>

namespace turnstone::skew {

struct LevelRange {
    double black;
    double white;
};

/// As grey floats. None where stretching would gain nothing: the page is flat, or no deeper than 8
/// bits, or already uses most of the range from black to white and no more.
[[nodiscard]] std::optional<LevelRange> ownRangeOf(ImageView page);

} // namespace turnstone::skew
