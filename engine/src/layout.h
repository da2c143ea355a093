// Decides how a request is met: by which mapping, and on which rectangle of the plane.
#pragma once

#include "geometry/mapping.h"

#include <turnstone/rotate.h>

namespace turnstone {

struct Layout {
    std::unique_ptr<const Mapping> mapping;
    Technique technique = Technique::Copy;
    bool withHalfTurn = false;
    bool blends = false;
    Rect canvas{};
    /// The canvas's top left corner in the source's coordinates.
    Point origin{};
};

[[nodiscard]] Layout layOut(ImageView source, const Request& request);
[[nodiscard]] Layout layOut(ImageView source, const ShearRequest& request);

} // namespace turnstone
