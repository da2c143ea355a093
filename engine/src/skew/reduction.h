// Makes the small copy of a picture that the cues look at.
#pragma once

#include "skew/grey_image.h"

#include <turnstone/execution.h>
#include <turnstone/image.h>

#include <optional>

namespace turnstone::skew {

struct Reduction {
    GreyImage grey;
    /// 128 + (blue − red) / 2, if the picture has colour. It tells sky from sea, or from land,
    /// where they are equally light.
    std::optional<GreyImage> blueness;

    [[nodiscard]] Reduction shrunk(Rect part, double factor) const {
        return {grey.shrunk(part, factor),
                blueness ? std::optional(blueness->shrunk(part, factor)) : std::nullopt};
    }
};

/// Each pixel is the mean of a square of the picture's, `factor` wide. Transparency counts as
/// white.
[[nodiscard]] Reduction reduced(ImageView picture, int factor, const Execution& execution);

} // namespace turnstone::skew
