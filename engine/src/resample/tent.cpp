#include "resample/tent.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "resample/tent.cpp"
#include <hwy/foreach_target.h>

#include "simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

void addWeighted(const float* line, float weight, float kept, int count, float* sum) {
    const Floats d;
    for (int x = 0; x < count; x += laneCount(d)) {
        hn::Store(hn::MulAdd(hn::Load(d, line + x), hn::Set(d, weight),
                             hn::Mul(hn::Load(d, sum + x), hn::Set(d, kept))),
                  d, sum + x);
    }
}

// Four outputs at a time, so that adding up their lanes is one transposition.
template <class Taps>
HWY_INLINE void dotProductsOf(const float* inputs, std::span<const int> starts,
                              const float* weights, Taps taps, float* outputs) {
    const hn::Full128<float> d;
    const auto productsOf = [&](std::ptrdiff_t output) HWY_ATTR {
        const float* first = inputs + starts[output];
        const float* own = weights + output * taps;
        auto sum = hn::Mul(hn::LoadU(d, first), hn::LoadU(d, own));
        for (int tap = laneCount(d); tap < taps; tap += laneCount(d)) {
            sum = hn::MulAdd(hn::LoadU(d, first + tap), hn::LoadU(d, own + tap), sum);
        }
        return sum;
    };
    const auto folded = [&](auto a, auto b) HWY_ATTR {
        return hn::Add(hn::InterleaveLower(d, a, b), hn::InterleaveUpper(d, a, b));
    };
    for (std::ptrdiff_t i = 0; i < std::ssize(starts); i += laneCount(d)) {
        hn::StoreU(folded(folded(productsOf(i), productsOf(i + 2)),
                          folded(productsOf(i + 1), productsOf(i + 3))),
                   d, outputs + i);
    }
}

void dotProducts(const float* inputs, std::span<const int> starts, const float* weights, int taps,
                 float* outputs) {
    // Down to half size, which is the usual case, the inner loop vanishes.
    if (constexpr std::integral_constant<int, 4> fewest; taps == fewest) {
        dotProductsOf(inputs, starts, weights, fewest, outputs);
    } else {
        dotProductsOf(inputs, starts, weights, taps, outputs);
    }
}

} // namespace
} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace turnstone {
namespace {

HWY_EXPORT(addWeighted);
HWY_EXPORT(dotProducts);

constexpr int floatsPerBlock = 4;

} // namespace

Tent::Tent(double from, double to, int outputCount, int inputCount) : inputs_(outputCount) {
    const double spacing = (to - from) / outputCount;
    const double radius = std::max(1.0, spacing);
    taps_ = static_cast<int>(roundedUp(static_cast<int>(std::ceil(2 * radius)), floatsPerBlock));
    starts_.resize(roundedUp(outputCount, floatsPerBlock));
    weights_.resize(taps_ * starts_.size());
    for (int output = 0, oldest = 0; output < outputCount; ++output) {
        const double middle =
            std::clamp(from + (output + 0.5) * spacing - 0.5, 0.0, inputCount - 1.0);
        const Span span = Span{0, inputCount}.pieceFrom(
            std::max(0, static_cast<int>(std::floor(middle - radius)) + 1),
            static_cast<int>(std::ceil(2 * radius)));
        const auto weightOf = [&](int input) {
            return std::max(0.0, radius - std::abs(input - middle));
        };
        double total = 0;
        for (int input = span.begin; input < span.end; ++input) {
            total += weightOf(input);
        }
        for (int input = span.begin; input < span.end; ++input) {
            weights_[std::ptrdiff_t{output} * taps_ + input - span.begin] =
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

void Tent::filter(const float* inputs, float* outputs) const {
    HWY_DYNAMIC_DISPATCH(dotProducts)(inputs, starts_, weights_.data(), taps_, outputs);
}

void Tent::accumulate(int output, int input, const float* line, int count, float* sum) const {
    const int tap = input - inputs_[output].begin;
    return HWY_DYNAMIC_DISPATCH(addWeighted)(line, weights_[std::ptrdiff_t{output} * taps_ + tap],
                                             tap == 0 ? 0 : 1, count, sum);
}

} // namespace turnstone
#endif
