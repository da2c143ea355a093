// The arithmetic of area mapping, on vectors in which each lane is one channel of one pixel.
#if defined(TURNSTONE_BLEND_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TURNSTONE_BLEND_INL_H
#undef TURNSTONE_BLEND_INL_H
#else
#define TURNSTONE_BLEND_INL_H
#endif

#include "simd-inl.h"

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

/// The quad's values times their overlaps, which sum to 256. `p` and `q` are sixteenths across and
/// down. Unsigned lanes may wrap round on the way; the sum always fits.
template <class V>
HWY_INLINE V weightedSum(const Quad<V>& quad, V p, V q) {
    const auto mix = [](V from, V to, V share) HWY_ATTR {
        if constexpr (hwy::IsFloat<hn::TFromV<V>>()) {
            return hn::Add(hn::Mul(from, hn::Set(hn::DFromV<V>(), 16)),
                           hn::Mul(hn::Sub(to, from), share));
        } else {
            return hn::Add(hn::ShiftLeft<4>(from), hn::Mul(hn::Sub(to, from), share));
        }
    };
    return mix(mix(quad.a, quad.b, p), mix(quad.c, quad.d, p), q);
}

template <class V>
HWY_INLINE V blend(const Quad<V>& quad, V p, V q) {
    return hn::ShiftRight<8>(hn::Add(weightedSum(quad, p, q), hn::Set(hn::DFromV<V>(), 128)));
}

/// Half a vector of colour, weighted by alpha as well as by overlap. Floats hold every sum of 8-bit
/// samples exactly, as doubles do for 16 bits, and the quotient never rounds up to a whole number.
template <class D, class V>
HWY_INLINE V blendHalfByAlpha(D half, const Quad<V>& color, const Quad<V>& alpha, V p, V q) {
    constexpr bool deep = sizeof(hn::TFromD<D>) == 4;
    const hn::Rebind<std::conditional_t<deep, double, float>, D> real;
    const hn::Rebind<std::int32_t, D> whole;
    const auto toReal = [&](V lanes) HWY_ATTR {
        if constexpr (deep) {
            return hn::PromoteTo(real, hn::BitCast(whole, lanes));
        } else {
            return hn::ConvertTo(real, hn::PromoteTo(whole, lanes));
        }
    };
    const auto weights = eachCorner(toReal, alpha);
    const auto weighted =
        eachCorner([&](V value, auto weight) HWY_ATTR { return hn::Mul(toReal(value), weight); },
                   color, weights);
    const auto total = weightedSum(weights, toReal(p), toReal(q));
    const auto rounding = hn::Floor(hn::Mul(total, hn::Set(real, 0.5)));
    const auto mean = hn::Div(hn::Add(weightedSum(weighted, toReal(p), toReal(q)), rounding),
                              hn::Max(total, hn::Set(real, 1)));
    if constexpr (deep) {
        return hn::BitCast(half, hn::DemoteTo(whole, mean));
    } else {
        return hn::DemoteTo(half, hn::ConvertTo(whole, mean));
    }
}

/// For pixels whose last channel is alpha. Where nothing shows, colour is blended plainly.
template <int Channels, class D, class V>
HWY_INLINE V blendWithAlpha(D d, const Quad<V>& quad, V p, V q) {
    constexpr int laneBytes = sizeof(hn::TFromD<D>);
    constexpr int pixelBytes = Channels * laneBytes;
    const V plain = blend(quad, p, q);
    const V isAlpha =
        byteTable(d, [](int i) { return i % pixelBytes >= pixelBytes - laneBytes ? 255 : 0; });
    const V differences =
        hn::Or3(hn::Xor(quad.a, quad.b), hn::Xor(quad.a, quad.c), hn::Xor(quad.a, quad.d));
    if (hn::AllTrue(d, hn::Eq(hn::And(differences, isAlpha), hn::Zero(d)))) {
        return plain;
    }

    const V toAlpha = byteTable(d, [](int i) {
        return (i % blockBytes / pixelBytes + 1) * pixelBytes - laneBytes + i % laneBytes;
    });
    const auto alpha =
        eachCorner([&](V pixels) HWY_ATTR { return hn::TableLookupBytes(pixels, toAlpha); }, quad);
    const hn::Half<D> half;
    const auto blendHalf = [&](auto halfOf) HWY_ATTR {
        return blendHalfByAlpha(half, eachCorner(halfOf, quad), eachCorner(halfOf, alpha),
                                halfOf(p), halfOf(q));
    };
    const V color = hn::Combine(d, blendHalf([&](V v) HWY_ATTR { return hn::UpperHalf(half, v); }),
                                blendHalf([&](V v) HWY_ATTR { return hn::LowerHalf(half, v); }));
    const auto shows = hn::Ne(hn::AndNot(isAlpha, weightedSum(alpha, p, q)), hn::Zero(d));
    return hn::IfThenElse(shows, color, plain);
}

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
