#pragma once

#include "geometry/mapping.h"
#include "resample/tile.h"

namespace turnstone {

/// Maps each pixel of the plane back into the source and has a sampler make it, tile by tile.
class SampledMapping : public Mapping {
public:
    SampledMapping(const Turn& turn, Sampler sampler)
        : source_(turn.source()), grid_(turn, sampler.footprint), sampler_(sampler) {}

    [[nodiscard]] Rect home() const override { return Rect::of(source_); }
    [[nodiscard]] Rect reach() const override { return grid_.reach(); }
    [[nodiscard]] bool isPicture(Position pixel) const override { return grid_.isInside(pixel); }
    void render(const RenderJob& job) const override;

private:
    Size source_;
    SampleGrid grid_;
    Sampler sampler_;
};

} // namespace turnstone
