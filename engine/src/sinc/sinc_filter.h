// Moves lines of floats by fractions of a pixel, with a windowed sinc.
#pragma once

#include "resample/planes.h"
#include "support/span.h"
#include "support/zero_weights.h"

#include <vector>

namespace turnstone {

inline constexpr int sincTaps = 32;

/// How to read a line at an offset: value i is the sum of `weights[k] · line[i + first + k]`.
struct SincPhase {
    int first = 0;
    const float* weights = nullptr;

    /// The offset is rounded to 1/1024 px.
    [[nodiscard]] static SincPhase at(double offset);

    /// What must be read to make `made`.
    [[nodiscard]] Span inputFor(Span made) const {
        return {made.begin + first, made.end + first + sincTaps - 1};
    }
};

/// Rows are filtered in runs of this many, so they need room for as many more.
inline constexpr int sincRun = 4 * floatsPerLine;

/// `from` starts at the first value that is read.
void filterRow(const float* from, const float* weights, ZeroWeights zeros, int count, float* to);

/// The phases of `floatsPerLine` neighbouring columns, padded with zeros so that all start at the
/// same row. Then they can be filtered together.
struct ColumnPhases {
    int first = 0;
    int taps = 0;
    std::vector<float> weights{}; ///< For each tap, one for each column.

    explicit ColumnPhases(std::span<const SincPhase, floatsPerLine> columns);

    /// Columns are filtered this many rows at a time, so they need room for as many more.
    static constexpr int run = 8;

    [[nodiscard]] Span inputFor(Span made) const {
        return {made.begin + first, made.end + first + taps - 1};
    }
};

void filterColumns(const float* from, const ColumnPhases& phases, ZeroWeights zeros, int count,
                   float* to, std::ptrdiff_t stride);

} // namespace turnstone
