// Draws strokes with smooth edges, at a known tilt.
#pragma once

#include "tests/support/images.h"

namespace turnstone::test {

/// Places are in pixels from the middle, before the tilt.
class Sketch {
public:
    Sketch(Size size, int level, Angle tilt);

    /// Makes what lies higher up look further away. The vanishing point is `distance` above the
    /// middle.
    void lookUp(double distance) { perspective_ = 1 / distance; }

    /// With square ends.
    void stroke(Point from, Point to, double width, int level);
    void box(Point topLeft, Point bottomRight, int level);

    /// With a little grain.
    [[nodiscard]] Image finish(Random& random);

private:
    [[nodiscard]] Point placeOf(Point point) const;
    void fill(const std::array<Point, 4>& corners, int level);

    Image image_;
    Angle tilt_;
    double perspective_ = 0;
};

} // namespace turnstone::test
