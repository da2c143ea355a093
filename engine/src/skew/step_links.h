// Finds short, nearly level stretches of edge, even where they are too faint to trace.
#pragma once

#include "skew/grey_image.h"

#include <vector>

namespace turnstone::skew {

/// The picture is averaged in upright strips of this many pixels.
inline constexpr int stripWidth = 12;

/// Like steps of level in two strips that are neighbours.
struct StepLink {
    Point middle; ///< On the border between them.
    double slope;
    /// How far it may lie from its line, in pixels. A hazy step is less exact than a sharp one.
    double slack;
    /// From 0 to 1, how far it stands out from what lies around it.
    double weight;
};

/// From left to right.
[[nodiscard]] std::vector<StepLink> linkSteps(const GreyImage& picture, double steepestSlope);

} // namespace turnstone::skew
