#pragma once

#include "app/desktop/model/formula.h"
#include "app/desktop/model/picture.h"

namespace turnstone::desktop {

/// A result that is made a part at a time, and where it lies in the source's coordinates.
struct Layer {
    Picture input; ///< What `rotation` borrows.
    Rotation rotation;
    QPointF origin;
    QRectF bounds; ///< The part to show.

    Layer(Picture picture, Rotation made);
    /// The request's centre is in the source's coordinates.
    explicit Layer(const Picture& picture, const Request& request = {});

    /// None outside the part that is shown.
    [[nodiscard]] std::optional<Position> pixelAt(QPointF source) const;
};

/// Turned and turned back, about the middle and with room for every pixel in between.
[[nodiscard]] Layer roundTrip(const Picture& picture, Request request, const Execution& execution,
                              MemoryLimit limit);

/// What `result` would be if the method were perfect.
[[nodiscard]] Layer truthFor(const Layer& result, Formula formula, const Request& request,
                             const Execution& execution);

} // namespace turnstone::desktop
