#include "sinc/sinc_filter.h"

#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "sinc/sinc_filter.cpp"
#include <hwy/foreach_target.h>

#include "support/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

/// Several sums at once, each `step` on from the last, since one alone would wait on itself.
template <int Count, ZeroWeights Zeros, class WeightAt>
HWY_INLINE void filterRun(const float* from, std::ptrdiff_t tapStep, int taps, WeightAt weightAt,
                          float* to, std::ptrdiff_t step) {
    const Floats d;
    std::array<hn::Vec<Floats>, Count> sums{};
    unrolled<Count>([&](int i) HWY_ATTR { sums[i] = hn::Zero(d); });
    for (int tap = 0; tap < taps; ++tap, from += tapStep) {
        const auto weight = weightAt(tap);
        unrolled<Count>([&](int i) HWY_ATTR {
            sums[i] = hn::Add(weighted<Zeros>(hn::LoadU(d, from + i * step), weight), sums[i]);
        });
    }
    unrolled<Count>([&](int i) HWY_ATTR { hn::StoreU(sums[i], d, to + i * step); });
}

template <ZeroWeights Zeros>
HWY_FLATTEN void filterRunsOfRow(const float* from, const float* weights, int count, float* to) {
    constexpr int lanes = laneCount(Floats());
    constexpr int vectors = std::min(sincRun / lanes, 8);
    for (int x = 0; x < count; x += vectors * lanes) {
        filterRun<vectors, Zeros>(
            from + x, 1, sincTaps,
            [&](int tap) HWY_ATTR { return hn::Set(Floats(), weights[tap]); }, to + x, lanes);
    }
}

template <ZeroWeights Zeros>
HWY_FLATTEN void filterRunsOfColumns(const float* from, const ColumnPhases& phases, int count,
                                     float* to, std::ptrdiff_t stride) {
    for (int y = 0; y < count; y += ColumnPhases::run) {
        for (int x = 0; x < floatsPerLine; x += laneCount(Floats())) {
            const float* weights = phases.weights.data() + x;
            filterRun<ColumnPhases::run, Zeros>(
                from + y * stride + x, stride, phases.taps,
                [&](int tap) HWY_ATTR {
                    return hn::LoadU(Floats(), weights + std::ptrdiff_t{tap} * floatsPerLine);
                },
                to + y * stride + x, stride);
        }
    }
}

void filterAlongRow(const float* from, const float* weights, ZeroWeights zeros, int count,
                    float* to) {
    using enum ZeroWeights;
    (zeros == Skip ? filterRunsOfRow<Skip> : filterRunsOfRow<Multiply>)(from, weights, count, to);
}

void filterDownColumns(const float* from, const ColumnPhases& phases, ZeroWeights zeros, int count,
                       float* to, std::ptrdiff_t stride) {
    using enum ZeroWeights;
    (zeros == Skip ? filterRunsOfColumns<Skip> : filterRunsOfColumns<Multiply>)(from, phases, count,
                                                                                to, stride);
}

} // namespace
} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace turnstone {
namespace {

HWY_EXPORT(filterAlongRow);
HWY_EXPORT(filterDownColumns);

constexpr int phaseCount = 1024;

/// Lower keeps more of the finest detail, but ripples more, and ripple builds up over many turns.
constexpr double kaiserBeta = 6;

/// The modified Bessel function I₀, by its series.
double besselI0(double x) {
    double term = 1;
    double sum = 1;
    for (int k = 1; term > sum * 1e-12; ++k) {
        term *= x * x / (4.0 * k * k);
        sum += term;
    }
    return sum;
}

double windowedSinc(double distance) {
    // Exactly, so that a move by whole pixels draws on one pixel alone.
    if (distance != 0 && distance == std::round(distance)) {
        return 0;
    }
    const double across = 2 * distance / sincTaps;
    const double angle = std::numbers::pi * distance;
    return (distance == 0 ? 1 : std::sin(angle) / angle) *
           besselI0(kaiserBeta * std::sqrt(1 - across * across));
}

std::vector<float> allPhases() {
    std::vector<float> table;
    for (int phase = 0; phase < phaseCount; ++phase) {
        std::array<double, sincTaps> weights{};
        for (int tap = 0; tap < sincTaps; ++tap) {
            weights[tap] =
                windowedSinc(tap + 1 - sincTaps / 2.0 - static_cast<double>(phase) / phaseCount);
        }
        const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
        for (const double weight : weights) {
            table.push_back(static_cast<float>(weight / sum));
        }
    }
    return table;
}

} // namespace

SincPhase SincPhase::at(double offset) {
    static const std::vector<float> table = allPhases();
    const std::int64_t steps = std::llround(offset * phaseCount);
    const std::int64_t phase = steps & (phaseCount - 1);
    return {static_cast<int>((steps - phase) / phaseCount) + 1 - sincTaps / 2,
            &table[phase * sincTaps]};
}

ColumnPhases::ColumnPhases(std::span<const SincPhase, floatsPerLine> columns)
    : first(std::min(columns.front().first, columns.back().first)),
      taps(sincTaps + std::abs(columns.front().first - columns.back().first)),
      weights(std::size_t{floatsPerLine} * taps) {
    for (int x = 0; x < floatsPerLine; ++x) {
        for (int tap = 0; tap < sincTaps; ++tap) {
            weights[(columns[x].first - first + tap) * floatsPerLine + x] = columns[x].weights[tap];
        }
    }
}

void filterRow(const float* from, const float* weights, ZeroWeights zeros, int count, float* to) {
    HWY_DYNAMIC_DISPATCH(filterAlongRow)(from, weights, zeros, count, to);
}

void filterColumns(const float* from, const ColumnPhases& phases, ZeroWeights zeros, int count,
                   float* to, std::ptrdiff_t stride) {
    HWY_DYNAMIC_DISPATCH(filterDownColumns)(from, phases, zeros, count, to, stride);
}

} // namespace turnstone
#endif
