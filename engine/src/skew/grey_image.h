// The small grey copy of a picture that every cue looks at.
#pragma once

#include <turnstone/image.h>

#include <cmath>
#include <cstdint>
#include <vector>

namespace turnstone::skew {

class GreyImage {
public:
    explicit GreyImage(Size size)
        : size_(size), levels_(static_cast<std::size_t>(size.width) * size.height) {}

    [[nodiscard]] Size size() const { return size_; }
    [[nodiscard]] int area() const { return size_.width * size_.height; }
    /// The side of a square of the same area, against which lengths are judged.
    [[nodiscard]] double side() const { return std::sqrt(area()); }

    [[nodiscard]] std::uint8_t* row(int y) { return levels_.data() + y * size_.width; }
    [[nodiscard]] const std::uint8_t* row(int y) const { return levels_.data() + y * size_.width; }

    [[nodiscard]] bool contains(Point point) const {
        return point.x >= 0 && point.y >= 0 && point.x < size_.width && point.y < size_.height;
    }
    [[nodiscard]] int levelAt(Point point) const {
        return row(static_cast<int>(point.y))[static_cast<int>(point.x)];
    }

    [[nodiscard]] GreyImage halved() const;
    /// Each pixel is the mean of a square in `part` that is `factor` wide, which is at least 1.
    [[nodiscard]] GreyImage shrunk(Rect part, double factor) const;
    [[nodiscard]] GreyImage inverted() const;
    [[nodiscard]] GreyImage transposed() const;

private:
    Size size_;
    std::vector<std::uint8_t> levels_;
};

} // namespace turnstone::skew
