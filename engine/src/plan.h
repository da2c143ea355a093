#pragma once

#include "image/fill.h"
#include "layout.h"

namespace turnstone {

/// All that a `Rotation` has decided.
struct detail::Plan {
    ImageView source;
    Layout layout;
    Color fill;
    Paint paint;
    Report report;

    /// For the parts of the engine that build on a rotation.
    [[nodiscard]] static const Plan& of(const Rotation& rotation) { return *rotation.plan_; }
};

using detail::Plan;

} // namespace turnstone
