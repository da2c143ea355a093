// Twins of the methods that work in floating point.
#pragma once

#include "tests/engine/twins.h"

namespace turnstone::test {

[[nodiscard]] bool worksInRealNumbers(const Request& request, PixelFormat format);

/// Empty if every pixel of `result` is within a level of what its definition gives.
[[nodiscard]] QString differenceFromRealTwin(ImageView result, const TwinJob& job);

} // namespace turnstone::test
