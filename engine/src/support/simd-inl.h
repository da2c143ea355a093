// Helpers shared by the vector kernels. Highway compiles a kernel's file once for each instruction
// set, so the guard below lets this file in once for each as well. A header that only one
// file includes needs no guard.
#if defined(TURNSTONE_SIMD_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TURNSTONE_SIMD_INL_H
#undef TURNSTONE_SIMD_INL_H
#else
#define TURNSTONE_SIMD_INL_H
#endif

#include "support/constant.h"
#include "support/zero_weights.h"

#include <turnstone/pixel_format.h>

#include <hwy/highway.h>

#include <array>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// The widest vectors.
using Bytes = hn::ScalableTag<std::uint8_t>;
using Words = hn::ScalableTag<std::uint16_t>;
using SignedWords = hn::ScalableTag<std::int16_t>;
using Sums = hn::ScalableTag<std::int32_t>;
using Floats = hn::ScalableTag<float>;

/// The 16 bytes within which every instruction set can shuffle freely.
using Block = hn::Full128<std::uint8_t>;
inline constexpr int blockBytes = 16;

template <class D>
constexpr int laneCount(D d) {
    return static_cast<int>(hn::MaxLanes(d));
}

/// A constant vector whose byte i is `byteAt(i)`, such as the order for a shuffle.
template <class D, class Function>
HWY_INLINE hn::Vec<D> byteTable(D d, Function /*byteAt*/) {
    const hn::Repartition<std::uint8_t, D> bytes;
    alignas(64) static constexpr auto table = [] {
        std::array<std::uint8_t, laneCount(decltype(bytes)())> values{};
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i] = static_cast<std::uint8_t>(Function()(static_cast<int>(i)));
        }
        return values;
    }();
    return hn::BitCast(d, hn::Load(bytes, table.data()));
}

/// In a shuffle order for TableLookupBytesOr0, makes the byte zero.
inline constexpr int zeroByte = 0x80;

/// The shuffle that gives three-channel pixels a fourth, meaningless channel.
template <int SampleBytes, class D>
HWY_INLINE hn::Vec<D> spreadThirds(D d) {
    return byteTable(d, [](int i) {
        return i % blockBytes / (4 * SampleBytes) * 3 * SampleBytes + i % (4 * SampleBytes);
    });
}

/// The shuffle that drops the fourth channel, leaving 12 bytes at the start of each block.
template <int SampleBytes, class D>
HWY_INLINE hn::Vec<D> closeThirds(D d) {
    return byteTable(d, [](int i) {
        const int byte = i % blockBytes % 12;
        return byte / (3 * SampleBytes) * 4 * SampleBytes + byte % (3 * SampleBytes);
    });
}

/// A vector whose 16-byte blocks come from places `apart` bytes from one another.
template <class D = Bytes>
HWY_INLINE hn::Vec<D> loadBlocks(const std::uint8_t* from, std::ptrdiff_t apart) {
    if constexpr (laneCount(D()) == blockBytes) {
        return hn::LoadU(D(), from);
    } else {
        using Half = hn::Half<D>;
        return hn::Combine(D(),
                           loadBlocks<Half>(from + apart * (laneCount(Half()) / blockBytes), apart),
                           loadBlocks<Half>(from, apart));
    }
}

/// The other way about. Where blocks overlap, the later one wins.
template <class V>
HWY_INLINE void storeBlocks(V v, std::uint8_t* to, std::ptrdiff_t apart) {
    if constexpr (laneCount(hn::DFromV<V>()) == blockBytes) {
        hn::StoreU(v, Block(), to);
    } else {
        const hn::Half<hn::DFromV<V>> half;
        storeBlocks(hn::LowerHalf(half, v), to, apart);
        storeBlocks(hn::UpperHalf(half, v), to + apart * (laneCount(half) / blockBytes), apart);
    }
}

/// a · b + c, rounded twice. Highway's MulAdd rounds once on some instruction sets and twice on
/// others, so it may not decide a pixel unless its result is exact.
template <class V>
HWY_INLINE V mulThenAdd(V a, V b, V c) {
    return hn::Add(hn::Mul(a, b), c);
}

template <ZeroWeights Zeros, class V>
HWY_INLINE V weighted(V value, V weight) {
    if constexpr (Zeros == ZeroWeights::Skip) {
        return hn::IfThenZeroElse(hn::Eq(weight, hn::Zero(hn::DFromV<V>())),
                                  hn::Mul(value, weight));
    }
    return hn::Mul(value, weight);
}

