// Where in the source each pixel of the plane samples it.
//
// A place is the sum of a term for the column and a term for the row, each rounded on its own to
// 2⁻¹⁶ px. So errors never add up along a row, and a place does not depend on the tile, the
// rectangle or the instruction set. Whole places are pixel centres: place (0, 0) is the middle of
// the top left pixel.
#pragma once

#include "geometry/turn.h"
#include "support/span.h"

#include <turnstone/report.h>

#include <cstdint>

namespace turnstone {

inline constexpr int placeBits = 16;
inline constexpr int placesPerPixel = 1 << placeBits;

struct Place {
    std::int64_t x = 0;
    std::int64_t y = 0;

    constexpr Place operator+(Place other) const { return {x + other.x, y + other.y}; }

    /// The pixel whose centre is at the place, or next up and to the left.
    [[nodiscard]] constexpr Position pixel() const {
        return {static_cast<int>(x >> placeBits), static_cast<int>(y >> placeBits)};
    }
};

/// Sub-pixels along each side of a pixel, in area mapping.
enum class SubPixels { Four = 4, Sixteen = 16 };

/// Which source pixels a method reads for a place.
struct Footprint {
    int steps = 1;     ///< Places are rounded to this many steps a pixel. At 1, one pixel is read.
    double margin = 0; ///< How much further than one pixel from the place it draws on.
};

class SampleGrid {
public:
    SampleGrid(const Turn& turn, Footprint footprint);

    [[nodiscard]] const Turn& turn() const { return turn_; }

    [[nodiscard]] Place columnTerm(int x) const;
    /// It includes half a step, so that cutting off a place's low bits rounds it.
    [[nodiscard]] Place rowTerm(int y) const;
    [[nodiscard]] Place at(Position pixel) const { return columnTerm(pixel.x) + rowTerm(pixel.y); }

    /// Every source pixel that a rectangle of the plane may read, inside the source or not.
    [[nodiscard]] Rect patchFor(Rect area) const;

    /// The part of a row that draws on nothing but the source.
    [[nodiscard]] Span insideOfRow(Span columns, int y) const;
    /// The part of a row that draws on the source at all.
    [[nodiscard]] Span touchedInRow(Span columns, int y) const;
    /// The smallest rectangle with every pixel that does.
    [[nodiscard]] Rect reach() const;

    /// The share of a pixel that area mapping takes from the source.
    [[nodiscard]] double coverage(Position pixel) const;

    [[nodiscard]] Trace trace(Position pixel) const;

private:
    /// The part of a line whose places are no more than `slack` outside the source's outermost
    /// pixel centres, once they are rounded.
    template <class PlaceAt>
    [[nodiscard]] Span spanNearSource(Span line, PlaceAt placeAt, std::int64_t slack) const;
    [[nodiscard]] std::int64_t touchingSlack() const { return placesPerPixel + margin_ - step_; }
    [[nodiscard]] Place rounded(Position pixel) const;

    Turn turn_;
    std::int64_t step_;
    std::int64_t margin_;
};

} // namespace turnstone
