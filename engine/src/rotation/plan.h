#pragma once

#include "image/result_format.h"
#include "rotation/layout.h"

#include <turnstone/rotate.h>

namespace turnstone {

/// All that a `Rotation` has decided.
struct detail::Plan {
    ImageView source;
    Layout layout;
    Color fill;
    ResultFormat result;
    Report report;

    /// For the parts of the engine that build on a rotation.
    [[nodiscard]] static const Plan& of(const Rotation& rotation) { return *rotation.plan_; }
};

using detail::Plan;

} // namespace turnstone