/// The colour that was multiplied by `alpha`, or zero where there is none to be had.
HWY_INLINE hn::Vec<Floats> withoutAlpha(hn::Vec<Floats> color, hn::Vec<Floats> alpha) {
    return hn::IfThenZeroElse(hn::Eq(alpha, hn::Zero(Floats())), hn::Div(color, alpha));
}

/// Which NaN comes of arithmetic depends on the processor and on the order of the operands.
HWY_INLINE hn::Vec<Floats> withStandardNan(hn::Vec<Floats> v) {
    return hn::IfThenElse(hn::IsNaN(v), hn::Set(Floats(), std::numeric_limits<float>::quiet_NaN()),
                          v);
}

/// Each bit from `yes` where `mask` has it set, else from `no`.
template <class V>
HWY_INLINE V selectBits(V mask, V yes, V no) {
    return hn::Xor(no, hn::And(mask, hn::Xor(yes, no)));
}

/// The bytes that start `shift` bits (0 to 7) into `from`. Reads one byte more than it returns.
template <class D>
HWY_INLINE hn::Vec<D> loadShifted(D d, const std::uint8_t* from, int shift) {
    // Bytes have no shift of their own; the mask drops what a wider one carries across.
    const hn::Repartition<std::uint16_t, D> wide;
    const auto high = hn::ShiftLeftSame(hn::BitCast(wide, hn::LoadU(d, from)), shift);
    const auto low = hn::ShiftRightSame(hn::BitCast(wide, hn::LoadU(d, from + 1)), 8 - shift);
    return selectBits(hn::Set(d, static_cast<std::uint8_t>(0xFF << shift)), hn::BitCast(d, high),
                      hn::BitCast(d, low));
}

// Operations that x86 has as single instructions and Highway 1.0 lacks.

/// In each lane, both unsigned bytes of `pairs` times the signed ones of `weights`. The sum must
/// fit a signed lane.
HWY_INLINE hn::Vec<Words> weighPairs(hn::Vec<Words> pairs, hn::Vec<Words> weights) {
#if HWY_TARGET == HWY_AVX3
    return {_mm512_maddubs_epi16(pairs.raw, weights.raw)};
#elif HWY_TARGET == HWY_AVX2
    return {_mm256_maddubs_epi16(pairs.raw, weights.raw)};
#elif HWY_TARGET == HWY_SSE4
    return {_mm_maddubs_epi16(pairs.raw, weights.raw)};
#else
    const auto high = [](hn::Vec<Words> v) HWY_ATTR {
        return hn::BitCast(Words(), hn::ShiftRight<8>(hn::BitCast(SignedWords(), v)));
    };
    return hn::Add(hn::Mul(hn::And(pairs, hn::Set(Words(), 0xFF)), high(hn::ShiftLeft<8>(weights))),
                   hn::Mul(hn::ShiftRight<8>(pairs), high(weights)));
#endif
}

/// The same for pairs of 16-bit lanes, all of which are signed.
HWY_INLINE hn::Vec<Sums> weighWordPairs(hn::Vec<Words> pairs, hn::Vec<Words> weights) {
#if HWY_TARGET == HWY_AVX3
    return {_mm512_madd_epi16(pairs.raw, weights.raw)};
#elif HWY_TARGET == HWY_AVX2
    return {_mm256_madd_epi16(pairs.raw, weights.raw)};
#elif HWY_TARGET == HWY_SSE4
    return {_mm_madd_epi16(pairs.raw, weights.raw)};
#else
    const auto high = [](auto v) HWY_ATTR { return hn::ShiftRight<16>(hn::BitCast(Sums(), v)); };
    const auto low = [&](hn::Vec<Words> v) HWY_ATTR {
        return high(hn::ShiftLeft<16>(hn::BitCast(hn::RebindToUnsigned<Sums>(), v)));
    };
    return hn::Add(hn::Mul(low(pairs), low(weights)), hn::Mul(high(pairs), high(weights)));
#endif
}

/// Drops the fraction of values that are known to fit, which Highway's conversion would check.
HWY_INLINE hn::Vec<Sums> cutToWhole(hn::Vec<Floats> values) {
#if HWY_TARGET == HWY_AVX3
    return {_mm512_cvttps_epi32(values.raw)};
#elif HWY_TARGET == HWY_AVX2
    return {_mm256_cvttps_epi32(values.raw)};
#else
    return hn::ConvertTo(Sums(), values);
#endif
}

