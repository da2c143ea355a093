#include <turnstone/orient.h>

#include "image/checks.h"
#include "orthogonal/orient_mapping.h"

namespace turnstone {

void orient(ImageView source, Orientation orientation, MutableImageView target,
            const Execution& execution) {
    checkSource(source);
    checkTarget(target, orientedSize(source.size, orientation), source.format, source);
    OrientMapping(source.size, orientation).render({source, target, {}, {}, execution});
}

Image orient(ImageView source, Orientation orientation, const Execution& execution) {
    checkSource(source);
    Image result(orientedSize(source.size, orientation), source.format,
                 Palette(source.palette.begin(), source.palette.end()), noMemoryLimit);
    orient(source, orientation, result.mutableView(), execution);
    return result;
}

void orientInPlace(MutableImageView image, Orientation orientation, const Execution& execution) {
    checkSource(image);
    if (stepsOf(orientation).transposes) {
        throw Error(ErrorCode::InvalidTarget, "only flips and the half turn work in place");
    }
    flipInPlace(image, orientation, execution);
}

} // namespace turnstone
