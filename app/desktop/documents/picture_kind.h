#pragma once

#include "app/operations/display.h"

namespace turnstone::desktop {

/// As far as it matters to the choice of a method.
enum class PictureKind { Photograph, Page, BlackAndWhitePage, Drawing, Sprite };

/// A guess, from a few thousand pixels.
[[nodiscard]] PictureKind kindOf(ImageView image, const app::Display& display);

} // namespace turnstone::desktop
