// Rotation by three shears that move lines by fractions of a pixel, with a long windowed sinc and
// no rounding in between. Each pass is one-dimensional, so a long filter is affordable, and that
// makes this the sharpest method. It rings beside hard edges. Use it for photographs.
//
// Whole quarter turns are taken out first, as steep shears would fold fine detail over. The source
// is mirrored at its borders, and the fill is blended in afterwards as area mapping would, so that
// the borders do not ring.
#pragma once

#include "resample/sampled_mapping.h"

namespace turnstone {

class SincMapping : public GridMapping {
public:
    SincMapping(const Turn& turn, Light light);

    [[nodiscard]] Trace trace(Position pixel) const override;
    void render(const RenderJob& job) const override;

private:
    Light light_;
};

} // namespace turnstone
