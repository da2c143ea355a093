// Slides columns without ever touching a single pixel.
//
// A row is cut into groups of 64 bytes. Within a group, each column has to look some number of rows
// down for its pixel. For each binary digit of those numbers there is a mask, and one pass over the
// rows takes the masked bits from that many rows further on. So a group whose columns differ by n
// rows needs log₂ n passes of whole-vector blends, at any depth, packed or not.
#pragma once

#include "shear/shears.h"
#include "support/scratch.h"

#include <vector>

namespace turnstone {

inline constexpr int groupBytes = cacheLine;
inline constexpr int groupBits = 8 * groupBytes;

struct ColumnGroup {
    int greatestShift = 0;
    int spread = 0;                      ///< The greatest shift less the least.
    const std::uint8_t* masks = nullptr; ///< One for each binary digit of the spread, lowest first.

    /// The rows from which `rows` take their pixels.
    [[nodiscard]] Span inputFor(Span rows) const {
        return {rows.begin - greatestShift, rows.end - greatestShift + spread};
    }
};

/// The groups that make up one slide of `columns`. The first starts at the first column.
class ColumnSlide {
public:
    ColumnSlide(const Slide& slide, Span columns, int bitsPerPixel);

    [[nodiscard]] int shift(int column) const { return shifts_[column - columns_.begin]; }
    [[nodiscard]] Span columns() const { return columns_; }
    [[nodiscard]] int groupCount() const { return static_cast<int>(groups_.size()); }
    [[nodiscard]] const ColumnGroup& group(int index) const { return groups_[index]; }

    /// Room in which any group can produce this many rows, with no gaps between them.
    [[nodiscard]] Scratch workspace(int rowCount) const;

    /// The number of rows to produce at a time, so that reading the spread is no great overhead.
    [[nodiscard]] int bandHeight() const;

private:
    void paintMasks(const ColumnGroup& group, int index, std::uint8_t* masks) const;
    [[nodiscard]] Span columnsIn(int index) const;

    Span columns_;
    int bitsPerPixel_;
    int greatestSpread_ = 0;
    std::vector<int> shifts_;
    std::vector<ColumnGroup> groups_;
    std::vector<std::uint8_t> masks_;
};

} // namespace turnstone
