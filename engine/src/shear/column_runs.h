// Slides columns by copying runs of them.
//
// Neighbouring columns with the same shift stay side by side, so a row of the result is made of
// runs from the source's rows:
//
//     for each run, and each column c in it:
//         y = row − shift(run);  result[c] = source[y][c − firstShift(y)]
//
// Each run is one move of a fixed size, whose excess the next run covers. That beats the passes of
// `ColumnSlide` unless runs are very short or pixels are packed.
#pragma once

#include "shear/group_kernels.h"

#include <span>
#include <vector>

namespace turnstone {

/// The runs of one slide, in one source.
class ColumnRuns {
public:
    /// Part of a row of the result.
    struct Target {
        int row = 0;
        Span columns{};
        int exactFrom = 0;          ///< From this column on, there is no room for any excess.
        std::uint8_t* to = nullptr; ///< Of the first of the columns.
    };

    [[nodiscard]] static bool pay(const Slide& slide, int bitsPerPixel);

    /// The rows are clipped, and their pixels are whole bytes.
    ColumnRuns(const SlidRows& source, const ColumnSlide& slide);

    /// How many pixels past its own a move may read or write.
    [[nodiscard]] int excess() const { return (source_.moveBytes - 1) / pixelBytes_; }

    /// For up to `rowsMovedTogether` rows that follow one another.
    void copy(std::span<const Target> targets) const;

private:
    [[nodiscard]] std::span<const ColumnRun> runsIn(Span columns) const;
    [[nodiscard]] std::uint8_t* placeOf(const Target& target, int column) const {
        return target.to + std::ptrdiff_t{column - target.columns.begin} * pixelBytes_;
    }
    void copyPart(const Target& target, Span columns) const;

    int first_;
    int pixelBytes_;
    RunSource source_;
    std::vector<ColumnRun> runs_; ///< None is longer than a move. One more marks the end.
    std::vector<int> runOf_;      ///< For each column.
};

} // namespace turnstone
