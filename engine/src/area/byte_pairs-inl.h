// Two operations that x86 has as single instructions and Highway 1.0 lacks.
#if defined(TURNSTONE_BYTE_PAIRS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TURNSTONE_BYTE_PAIRS_INL_H
#undef TURNSTONE_BYTE_PAIRS_INL_H
#else
#define TURNSTONE_BYTE_PAIRS_INL_H
#endif

#include "simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {

using Words = hn::ScalableTag<std::uint16_t>;

/// In each lane, the sum of both bytes times their weights, which add up to less than 128.
HWY_INLINE hn::Vec<Words> weighPairs(hn::Vec<Words> pairs, hn::Vec<Words> weights) {
#if HWY_TARGET == HWY_AVX3
    return {_mm512_maddubs_epi16(pairs.raw, weights.raw)};
#elif HWY_TARGET == HWY_AVX2
    return {_mm256_maddubs_epi16(pairs.raw, weights.raw)};
#elif HWY_TARGET == HWY_SSE4
    return {_mm_maddubs_epi16(pairs.raw, weights.raw)};
#else
    const auto low = hn::Set(Words(), 0xFF);
    return hn::Add(hn::Mul(hn::And(pairs, low), hn::And(weights, low)),
                   hn::Mul(hn::ShiftRight<8>(pairs), hn::ShiftRight<8>(weights)));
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

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
