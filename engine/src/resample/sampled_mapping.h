#pragma once

#include "geometry/mapping.h"
#include "resample/tile.h"

namespace turnstone {

/// The geometry of every method that maps the pixels of the plane back into the source.
class GridMapping : public Mapping {
public:
    GridMapping(const Turn& turn, Footprint footprint) : grid_(turn, footprint) {}

    [[nodiscard]] Rect home() const override { return Rect::of(grid_.turn().source()); }
    [[nodiscard]] Rect reach() const override { return grid_.reach(); }
    [[nodiscard]] bool isPicture(Position pixel) const override {
        return !grid_.insideOfRow(Span::at(pixel.x), pixel.y).empty();
    }
    [[nodiscard]] Span touchedInRow(Span columns, int y) const override {
        return grid_.touchedInRow(columns, y);
    }
    [[nodiscard]] Trace trace(Position pixel) const override { return grid_.trace(pixel); }

protected:
    [[nodiscard]] const SampleGrid& grid() const { return grid_; }

private:
    SampleGrid grid_;
};

/// Has a sampler make the plane, tile by tile.
class SampledMapping : public GridMapping {
public:
    SampledMapping(const Turn& turn, Sampler sampler)
        : GridMapping(turn, sampler.footprint), sampler_(std::move(sampler)) {}

    void render(const RenderJob& job) const override;

private:
    Sampler sampler_;
};

/// Kernels work on whole bytes. So for a packed target, pixels are taken as grey levels whatever
/// they stand for, widened to 8 bits, and rounded back afterwards.
[[nodiscard]] RenderJob asLevels(RenderJob job);
[[nodiscard]] PixelFormat workingFormat(PixelFormat target);

} // namespace turnstone
