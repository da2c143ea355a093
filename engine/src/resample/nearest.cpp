#include "resample/samplers.h"

#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "resample/nearest.cpp"
#include <hwy/foreach_target.h>

#include "resample/tile-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

template <int PixelBytes>
void pickPixels(Tile& tile) {
    // One move is faster than two; the next pixel covers the excess.
    constexpr std::size_t moveBytes = std::bit_ceil(unsigned{PixelBytes});
    HWY_ALIGN std::array<std::int32_t, tileSide> offsets;
    const std::uint8_t* const patch = tile.patch.pixels;
    const int last = tile.target.size.width - 1;
    for (int row = 0; row < tile.target.size.height; ++row) {
        tile.prefetchForRows(Span::at(row));
        locateRow<PixelBytes>(tile, row, offsets.data(), [](auto... /*unused*/) HWY_ATTR {});
        std::uint8_t* to = tile.target.row(row);
        HWY_UNROLL(4)
        for (int x = 0; x < last; ++x, to += PixelBytes) {
            std::memcpy(to, patch + offsets[x], moveBytes);
        }
        std::memcpy(to, patch + offsets[last], PixelBytes);
    }
}

void pickTile(Tile& tile) {
    withConstant<1, 2, 3, 4, 6, 8, 12, 16>(info(tile.patch.format).bitsPerPixel() / 8,
                                           [&](auto bytes) HWY_ATTR { pickPixels<bytes>(tile); });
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
