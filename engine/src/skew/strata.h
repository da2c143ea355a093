// Finds the straight, nearly level lines that run across a scene, however faint or broken.
#pragma once

#include "skew/plane.h"
#include "skew/reduction.h"

#include <vector>

namespace turnstone::skew {

/// The horizon, a shore, the edge of a field or a bank of cloud. Or the top of a wall.
struct Stratum {
    /// The places where it is plainly seen, from left to right. There are at least two.
    std::vector<Point> sightings;
    Angle tilt;
    /// The share of the scene's width in which it is seen. Where it is faint, it counts for less.
    double seen;
    /// The share in which it is also as straight as a ruler.
    double ruled;
    /// How far it usually jumps up or down within a short stretch, in pixels.
    double jitter;

    [[nodiscard]] Line line() const { return {sightings.front(), sightings.back()}; }
    [[nodiscard]] double length() const { return sightings.back().x - sightings.front().x; }
    [[nodiscard]] Point middle() const { return partWay(line(), 0.5); }
    [[nodiscard]] Axis axis() const { return Axis(tilt, middle()); }
};

/// The side of a scene for which the lengths in pixels, here and in its scenery, are meant.
inline constexpr double sceneSide = 600;
inline constexpr double steepestStratumDegrees = 14;

/// The few that are most seen.
[[nodiscard]] std::vector<Stratum> findStrata(const Reduction& scene);

} // namespace turnstone::skew
