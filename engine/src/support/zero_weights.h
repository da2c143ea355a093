#pragma once

#include <turnstone/pixel_format.h>

namespace turnstone {

/// What a filter does with a value whose weight is zero, as in the taps that only pad it. To
/// multiply is quicker, but zero times NaN or an infinity is NaN, which would spread.
enum class ZeroWeights { Multiply, Skip };

[[nodiscard]] inline ZeroWeights zeroWeightsFor(PixelFormat format) {
    return info(format).isFloat() ? ZeroWeights::Skip : ZeroWeights::Multiply;
}

} // namespace turnstone
