// The first and last steps of the kernels that sample: finding places, fetching pixels and storing
// rows.
#if defined(TURNSTONE_TILE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TURNSTONE_TILE_INL_H
#undef TURNSTONE_TILE_INL_H
#else
#define TURNSTONE_TILE_INL_H
#endif

#include "resample/tile.h"
#include "support/simd-inl.h"

#include <cstring>

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {

using Places = hn::ScalableTag<std::uint32_t>;

/// In each 32-bit lane, the lower half of `first` and then that of `second`.
template <class V>
HWY_INLINE hn::Vec<Words> lowHalves(V first, V second) {
    return hn::OddEven(hn::BitCast(Words(), hn::ShiftLeft<16>(hn::BitCast(Places(), second))),
                       hn::BitCast(Words(), first));
}

/// Writes each pixel's offset into the patch for one row of a tile. `useFractions` is given the
/// column of each vector of pixels, and for each pixel its fractions across and down in 16 bits.
template <int PixelBytes, class Function>
HWY_INLINE void locateRow(const Tile& tile, int row, std::int32_t* offsets, Function useFractions) {
    static_assert(placeBits == 16);
    const Places d;
    const auto locateWith = [&](auto offsetOf) HWY_ATTR {
        const Terms columns = tile.columns;
        const auto rowX = hn::Set(d, tile.rowTermX(row));
        const auto rowY = hn::Set(d, tile.rowTermY(row));
        for (int column = 0; column < tileSide; column += laneCount(d)) {
            const auto x = hn::Add(rowX, hn::LoadU(d, columns.x + column));
            const auto y = hn::Add(rowY, hn::LoadU(d, columns.y + column));
            hn::Store(offsetOf(hn::ShiftRight<placeBits>(x), y), Sums(), offsets + column);
            useFractions(column, lowHalves(x, y));
        }
    };
    const auto stride = hn::Set(d, static_cast<std::uint32_t>(tile.patch.stride));
    const auto pixelBytes = hn::Set(d, PixelBytes);
    if (std::abs(tile.patch.stride) <= INT16_MAX) {
        locateWith([&](auto across, auto y) HWY_ATTR {
            return weighWordPairs(
                hn::OddEven(hn::BitCast(Words(), y), hn::BitCast(Words(), across)),
                lowHalves(pixelBytes, stride));
        });
    } else {
        locateWith([&](auto across, auto y) HWY_ATTR {
            return hn::BitCast(Sums(), hn::Add(hn::Mul(across, pixelBytes),
                                               hn::Mul(hn::ShiftRight<placeBits>(y), stride)));
        });
    }
}

template <int SlotBytes, class D>
using Slots = hn::Repartition<hwy::UnsignedFromSize<SlotBytes>, D>;

/// In every block, the `SlotBytes` at each of as many offsets as fill `Length` bytes.
template <int SlotBytes, int Length, class D>
HWY_INLINE hn::Vec<D> repeatSlots(D d, const std::uint8_t* row, const std::int32_t* offsets) {
    if constexpr (Length == SlotBytes) {
        hwy::UnsignedFromSize<SlotBytes> slot = 0;
        std::memcpy(&slot, row + *offsets, SlotBytes);
        return hn::BitCast(d, hn::Set(Slots<SlotBytes, D>(), slot));
    } else {
        const Slots<Length / 2, D> halves;
        const auto first = repeatSlots<SlotBytes, Length / 2>(halves, row, offsets);
        const auto second =
            repeatSlots<SlotBytes, Length / 2>(halves, row, offsets + Length / 2 / SlotBytes);
        return hn::BitCast(d, hn::OddEven(second, first));
    }
}

/// Fills block n with slots of 4, 8 or 16 bytes, from the offsets that start at number 4 n. Loads
/// that repeat a value and blends that join them beat both gathers and shuffles.
template <int SlotBytes, class D = Bytes>
HWY_INLINE hn::Vec<D> loadSlots(const std::uint8_t* row, const std::int32_t* offsets) {
    constexpr int blocks = laneCount(D()) / blockBytes;
    if constexpr (blocks == 1 && SlotBytes == blockBytes) {
        return hn::LoadU(D(), row + *offsets);
    } else if constexpr (HWY_TARGET == HWY_AVX3 && laneCount(D()) == 8 * SlotBytes) {
        // With mask registers, of which there are seven, a load and its blend are one instruction.
        const Slots<SlotBytes, D> d;
        auto slots = hn::Zero(d);
        unrolled<8>([&](int step) HWY_ATTR {
            constexpr int perBlock = blockBytes / SlotBytes;
            const int i = 7 - step;
            const auto slot = repeatSlots<SlotBytes, SlotBytes>(
                d, row, offsets + i / perBlock * 4 + i % perBlock);
            slots = step == 0 ? slot : hn::IfThenElse(hn::FirstN(d, i + 1), slot, slots);
        });
        return hn::BitCast(D(), slots);
    } else if constexpr (blocks == 1) {
        return repeatSlots<SlotBytes, blockBytes>(D(), row, offsets);
    } else if constexpr (blocks == 2 && SlotBytes < blockBytes) {
        return hn::ConcatUpperLower(D(), repeatSlots<SlotBytes, blockBytes>(D(), row, offsets + 4),
                                    repeatSlots<SlotBytes, blockBytes>(D(), row, offsets));
    } else {
        return hn::Combine(D(), loadSlots<SlotBytes, hn::Half<D>>(row, offsets + 2 * blocks),
                           loadSlots<SlotBytes, hn::Half<D>>(row, offsets));
    }
}

/// Stores 8-bit pixels that have a lane each. With three channels, it writes four bytes more.
template <int Channels>
HWY_INLINE void storePixels(hn::Vec<Places> pixels, std::uint8_t* to) {
    if constexpr (Channels == 3) {
        storeBlocks(hn::TableLookupBytes(pixels, closeThirds<1>(Bytes())), to, 12);
    } else {
        hn::StoreU(hn::BitCast(Bytes(), pixels), Bytes(), to);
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
