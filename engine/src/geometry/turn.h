#pragma once

#include <turnstone/geometry.h>

#include <optional>

namespace turnstone {

// Rounded once, from extended precision. That makes sin 30° and tan 45° exact, so that the ties
// they cause fall the same way with every maths library.
[[nodiscard]] double sine(Angle angle);
[[nodiscard]] double cosine(Angle angle);
[[nodiscard]] double tangent(Angle angle);

/// Halves go up, so that moving the value by whole pixels moves the result by the same.
[[nodiscard]] inline int nearestWhole(double value) {
    return static_cast<int>(std::floor(value + 0.5));
}

/// A rotation of the source about a point: the geometry that every method starts from.
class Turn {
public:
    /// Throws unless the angle and the centre are usable.
    Turn(Size source, Angle angle, std::optional<Point> center);

    [[nodiscard]] Size source() const { return source_; }
    /// Within [-180°, 180°].
    [[nodiscard]] Angle angle() const { return angle_; }
    /// On a grid of 2⁻¹⁶ px, on which sums with pixel coordinates are exact.
    [[nodiscard]] Point center() const { return center_; }
    [[nodiscard]] double sin() const { return sin_; }
    [[nodiscard]] double cos() const { return cos_; }

    /// The number of clockwise quarter turns, 0 to 3, if the angle is a whole number of them.
    [[nodiscard]] std::optional<int> quarterTurns() const;

    /// Where a point of the source goes.
    [[nodiscard]] Point apply(Point point) const {
        const double u = point.x - center_.x;
        const double v = point.y - center_.y;
        return {center_.x + u * cos_ - v * sin_, center_.y + u * sin_ + v * cos_};
    }

    /// A clockwise quarter turn about the centre takes (x, y) to (sums.x − y, sums.y + x). These
    /// are those sums, rounded so that the result lies on the grid.
    [[nodiscard]] Position quarterTurnSums() const {
        return {nearestWhole(center_.x + center_.y), nearestWhole(center_.y - center_.x)};
    }

    [[nodiscard]] Turn reversed() const { return {source_, -angle_, center_}; }
    [[nodiscard]] Turn aboutMiddle() const { return {source_, angle_, std::nullopt}; }

private:
    Size source_;
    Angle angle_;
    Point center_;
    double sin_;
    double cos_;
};

} // namespace turnstone
