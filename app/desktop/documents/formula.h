// Test patterns that are formulas. They can be drawn already turned, which gives a truth to score
// methods against. Each is unchanged by flips and quarter turns, fades to white before its edge,
// and has no detail finer than pixels can hold.
#pragma once

#include <turnstone/rotate.h>

namespace turnstone::desktop {

/// Brightness from 0 to 1, at an offset from the middle.
using Formula = double (*)(Point offset);

inline constexpr Size formulaSize{512, 512};

[[nodiscard]] double zonePlate(Point offset);
[[nodiscard]] double siemensStar(Point offset);

/// The pattern after a turn, on a canvas of this size whose corner lies at `origin`.
[[nodiscard]] Image drawFormula(Formula formula, const Request& turn, Point origin, Size size,
                                const Execution& execution);

} // namespace turnstone::desktop
