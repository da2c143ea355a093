#pragma once

#include "app/desktop/documents/formula.h"
#include "app/desktop/documents/pyramid.h"

namespace turnstone::desktop {

/// A result that is made a part at a time, and where it lies in the source's coordinates.
struct Layer {
    Picture input; ///< What `rotation` borrows.
    Rotation rotation;
    QSizeF pixelSize;
    QPointF origin;
    QRectF bounds; ///< The part to show.

    Layer(Picture picture, Rotation made);
    /// `picture` is the plan's prepared image, or a draft of it.
    explicit Layer(const Picture& picture, const Request& request = {});

    /// From the source's coordinates to the result's own, and back.
    [[nodiscard]] QPointF toPixels(QPointF source) const;
    [[nodiscard]] QRectF areaOf(Rect pixels) const;
    /// None outside the part that is shown.
    [[nodiscard]] std::optional<Position> pixelAt(QPointF source) const;
    /// The same pixel, counted from the corner of the part that is shown.
    [[nodiscard]] Position shownPlaceOf(Position pixel) const;
};

/// Turned and turned back, about the middle and with room for every pixel in between.
[[nodiscard]] Layer roundTrip(const Picture& picture, Request request, const Execution& execution,
                              MemoryLimit limit);

/// What `result` would be if the method were perfect.
[[nodiscard]] Layer truthFor(const Layer& result, Formula formula, const Request& request,
                             const Execution& execution);

} // namespace turnstone::desktop
