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

/// The same for their upper halves.
template <class V>
HWY_INLINE hn::Vec<Words> highHalves(V first, V second) {
    return hn::OddEven(hn::BitCast(Words(), second),
                       hn::BitCast(Words(), hn::ShiftRight<16>(hn::BitCast(Places(), first))));
}

/// Finds the places of a tile's pixels. Each has a 32-bit lane, with a half for across and a half
/// for down. Whole pixels and fractions are summed apart, and a comparison carries between them.
template <int PixelBytes>
class Locator {
public:
    explicit Locator(const Tile& tile) : Locator(tile, tile.patch.stride, 0) {}

    /// For a copy of the patch with another stride, and places that lie `back` to the left and up.
    // NOLINTNEXTLINE(*-member-init): the loop fills them.
    Locator(const Tile& tile, std::ptrdiff_t stride, std::uint32_t back) : stride_(stride) {
        static_assert(placeBits == 16);
        const Places d;
        const auto rowTerms = [&](const std::uint32_t* terms, int origin) HWY_ATTR {
            return hn::Sub(hn::LoadU(d, terms),
                           hn::Set(d, (static_cast<std::uint32_t>(origin) << placeBits) + back));
        };
        const auto store = [&](hn::Vec<Words> halves, std::uint32_t& to)
                               HWY_ATTR { hn::Store(hn::BitCast(d, halves), d, &to); };
        // Comparisons are signed, so both fractions are moved by half their range.
        const auto half = hn::Set(Words(), 0x8000);
        for (int i = 0; i < tileSide; i += laneCount(d)) {
            const auto columnX = hn::LoadU(d, tile.columns.x + i);
            const auto columnY = hn::LoadU(d, tile.columns.y + i);
            const auto rowX = rowTerms(tile.rows.x + i, tile.patchTopLeft.x);
            const auto rowY = rowTerms(tile.rows.y + i, tile.patchTopLeft.y);
            store(highHalves(columnX, columnY), columnPixels_[i]);
            store(hn::Xor(lowHalves(columnX, columnY), half), columnFractions_[i]);
            store(highHalves(rowX, rowY), rowPixels_[i]);
            store(hn::Xor(lowHalves(rowX, rowY), half), rowFractions_[i]);
        }
    }

    /// Writes each pixel's offset into the patch for one row. `useFractions` is given the column of
    /// each vector of pixels, and their fractions.
    template <class Function>
    HWY_INLINE void locate(int row, std::int32_t* offsets, Function useFractions) const {
        const Places d;
        const auto halves = [](hn::Vec<Places> v)
                                HWY_ATTR { return hn::BitCast(SignedWords(), v); };
        const auto rowPixel = halves(hn::Set(d, rowPixels_[row]));
        const auto rowFraction = halves(hn::Set(d, rowFractions_[row]));
        const auto room = hn::Not(rowFraction);
        const auto locateWith = [&](auto offsetOf) HWY_ATTR {
            for (int column = 0; column < tileSide; column += laneCount(d)) {
                const auto fraction = halves(hn::Load(d, &columnFractions_[column]));
                const auto pixel =
                    hn::Sub(hn::Add(rowPixel, halves(hn::Load(d, &columnPixels_[column]))),
                            hn::VecFromMask(SignedWords(), hn::Gt(fraction, room)));
                hn::Store(offsetOf(hn::BitCast(Words(), pixel)), Sums(), offsets + column);
                useFractions(column, hn::BitCast(Words(), hn::Add(fraction, rowFraction)));
            }
        };
        const auto stride = hn::Set(d, static_cast<std::uint32_t>(stride_));
        if (std::abs(stride_) <= INT16_MAX) {
            const auto steps = lowHalves(hn::Set(d, PixelBytes), stride);
            locateWith([&](hn::Vec<Words> pixel) HWY_ATTR { return weighWordPairs(pixel, steps); });
        } else {
            locateWith([&](hn::Vec<Words> pixel) HWY_ATTR {
                const auto down = hn::Mul(hn::ShiftRight<16>(hn::BitCast(d, pixel)), stride);
                return hn::Add(weighWordPairs(pixel, hn::BitCast(Words(), hn::Set(d, PixelBytes))),
                               hn::BitCast(Sums(), down));
            });
        }
    }

    HWY_INLINE void locate(int row, std::int32_t* offsets) const {
        locate(row, offsets, [](int /*column*/, hn::Vec<Words> /*fractions*/) HWY_ATTR {});
    }

private:
    using Table = std::array<std::uint32_t, tileSide>;

    HWY_ALIGN Table columnPixels_;
    HWY_ALIGN Table columnFractions_;
    HWY_ALIGN Table rowPixels_;
    HWY_ALIGN Table rowFractions_;
    std::ptrdiff_t stride_;
};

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
HWY_INLINE void storeRow(const std::uint8_t* from, const Tile& tile, int row) {
    const Bytes d;
    std::uint8_t* const to = tile.target.row(row);
    if (tile.target.size.width < tileSide) {
        std::memcpy(to, from, static_cast<std::size_t>(tile.target.size.width) * PixelBytes);
    } else if (tile.stores == Stores::Streamed) {
        for (int byte = 0; byte < tileSide * PixelBytes; byte += laneCount(d)) {
            hn::Stream(hn::LoadU(d, from + byte), d, to + byte);
        }
    } else {
        for (int byte = 0; byte < tileSide * PixelBytes; byte += laneCount(d)) {
            hn::StoreU(hn::LoadU(d, from + byte), d, to + byte);
        }
    }
}

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
