// Finds the straight edges in a picture.
#pragma once

#include "skew/grey_image.h"
#include "skew/plane.h"

#include <turnstone/execution.h>

#include <span>
#include <vector>

namespace turnstone::skew {

struct Edge {
    Line line;
    Angle direction; ///< From −45° to 135°, so that `line` runs rightwards or downwards.
    /// How much of its length is seen. Things in front may hide the rest.
    float seen;
    /// How far it strays from straight, in pixels, as a root mean square.
    float roughness;
    /// By how many levels it is lighter below, or to the right.
    float contrast;

    [[nodiscard]] double length() const { return distanceBetween(line.from, line.to); }
    [[nodiscard]] Point middle() const { return partWay(line, 0.5); }
    [[nodiscard]] Axis axis() const { return Axis(direction, middle()); }
    /// Along it, with `across` growing away from `inside`.
    [[nodiscard]] Axis axisFacing(Point inside) const {
        return axis().across(inside) < 0 ? axis()
                                         : Axis(direction + Angle::fromDegrees(180), middle());
    }
    /// The standard error of its direction, in degrees.
    [[nodiscard]] double error() const {
        return degreesOfRise(0.25 + 2 * roughness, (seen + length()) / 2);
    }
};

/// Unbroken edges, the longest first. A thin line has one on each side.
[[nodiscard]] std::vector<Edge> traceEdges(const GreyImage& picture, const Execution& execution);

/// Makes one edge of those that continue one another. Both lists have the most seen first. The
/// seams of compression are left out.
[[nodiscard]] std::vector<Edge> joinEdges(std::span<const Edge> pieces);

} // namespace turnstone::skew
