// Quarter turns, the half turn and flips: pure remapping, with no error at all.
#pragma once

#include "geometry/mapping.h"
#include "geometry/turn.h"
#include "orthogonal/orientation.h"
#include "support/span.h"

namespace turnstone {

class RowWriter;

class OrientMapping : public Mapping {
public:
    /// With the picture's top left corner at the plane's origin.
    OrientMapping(Size source, Orientation orientation);

    /// The turn is a whole number of quarter turns. If it misses the grid, it is shifted onto it in
    /// a way that the opposite turn undoes.
    explicit OrientMapping(const Turn& turn);

    [[nodiscard]] Rect home() const override { return home_; }
    [[nodiscard]] Rect reach() const override { return picture_; }
    [[nodiscard]] bool isPicture(Position pixel) const override { return picture_.contains(pixel); }
    [[nodiscard]] Span touchedInRow(Span columns, int y) const override;
    [[nodiscard]] Trace trace(Position pixel) const override;
    [[nodiscard]] std::optional<Position> destinationOf(Position pixel) const override;
    void render(const RenderJob& job) const override;

private:
    struct Workspace;

    void copyRows(ImageView source, Rect part, RowWriter& writer) const;
    void copyTile(ImageView source, Rect part, Workspace& work) const;
    bool tryDirectly(const RenderJob& job, Rect tile, int partRight, Workspace& work) const;
    void copyTiles(const RenderJob& job, Rect part, RowWriter& writer) const;

    /// A rectangle of the plane as it lies in the picture before any mirroring.
    [[nodiscard]] Rect unmirrored(Rect rect) const;

    OrientSteps steps_;
    Rect picture_;
    Rect home_;
};

/// For orientations that do not swap the axes.
void flipInPlace(MutableImageView image, Orientation orientation, const Execution& execution);

} // namespace turnstone
