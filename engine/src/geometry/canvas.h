// Where each kind of canvas lies in the plane.
#pragma once

#include "geometry/mapping.h"
#include "geometry/turn.h"

namespace turnstone {

/// The smallest rectangle that has the middle and parity of `home`, and holds `content`.
[[nodiscard]] Rect canvasAround(Rect home, Rect content);

[[nodiscard]] Rect expandCanvas(const Mapping& mapping);

/// Whether no fill shows on the canvas.
[[nodiscard]] bool covers(const Mapping& mapping, Rect canvas);

/// `stretch` is the most by which the method ever lengthens a distance from the centre.
[[nodiscard]] Rect embedCanvas(const Turn& turn, double stretch);

/// The picture must be centred on the mapping's home. With `shape`, the result has its proportions
/// to within a pixel of the shorter side. Throws if no rectangle is free of fill.
[[nodiscard]] Rect cropCanvas(const Mapping& mapping, std::optional<Size> shape);

} // namespace turnstone
