#pragma once

#include <turnstone/orient.h>

namespace turnstone {

/// An orientation as steps: first the axes may swap, then the result may be mirrored either way.
struct OrientSteps {
    Orientation orientation;
    bool transposes;
    bool mirrorsX;
    bool mirrorsY;
};

[[nodiscard]] const OrientSteps& stepsOf(Orientation orientation);

/// Any number, clockwise.
[[nodiscard]] Orientation orientationOfQuarterTurns(int count);

} // namespace turnstone
