// Kernels cut across rows, which the processor's own prefetcher cannot foresee. Memory also gives
// runs of a kilobyte nearly twice as fast as runs of a few cache lines. So work is done in
// stretches that wide, and while one is made, the memory of the next is asked for, row after row.
#pragma once

#include "support/scratch.h"
#include "support/span.h"

#include <turnstone/image.h>

#include <vector>

namespace turnstone {

/// Memory that will be needed soon, to be asked for a little at a time in between other work.
class Lookahead {
public:
    /// What of a rectangle lies within the image.
    void add(ImageView image, Rect part);
    /// The same for a parallelogram and a few pixels about it. Corners are as `cornersOf` has them.
    void add(ImageView image, const std::array<Position, 4>& corners);

    /// Shares what has been added out among this many steps.
    void spreadOver(int steps) { linesPerStep_ = count_ / std::max(1, steps) + 1; }

    void step(int steps = 1) {
        const std::uint8_t* const* const lines = lines_.data();
        const std::ptrdiff_t end = std::min(count_, asked_ + steps * linesPerStep_);
        for (std::ptrdiff_t line = asked_; line < end; ++line) {
            prefetchForLater(lines[line]);
        }
        asked_ = end;
    }

    /// Asks for all that is left, and forgets it.
    void finish();

private:
    /// `columnsAt` gives the part of each row, which is no wider than `width`.
    template <class Function>
    void addRows(ImageView image, Span rows, int width, Function columnsAt);

    /// A flat list, as the processor would mispredict the end of each row's run in a step.
    std::vector<const std::uint8_t*> lines_;
    std::ptrdiff_t count_ = 0;
    std::ptrdiff_t asked_ = 0;
    std::ptrdiff_t linesPerStep_ = 0;
};

} // namespace turnstone
