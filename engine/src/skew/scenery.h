// What lies above and below a line that may be the horizon.
#pragma once

#include "skew/reduction.h"
#include "skew/strata.h"

namespace turnstone::skew {

/// Each is at most 1, and is judged only where the line is seen, since rocks or people may stand
/// in front of the rest.
struct Scenery {
    /// The share that looks like sky, of the upper half of what is above the line.
    double sky;
    /// The share of the line that has no stronger edge above it. On the ground it is small.
    double skyline;
    /// How far the texture just below runs along the line, as that of far water or fields does.
    double streaks;
    /// The share of the line whose two sides differ. Those of a wire or a drawn line do not.
    double parting;
};

[[nodiscard]] Scenery sceneryAround(const Stratum& stratum, const Reduction& scene);

} // namespace turnstone::skew
