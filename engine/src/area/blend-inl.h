// The arithmetic of area mapping, on vectors in which each lane is one channel of one pixel.
#if defined(TURNSTONE_BLEND_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TURNSTONE_BLEND_INL_H
#undef TURNSTONE_BLEND_INL_H
#else
#define TURNSTONE_BLEND_INL_H
#endif

#include "support/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {

/// The four source pixels under a new one: a and b above, c and d below.
template <class V>
struct Quad {
    V a, b, c, d;
};

/// Calls `function` for each corner, with that corner of each of `quads`.
template <class Function, class... Quads>
HWY_INLINE auto eachCorner(Function function, const Quads&... quads) {
    using V = decltype(function(quads.a...));
    return Quad<V>{function(quads.a...), function(quads.b...), function(quads.c...),
                   function(quads.d...)};
}

template <class V>
HWY_INLINE V sumOf(const Quad<V>& quad) {
    return hn::Add(hn::Add(quad.a, quad.b), hn::Add(quad.c, quad.d));
}

/// The bits that are not the same in all four.
template <class V>
HWY_INLINE V differencesIn(const Quad<V>& quad) {
    return hn::Or3(hn::Xor(quad.a, quad.b), hn::Xor(quad.a, quad.c), hn::Xor(quad.a, quad.d));
}

/// In sub-pixels, for a square that lies `p` sixteenths across and `q` down.
template <class V>
HWY_INLINE Quad<V> overlapsOf(V p, V q) {
    const V all = hn::Set(hn::DFromV<V>(), 16);
    const V left = hn::Sub(all, p);
    const V above = hn::Sub(all, q);
    return {hn::Mul(left, above), hn::Mul(p, above), hn::Mul(left, q), hn::Mul(p, q)};
}

/// In sixteenths. Lanes may wrap round on the way; the sum always fits.
template <class V>
HWY_INLINE V mix(V from, V to, V share) {
    return hn::Add(hn::ShiftLeft<4>(from), hn::Mul(hn::Sub(to, from), share));
}

template <class V>
HWY_INLINE V blend(const Quad<V>& quad, V p, V q) {
    const V sum = mix(mix(quad.a, quad.b, p), mix(quad.c, quad.d, p), q);
    return hn::ShiftRight<8>(hn::Add(sum, hn::Set(hn::DFromV<V>(), 128)));
}

// What follows is `blend` for lanes that hold an 8-bit sample and its right neighbour. Only a
// negative byte or lane can hold a whole share, so it works on minus half the sum. Rounding that
// cuts off the sum's last bit, which changes no level.

/// As bytes, the left and the right pixel's share of −128, for a place at the left one.
inline constexpr int acrossStart = 0x80;

/// What is added to those for each of `steps` towards the right one.
constexpr int acrossStep(int steps) {
    return 128 / steps * (1 - 256);
}

/// −128 times the blend of two rows' pairs. `down` is the second row's share of −32768.
HWY_INLINE hn::Vec<SignedWords> sumOfPairs(hn::Vec<Words> first, hn::Vec<Words> second,
                                           hn::Vec<Words> across, hn::Vec<SignedWords> down) {
    const auto from = hn::BitCast(SignedWords(), weighPairs(first, across));
    const auto to = hn::BitCast(SignedWords(), weighPairs(second, across));
    return hn::Add(from, hn::MulFixedPoint15(hn::Sub(from, to), down));
}

HWY_INLINE hn::Vec<Words> levelOfSum(hn::Vec<SignedWords> sum) {
    return hn::BitCast(Words(), hn::MulFixedPoint15(sum, hn::Set(SignedWords(), -256)));
}

// Colour is weighted by alpha as well as by overlap. Floats hold every sum of 8-bit samples
// exactly, as doubles do for 16 bits, and the quotient never rounds up to a whole number.

