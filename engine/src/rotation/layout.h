// Decides how a request is met: by which mapping, and on which rectangle of the plane.
#pragma once

#include "geometry/mapping.h"

namespace turnstone {

struct Blending {
    Light light = Light::Stored;
    OneBit oneBit = OneBit::Widen;
};

struct Layout {
    std::unique_ptr<const Mapping> mapping;
    Technique technique = Technique::Copy;
    std::optional<Blending> blending{}; ///< None if pixels are only moved.
    bool withHalfTurn = false;
    Rect canvas{};
    /// The canvas's top left corner in the source's coordinates.
    Point origin{};
};

/// With its canvas set, and said to lie about `middle`.
[[nodiscard]] Layout placed(Layout layout, Rect canvas, Point middle);

[[nodiscard]] Layout layOut(ImageView source, const Request& request);
[[nodiscard]] Layout layOut(ImageView source, const ShearRequest& request);

} // namespace turnstone
