// The built-in pictures that are written out pixel by pixel.
#pragma once

#include <turnstone/image.h>

namespace turnstone::desktop {

[[nodiscard]] Image pixelArt();

/// On a clear ground, with closed outlines that are one pixel wide.
[[nodiscard]] Image sprite();

} // namespace turnstone::desktop
