// Chooses a result's format and palette, and the pixel that stands for the fill in them.
#pragma once

#include "image/pixel.h"

#include <turnstone/rotate.h>

namespace turnstone {

struct Paint {
    PixelFormat format = PixelFormat::Grey8;
    Palette palette{};
    Pixel fill{};
    FillUse use = FillUse::None;
};

/// The source's format and palette, with no fill.
[[nodiscard]] Paint paintForMoving(ImageView source);

/// The narrowest format in which the source's pixels can be blended, with no fill.
[[nodiscard]] Paint paintForBlending(ImageView source);

/// The narrowest format that holds two of those.
[[nodiscard]] PixelFormat formatForBoth(PixelFormat a, PixelFormat b);

[[nodiscard]] Color defaultFill(ImageView source);

/// Adds a fill, and with it a palette entry or channels if those would make it exact.
[[nodiscard]] Paint withFill(Paint paint, Color fill);

/// Adds the nearest fill that the format and palette already have.
[[nodiscard]] Paint withNearestFill(Paint paint, Color fill);

} // namespace turnstone
