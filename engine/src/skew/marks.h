// Finds the marks on a page that could be letters or words.
#pragma once

#include "skew/grey_image.h"
#include "skew/plane.h"
#include "support/span.h"

#include <cstdint>
#include <span>
#include <vector>

namespace turnstone::skew {

/// Neighbouring pixels of one row that are darker than `threshold`.
struct InkRun {
    std::int16_t y;
    std::int16_t begin;
    std::int16_t end;
    std::uint8_t threshold;
    std::uint8_t contrast; ///< Between ink and paper nearby.
};

struct Mark {
    Span runs;
    Point middle;
    Angle direction; ///< Of its longer axis.
    float length;
    float breadth;
    /// The share of its surroundings that is bare paper.
    float clearance;
    /// Its runs, each weighted by its contrast.
    float detail;
};

struct Marks {
    std::vector<InkRun> runs{};
    std::vector<Mark> marks{};
    /// That of all the ink, be it in marks or not.
    double detail = 0;

    [[nodiscard]] std::span<const InkRun> runsOf(const Mark& mark) const {
        return std::span(runs).subspan(mark.runs.begin, mark.runs.length());
    }
};

/// The dark marks. Ink is told from paper by the levels nearby, so shadows and yellowing do not
/// matter. Specks, rules, frames and whatever has no paper around it are left out. Noise gives
/// none.
[[nodiscard]] Marks findMarks(const GreyImage& page);

} // namespace turnstone::skew
