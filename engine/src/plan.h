#pragma once

#include "image/fill.h"
#include "layout.h"

namespace turnstone {

/// All that a `Rotation` has decided.
struct Plan {
    ImageView source;
    Layout layout;
    Color fill;
    Paint paint;
    Report report;
};

/// For the parts of the engine that build on a rotation.
[[nodiscard]] const Plan& planOf(const Rotation& rotation);

} // namespace turnstone
