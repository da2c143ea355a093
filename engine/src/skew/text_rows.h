// Strings marks together into rows of writing. A column of vertical writing is a row too.
#pragma once

#include "skew/marks.h"

#include <algorithm>
#include <vector>

namespace turnstone::skew {

struct TextRow {
    std::vector<int> marks;
    Line line; ///< Through the middles of its marks.
    Angle direction;
    double length;
    double height; ///< Of a usual mark.
    /// The standard error of the direction, in degrees.
    double error;

    /// About how many letters it has, be they joined or not.
    [[nodiscard]] double letters() const { return length / height; }
    /// A long row is far less likely to be chance than several short ones.
    [[nodiscard]] double weight() const {
        return std::clamp(letters(), 3.0, 3.0 * static_cast<double>(marks.size())) - 2;
    }
};

/// The directions in which most marks have others like them, to a few degrees; the best first.
[[nodiscard]] std::vector<Angle> likelyDirections(const Marks& marks);

/// The straight rows of similar marks that run about that way.
[[nodiscard]] std::vector<TextRow> findRows(const Marks& marks, Angle direction);

} // namespace turnstone::skew
