// Rotation of pixel art. It picks and never blends, so palette and transparency stay.
//
// Any way of sampling misses parts of a line that is one pixel wide. So such lines are followed in
// the source, turned as lines, and drawn again: wherever one crosses a row or a column of pixel
// centres, the nearest pixel takes its colour. That leaves no gap, and no more than a line needs.
// All else is the nearest pixel, with the corners of stairs cut so that slopes come out even.
#pragma once

#include "resample/sampled_mapping.h"

namespace turnstone {

class SpriteMapping : public GridMapping {
public:
    explicit SpriteMapping(const Turn& turn);

    [[nodiscard]] Trace trace(Position pixel) const override;
    void render(const RenderJob& job) const override;
};

} // namespace turnstone
