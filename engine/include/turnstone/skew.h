#pragma once

#include <turnstone/execution.h>
#include <turnstone/image.h>

namespace turnstone {

struct Skew {
    /// The turn that makes the lines level. None if the page gives no reliable angle.
    std::optional<Angle> correction{};
    /// From 0 to 1: how far the best angle stands above every other.
    double confidence = 0;
};

/// Finds the slant of the lines of text on a page, within ±45°. Pixels are taken to be square.
/// A page of 16 bits or floats may use any part of their range.
/// Its working memory stays within `limit`, or 4 MiB if that is more: a page with too many marks
/// for that is read at a reduced size.
[[nodiscard]] Skew findSkew(ImageView page, const Execution& execution = {},
                            MemoryLimit limit = {});

} // namespace turnstone
