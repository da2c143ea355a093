// Which pixels a run keeps on its canvas. That is quick to find, since a 1-bit silhouette of the
// source goes where the source would.
#pragma once

#include <turnstone/spin.h>

namespace turnstone {

/// Whether a run of shears loses none of the source, which lies at `home` on a canvas of this size.
/// Here and below, the request's step is from frame to frame.
[[nodiscard]] bool keepsEveryPixel(Size canvas, Rect home, const SpinRequest& request,
                                   const Execution& execution, MemoryLimit limit);

/// `Grey1` and all white.
[[nodiscard]] Image wholeSilhouette(Size source, MemoryLimit limit);

/// `Grey1`, and white where the source's pixel never leaves a canvas of the source's own size.
[[nodiscard]] Image pixelsThatStay(Size source, const SpinRequest& request,
                                   const Execution& execution, MemoryLimit limit);

[[nodiscard]] std::int64_t countWhite(ImageView silhouette);

} // namespace turnstone
