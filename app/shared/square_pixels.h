// A fax's pixels are twice as tall as they are wide. Turning them as if they were square would turn
// its circles into leaning ovals.
#pragma once

#include "app/io/page.h"

namespace turnstone::app {

/// The size at which the page's pixels would be square. It is never smaller.
[[nodiscard]] Size squareSize(const io::Page& page);

/// The page at that size and in its own format, with a notice. None if they are square already.
[[nodiscard]] std::optional<io::Page>
withSquarePixels(const io::Page& page, const Execution& execution, MemoryLimit limit);

} // namespace turnstone::app
