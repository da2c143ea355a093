// Finds the marks on a page that could be letters.
#pragma once

#include "skew/level_range.h"
#include "support/span.h"

#include <turnstone/execution.h>
#include <turnstone/image.h>

#include <vector>

namespace turnstone {

enum class Ink { Dark, Light };

/// One way to read a page.
struct Reading {
    Ink ink;
    std::optional<LevelRange> range{}; ///< By default, all that the format has.
};

struct MarkBudget {
    std::size_t runs;
    std::size_t sides; ///< Width and height together.
};

struct Marks {
    /// Of the page as it was read, which may be reduced.
    Size size{};
    /// For each row, its runs of ink from left to right.
    std::vector<std::vector<Span>> rows{};
    /// How many separate marks they make.
    int count = 0;
};

/// Ink is told from paper by the levels nearby, so shadows and yellowing do not matter. Specks are
/// left out, and so is anything far larger than a word: frames, scanner borders and pictures.
/// The page is halved until its runs of ink, and its sides, are few enough.
[[nodiscard]] Marks findMarks(ImageView page, const Reading& reading, MarkBudget budget,
                              const Execution& execution);

} // namespace turnstone