/// Cutting off its fraction rounds it.
template <class V>
HWY_INLINE V meanOf(const Quad<V>& values, const Quad<V>& weights) {
    const hn::DFromV<V> d;
    const V total = sumOf(weights);
    const V upper =
        hn::MulAdd(values.a, weights.a,
                   hn::MulAdd(values.b, weights.b, hn::Floor(hn::Mul(total, hn::Set(d, 0.5)))));
    const V sum = hn::MulAdd(values.c, weights.c, hn::MulAdd(values.d, weights.d, upper));
    return hn::Div(sum, hn::Max(total, hn::Set(d, 1)));
}

/// For 8-bit samples. Two neighbouring lanes belong to one pixel, so they share its weights.
template <class D, class V>
HWY_INLINE V weightedMean(D d, const Quad<V>& color,
                          const Quad<V>& weights) requires(sizeof(hn::TFromD<D>) == 2) {
    const hn::Repartition<std::int32_t, D> pairs;
    const hn::Repartition<float, D> real;
    const auto even = [&](V v) HWY_ATTR {
        return hn::ConvertTo(real, hn::And(hn::BitCast(pairs, v), hn::Set(pairs, 0xFFFF)));
    };
    const auto odd = [&](V v) HWY_ATTR {
        return hn::ConvertTo(real, hn::ShiftRight<16>(hn::BitCast(pairs, v)));
    };
    const auto shared = eachCorner(even, weights);
    const auto first = hn::ConvertTo(pairs, meanOf(eachCorner(even, color), shared));
    const auto second = hn::ConvertTo(pairs, meanOf(eachCorner(odd, color), shared));
    return hn::BitCast(d, hn::Or(first, hn::ShiftLeft<16>(second)));
}

/// For 16-bit samples, half a vector at a time.
template <class D, class V>
HWY_INLINE V weightedMean(D d, const Quad<V>& color,
                          const Quad<V>& weights) requires(sizeof(hn::TFromD<D>) == 4) {
    const hn::Half<D> half;
    const hn::Rebind<std::int32_t, hn::Half<D>> whole;
    const hn::Rebind<double, hn::Half<D>> real;
    const auto meanOfHalf = [&](auto halfOf) HWY_ATTR {
        const auto toReal = [&](V v) HWY_ATTR {
            return hn::PromoteTo(real, hn::BitCast(whole, halfOf(v)));
        };
        return hn::BitCast(half, hn::DemoteTo(whole, meanOf(eachCorner(toReal, color),
                                                            eachCorner(toReal, weights))));
    };
    return hn::Combine(d, meanOfHalf([&](V v) HWY_ATTR { return hn::UpperHalf(half, v); }),
                       meanOfHalf([&](V v) HWY_ATTR { return hn::LowerHalf(half, v); }));
}

/// For pixels whose last channel is alpha. Where nothing shows, colour is blended plainly.
template <int Channels, class D, class V>
HWY_INLINE V blendWithAlpha(D d, const Quad<V>& quad, V p, V q) {
    constexpr int laneBytes = sizeof(hn::TFromD<D>);
    constexpr int pixelBytes = Channels * laneBytes;
    const V isAlpha =
        byteTable(d, [](int i) { return i % pixelBytes >= pixelBytes - laneBytes ? 255 : 0; });
    if (hn::AllTrue(d, hn::Eq(hn::And(differencesIn(quad), isAlpha), hn::Zero(d)))) {
        return blend(quad, p, q);
    }

    const V toAlpha = byteTable(d, [](int i) {
        return (i % blockBytes / pixelBytes + 1) * pixelBytes - laneBytes + i % laneBytes;
    });
    const auto weights =
        eachCorner([&](V pixels, V overlap)
                       HWY_ATTR { return hn::Mul(hn::TableLookupBytes(pixels, toAlpha), overlap); },
                   quad, overlapsOf(p, q));
    const V total = sumOf(weights);
    const V mixed = selectBits(isAlpha, hn::ShiftRight<8>(hn::Add(total, hn::Set(d, 128))),
                               weightedMean(d, quad, weights));
    const auto isClear = hn::Eq(total, hn::Zero(d));
    return hn::AllFalse(d, isClear) ? mixed : hn::IfThenElse(isClear, blend(quad, p, q), mixed);
}

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
