// Twins of the methods that work in floating point.
#pragma once

#include "tests/engine/twins.h"

namespace turnstone::test {

[[nodiscard]] bool worksInRealNumbers(const Request& request, PixelFormat format);

/// Empty if every pixel in `part` of `result` is within a level of what its definition gives.
/// Colour counts as far as it shows through its alpha. For floats, a level is 0.00001.
[[nodiscard]] QString differenceFromRealTwin(ImageView result, Rect part, const TwinJob& job);

} // namespace turnstone::test