/// Lanes that are below 256, as bytes. Each block has the lanes of that block of `first`, and then
/// those of `second`.
HWY_INLINE hn::Vec<Bytes> narrowBlocks(hn::Vec<Words> first, hn::Vec<Words> second) {
#if HWY_TARGET == HWY_AVX3
    return {_mm512_packus_epi16(first.raw, second.raw)};
#elif HWY_TARGET == HWY_AVX2
    return {_mm256_packus_epi16(first.raw, second.raw)};
#elif HWY_TARGET == HWY_SSE4
    return {_mm_packus_epi16(first.raw, second.raw)};
#else
    const auto order = byteTable(Bytes(), [](int i) { return i % 8 * 2 + i % blockBytes / 8; });
    return hn::TableLookupBytes(hn::Or(first, hn::ShiftLeft<8>(second)), order);
#endif
}

template <int... Indices, class Function>
HWY_INLINE void callForEach(std::integer_sequence<int, Indices...> /*all*/, Function function) {
    (function(Indices), ...);
}

/// A loop with no counter, which lets an array of vectors live in registers. Such an array needs
/// braces: on Arm, GCC cannot inline a vector's constructor into std::array's own.
template <int Count, class Function>
HWY_INLINE void unrolled(Function function) {
    callForEach(std::make_integer_sequence<int, Count>(), function);
}

enum class Alpha { None, Last };

template <class Sample, int Channels, Alpha Kind>
struct SampleLayout {};

/// Calls `function` with the `SampleLayout` of a format that has 8 or 16 bits a sample.
template <class Function>
HWY_INLINE void withWholeLayout(PixelFormat format, Function function) {
    const auto withSample = [&]<class Sample>(Sample) HWY_ATTR {
        switch (info(format).model) {
        case ColorModel::Grey:
        case ColorModel::Palette: return function(SampleLayout<Sample, 1, Alpha::None>());
        case ColorModel::GreyAlpha: return function(SampleLayout<Sample, 2, Alpha::Last>());
        case ColorModel::Rgb: return function(SampleLayout<Sample, 3, Alpha::None>());
        case ColorModel::Rgba: return function(SampleLayout<Sample, 4, Alpha::Last>());
        case ColorModel::Cmyk: return function(SampleLayout<Sample, 4, Alpha::None>());
        }
    };
    if (info(format).bitsPerSample == 8) {
        withSample(std::uint8_t());
    } else {
        withSample(std::uint16_t());
    }
}

/// The same for those formats and the ones of floats.
template <class Function>
HWY_INLINE void withLayout(PixelFormat format, Function function) {
    switch (format) {
    case PixelFormat::GreyFloat32: return function(SampleLayout<float, 1, Alpha::None>());
    case PixelFormat::RgbFloat32: return function(SampleLayout<float, 3, Alpha::None>());
    case PixelFormat::RgbaFloat32: return function(SampleLayout<float, 4, Alpha::Last>());
    default: return withWholeLayout(format, function);
    }
}

/// Deals interleaved values out to one vector for each channel.
template <int Channels, class D>
HWY_INLINE std::array<hn::Vec<D>, Channels> loadChannels(D d, const hn::TFromD<D>* from) {
    std::array<hn::Vec<D>, Channels> v{};
    if constexpr (Channels == 1) {
        v[0] = hn::LoadU(d, from);
    } else if constexpr (Channels == 2) {
        hn::LoadInterleaved2(d, from, v[0], v[1]);
    } else if constexpr (Channels == 3) {
        hn::LoadInterleaved3(d, from, v[0], v[1], v[2]);
    } else {
        hn::LoadInterleaved4(d, from, v[0], v[1], v[2], v[3]);
    }
    return v;
}

template <int Channels, class D>
HWY_INLINE void storeChannels(const std::array<hn::Vec<D>, Channels>& v, D d, hn::TFromD<D>* to) {
    if constexpr (Channels == 1) {
        hn::StoreU(v[0], d, to);
    } else if constexpr (Channels == 2) {
        hn::StoreInterleaved2(v[0], v[1], d, to);
    } else if constexpr (Channels == 3) {
        hn::StoreInterleaved3(v[0], v[1], v[2], d, to);
    } else {
        hn::StoreInterleaved4(v[0], v[1], v[2], v[3], d, to);
    }
}

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
