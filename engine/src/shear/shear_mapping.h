#pragma once

#include "geometry/mapping.h"
#include "shear/shear_copier.h"

namespace turnstone {

/// All three slides in one pass over the target, with no image in between. The first slide is only
/// an offset at which rows are read, and the third an offset at which they are written.
class ShearMapping : public Mapping {
public:
    ShearMapping(ImageView source, const Shears& shears, Bounds bounds);

    [[nodiscard]] Rect home() const override { return Rect::of(source_); }
    /// Bounds are those of the buffer in which the shears work, so all within them is needed.
    [[nodiscard]] Rect reach() const override {
        return bounds_.rect == Bounds::unbounded().rect ? reachOf(shears_, source_) : bounds_.rect;
    }
    [[nodiscard]] bool isPicture(Position pixel) const override;
    [[nodiscard]] Span touchedInRow(Span columns, int y) const override;
    [[nodiscard]] Trace trace(Position pixel) const override;
    [[nodiscard]] std::optional<Position> destinationOf(Position pixel) const override;
    [[nodiscard]] std::vector<std::unique_ptr<const Mapping>>
    stages(ImageView source) const override;
    void render(const RenderJob& job) const override;

protected:
    [[nodiscard]] const Shears& shears() const { return shears_; }
    [[nodiscard]] const Bounds& bounds() const { return bounds_; }

private:
    /// The rectangle of the plane as it is before the half turn, or the other way about.
    [[nodiscard]] Rect acrossHalfTurn(Rect rect) const;
    /// The row of the result that the second slide leaves at `row`, for some of its columns.
    [[nodiscard]] ShearedRow shearedRow(int row, Span columns, int shift) const;

    [[nodiscard]] std::vector<ShearedRow> wrappedRows(Rect band) const;
    [[nodiscard]] std::vector<ShearedRow> clippedRows(Rect band) const;

    Size source_;
    Shears shears_;
    Bounds bounds_;
    std::vector<int> firstShifts_;
    ColumnSlide second_;
};

} // namespace turnstone
