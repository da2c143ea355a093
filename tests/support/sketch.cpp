#include "tests/support/sketch.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace turnstone::test {

Sketch::Sketch(Size size, int level, Angle tilt) : image_(size, PixelFormat::Grey8), tilt_(tilt) {
    for (int y = 0; y < size.height; ++y) {
        std::fill_n(image_.mutableView().row(y), size.width, static_cast<std::uint8_t>(level));
    }
}

Point Sketch::placeOf(Point point) const {
    const double scale = 1 / (1 - perspective_ * point.y);
    const double cos = scale * std::cos(tilt_.radians());
    const double sin = scale * std::sin(tilt_.radians());
    const Point middle = image_.size().middle();
    return {middle.x + point.x * cos - point.y * sin, middle.y + point.x * sin + point.y * cos};
}

void Sketch::stroke(Point from, Point to, double width, int level) {
    const double scale = width / 2 / std::hypot(to.x - from.x, to.y - from.y);
    const double x = (to.y - from.y) * scale;
    const double y = (from.x - to.x) * scale;
    fill({placeOf({from.x + x, from.y + y}), placeOf({to.x + x, to.y + y}),
          placeOf({to.x - x, to.y - y}), placeOf({from.x - x, from.y - y})},
         level);
}

void Sketch::box(Point topLeft, Point bottomRight, int level) {
    const double y = (topLeft.y + bottomRight.y) / 2;
    stroke({topLeft.x, y}, {bottomRight.x, y}, bottomRight.y - topLeft.y, level);
}

// A pixel is covered as far as its middle lies inside the nearest side.
void Sketch::fill(const std::array<Point, 4>& corners, int level) {
    std::array<Point, 4> inwards{};
    for (int i = 0; i < 4; ++i) {
        const Point along{corners[(i + 1) % 4].x - corners[i].x,
                          corners[(i + 1) % 4].y - corners[i].y};
        const double length = std::hypot(along.x, along.y);
        inwards[i] = {-along.y / length, along.x / length};
    }
    const auto [left, right] = std::ranges::minmax(corners, {}, &Point::x);
    const auto [top, bottom] = std::ranges::minmax(corners, {}, &Point::y);
    const Rect area = Rect::of(image_.size())
                          .intersected({static_cast<int>(left.x) - 1, static_cast<int>(top.y) - 1,
                                        static_cast<int>(right.x - left.x) + 4,
                                        static_cast<int>(bottom.y - top.y) + 4});
    for (int y = area.y; y < area.bottom(); ++y) {
        std::uint8_t* row = image_.mutableView().row(y);
        for (int x = area.x; x < area.right(); ++x) {
            double cover = 1;
            for (int i = 0; i < 4 && cover > 0; ++i) {
                cover = std::min(cover, 0.5 + (x + 0.5 - corners[i].x) * inwards[i].x +
                                            (y + 0.5 - corners[i].y) * inwards[i].y);
            }
            if (cover > 0) {
                row[x] = static_cast<std::uint8_t>(std::lround(row[x] + cover * (level - row[x])));
            }
        }
    }
}

Image Sketch::finish(Random& random) {
    std::minstd_rand grain(random.between(1, 1 << 30));
    for (int y = 0; y < image_.size().height; ++y) {
        for (std::uint8_t& level : std::span(image_.mutableView().row(y), image_.size().width)) {
            level = static_cast<std::uint8_t>(
                std::clamp(level + static_cast<int>(grain() % 9) - 4, 0, 255));
        }
    }
    return std::move(image_);
}

} // namespace turnstone::test
