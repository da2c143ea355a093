// The vector loops of rotation by shear.
#pragma once

#include "shear/column_slide.h"

#include <span>
#include <vector>

namespace turnstone {

/// Rows of an image that have been slid along themselves, without moving them.
struct SlidRows {
    ImageView image;
    const int* shifts; ///< For each row, in pixels.
    Edges edges;
};

/// Far enough to hide the wait for memory, and near enough to stay in the cache.
inline constexpr int groupsAhead = 3;
inline constexpr int rowsAhead = 12;

/// Copies the group that starts `bit` bits into each of `rows` to `to`, with no gaps between them.
/// Where a clipped row has no pixels, `to` keeps what it had. Meanwhile it asks for the memory of
/// the group that is `groupsAhead` further on, whose rows start at `topAhead`.
void gatherGroup(const SlidRows& from, int bit, Span rows, int topAhead, std::uint8_t* to);

/// Slides the columns of a group, giving `count` rows `toStride` apart. `from` holds the group's
/// input with no gaps between its rows. It may be `work`, which has the size of a workspace.
void slideGroup(const ColumnGroup& group, const std::uint8_t* from, std::uint8_t* work, int count,
                std::uint8_t* to, std::ptrdiff_t toStride);

/// Neighbouring columns with the same shift.
struct ColumnRun {
    int firstByte; ///< Counted from column 0.
    int shift;
};

struct RunSource {
    const std::uint8_t* pixels;
    /// From `pixels` to column 0 of each slid row. The last is repeated `rowsAhead` times.
    std::vector<std::ptrdiff_t> origins;
    int moveBytes = 16; ///< 16, 32 or 64, which are copied for each run.
};

/// Rows that share their runs also share the work of reading them, and lines of the source.
inline constexpr int rowsMovedTogether = 4;

struct RunMoves {
    int firstRow;
    std::span<const ColumnRun> runs;
    int firstByte; ///< Where the first run is entered.
    /// Where that byte goes, for one row or for `rowsMovedTogether`.
    std::span<std::uint8_t* const> to;
};

/// With rows that are moved together, it also asks for the memory of the runs `rowsAhead` below.
void moveRuns(const RunSource& source, const RunMoves& moves);

} // namespace turnstone
