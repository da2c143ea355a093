#pragma once

#include <turnstone/execution.h>
#include <turnstone/image.h>

namespace turnstone {

/// The eight exact remappings. Each has the number of the EXIF or TIFF orientation that it sets
/// upright.
enum class Orientation {
    Unchanged = 1,
    FlipLeftRight,
    HalfTurn,
    FlipTopBottom,
    Transpose, ///< Mirrors in the diagonal through the top left corner.
    QuarterTurnClockwise,
    Transverse, ///< Mirrors in the other diagonal.
    QuarterTurnAnticlockwise,
};

/// The one orientation that does `first` and then `second`.
[[nodiscard]] Orientation combine(Orientation first, Orientation second);

[[nodiscard]] Size orientedSize(Size size, Orientation orientation);

/// Where a point of an image of this size ends up.
[[nodiscard]] Point orientedPoint(Point point, Size size, Orientation orientation);

[[nodiscard]] Image orient(ImageView source, Orientation orientation,
                           const Execution& execution = {});

/// `target` has the source's format and the oriented size, and does not overlap it.
void orient(ImageView source, Orientation orientation, MutableImageView target,
            const Execution& execution = {});

/// For the flips and the half turn, which keep the sides as they are.
void orientInPlace(MutableImageView image, Orientation orientation,
                   const Execution& execution = {});

} // namespace turnstone
