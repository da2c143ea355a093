// The cues. Each looks at the picture in its own way, and knows nothing of the others.
#pragma once

#include "skew/edges.h"
#include "skew/grey_image.h"
#include "skew/plane.h"
#include "skew/reduction.h"

#include <turnstone/execution.h>

#include <optional>
#include <span>
#include <vector>

namespace turnstone::skew {

/// How a cue lies in the picture, which decides how far the others are heard.
enum class Setting {
    Usual,
    /// There is nothing else to see, so a cue that differs has mistaken some part of it.
    Alone,
    /// It may lean in perspective, even if the picture is level.
    Aslant,
};

struct Vote {
    SkewCue cue;
    /// How far the picture is turned clockwise, within ±45°.
    Angle tilt{};
    /// The standard error of the tilt, if the cue is what it seems.
    Angle error{};
    /// From 0, for nothing found, to 1, for no doubt that the cue is what it seems.
    double strength = 0;
    std::vector<Line> evidence{};
    std::optional<Corners> outline{};
    Setting setting = Setting::Usual;
};

/// Each has a file of its own. `edges` have the most seen first.
[[nodiscard]] Vote voteByText(const GreyImage& picture, const Execution& execution);
[[nodiscard]] Vote voteByLines(const GreyImage& picture, std::span<const Edge> edges);
[[nodiscard]] Vote voteByOutline(const GreyImage& picture, std::span<const Edge> edges);
[[nodiscard]] Vote voteByMargins(const GreyImage& picture, std::span<const Edge> edges);
[[nodiscard]] Vote voteByVerticals(const GreyImage& picture, std::span<const Edge> edges);
/// It looks only within `part`.
[[nodiscard]] Vote voteByHorizon(const Reduction& picture, Rect part, std::span<const Edge> edges);

} // namespace turnstone::skew
