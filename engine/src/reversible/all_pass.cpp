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
HWY_FLATTEN void filterLanes(Level* first, int count, const LaneWeights& weights, Sense sense) {
    constexpr std::ptrdiff_t stride = linesAtOnce;
    const Levels d;
    const auto sign = hn::Set(d, static_cast<Level>(sense == Sense::Undo ? -1 : 0));
    const auto withSign = [&](auto v) HWY_ATTR { return hn::Sub(hn::Xor(v, sign), sign); };
    for (int x = 0; x < linesAtOnce; x += laneCount(d)) {
        std::array<hn::Vec<Levels>, allPassTaps> b{};
        unrolled<allPassTaps>([&](int k)
                                  HWY_ATTR { b[k] = withSign(hn::LoadU(d, &weights[k][x])); });
        Level* at = first + x;
        auto last = hn::Load(d, at - stride);
        for (int y = 0; y < count; ++y, at += stride) {
            auto sum = hn::Set(d, 7);
            // The nearest tap comes last, as it must wait for the value just made.
            unrolled<allPassTaps>([&](int i) HWY_ATTR {
                const int k = allPassTaps - i;
                const auto behind = k == 1 ? last : hn::Load(d, at - k * stride);
                const auto difference = hn::Sub(hn::Load(d, at + k * stride), behind);
                sum = hn::Add(sum, hn::MulFixedPoint15(difference, b[k - 1]));
            });
            // Halves go to the even level. Sent up, they would lighten a picture turn by turn.
            sum = hn::Add(sum, hn::And(hn::ShiftRight<4>(sum), hn::Set(d, 1)));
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

/// Deals the samples of a row out to its channels, as the levels that `levelOf` makes of them.
template <class Sample, class Function>
HWY_INLINE void dealOut(const Sample* pixels, int count, ChannelRows<Level> to, Function levelOf) {
    withConstant<1, 2, 3, 4>(to.channels, [&](auto channels) HWY_ATTR {
        const hn::Rebind<Sample, Levels> d;
        for (int x = 0; x < count; x += laneCount(d)) {
            const auto samples = loadChannels<channels>(d, pixels + x * channels);
            unrolled<channels>([&](int channel) HWY_ATTR {
                hn::StoreU(asLevel(levelOf(samples[channel])), Levels(),
                           to.first + channel * to.step + x);
            });
        }
    });
}

void widenBytes(const std::uint8_t* pixels, int count, ChannelRows<Level> to) {
    dealOut(pixels, count, to, [](auto bytes) HWY_ATTR { return hn::PromoteTo(Levels(), bytes); });
}

// The light half of the codes mirrors the dark half.
bool decodeLevels(const std::uint16_t* pixels, int count, ChannelRows<Level> to) {
    const Levels d;
    auto furthest = hn::Zero(d);
    dealOut(pixels, count, to, [&](hn::Vec<Words> samples) HWY_ATTR {
        const auto code = hn::BitCast(d, samples);
        const auto isLight = hn::ShiftRight<15>(code);
        const auto dark = hn::Xor(code, isLight);
        const auto high = hn::ShiftRight<8>(dark);
        const auto low = hn::And(dark, hn::Set(d, 255));
        const auto skipped = hn::Add(high, hn::VecFromMask(d, hn::Lt(low, high)));
        const auto level = hn::IfThenElse(hn::Eq(high, low), high, hn::Sub(skipped, dark));
        furthest = hn::Min(furthest, level);
        return hn::Add(hn::Xor(level, isLight), hn::And(isLight, hn::Set(d, 256)));
    });
    return hn::AllFalse(d, hn::Lt(furthest, hn::Set(d, -mostOvershoot)));
}

HWY_INLINE hn::Vec<Words> codeOf(hn::Vec<Levels> levels) {
    const Levels d;
    const auto centred = hn::ShiftRight<4>(levels);
    const auto isLight = hn::Not(hn::ShiftRight<15>(centred));
    const auto level = hn::Add(hn::Xor(centred, isLight), hn::Set(d, 128));
    const auto dark = hn::IfThenElse(hn::Lt(level, hn::Zero(d)),
                                     hn::Sub(hn::ShiftRight<8>(hn::Not(level)), level),
                                     hn::Mul(hn::Max(level, hn::Zero(d)), hn::Set(d, 257)));
    return hn::BitCast(Words(), hn::Xor(dark, isLight));
}

void encodeLevels(ChannelRows<const Level> from, int count, std::uint16_t* pixels) {
    withConstant<1, 2, 3, 4>(from.channels, [&](auto channels) HWY_ATTR {
        for (int x = 0; x < count; x += laneCount(Levels())) {
            std::array<hn::Vec<Words>, channels> codes{};
            unrolled<channels>([&](int channel) HWY_ATTR {
                codes[channel] = codeOf(hn::LoadU(Levels(), from.first + channel * from.step + x));
            });
            storeChannels<channels>(codes, Words(), pixels + x * channels);
        }
    });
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

void filterAllPass(Level* first, int count, const LaneWeights& weights, Sense sense) {
    HWY_DYNAMIC_DISPATCH(filterLanes)(first, count, weights, sense);
}

void levelsFromBytes(const std::uint8_t* pixels, int count, ChannelRows<Level> to) {
    HWY_DYNAMIC_DISPATCH(widenBytes)(pixels, count, to);
}

bool levelsFromCodes(const std::uint16_t* pixels, int count, ChannelRows<Level> to) {
    return HWY_DYNAMIC_DISPATCH(decodeLevels)(pixels, count, to);
}

void codesFromLevels(ChannelRows<const Level> from, int count, std::uint16_t* pixels) {
    HWY_DYNAMIC_DISPATCH(encodeLevels)(from, count, pixels);
}

} // namespace turnstone
#endif
