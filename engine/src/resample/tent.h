#pragma once

#include "geometry/span.h"
#include "resample/planes.h"

#include <vector>

namespace turnstone {

/// The weights that take a line of inputs to another length. Each output is a mean of the inputs
/// within one output's distance, or one input's if that is more. Past the ends there are no inputs.
class Tent {
public:
    /// The outputs cover the inputs from `from` to `to`.
    Tent(double from, double to, int outputCount, int inputCount);

    [[nodiscard]] Span inputOf(int output) const { return inputs_[output]; }
    [[nodiscard]] Span inputFor(Span outputs) const {
        return inputs_[outputs.begin].hull(inputs_[outputs.last()]);
    }
    [[nodiscard]] int mostOutputsPerInput() const { return mostOutputsPerInput_; }

    /// How far past its last input `filter` may read.
    [[nodiscard]] int overread() const { return taps_; }

    /// Makes all the outputs, and up to three more. `inputs` starts with the first that is used.
    void filter(const float* inputs, float* outputs) const;

    /// For whole lines in place of single values: adds one input's share to an output. The output's
    /// first input replaces what was there.
    void accumulate(int output, int input, const float* line, int count, float* sum) const;

private:
    int taps_;
    int mostOutputsPerInput_ = 1;
    std::vector<Span> inputs_;
    std::vector<int> starts_;    ///< From the first input that is used. Padded to whole fours.
    std::vector<float> weights_; ///< `taps_` for each output, padded with zeros.
};

} // namespace turnstone
