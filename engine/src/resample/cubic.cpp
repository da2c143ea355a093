// Catmull-Rom of 8-bit samples, in whole numbers. For a place t past the second of four pixels, and
// with m = t · (1 − t) / 2, their weights are
//
//     −n₀,  1 − t + 2 n₀ − n₃,  t + 2 n₃ − n₀,  −n₃        where n₃ = m · t and n₀ = m − n₃
//
// They have 14 bits and add up to exactly 1. Four rows are summed to 1/64 of a level, and then the
// four columns. Each 32-bit lane makes one sample, from the four bytes of a row that it draws on.
#include "resample/samplers.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "resample/cubic.cpp"
#include <hwy/foreach_target.h>

#include "resample/tile-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

template <int Channels, Alpha Kind>
class CubicKernel {
public:
    // NOLINTNEXTLINE(*-member-init): each loop fills its buffers before the next reads them.
    explicit CubicKernel(const Tile& tile)
        : locator_(tile, tile.patch.stride, placesPerPixel), tile_(tile) {}

    /// Gives up at the first row that draws on any transparency.
    bool makeAll() {
        for (int row = 0; row < tile_.target.size.height; ++row) {
            locate(row);
            tile_.lookahead->step();
            if (!makeRow()) {
                return false;
            }
            storeRow<Channels>(made_.data(), tile_, row);
        }
        return true;
    }

    /// Only the pixels that draw on no transparency.
    void makeOpaquePixels() {
        for (int row = 0; row < tile_.target.size.height; ++row) {
            locate(row);
            if (std::ranges::none_of(offsets_,
                                     [&](int at) { return tile_.patch.pixels[at + 3] == 255; })) {
                continue;
            }
            makeRow();
            for (std::ptrdiff_t x = 0; x < tile_.target.size.width; ++x) {
                if (made_[4 * x + 3] != 0) {
                    std::memcpy(tile_.target.row(row) + 4 * x, &made_[4 * x], 4);
                }
            }
        }
    }

private:
    using Vector = hn::Vec<Words>;
    using Rows = std::array<hn::Vec<Bytes>, 4>;

    /// For one pixel in each 32-bit lane.
    struct Weights {
        std::array<Vector, 4> down;   ///< Their sizes, in the upper half of the lane.
        std::array<Vector, 2> across; ///< With signs: the first and third, the second and fourth.
    };

    HWY_INLINE void locate(int row) {
        locator_.locate(row, offsets_.data(), [&](int column, Vector fractions) HWY_ATTR {
            hn::Store(fractions, Words(), &fractions_[std::size_t{2} * column]);
        });
    }

    /// The lanes of `t` have the fraction across, and then the fraction down.
    static HWY_INLINE Weights weightsFor(Vector t) {
        const Words d;
        const Vector twiceM = hn::Sub(t, hn::MulHigh(t, t));
        const Vector n3 = hn::ShiftRight<3>(hn::MulHigh(twiceM, t));
        const Vector n0 = hn::Sub(hn::ShiftRight<3>(twiceM), n3);
        const Vector moved = hn::Add(hn::ShiftRight<2>(t), hn::Sub(n3, n0));
        const Vector second = hn::Add(hn::Sub(hn::Set(d, 1 << 14), moved), n0);
        const Vector third = hn::Add(moved, n3);
        return {{n0, second, third, n3},
                {lowHalves(hn::Sub(hn::Zero(d), n0), third),
                 lowHalves(second, hn::Sub(hn::Zero(d), n3))}};
    }

    /// In units of 2⁻²⁰. Grey has a pixel in each lane. Colour has one in each block, which is
    /// number `Pixel` of that block of the weights.
    template <int Pixel>
    static HWY_INLINE hn::Vec<Sums> sumOf(const Rows& rows, const Weights& weights) {
        const Words d;
        const auto bothUpper = byteTable(
            d, [](int i) { return (Channels == 1 ? i % blockBytes / 4 : Pixel) * 4 + 2 + i % 2; });
        const auto columnsOf = [&]<int Parity>(std::integral_constant<int, Parity>) HWY_ATTR {
            std::array<Vector, 4> shares{};
            unrolled<4>([&](int y) HWY_ATTR {
                shares[y] = hn::MulHigh(everyOther<Parity>(rows[y]),
                                        hn::TableLookupBytes(weights.down[y], bothUpper));
            });
            Vector across = weights.across[Parity];
            if constexpr (Channels > 1) {
                across = hn::BitCast(d, hn::Broadcast<Pixel>(hn::BitCast(Places(), across)));
            }
            return weighWordPairs(
                hn::Sub(hn::Add(shares[1], shares[2]), hn::Add(shares[0], shares[3])), across);
        };
        return hn::Add(columnsOf(std::integral_constant<int, 0>()),
                       columnsOf(std::integral_constant<int, 1>()));
    }

    /// Two of each lane's four samples, times 256.
    template <int Parity>
    static HWY_INLINE Vector everyOther(hn::Vec<Bytes> row) {
        const Words d;
        if constexpr (Channels > 1) {
            return hn::TableLookupBytesOr0(row, byteTable(d, [](int i) {
                                               return i % 2 == 0 ? zeroByte
                                                                 : (i % 4 - 1 + Parity) * Channels +
                                                                       i % blockBytes / 4;
                                           }));
        } else if constexpr (Parity == 0) {
            return hn::ShiftLeft<8>(hn::BitCast(d, row));
        } else {
            return hn::And(hn::BitCast(d, row), hn::Set(d, 0xFF00));
        }
    }

