#include "reversible/all_pass.h"

#include <cmath>
#include <vector>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "reversible/all_pass.cpp"
#include <hwy/foreach_target.h>

#include "support/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

using Levels = hn::ScalableTag<Level>;

constexpr int mostOvershoot = 896;

// A level past either end of the range comes in at the other. That would show as a speck, but
// unlike clamping it can be undone.
HWY_FLATTEN void filterLanes(Level* first, std::ptrdiff_t stride, int count,
                             const std::int16_t* weights, int width, Sense sense) {
    const Levels d;
    const auto sign = hn::Set(d, static_cast<Level>(sense == Sense::Undo ? -1 : 0));
    const auto withSign = [&](auto v) HWY_ATTR { return hn::Sub(hn::Xor(v, sign), sign); };
    for (int x = 0; x < width; x += laneCount(d)) {
        std::array<hn::Vec<Levels>, allPassTaps> b{};
        unrolled<allPassTaps>([&](int k) HWY_ATTR {
            b[k] = withSign(hn::LoadU(d, weights + std::ptrdiff_t{k} * width + x));
        });
        Level* at = first + x;
        auto last = hn::Load(d, at - stride);
        for (int y = 0; y < count; ++y, at += stride) {
            auto sum = hn::Set(d, 8);
            // The nearest tap comes last, as it must wait for the value just made.
            unrolled<allPassTaps>([&](int i) HWY_ATTR {
                const int k = allPassTaps - i;
                const auto behind = k == 1 ? last : hn::Load(d, at - k * stride);
                const auto difference = hn::Sub(hn::Load(d, at + k * stride), behind);
                sum = hn::Add(sum, hn::MulFixedPoint15(difference, b[k - 1]));
            });
            const auto moved = hn::Add(hn::Load(d, at), withSign(hn::And(sum, hn::Set(d, -16))));
            last = hn::ShiftRight<1>(hn::Add(moved, moved));
            hn::Store(last, d, at);
        }
    }
}

HWY_INLINE hn::Vec<Levels> asLevel(hn::Vec<Levels> plain) {
    const Levels d;
    return hn::BitCast(d, hn::ShiftLeft<4>(hn::BitCast(Words(), hn::Sub(plain, hn::Set(d, 128)))));
}

void widenBytes(const std::uint8_t* from, int count, Level* to) {
    const Levels d;
    const hn::Rebind<std::uint8_t, Levels> bytes;
    for (int x = 0; x < count; x += laneCount(d)) {
        hn::StoreU(asLevel(hn::PromoteTo(d, hn::LoadU(bytes, from + x))), d, to + x);
    }
}

// The light half of the codes mirrors the dark half.
bool decodeLevels(const std::uint16_t* from, int count, Level* to) {
    const Levels d;
    const auto white = hn::Set(d, 255);
    auto furthest = hn::Zero(d);
    for (int x = 0; x < count; x += laneCount(d)) {
        const auto code = hn::BitCast(d, hn::LoadU(Words(), from + x));
        const auto isLight = hn::ShiftRight<15>(code);
        const auto dark = hn::Xor(code, isLight);
        const auto high = hn::ShiftRight<8>(dark);
        const auto low = hn::And(dark, white);
        const auto skipped = hn::Add(high, hn::VecFromMask(d, hn::Lt(low, high)));
        const auto level = hn::IfThenElse(hn::Eq(high, low), high, hn::Sub(skipped, dark));
        furthest = hn::Min(furthest, level);
        hn::StoreU(asLevel(hn::Add(hn::Xor(level, isLight), hn::And(isLight, hn::Set(d, 256)))), d,
                   to + x);
    }
    return hn::AllFalse(d, hn::Lt(furthest, hn::Set(d, -mostOvershoot)));
}

void encodeLevels(const Level* from, int count, std::uint16_t* to) {
    const Levels d;
    for (int x = 0; x < count; x += laneCount(d)) {
        const auto centred = hn::ShiftRight<4>(hn::LoadU(d, from + x));
        const auto isLight = hn::Not(hn::ShiftRight<15>(centred));
        const auto level = hn::Add(hn::Xor(centred, isLight), hn::Set(d, 128));
        const auto dark = hn::IfThenElse(hn::Lt(level, hn::Zero(d)),
                                         hn::Sub(hn::ShiftRight<8>(hn::Not(level)), level),
                                         hn::Mul(hn::Max(level, hn::Zero(d)), hn::Set(d, 257)));
        hn::StoreU(hn::BitCast(Words(), hn::Xor(dark, isLight)), Words(), to + x);
    }
}

} // namespace
} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace turnstone {
namespace {

HWY_EXPORT(filterLanes);
HWY_EXPORT(widenBytes);
HWY_EXPORT(decodeLevels);
HWY_EXPORT(encodeLevels);

// Only + − × ÷, which every processor rounds alike.
std::vector<std::array<std::int16_t, allPassTaps>> thiranTable() {
    constexpr int order = 16;
    std::vector<std::array<std::int16_t, allPassTaps>> table(phasesPerPixel / 2 + 1);
    for (int phase = 0; phase <= phasesPerPixel / 2; ++phase) {
        const double t = static_cast<double>(phase) / phasesPerPixel;
        double weight = 1;
        for (int k = 1; k <= allPassTaps; ++k) {
            weight *= (k - 1 - order) * (t + k - 1) / (k * (t + order + k));
            table[phase][k - 1] = static_cast<std::int16_t>(std::lround(weight * 32768));
        }
    }
    return table;
}

} // namespace

const std::array<std::int16_t, allPassTaps>& allPassWeights(int phase) {
    static const auto table = thiranTable();
    return table[phase];
}

void filterAllPass(Level* first, std::ptrdiff_t stride, int count,
                   std::span<const std::int16_t> weights, Sense sense) {
    const int width = static_cast<int>(weights.size()) / allPassTaps;
    HWY_DYNAMIC_DISPATCH(filterLanes)(first, stride, count, weights.data(), width, sense);
}

void levelsFromBytes(const std::uint8_t* from, int count, Level* to) {
    HWY_DYNAMIC_DISPATCH(widenBytes)(from, count, to);
}

bool levelsFromCodes(const std::uint16_t* from, int count, Level* to) {
    return HWY_DYNAMIC_DISPATCH(decodeLevels)(from, count, to);
}

void codesFromLevels(const Level* from, int count, std::uint16_t* to) {
    HWY_DYNAMIC_DISPATCH(encodeLevels)(from, count, to);
}

} // namespace turnstone
#endif
