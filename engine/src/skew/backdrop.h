// The plain ground of a picture, such as the paper of a page or the lid of a scanner.
#pragma once

#include "skew/grey_image.h"
#include "skew/plane.h"

namespace turnstone::skew {

struct Backdrop {
    /// The share of the whole that has about the commonest level.
    double share;
    /// The same share of a narrow band along the borders.
    double shareOfRim;
    int level;
};

[[nodiscard]] Backdrop backdropOf(const GreyImage& picture);

/// Whether the usual level differs between the two sides of a line, a little way from it.
[[nodiscard]] bool hasStepAcross(Line line, const GreyImage& picture);

} // namespace turnstone::skew
