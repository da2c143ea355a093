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
using Directions = std::uint8_t;

[[nodiscard]] constexpr bool includes(Directions directions, int direction) {
    return (directions >> direction & 1) != 0;
}

[[nodiscard]] constexpr Directions withoutFirst(Directions directions) {
    return directions & static_cast<Directions>(directions - 1);
}

/// A rectangle of a sprite, with its thin lines found. Beyond the source there is fill.
class SpritePatch {
public:
    /// What is said of pixels nearer than this to the rectangle's edge may be wrong.
    static constexpr int border = 3;

    SpritePatch(const RenderJob& job, Rect rect);

    /// In the target's format. A packed pixel has a byte to itself.
    [[nodiscard]] const std::uint8_t* at(Position pixel) const {
        return &values_[indexOf(pixel) * pixelBytes_];
    }

    /// Whether its neighbour one step away has its colour.
    [[nodiscard]] bool isLike(Position pixel, Position step) const {
        constexpr std::array directions{5, 6, 7, 4, 0, 0, 3, 2, 1};
        return includes(alike_[indexOf(pixel)], directions[3 * step.y + step.x + 4]);
    }

    /// Whether it is part of a line one pixel wide, or a lone dot on a plain ground.
    [[nodiscard]] bool isThin(Position pixel) const { return isThin_[indexOf(pixel)] != 0; }

    /// Whether lines are drawn through it: it is thin, or it is where a line meets a broader shape.
    [[nodiscard]] bool isOnLine(Position pixel) const { return isOnLine_[indexOf(pixel)] != 0; }

    /// Its neighbours of the same colour, but for diagonal ones that a side neighbour leads to.
    [[nodiscard]] Directions linksOf(Position pixel) const { return links_[indexOf(pixel)]; }

    /// Where lines of two colours fall on one pixel, the higher rank shows. It is above zero.
    [[nodiscard]] int rankOf(Position pixel) const;

private:
    [[nodiscard]] std::ptrdiff_t indexOf(Position pixel) const {
        return std::ptrdiff_t{pixel.y - rect_.y} * rect_.width + (pixel.x - rect_.x);
    }
    /// The indices at which every neighbour has an index too.
    [[nodiscard]] Span inner() const {
        return {rect_.width + 1, rect_.width * (rect_.height - 1) - 1};
    }
    [[nodiscard]] int offsetTo(int direction) const {
        return neighbourSteps[direction].y * rect_.width + neighbourSteps[direction].x;
    }
    [[nodiscard]] DeepColor colorAt(Position pixel) const;
    [[nodiscard]] bool isClear(Position pixel) const;
    void read(const RenderJob& job);
    void findAlike();
    void findThin();
    void findLines();

    Rect rect_;
    Rect source_;
    const FormatInfo& format_;
    std::span<const Color> palette_;
    int pixelBytes_;
    bool hasTransparency_;
    // A plain array for each property, so that the compiler turns the loops over them into vectors.
    std::vector<std::uint8_t> values_;
    std::vector<Directions> alike_; ///< The directions in which a pixel has its own colour.
    std::vector<Directions> links_;
    std::vector<std::uint8_t> isThin_;
    std::vector<std::uint8_t> isOnLine_;
};

} // namespace turnstone
