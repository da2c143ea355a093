#pragma once

#include <turnstone/execution.h>
#include <turnstone/image.h>

#include <array>
#include <optional>
#include <vector>

namespace turnstone {

struct Skew {
    /// The turn that makes the picture level, within ±45°. None if it gives no reliable angle.
    /// Exactly zero if the turn would move no corner by half a pixel.
    std::optional<Angle> correction{};
    /// An estimate of the chance that the best angle is right to within 1.5°. Below 0.9 there is no
    /// correction.
    double confidence = 0;
};

/// What in a picture tells how it is tilted.
enum class SkewCue {
    Text,      ///< Rows or columns of writing.
    Lines,     ///< Rules, tables, frames and staves.
    Outline,   ///< The edges of a print, card or page against its background.
    Verticals, ///< Walls and poles, which may converge.
    Horizon,
};

/// Which cues a search may go by.
enum class SkewSearch { AnyCue, TextOnly };

/// A skew, and the grounds for it. Points are in the pixels of the picture as it was given.
struct SkewReport {
    struct Line {
        Point from;
        Point to;
    };

    Skew skew{};
    /// The cue that gave the correction, if there is one.
    std::optional<SkewCue> cue{};
    /// The rows of text or the edges that this cue went by.
    std::vector<Line> evidence{};
    /// The corners of a print, card or page that the correction sets upright, clockwise from its
    /// top left. They may lie outside the picture.
    std::optional<std::array<Point, 4>> outline{};
};

/// Finds how a page, a print or a photograph is tilted, and declines if its cues are weak or in
/// conflict. Pixels are taken to be square. A picture of 16 bits or floats may use any part of
/// their range. The working memory stays within `limit`, or 4 MiB if that is more.
[[nodiscard]] SkewReport examineSkew(ImageView picture, SkewSearch search = SkewSearch::AnyCue,
                                     const Execution& execution = {}, MemoryLimit limit = {});

/// The same by any cue, without the grounds.
[[nodiscard]] Skew findSkew(ImageView page, const Execution& execution = {},
                            MemoryLimit limit = {});

} // namespace turnstone
