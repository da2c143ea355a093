#include "scale/tent_filter.h"

#include "support/scratch.h"

#include <cmath>

namespace turnstone {

TentFilter::TentFilter(double from, double to, int outputCount, int inputCount)
    : inputs_(outputCount), starts_(roundedUp(outputCount, block)) {
    const double spacing = (to - from) / outputCount;
    const double radius = std::max(1.0, spacing);
    mostInputsPerOutput_ = static_cast<int>(std::ceil(2 * radius));
    weightsPerOutput_ = static_cast<int>(roundedUp(mostInputsPerOutput_, block));
    weights_.resize(weightsPerOutput_ * starts_.size());
    for (int output = 0, oldest = 0; output < outputCount; ++output) {
        const double middle =
            std::clamp(from + (output + 0.5) * spacing - 0.5, 0.0, inputCount - 1.0);
        const Span span = Span{0, inputCount}.pieceFrom(
            std::max(0, static_cast<int>(std::floor(middle - radius)) + 1), mostInputsPerOutput_);
        const auto weightOf = [&](int input) {
            // At the tent's very foot, a rounding must not let in an input that may be NaN.
            const double height = radius - std::abs(input - middle);
            return height > 1e-9 ? height : 0;
        };
        double total = 0;
        for (int input = span.begin; input < span.end; ++input) {
            total += weightOf(input);
        }
        for (int input = span.begin; input < span.end; ++input) {
            weights_[std::ptrdiff_t{output} * weightsPerOutput_ + input - span.begin] =
                static_cast<float>(weightOf(input) / total);
        }
        inputs_[output] = span;
        starts_[output] = span.begin - inputs_.front().begin;
        while (inputs_[oldest].end <= span.begin) {
            ++oldest;
        }
        mostOutputsPerInput_ = std::max(mostOutputsPerInput_, output - oldest + 1);
    }
}

} // namespace turnstone
