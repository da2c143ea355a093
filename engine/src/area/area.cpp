// 8-bit grey and colour, and floats, have kernels of their own. This one is for the other whole
// numbers. It works on a few rows at a time, in three loops that each suit the processor:
//   locate  finds every pixel's offset into the patch and its fractions, in vectors;
//   fetch   copies the pair of pixels at that offset and the pair below, with plain loads, which
//           beat gather instructions;
//   blend   widens and blends the pairs, in vectors.
// A pair takes as many bytes as one pixel with lanes twice as wide, so widening is one shuffle.
#include "area/area.h"

#include "resample/samplers.h"

#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "area/area.cpp"
#include <hwy/foreach_target.h>

#include "area/blend-inl.h"
#include "area/color_pairs-inl.h"
#include "area/float_quads-inl.h"
#include "area/grey_pairs-inl.h"
#include "resample/tile-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

template <class Sample, int Channels, Alpha Kind>
class AreaKernel {
public:
    // NOLINTNEXTLINE(*-member-init): each loop fills its buffers before the next reads them.
    AreaKernel(Tile& tile, unsigned fractionMask)
        : locator_(tile), tile_(tile), fractionMask_(fractionMask) {}

    void run() {
        const int height = tile_.target.size.height;
        for (int top = 0; top < height; top += batchRows) {
            for (int row = 0; row < batchRows; ++row) {
                locate(top + row, row * tileSide);
            }
            for (int row = 0; row < batchRows; ++row) {
                tile_.lookahead->step();
                fetch(row * tileSide);
            }
            blendBatch();
            store(top, std::min(batchRows, height - top));
        }
    }

private:
    using Wide = hn::ScalableTag<hwy::MakeWide<Sample>>;

    static constexpr int sampleBytes = sizeof(Sample);
    static constexpr int pixelBytes = Channels * sampleBytes;
    static constexpr int lanesPerPixel = std::bit_ceil(unsigned{Channels});
    static constexpr int pairBytes = 2 * lanesPerPixel * sampleBytes;
    /// Enough that one loop's stores have left the pipeline before the next loop loads them.
    static constexpr int batchRows = 4;
    static constexpr int batchPixels = batchRows * tileSide;

    HWY_INLINE void locate(int row, int first) {
        const Places d;
        const hn::Rebind<std::uint8_t, Places> bytes;
        const auto mask = hn::Set(Words(), static_cast<std::uint16_t>(fractionMask_));
        locator_.locate(row, &offsets_[first], [&](int column, hn::Vec<Words> fractions) HWY_ATTR {
            const auto both = weighWordPairs(hn::And(hn::ShiftRight<12>(fractions), mask),
                                             hn::BitCast(Words(), hn::Set(d, 16 << 16 | 1)));
            // Not TruncateTo, which Highway 1.0.3 has wrong for these widths on one target.
            hn::StoreU(hn::DemoteTo(bytes, both), bytes, &fractions_[first + column]);
        });
    }

    HWY_INLINE void fetch(int first) {
        const std::uint8_t* const upper = tile_.patch.pixels;
        const std::uint8_t* const lower = upper + tile_.patch.stride;
        HWY_UNROLL(8)
        for (std::ptrdiff_t i = first; i < first + tileSide; ++i) {
            const std::ptrdiff_t offset = offsets_[i];
            std::memcpy(&upper_[i * pairBytes], upper + offset, pairBytes);
            std::memcpy(&lower_[i * pairBytes], lower + offset, pairBytes);
        }
    }

    /// The shuffle that widens the first or the second pixel of each pair.
    template <int Which>
    static HWY_INLINE auto widening() {
        return byteTable(Wide(), [](int i) {
            const int channel = std::min(i % pairBytes / (2 * sampleBytes), Channels - 1);
            const int byte = i % (2 * sampleBytes);
            return byte >= sampleBytes ? zeroByte
                                       : i % blockBytes / pairBytes * pairBytes +
                                             Which * pixelBytes + channel * sampleBytes + byte;
        });
    }

    /// Each pixel's fractions in all of its lanes.
    [[nodiscard]] HWY_INLINE auto fractionsFrom(int pixel) const {
        const Wide d;
        if constexpr (Channels == 1) {
            return hn::PromoteTo(d,
                                 hn::LoadU(hn::Rebind<std::uint8_t, Wide>(), &fractions_[pixel]));
        } else {
            const auto order = byteTable(
                d, [](int i) { return i % (2 * sampleBytes) == 0 ? i / pairBytes : zeroByte; });
            return hn::TableLookupBytesOr0(hn::LoadDup128(Bytes(), &fractions_[pixel]), order);
        }
    }

