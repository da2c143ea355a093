// The classic form of rotation by shear: three passes over one buffer. It needs no second image,
// but each pass loses what it slides over an edge.
#pragma once

#include "shear/shear_mapping.h"

namespace turnstone {

/// `image` holds the rectangle of the plane that `bounds` gives.
void shearInPlace(MutableImageView image, const Shears& shears, Bounds bounds, Pixel fill,
                  const Execution& execution);

/// Shears a copy of the source in place. Part of the buffer cannot be made that way, so it comes
/// from the single pass, which gives the same bytes.
class InPlaceShearMapping : public ShearMapping {
public:
    using ShearMapping::ShearMapping;

    void render(const RenderJob& job) const override;
};

} // namespace turnstone
