#include "resample/samplers.h"

#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "resample/nearest.cpp"
#include <hwy/foreach_target.h>

#include "resample/grey_blocks-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

struct PickGrey {
    static constexpr int rowsRead = 1;

    template <int WindowRows>
    static HWY_INLINE hn::Vec<Words> make(const GreyBlock& block) {
        auto kept = block.x;
        unrolled<WindowRows>([&](int row) HWY_ATTR {
            const auto pixels = hn::TableLookupBytes(block.windowRow(row), block.x);
            kept = row == 0 ? pixels : hn::IfThenElse(block.reaches(row), pixels, kept);
        });
        return hn::BitCast(Words(), hn::And(kept, GreyBlock::all(0xFF)));
    }
};

/// Pixels of three or four bytes, a vector at a time.
template <int PixelBytes>
void pickColors(Tile& tile) {
    HWY_ALIGN std::array<std::array<std::int32_t, tileSide>, 2> offsets;
    HWY_ALIGN std::array<std::uint8_t, tileSide * PixelBytes + blockBytes> made;
    const Locator<PixelBytes> locator(tile);
    const std::uint8_t* const patch = tile.patch.pixels;
    // A whole row of such stores at once would wait for memory.
    const bool streamsEachVector =
        PixelBytes == 4 && tile.stores == Stores::Streamed && tile.target.size.width == tileSide;
    locator.locate(0, offsets[0].data());
    for (int row = 0; row < tile.target.size.height; ++row) {
        tile.lookahead->step();
        locator.locate((row + 1) % tileSide, offsets[(row + 1) % 2].data());
        const auto pick = [&](int x) HWY_ATTR { return loadSlots<4>(patch, &offsets[row % 2][x]); };
        if (streamsEachVector) {
            std::uint8_t* const to = tile.target.row(row);
            for (int x = 0; x < tileSide; x += laneCount(Places())) {
                hn::Stream(pick(x), Bytes(), to + std::ptrdiff_t{x} * PixelBytes);
            }
        } else {
            for (int x = 0; x < tileSide; x += laneCount(Places())) {
                storePixels<PixelBytes>(hn::BitCast(Places(), pick(x)), &made[x * PixelBytes]);
            }
            storeRow<PixelBytes>(made.data(), tile, row);
        }
    }
}

template <int PixelBytes>
void pickPixels(Tile& tile) {
    // One move is faster than two; the next pixel covers the excess.
    constexpr std::size_t moveBytes = std::bit_ceil(unsigned{PixelBytes});
    HWY_ALIGN std::array<std::int32_t, tileSide> offsets;
    HWY_ALIGN std::array<std::uint8_t, tileSide * PixelBytes + blockBytes> made;
    const Locator<PixelBytes> locator(tile);
    const std::uint8_t* const patch = tile.patch.pixels;
    for (int row = 0; row < tile.target.size.height; ++row) {
        tile.lookahead->step();
        locator.locate(row, offsets.data());
        HWY_UNROLL(4)
        for (std::ptrdiff_t x = 0; x < tileSide; ++x) {
            std::memcpy(&made[x * PixelBytes], patch + offsets[x], moveBytes);
        }
        storeRow<PixelBytes>(made.data(), tile, row);
    }
}

void pickTile(Tile& tile) {
    if (GreyBlockKernel<PickGrey>::tryToMake(tile, 1)) {
        return;
    }
    withConstant<1, 2, 3, 4, 6, 8, 12, 16>(info(tile.patch.format).bitsPerPixel() / 8,
                                           [&](auto bytes) HWY_ATTR {
                                               if constexpr (bytes == 3 || bytes == 4) {
                                                   pickColors<bytes>(tile);
                                               } else {
                                                   pickPixels<bytes>(tile);
                                               }
                                           });
}

} // namespace
} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace turnstone {

HWY_EXPORT(pickTile);

Sampler nearestSampler() {
    return {{.steps = 1}, [](Tile& tile) { HWY_DYNAMIC_DISPATCH(pickTile)(tile); }};
}

} // namespace turnstone
#endif
