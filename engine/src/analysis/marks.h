// Finds the marks on a page that could be letters.
#pragma once

#include "geometry/span.h"

#include <turnstone/execution.h>
#include <turnstone/image.h>

#include <vector>

namespace turnstone {

enum class Ink { Dark, Light };

struct Marks {
    /// For each row of the page, its runs of ink from left to right.
    std::vector<std::vector<Span>> rows;
    /// How many separate marks they make.
    int count = 0;
};

/// Ink is told from paper by the levels nearby, so shadows and yellowing do not matter. Specks are
/// left out, and so is anything far larger than a word: frames, scanner borders and pictures.
[[nodiscard]] Marks findMarks(ImageView page, Ink ink, const Execution& execution);

} // namespace turnstone
