// Leptonica's and ImageMagick's ways of finding a skew.
#pragma once

#include <turnstone/image.h>

#include <functional>
#include <optional>

namespace turnstone::bench {

/// Thresholds the picture as `pixDeskew` does, and declines below the confidence that it asks for.
[[nodiscard]] std::optional<Angle> correctionByLeptonica(ImageView picture);

/// `convert -deskew 40%`, which never declines.
[[nodiscard]] std::optional<Angle> correctionByImageMagick(ImageView picture);

/// For timing: Leptonica's search within `reach`, on a page that it has been given already. A
/// grey page is thresholded first, and that is a part of the search.
[[nodiscard]] std::function<void()> searchByLeptonica(ImageView page, Angle reach);

} // namespace turnstone::bench
