// Small parts of a page, turned on their own. They tell methods apart quickly, however large the
// page is, and even while its own angle is one at which all methods agree.
#pragma once

#include "app/desktop/rendering/layer.h"
#include "app/desktop/workbench/scene.h"

namespace turnstone::desktop {

/// The scene's own angle or, if that is a multiple of 90°, a little more.
[[nodiscard]] Angle tellingAngleFor(const Scene& scene);

/// At most `side` pixels square, and as near to centred on `spot` as the picture reaches.
[[nodiscard]] Picture detailOf(const Picture& whole, QPointF spot, int side);

struct TurnedDetail {
    /// At the telling angle. With no method, the detail stays as it is.
    TurnedDetail(const Scene& scene, std::optional<Method> method, QPointF spot, int side,
                 const Execution& execution);

    app::Plan plan;
    Layer layer;
    QPointF place; ///< Where the spot has gone.

    /// What lies about that place, at most this large.
    [[nodiscard]] Image around(Size size, const Execution& execution) const;
};

} // namespace turnstone::desktop
