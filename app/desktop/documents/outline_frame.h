#pragma once

#include "app/desktop/documents/page_edit.h"

#include <array>

namespace turnstone::desktop {

/// The largest crop frame that shows nothing outside an outline, once its page has been turned by
/// `angle`. The outline's corners and the size of the page are in square pixels.
[[nodiscard]] CropFrame frameWithin(const std::array<Point, 4>& outline, Angle angle, Size page);

} // namespace turnstone::desktop
