#pragma once

#include "geometry/mapping.h"

#include <vector>

namespace turnstone {

/// Clockwise from the right, so that the odd ones are diagonal.
inline constexpr std::array<Position, 8> neighbourSteps{
    {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};

[[nodiscard]] constexpr Position neighbourOf(Position pixel, int direction) {
    return {pixel.x + neighbourSteps[direction].x, pixel.y + neighbourSteps[direction].y};
}

/// A bit for each of `neighbourSteps`.
using Directions = unsigned;

/// A rectangle of a sprite, with its thin lines found. Beyond the source there is fill.
class SpritePatch {
public:
    /// What is said of pixels nearer than this to the rectangle's edge may be wrong.
    static constexpr int border = 3;

    SpritePatch(const RenderJob& job, Rect rect);

    /// In the target's format.
    [[nodiscard]] const Pixel& at(Position pixel) const { return cellAt(pixel).value; }

    /// Whether it is part of a line one pixel wide, or a lone dot on a plain ground.
    [[nodiscard]] bool isThin(Position pixel) const { return cellAt(pixel).isThin; }

    /// Whether lines are drawn through it: it is thin, or it is where a line meets a broader shape.
    [[nodiscard]] bool isOnLine(Position pixel) const { return cellAt(pixel).isOnLine; }

    /// Its neighbours of the same colour, but for diagonal ones that a side neighbour leads to.
    [[nodiscard]] Directions linksOf(Position pixel) const;

    /// Where lines of two colours fall on one pixel, the higher rank shows. It is above zero.
    [[nodiscard]] int rankOf(Position pixel) const;

private:
    struct Cell {
        Pixel value{};
        std::uint8_t alike = 0; ///< The directions in which it has its own colour.
        bool isThin = false;
        bool isOnLine = false;
    };

    [[nodiscard]] std::size_t indexOf(Position pixel) const {
        return static_cast<std::size_t>(pixel.y - rect_.y) * rect_.width + (pixel.x - rect_.x);
    }
    [[nodiscard]] const Cell& cellAt(Position pixel) const { return cells_[indexOf(pixel)]; }
    [[nodiscard]] DeepColor colorAt(Position pixel) const;
    [[nodiscard]] bool isClear(Position pixel) const;
    void read(const RenderJob& job);
    void classify(Position pixel);

    Rect rect_;
    Rect source_;
    const FormatInfo& format_;
    std::span<const Color> palette_;
    std::vector<Cell> cells_;
};

} // namespace turnstone
