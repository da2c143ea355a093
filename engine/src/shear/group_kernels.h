// The vector loops of rotation by shear. Each works on one group of columns, row after row.
#pragma once

#include "shear/column_slide.h"

namespace turnstone {

/// Rows of an image that have been slid along themselves, without moving them.
struct SlidRows {
    ImageView image;
    const int* shifts; ///< For each row, in pixels.
    Edges edges;
};

/// Copies the group that starts `bit` bits into each of `rows` to `to`, with no gaps between them.
/// Where a clipped row has no pixels, `to` keeps what it had.
void gatherGroup(const SlidRows& from, int bit, Span rows, std::uint8_t* to);

/// Slides the columns of a group, giving `count` rows `toStride` apart. `from` holds the group's
/// input with no gaps between its rows. It may be `work`, which has the size of a workspace.
void slideGroup(const ColumnGroup& group, const std::uint8_t* from, std::uint8_t* work, int count,
                std::uint8_t* to, std::ptrdiff_t toStride);

} // namespace turnstone
