#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

namespace turnstone {

/// A turn. Positive is clockwise on screen.
class Angle {
public:
    constexpr Angle() = default;

    [[nodiscard]] static constexpr Angle fromDegrees(double degrees) { return Angle(degrees); }
    [[nodiscard]] static constexpr Angle fromRadians(double radians) {
        return Angle(radians * 180 / std::numbers::pi);
    }

    [[nodiscard]] constexpr double degrees() const { return degrees_; }
    [[nodiscard]] constexpr double radians() const { return degrees_ * std::numbers::pi / 180; }

    /// The same turn within [-180°, 180°]. No precision is lost.
    [[nodiscard]] Angle reduced() const { return Angle(std::remainder(degrees_, 360.0)); }

    [[nodiscard]] bool isMultipleOf90() const { return std::fmod(degrees_, 90) == 0; }

    constexpr Angle operator-() const { return Angle(-degrees_); }
    constexpr Angle operator+(Angle other) const { return Angle(degrees_ + other.degrees_); }
    constexpr Angle operator*(double factor) const { return Angle(degrees_ * factor); }
    constexpr bool operator==(const Angle&) const = default;

private:
    constexpr explicit Angle(double degrees) : degrees_(degrees) {}

    double degrees_ = 0;
};

/// A place in an image. Pixel (x, y) covers [x, x+1) × [y, y+1), so its centre is (x+½, y+½).
struct Point {
    double x = 0;
    double y = 0;

    constexpr bool operator==(const Point&) const = default;
};

/// The column and row of one pixel.
struct Position {
    int x = 0;
    int y = 0;

    constexpr bool operator==(const Position&) const = default;
};

struct Size {
    int width = 0;
    int height = 0;

    [[nodiscard]] constexpr Size transposed() const { return {height, width}; }
    [[nodiscard]] constexpr Point middle() const { return {width / 2.0, height / 2.0}; }
    constexpr bool operator==(const Size&) const = default;
};

/// Whole pixels. `right()` and `bottom()` lie just outside.
struct Rect {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;

    [[nodiscard]] static constexpr Rect of(Size size, Position topLeft = {}) {
        return {topLeft.x, topLeft.y, size.width, size.height};
    }

    [[nodiscard]] constexpr int right() const { return x + width; }
    [[nodiscard]] constexpr int bottom() const { return y + height; }
    [[nodiscard]] constexpr Position topLeft() const { return {x, y}; }
    [[nodiscard]] constexpr Size size() const { return {width, height}; }
    [[nodiscard]] constexpr bool empty() const { return width <= 0 || height <= 0; }

    [[nodiscard]] constexpr bool contains(Position pixel) const {
        return pixel.x >= x && pixel.x < right() && pixel.y >= y && pixel.y < bottom();
    }

    /// Safe for any `other`, even one whose far edges do not fit in an int.
    [[nodiscard]] constexpr bool contains(Rect other) const {
        return !other.empty() && contains(other.topLeft()) && other.width <= right() - other.x &&
               other.height <= bottom() - other.y;
    }

    [[nodiscard]] constexpr Rect intersected(Rect other) const {
        const int left = std::max(x, other.x);
        const int top = std::max(y, other.y);
        return {left, top, std::max(0, std::min(right(), other.right()) - left),
                std::max(0, std::min(bottom(), other.bottom()) - top)};
    }

    constexpr bool operator==(const Rect&) const = default;
};

} // namespace turnstone
