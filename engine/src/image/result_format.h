// Chooses a result's format and palette, and the pixel that stands for the fill in them.
#pragma once

#include "image/pixel.h"

#include <turnstone/report.h>

namespace turnstone {

struct ResultFormat {
    PixelFormat format = PixelFormat::Grey8;
    Palette palette{};
    Pixel fill{};
    FillUse fillUse = FillUse::None;
};

/// The source's format and palette, with no fill.
[[nodiscard]] ResultFormat formatForMoving(ImageView source);

/// The narrowest format in which such pixels can be blended: it has whole bytes and no palette.
[[nodiscard]] PixelFormat unpackedFormat(PixelFormat format, std::span<const Color> palette = {});

/// One of those with 16 bits a sample.
[[nodiscard]] PixelFormat inSixteenBits(PixelFormat unpacked);

/// The narrowest format that holds two of those.
[[nodiscard]] PixelFormat formatForBoth(PixelFormat a, PixelFormat b);

[[nodiscard]] Color defaultFill(ImageView source);

/// Adds a fill, and with it a palette entry or channels if those would make it exact.
[[nodiscard]] ResultFormat withFill(ResultFormat result, Color fill);

/// Adds the nearest fill that the format and palette already have.
[[nodiscard]] ResultFormat withNearestFill(ResultFormat result, Color fill);

} // namespace turnstone
