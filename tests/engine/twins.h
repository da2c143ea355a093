// Slow, plain versions of the kernels, written from the definitions in docs/methods.md. They share
// no code with the engine.
#pragma once

#include "tests/support/images.h"

#include <turnstone/orient.h>

namespace turnstone::test {

/// What a twin needs besides the source: the request, and the engine's choice of canvas and fill.
struct TwinJob {
    ImageView source; ///< Already in the result's format.
    Request request;
    Rect canvas; ///< In the source's coordinates.
    Samples fill;
};

// Of degrees, and rounded once, so that sin 30° and tan 45° are exact.
[[nodiscard]] double sinOf(double angle);
[[nodiscard]] double tanOf(double angle);

[[nodiscard]] Image orientTwin(ImageView source, Orientation orientation);

/// Carries each pixel through the slides, one by one.
[[nodiscard]] Image shearTwin(const TwinJob& job);
[[nodiscard]] Image oneShearTwin(const TwinJob& job, Axis axis);

/// For the methods that sample. Empty if every pixel of `result` has a value that it may have:
/// there is more than one where its place is within 1/512 px of rounding the other way.
[[nodiscard]] QString differenceFromSampleTwin(ImageView result, const TwinJob& job);

} // namespace turnstone::test
