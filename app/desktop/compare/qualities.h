// What a person sees as sharp and as jagged, as numbers.
#pragma once

#include <turnstone/rotate.h>

#include <QImage>

namespace turnstone::desktop {

/// The share of the contrast between neighbouring pixels that a turn about the middle has kept, up
/// to 1. None if there was no contrast.
[[nodiscard]] std::optional<double> sharpnessKept(const QImage& source, const QImage& result);

/// How far a level, straight edge strays from a straight line once it is turned: RMS, in pixels.
/// `format` is that of the page, which matters if it has 1 bit.
[[nodiscard]] double edgeWobble(Request request, PixelFormat format, const Execution& execution);

} // namespace turnstone::desktop
