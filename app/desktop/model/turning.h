#pragma once

#include "app/desktop/model/sides.h"

#include <turnstone/orient.h>
#include <turnstone/spin.h>

namespace turnstone::desktop {

/// The repeated rotation of the Diffusion mode.
struct RunSettings {
    Angle angle = Angle::fromDegrees(12);
    int steps = 180;
    Unwind unwind = Unwind::Yes;
    Canvas canvas = Canvas::Same;

    [[nodiscard]] int lastStep() const { return unwind == Unwind::Yes ? 2 * steps : steps; }
    bool operator==(const RunSettings&) const = default;
};

/// All that the person has asked to be done to the image. Undo stores these.
struct Turning {
    Orientation orientation = Orientation::Unchanged; ///< Comes first.
    Request request{};                                ///< Without a method.
    /// A side with none shows the original.
    PerSide<std::optional<Method>> methods{Method::Shear, Method::Area};
    RunSettings run{};

    [[nodiscard]] Request requestFor(std::optional<Method> method) const;
    /// Only shears can wrap, so beside them another method runs on canvas `Same`.
    [[nodiscard]] SpinRequest runFor(Method method) const;

    /// The same result, flipped or turned exactly. `upright` is the image's own size.
    [[nodiscard]] Turning remapped(Orientation remapping, Size upright) const;

    bool operator==(const Turning&) const = default;
};

} // namespace turnstone::desktop
