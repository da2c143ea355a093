#pragma once

#include "app/desktop/workbench/scene.h"

namespace turnstone::desktop {

/// Where on the unturned picture the panes' methods differ most visibly, in source coordinates.
[[nodiscard]] QPointF findTellingSpot(const Scene& scene, const Execution& execution);

/// The pixel of a `Grayscale8` image, within `area`, that has the most contrast across it.
[[nodiscard]] std::pair<QPoint, int> strongestEdge(const QImage& grey, QRect area);

} // namespace turnstone::desktop
