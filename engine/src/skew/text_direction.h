// From rows of writing to its exact direction.
#pragma once

#include "skew/text_rows.h"

#include <vector>

namespace turnstone::skew {

/// The rows that run the same way, and what they have in common.
struct Writing {
    std::vector<TextRow> rows{};
    /// From the middles of the marks alone. So is its standard error, in degrees.
    Angle direction{};
    double error = 0;
    double fan = 0; ///< How far the rows' directions really differ, in degrees.
    /// Of a usual row.
    double height = 0;
    double length = 0;
    /// The rows' `weight`, all together.
    double letters = 0;
};

/// It has no rows if there are none.
[[nodiscard]] Writing writingAlong(const Marks& marks, Angle rough);

struct TextDirection {
    Angle direction;
    Angle error;
    /// How well the strokes line up: about 1 if not at all, and 3 or more for print.
    double gain;
};

[[nodiscard]] TextDirection exactDirectionOf(const Writing& writing, const Marks& marks,
                                             const GreyImage& page);

} // namespace turnstone::skew
