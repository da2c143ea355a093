// Rotation by shear, after Alan Paeth and Dan Bloomberg.
//
// A shear slides each row, or each column, by a whole number of pixels in proportion to its
// distance from the centre. Rows, columns and rows again make a rotation in which every pixel lands
// within 1.5 px of its place. For small angles two shears will do; they stretch one axis by θ²/2
// and squeeze the other. No value changes and no two pixels meet, so shears suit every format and
// can be undone exactly. The price is jagged edges: use them for 1-bit pages and palette images.
#pragma once

#include "geometry/turn.h"
#include "support/span.h"

#include <turnstone/request.h>

namespace turnstone {

/// One shear: how far each line (a row or a column) slides along itself.
struct Slide {
    double slope = 0;
    double pivot = 0; ///< Where the line that stays put lies.
    double bias = 0;  ///< The fraction of a move shared by all lines,
    int offset = 0;   ///< and its whole pixels.

    [[nodiscard]] bool moves() const { return slope != 0 || bias != 0 || offset != 0; }

    // Halves go towards zero. Opposite slides then cancel exactly, and at slopes up to 1,
    // neighbouring lines never differ by more than a pixel.
    [[nodiscard]] int shift(int line) const {
        const double exact = slope * (line + 0.5 - pivot) + bias;
        const int whole = static_cast<int>(exact);
        const double rest = exact - whole;
        return offset + whole + static_cast<int>(rest > 0.5) - static_cast<int>(rest < -0.5);
    }
};

/// Every shear method has this form. A slide that it does not need has no slope.
struct Shears {
    Slide first{};         ///< Of rows.
    Slide second{};        ///< Of columns.
    Slide third{};         ///< Of rows.
    bool halfTurn = false; ///< Comes last, about the middle of the source.
};

/// What becomes of a pixel that a slide takes out of the bounds.
enum class Edges { Clip, Wrap };

/// The rectangle of the plane within which the slides work. Unless unbounded, it has the same
/// middle as the source.
struct Bounds {
    Rect rect;
    Edges edges = Edges::Clip;

    [[nodiscard]] static constexpr Bounds unbounded() {
        constexpr int far = 1 << 29;
        return {{-far, -far, 2 * far, 2 * far}};
    }
};

/// Where a pixel is after a slide, within bounds that may wrap.
[[nodiscard]] Position slid(Position pixel, Axis axis, int shift, Bounds bounds);

[[nodiscard]] Shears threeShears(const Turn& turn);
[[nodiscard]] Shears twoShears(const Turn& turn);
[[nodiscard]] Shears oneShear(const Turn& turn, Axis axis);

/// The columns that the source covers after the first slide.
[[nodiscard]] Span columnsAfterFirst(const Shears& shears, Size source);

/// The smallest rectangle that holds the result.
[[nodiscard]] Rect reachOf(const Shears& shears, Size source);

/// The smallest rectangle that holds the source, the result and every step between them.
[[nodiscard]] Rect roomFor(const Shears& shears, Size source);

} // namespace turnstone
