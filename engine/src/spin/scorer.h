// Measures how far the frames of a run have come from the original.
#pragma once

#include "geometry/turn.h"

#include <turnstone/spin.h>

namespace turnstone {

class SpinScorer {
public:
    /// `original` is frame 0, in which the source lies at `home`. Both images are borrowed.
    SpinScorer(ImageView original, Rect home, ImageView staying, Point center);

    /// Carries the sampled pixels through one more step of shears.
    void follow(const Rotation& step);

    /// `total` is the whole turn so far.
    [[nodiscard]] double errorOf(ImageView frame, Angle total) const;
    [[nodiscard]] double distanceAt(Angle total) const;
    [[nodiscard]] Verdict verdictOn(ImageView frame, Angle total, const Execution& execution) const;
    [[nodiscard]] Recovery recoveryIn(ImageView frame, Angle total,
                                      const Execution& execution) const;

private:
    struct Sample {
        Position start;
        std::optional<Position> now; ///< None once it has left the canvas.
    };

    [[nodiscard]] bool isInCircle(Position pixel) const;
    [[nodiscard]] bool stays(Position pixel) const;

    ImageView original_;
    Rect home_;
    ImageView staying_;
    Point center_;
    double radius_;
    std::vector<Sample> samples_;
};

} // namespace turnstone
