#pragma once

#include <turnstone/rotate.h>

namespace turnstone {

/// Part of an image, whose edges need not lie between pixels.
struct Region {
    Point topLeft;
    Point bottomRight;
};

/// `part` of a result at another size, for showing it. Each new pixel is a tent-weighted mean, so
/// reducing adds next to no pattern of its own. The result is made in strips, never whole. Palette
/// and sub-byte images are widened as for blending.
[[nodiscard]] Image scaled(const Rotation& rotation, Region part, Size size,
                           const Execution& execution = {}, MemoryLimit limit = {});

/// The same for the whole of an image.
[[nodiscard]] Image scaled(ImageView image, Size size, const Execution& execution = {},
                           MemoryLimit limit = {});

} // namespace turnstone
