// The plane geometry that the cues share. A direction is measured clockwise from the x axis.
#pragma once

#include <turnstone/skew.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace turnstone::skew {

using Line = SkewReport::Line;
using Corners = std::array<Point, 4>;

[[nodiscard]] constexpr double squared(double value) {
    return value * value;
}

[[nodiscard]] inline double distanceBetween(Point a, Point b) {
    return std::sqrt(squared(a.x - b.x) + squared(a.y - b.y));
}

[[nodiscard]] constexpr Point partWay(Line line, double share) {
    return {line.from.x + share * (line.to.x - line.from.x),
            line.from.y + share * (line.to.y - line.from.y)};
}

/// From the pixels of a reduced copy of the part at `origin` to those of the picture.
[[nodiscard]] constexpr Point enlarged(Point point, double scale, Position origin = {}) {
    return {origin.x + point.x * scale, origin.y + point.y * scale};
}

[[nodiscard]] constexpr Line enlarged(Line line, double scale, Position origin = {}) {
    return {enlarged(line.from, scale, origin), enlarged(line.to, scale, origin)};
}

/// How far `direction` is past `other`, in degrees within ±90. A line has no front and back.
[[nodiscard]] inline double degreesPast(Angle direction, Angle other) {
    const double difference = direction.degrees() - other.degrees();
    return difference - 180 * std::floor(difference / 180 + 0.5);
}

/// The same within ±45, for things that may as well lie across one another.
[[nodiscard]] inline double degreesOffSquare(Angle direction, Angle other = {}) {
    const double difference = direction.degrees() - other.degrees();
    return difference - 90 * std::floor(difference / 90 + 0.5);
}

/// The angle at which a line of some length rises by `rise`.
[[nodiscard]] inline double degreesOfRise(double rise, double length) {
    return Angle::fromRadians(std::atan2(rise, length)).degrees();
}

/// Coordinates along a line and across it.
class Axis {
public:
    explicit Axis(Angle direction, Point origin = {})
        : origin_(origin), cos_(std::cos(direction.radians())),
          sin_(std::sin(direction.radians())) {}

    [[nodiscard]] double along(Point point) const {
        return (point.x - origin_.x) * cos_ + (point.y - origin_.y) * sin_;
    }
    [[nodiscard]] double across(Point point) const {
        return (point.y - origin_.y) * cos_ - (point.x - origin_.x) * sin_;
    }
    [[nodiscard]] Point at(double along, double across = 0) const {
        return {origin_.x + along * cos_ - across * sin_, origin_.y + along * sin_ + across * cos_};
    }

    /// The axes must not be parallel.
    [[nodiscard]] Point crossing(const Axis& other) const {
        return at(other.across(origin_) / (cos_ * other.sin_ - sin_ * other.cos_));
    }

private:
    Point origin_;
    double cos_;
    double sin_;
};

/// The least and the greatest of some values.
struct Extent {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;

    void include(double value) {
        low = std::min(low, value);
        high = std::max(high, value);
    }
    [[nodiscard]] bool contains(double value) const { return value >= low && value <= high; }
    [[nodiscard]] double length() const { return std::max(0.0, high - low); }
    [[nodiscard]] double middle() const { return (low + high) / 2; }
    /// Negative if there is a gap.
    [[nodiscard]] double overlap(Extent other) const {
        return std::min(high, other.high) - std::max(low, other.low);
    }
};

/// The line with the least sum of squared distances from weighted points: it passes through their
/// mean, in the direction ½ atan2(2 cov(x, y), var x − var y).
class LineFit {
public:
    void add(Point point, double weight = 1) {
        weight_ += weight;
        x_ += weight * point.x;
        y_ += weight * point.y;
        xx_ += weight * point.x * point.x;
        xy_ += weight * point.x * point.y;
        yy_ += weight * point.y * point.y;
    }

    /// Two points at the nodes of Gauss's rule have the same moments as the whole line.
    void add(Line line, double weight) {
        constexpr double node = 0.2113248654;
        add(partWay(line, node), weight / 2);
        add(partWay(line, 1 - node), weight / 2);
    }

    /// The same, faster, for a level line that weighs as much as it is long.
    void addLevel(Point middle, double length) {
        add(middle, length);
        xx_ += length * length * length * (1.0 / 12);
    }

    [[nodiscard]] double weight() const { return weight_; }
    [[nodiscard]] Point middle() const { return {x_ / weight_, y_ / weight_}; }
    [[nodiscard]] Angle direction() const {
        return Angle::fromRadians(std::atan2(2 * covariance(), varianceX() - varianceY()) / 2);
    }
    [[nodiscard]] Axis axis() const { return Axis(direction(), middle()); }

    /// Standard deviations.
    [[nodiscard]] double spreadAlong() const { return spread(1); }
    [[nodiscard]] double spreadAcross() const { return spread(-1); }

private:
    [[nodiscard]] double varianceX() const { return xx_ / weight_ - squared(x_ / weight_); }
    [[nodiscard]] double varianceY() const { return yy_ / weight_ - squared(y_ / weight_); }
    [[nodiscard]] double covariance() const { return (xy_ - x_ * y_ / weight_) / weight_; }
    [[nodiscard]] double spread(double sign) const {
        const double split =
            std::sqrt(squared(varianceX() - varianceY()) + squared(2 * covariance()));
        return std::sqrt(std::max(0.0, varianceX() + varianceY() + sign * split) / 2);
    }

    double weight_ = 0;
    double x_ = 0;
    double y_ = 0;
    double xx_ = 0;
    double xy_ = 0;
    double yy_ = 0;
};

} // namespace turnstone::skew