    HWY_INLINE void blendBatch() {
        const Wide d;
        const hn::Rebind<Sample, Wide> narrow;
        const auto left = widening<0>();
        const auto right = widening<1>();
        for (int pixel = 0; pixel < batchPixels; pixel += laneCount(d) / lanesPerPixel) {
            const auto upper = hn::Load(Bytes(), &upper_[pixel * pairBytes]);
            const auto lower = hn::Load(Bytes(), &lower_[pixel * pairBytes]);
            const Quad<hn::Vec<Wide>> quad{
                hn::TableLookupBytesOr0(upper, left), hn::TableLookupBytesOr0(upper, right),
                hn::TableLookupBytesOr0(lower, left), hn::TableLookupBytesOr0(lower, right)};
            const auto fractions = fractionsFrom(pixel);
            const auto p = hn::And(fractions, hn::Set(d, 15));
            const auto q = hn::ShiftRight<4>(fractions);
            hn::Vec<Wide> mixed;
            if constexpr (Kind == Alpha::Last) {
                mixed = blendWithAlpha<Channels>(d, quad, p, q);
            } else {
                mixed = blend(quad, p, q);
            }
            hn::StoreU(hn::TruncateTo(narrow, mixed), narrow, &mixed_[pixel * lanesPerPixel]);
        }
    }

    HWY_INLINE void store(int top, int rowCount) {
        constexpr std::ptrdiff_t rowBytes = std::ptrdiff_t{tileSide} * pixelBytes;
        auto* rows = reinterpret_cast<std::uint8_t*>(mixed_.data());
        if constexpr (Channels == 3) {
            for (int row = 0; row < rowCount; ++row) {
                closeThirdsOfRow<sampleBytes>(rows + row * rowBytes / 3 * 4,
                                              &upper_[row * rowBytes]);
            }
            rows = upper_.data();
        }
        for (int row = 0; row < rowCount; ++row) {
            storeRow<pixelBytes>(rows + row * rowBytes, tile_, top + row);
        }
    }

    Locator<pixelBytes> locator_;
    HWY_ALIGN std::array<std::int32_t, batchPixels> offsets_;
    HWY_ALIGN std::array<std::uint8_t, std::size_t{batchPixels} * pairBytes> upper_;
    HWY_ALIGN std::array<std::uint8_t, std::size_t{batchPixels} * pairBytes> lower_;
    HWY_ALIGN std::array<Sample, std::size_t{batchPixels} * lanesPerPixel> mixed_;
    /// Sixteenths across in the low half of a byte, and down in the high half.
    std::array<std::uint8_t, batchPixels + blockBytes> fractions_{};
    Tile& tile_;
    unsigned fractionMask_;
};

void mapTile(Tile& tile, SubPixels subPixels) {
    const unsigned fractionMask = 16 - 16 / static_cast<unsigned>(subPixels);
    if (tile.patch.format == PixelFormat::GreyFloat32) {
        return FloatQuadKernel<1>(tile, fractionMask).run();
    }
    if (tile.patch.format == PixelFormat::RgbFloat32) {
        return FloatQuadKernel<3>(tile, fractionMask).run();
    }
    if (GreyBlockKernel<BlendGreyPairs>::tryToMake(tile, static_cast<int>(subPixels))) {
        return;
    }
    withWholeLayout(tile.patch.format, [&]<class Sample, int Channels, Alpha Kind>(
                                           SampleLayout<Sample, Channels, Kind>) HWY_ATTR {
        if constexpr (sizeof(Sample) == 1 && Channels >= 3) {
            ColorPairKernel<Channels, Kind>(tile, subPixels).run();
        } else {
            AreaKernel<Sample, Channels, Kind>(tile, fractionMask).run();
        }
    });
}

} // namespace
} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace turnstone {

HWY_EXPORT(mapTile);

Sampler areaSampler(SubPixels subPixels, PixelFormat source, Light light) {
    Sampler sampler = realAreaSampler(subPixels, light);
    if (light == Light::Linear) {
        return sampler;
    }
    // Even a source with no alpha may gain it from the fill, so each tile's format decides.
    sampler.kernel = [subPixels, weighted = sampler.kernel](Tile& tile) {
        if (tile.patch.format == PixelFormat::RgbaFloat32) {
            weighted(tile);
        } else {
            HWY_DYNAMIC_DISPATCH(mapTile)(tile, subPixels);
        }
    };
    sampler.arithmetic = info(source).isFloat() ? Arithmetic::Real : Arithmetic::Whole;
    return sampler;
}

} // namespace turnstone
#endif
