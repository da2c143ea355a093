// The first and last steps of the kernels that sample: finding places, and storing rows.
#if defined(TURNSTONE_TILE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TURNSTONE_TILE_INL_H
#undef TURNSTONE_TILE_INL_H
#else
#define TURNSTONE_TILE_INL_H
#endif

#include "resample/tile.h"
#include "support/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {

using Places = hn::ScalableTag<std::uint32_t>;

/// Writes each pixel's offset into the patch for one row of a tile, and gives `useFractions` the
/// column and the places of each vector of pixels.
template <int PixelBytes, class Function>
HWY_INLINE void locateRow(const Tile& tile, int row, std::int32_t* offsets, Function useFractions) {
    const Places d;
    const hn::RebindToSigned<Places> signedLanes;
    const auto rowX = hn::Set(d, tile.rowTermX(row));
    const auto rowY = hn::Set(d, tile.rowTermY(row));
    const auto stride = hn::Set(d, static_cast<std::uint32_t>(tile.patch.stride));
    for (int column = 0; column < tileSide; column += laneCount(d)) {
        const auto x = hn::Add(rowX, hn::LoadU(d, tile.columns.x + column));
        const auto y = hn::Add(rowY, hn::LoadU(d, tile.columns.y + column));
        auto across = hn::ShiftRight<placeBits>(x);
        if constexpr (PixelBytes > 1) {
            across = hn::Mul(across, hn::Set(d, PixelBytes));
        }
        const auto offset = hn::Add(across, hn::Mul(hn::ShiftRight<placeBits>(y), stride));
        hn::Store(hn::BitCast(signedLanes, offset), signedLanes, offsets + column);
        useFractions(column, x, y);
    }
}

/// Drops the fourth channel of a row of a tile. Writes up to four bytes more than the row has.
template <int SampleBytes>
HWY_INLINE void closeThirdsOfRow(const std::uint8_t* from, std::uint8_t* to) {
    const Block d;
    const auto order = closeThirds<SampleBytes>(d);
    for (int byte = 0; byte < tileSide * 4 * SampleBytes; byte += blockBytes, to += 12) {
        hn::StoreU(hn::TableLookupBytes(hn::Load(d, from + byte), order), d, to);
    }
}

/// Copies as much of a tile's row as the target has room for.
template <int PixelBytes>
HWY_INLINE void storeRow(const std::uint8_t* from, const MutableImageView& target, int row) {
    std::uint8_t* to = target.row(row);
    if (target.size.width < tileSide) {
        std::memcpy(to, from, static_cast<std::size_t>(target.size.width) * PixelBytes);
        return;
    }
    const Bytes d;
    for (int byte = 0; byte < tileSide * PixelBytes; byte += laneCount(d)) {
        hn::StoreU(hn::LoadU(d, from + byte), d, to + byte);
    }
}

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
