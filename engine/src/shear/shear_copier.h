#pragma once

#include "geometry/mapping.h"
#include "image/row_writer.h"
#include "shear/column_runs.h"

#include <optional>

namespace turnstone {

/// Part of a row as the second slide leaves it, and where in the plane that ends up.
struct ShearedRow {
    int row;
    Span columns;
    Position to; ///< Its left end, which after a half turn has its last column.

    [[nodiscard]] Span landed() const { return {to.x, to.x + columns.length()}; }
};

/// Moves the pixels of one job, by `ColumnRuns` or by the groups of `ColumnSlide`. It goes band by
/// band, and within a band stretch by stretch.
class ShearCopier {
public:
    ShearCopier(const RenderJob& job, const Shears& shears, SlidRows afterFirst,
                const ColumnSlide& second);

    /// The rows are in order. Unless the edges wrap, what lies beside them is filled.
    void copyBand(std::span<const ShearedRow> rows) const;

private:
    struct Stretch {
        Span columns;
        Rect used; ///< The least rectangle with all of its picture.
    };

    [[nodiscard]] int stretchColumns() const;
    [[nodiscard]] Stretch stretchFrom(int left, std::span<const ShearedRow> rows) const;
    [[nodiscard]] ShearedRow partOfRow(const ShearedRow& row, Span columns) const;
    [[nodiscard]] Direction direction() const {
        return shears_.halfTurn ? Direction::Backwards : Direction::Forwards;
    }
    [[nodiscard]] std::vector<int> limitsOfExcess(std::span<const ShearedRow> rows) const;
    [[nodiscard]] std::vector<Stretch> stretchesOf(std::span<const ShearedRow> rows) const;
    void copyByRuns(std::span<const ShearedRow> rows, RowWriter& writer) const;
    void copyByGroups(std::span<const ShearedRow> rows, RowWriter& writer) const;

    const RenderJob& job_;
    const Shears& shears_;
    SlidRows afterFirst_;
    const ColumnSlide& second_;
    RowConverter converter_;
    RowFiller filler_;
    int bits_;
    std::optional<ColumnRuns> runs_;
};

} // namespace turnstone
