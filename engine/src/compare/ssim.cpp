// The index is written in terms of the images' sum s and difference d. That takes four blurs, not
// five, and is exactly 1 where the images are the same.
#include "compare/ssim.h"

#include <cmath>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "compare/ssim.cpp"
#include <hwy/foreach_target.h>

#include "support/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

using Doubles = hn::ScalableTag<double>;
using Window = std::array<double, ssimSide>;

/// Moment m of the window that starts at column x goes to `to[m · stride + x]`.
void blurAcross(const double* first, const double* second, int count, const Window& window,
                double* to, std::ptrdiff_t stride) {
    const Doubles d;
    for (int x = 0; x < count; x += laneCount(d)) {
        std::array moments{hn::Zero(d), hn::Zero(d), hn::Zero(d), hn::Zero(d)};
        for (int tap = 0; tap < ssimSide; ++tap) {
            const auto a = hn::LoadU(d, first + x + tap);
            const auto b = hn::LoadU(d, second + x + tap);
            const std::array values{hn::Add(a, b), hn::Sub(a, b)};
            unrolled<2>([&](int i) HWY_ATTR {
                const auto weighted = hn::Mul(values[i], hn::Set(d, window[tap]));
                moments[i] = hn::Add(moments[i], weighted);
                moments[i + 2] = hn::MulAdd(weighted, values[i], moments[i + 2]);
            });
        }
        unrolled<4>([&](int i) HWY_ATTR { hn::StoreU(moments[i], d, to + i * stride + x); });
    }
}

double sumOfIndices(const std::array<const double*, ssimSide>& rows, std::ptrdiff_t stride,
                    int count, const Window& window, double peak) {
    const Doubles d;
    // Twice the usual constants, as sums and differences double every term.
    const auto c1 = hn::Set(d, 2 * (0.01 * peak) * (0.01 * peak));
    const auto c2 = hn::Set(d, 2 * (0.03 * peak) * (0.03 * peak));
    auto total = hn::Zero(d);
    for (int x = 0; x < count; x += laneCount(d)) {
        std::array moments{hn::Zero(d), hn::Zero(d), hn::Zero(d), hn::Zero(d)};
        for (int tap = 0; tap < ssimSide; ++tap) {
            unrolled<4>([&](int i) HWY_ATTR {
                moments[i] = hn::MulAdd(hn::LoadU(d, rows[tap] + i * stride + x),
                                        hn::Set(d, window[tap]), moments[i]);
            });
        }
        const auto meanS = hn::Mul(moments[0], moments[0]);
        const auto meanD = hn::Mul(moments[1], moments[1]);
        const auto varianceS = hn::Add(hn::Sub(moments[2], meanS), c2);
        const auto varianceD = hn::Sub(moments[3], meanD);
        const auto index =
            hn::Div(hn::Mul(hn::Sub(hn::Add(meanS, c1), meanD), hn::Sub(varianceS, varianceD)),
                    hn::Mul(hn::Add(hn::Add(meanS, c1), meanD), hn::Add(varianceS, varianceD)));
        total = hn::Add(
            total, hn::IfThenElseZero(hn::FirstN(d, std::min(count - x, laneCount(d))), index));
    }
    return hn::GetLane(hn::SumOfLanes(d, total));
}

} // namespace
} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace turnstone {
namespace {

HWY_EXPORT(blurAcross);
HWY_EXPORT(sumOfIndices);

/// Room for the widest vector past the end of a row.
constexpr int ssimSlack = 8;

const std::array<double, ssimSide>& gaussianWindow() {
    static const auto window = [] {
        constexpr double sigma = 1.5;
        std::array<double, ssimSide> weights{};
        for (int i = 0; i < ssimSide; ++i) {
            weights[i] = std::exp(-(i - ssimRadius) * (i - ssimRadius) / (2 * sigma * sigma));
        }
        const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
        std::ranges::transform(weights, weights.begin(),
                               [&](double weight) { return weight / sum; });
        return weights;
    }();
    return window;
}

} // namespace

SsimRows::SsimRows(int width, double peak) : width_(width), peak_(peak) {
    rows_.fill(std::vector<double>(width + ssimSlack));
    blurred_.fill(std::vector<double>(std::size_t{4} * (width + ssimSlack)));
}

void SsimRows::advance() {
    const auto& kernel = HWY_DYNAMIC_DISPATCH(blurAcross);
    kernel(first(), second(), width_ - ssimSide + 1, gaussianWindow(),
           blurred_[count_++ % ssimSide].data(), width_ + ssimSlack);
}

double SsimRows::sumOver(Span columns) const {
    std::array<const double*, ssimSide> rows{};
    for (int tap = 0; tap < ssimSide; ++tap) {
        rows[tap] = blurred_[(count_ + tap) % ssimSide].data() + columns.begin - ssimRadius;
    }
    return HWY_DYNAMIC_DISPATCH(sumOfIndices)(rows, width_ + ssimSlack, columns.length(),
                                              gaussianWindow(), peak_);
}

} // namespace turnstone
#endif
