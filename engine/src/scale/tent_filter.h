#pragma once

#include "support/span.h"

#include <vector>

namespace turnstone {

/// The weights that take a line of inputs to another length. Each output is a mean of the inputs
/// within one output's distance, or one input's if that is more. Past the ends there are no inputs.
class TentFilter {
public:
    /// Outputs, and the weights of each, are padded with zeros to whole blocks of this many.
    static constexpr int block = 4;

    /// The outputs cover the inputs from `from` to `to`.
    TentFilter(double from, double to, int outputCount, int inputCount);

    [[nodiscard]] int outputCount() const { return static_cast<int>(inputs_.size()); }
    [[nodiscard]] Span inputOf(int output) const { return inputs_[output]; }
    [[nodiscard]] Span inputFor(Span outputs) const {
        return inputs_[outputs.begin].hull(inputs_[outputs.last()]);
    }
    [[nodiscard]] int mostInputsPerOutput() const { return mostInputsPerOutput_; }
    [[nodiscard]] int mostOutputsPerInput() const { return mostOutputsPerInput_; }

    /// For each output, its first input, counted from the first that any output uses.
    [[nodiscard]] const int* starts() const { return starts_.data(); }
    [[nodiscard]] const float* weightsOf(int output) const {
        return &weights_[std::ptrdiff_t{output} * weightsPerOutput_];
    }
    [[nodiscard]] int weightsPerOutput() const { return weightsPerOutput_; }

private:
    int mostInputsPerOutput_;
    int mostOutputsPerInput_ = 1;
    int weightsPerOutput_;
    std::vector<Span> inputs_;
    std::vector<int> starts_;
    std::vector<float> weights_;
};

} // namespace turnstone
