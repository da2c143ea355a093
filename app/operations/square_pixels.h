// A fax's pixels are twice as tall as they are wide. Turning them as if they were square would turn
// its circles into leaning ovals.
#pragma once

#include "app/operations/plan.h"

#include <turnstone/skew.h>

namespace turnstone::app {

/// The size at which a page's pixels would be square. It is never smaller.
[[nodiscard]] Size squareSize(Size size, const std::optional<io::Resolution>& resolution);

/// What gives a page square pixels after this orientation, as a method of this kind needs them.
[[nodiscard]] Preparation squaring(const io::PageInfo& page, Orientation orientation,
                                   MethodKind kind);

/// At a size that differs along one axis. Repeated rows are taken out again exactly.
[[nodiscard]] Image stretched(ImageView image, Size size, const Preparation& how,
                              const Execution& execution, MemoryLimit limit);

/// The skew of a page as it looks after the recipe's orientation. Points are in square pixels.
[[nodiscard]] SkewReport skewOf(const io::PagePtr& page, const Recipe& recipe,
                                const Execution& execution, MemoryLimit limit);

} // namespace turnstone::app
