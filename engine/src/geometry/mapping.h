// The engine has three coordinate spaces:
//   source  the source image's pixels;
//   plane   the same grid continued without end, onto which the picture is turned;
//   target  the caller's buffer, which holds one rectangle of the plane.
// A canvas is a rectangle of the plane too, so kernels need know nothing about canvases.
#pragma once

#include "image/pixel.h"
#include "support/span.h"

#include <turnstone/execution.h>
#include <turnstone/report.h>

namespace turnstone {

/// One rectangle of the plane to produce.
struct RenderJob {
    ImageView source;
    MutableImageView target; ///< Its format may be wider than the source's.
    Position topLeft;        ///< Of the target, in the plane.
    Pixel fill;              ///< In the target's format.
    Execution execution;

    [[nodiscard]] Rect area() const { return Rect::of(target.size, topLeft); }
    [[nodiscard]] Rect inTarget(Rect ofPlane) const {
        return Rect::of(ofPlane.size(), {ofPlane.x - topLeft.x, ofPlane.y - topLeft.y});
    }
};

/// How one family of methods lays the picture on the plane.
class Mapping {
public:
    Mapping() = default;
    Mapping(const Mapping&) = delete;
    Mapping& operator=(const Mapping&) = delete;
    virtual ~Mapping() = default;

    /// The rectangle whose middle and parity canvases share: the source's, unless sides swap.
    [[nodiscard]] virtual Rect home() const = 0;

    /// The smallest rectangle on which no pixel is lost.
    [[nodiscard]] virtual Rect reach() const = 0;

    /// Whether a pixel of the plane has no trace of fill. In each row, such pixels form one run.
    [[nodiscard]] virtual bool isPicture(Position pixel) const = 0;

    /// The part of a row that has any trace of the picture.
    [[nodiscard]] virtual Span touchedInRow(Span columns, int y) const = 0;

    [[nodiscard]] virtual Trace trace(Position pixel) const = 0;

    /// Where a pixel of the source goes, if it goes whole to one place.
    [[nodiscard]] virtual std::optional<Position> destinationOf(Position /*pixel*/) const {
        return std::nullopt;
    }

    /// The mappings of the steps before the last, if there are such steps.
    [[nodiscard]] virtual std::vector<std::unique_ptr<const Mapping>>
    stages(ImageView /*source*/) const {
        return {};
    }

    virtual void render(const RenderJob& job) const = 0;
};

} // namespace turnstone