    [[nodiscard]] HWY_INLINE Rows rowsAt(int x) const {
        Rows rows{};
        unrolled<4>([&](int y) HWY_ATTR {
            rows[y] =
                loadSlots < Channels == 1 ? 4 : blockBytes > (tile_.patch.row(y), &offsets_[x]);
        });
        return rows;
    }

    /// The levels of both sums, side by side in each lane.
    static HWY_INLINE Vector levelsOf(hn::Vec<Sums> first, hn::Vec<Sums> second) {
        const SignedWords d;
        const auto sixteenths =
            hn::OddEven(hn::BitCast(d, second), hn::BitCast(d, hn::ShiftRight<16>(first)));
        const auto levels = hn::ShiftRight<4>(hn::Add(sixteenths, hn::Set(d, 8)));
        return hn::BitCast(Words(), hn::Min(hn::Max(levels, hn::Zero(d)), hn::Set(d, 255)));
    }

    /// A pixel that draws on any transparency is made zero, and clears its lane of `allOpaque`.
    [[nodiscard]] HWY_INLINE hn::Vec<Places> colorsAt(int x, const Weights& weights,
                                                      hn::Vec<Places>& allOpaque) const {
        const Places d;
        auto alphas = hn::Zero(d);
        const auto sumFor = [&]<int Pixel>(std::integral_constant<int, Pixel>) HWY_ATTR {
            const Rows rows = rowsAt(x + Pixel);
            if constexpr (Kind == Alpha::Last) {
                const auto toOwnLane = byteTable(d, [](int i) {
                    return i % blockBytes / 4 == Pixel ? i % 4 * 4 + 3 : zeroByte;
                });
                const auto common = hn::And(hn::And(rows[0], rows[1]), hn::And(rows[2], rows[3]));
                alphas = hn::Or(alphas, hn::TableLookupBytesOr0(common, toOwnLane));
            }
            return sumOf<Pixel>(rows, weights);
        };
        const Vector firstTwo = levelsOf(sumFor(std::integral_constant<int, 0>()),
                                         sumFor(std::integral_constant<int, 1>()));
        const Vector lastTwo = levelsOf(sumFor(std::integral_constant<int, 2>()),
                                        sumFor(std::integral_constant<int, 3>()));
        const auto colors = hn::TableLookupBytes(
            narrowBlocks(firstTwo, lastTwo),
            byteTable(d, [](int i) { return i % blockBytes / 8 * 8 + i % 4 * 2 + i % 8 / 4; }));
        if constexpr (Kind == Alpha::Last) {
            allOpaque = hn::And(allOpaque, alphas);
            return hn::IfThenElseZero(hn::Eq(alphas, hn::Set(d, UINT32_MAX)), colors);
        }
        return colors;
    }

    /// False if any of it draws on transparency.
    HWY_FLATTEN bool makeRow() {
        const Places d;
        auto allOpaque = hn::Set(d, UINT32_MAX);
        for (int x = 0; x < tileSide; x += laneCount(d)) {
            const Weights weights = weightsFor(hn::Load(Words(), &fractions_[std::size_t{2} * x]));
            if constexpr (Channels == 1) {
                const hn::Rebind<std::uint8_t, Sums> bytes;
                const auto sums = hn::Add(sumOf<0>(rowsAt(x), weights), hn::Set(Sums(), 1 << 19));
                hn::StoreU(hn::DemoteTo(bytes, hn::ShiftRight<20>(sums)), bytes, &made_[x]);
            } else {
                storePixels<Channels>(colorsAt(x, weights, allOpaque), &made_[x * Channels]);
            }
        }
        return hn::AllTrue(d, hn::Eq(allOpaque, hn::Set(d, UINT32_MAX)));
    }

    Locator<Channels> locator_; ///< Of the first of each sixteen.
    HWY_ALIGN std::array<std::int32_t, tileSide> offsets_;
    HWY_ALIGN std::array<std::uint16_t, std::size_t{2} * tileSide> fractions_;
    HWY_ALIGN std::array<std::uint8_t, tileSide * Channels + blockBytes> made_;
    Tile tile_;
};

// Which arithmetic makes a pixel depends only on its own sixteen, and not on the tile that it is
// in.
void makeCubicTile(Tile& tile, const TileKernel& inRealNumbers) {
    switch (tile.patch.format) {
    case PixelFormat::Grey8: CubicKernel<1, Alpha::None>(tile).makeAll(); break;
    case PixelFormat::Rgb8: CubicKernel<3, Alpha::None>(tile).makeAll(); break;
    case PixelFormat::Cmyk8: CubicKernel<4, Alpha::None>(tile).makeAll(); break;
    case PixelFormat::Rgba8:
        if (CubicKernel<4, Alpha::Last> kernel(tile); !kernel.makeAll()) {
            inRealNumbers(tile);
            kernel.makeOpaquePixels();
        }
        break;
    default: inRealNumbers(tile);
    }
}

} // namespace
} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace turnstone {

HWY_EXPORT(makeCubicTile);

Sampler cubicSampler(Light light) {
    Sampler sampler = realCubicSampler(light);
    if (light == Light::Stored) {
        sampler.kernel = [inRealNumbers = sampler.kernel](Tile& tile) {
            HWY_DYNAMIC_DISPATCH(makeCubicTile)(tile, inRealNumbers);
        };
    }
    return sampler;
}

} // namespace turnstone
#endif
