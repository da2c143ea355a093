// Area mapping of 8-bit colour.
//
// Eight bytes hold a source pixel and its right neighbour. Two loads for each new pixel bring its
// upper and lower pair straight into vectors. A shuffle then sets each sample beside its
// neighbour's, where one multiplication blends them.
//
// With overlaps w that add up to 256, each channel is (Σ w · sample + 128) / 256. A tile is made so
// until a row turns out to draw on transparency. From there on, with T = Σ w · alpha,
//
//     colour = (Σ w · alpha · colour + T / 2) / T        alpha = (T + 128) / 256
#include "area/blend-inl.h"
#include "resample/tile-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {

template <int Channels, Alpha Kind>
class ColorPairKernel {
public:
    // NOLINTNEXTLINE(*-member-init): each loop fills its buffers before the next reads them.
    ColorPairKernel(Tile& tile, SubPixels subPixels)
        : locator_(tile), tile_(tile), above_(tile.patch.row(0)), below_(tile.patch.row(1)) {
        const auto steps = static_cast<int>(subPixels);
        steps_ = halves(steps, steps);
        sharesPerStep_ = halves(acrossStep(steps), -32768 / steps);
    }

    // Each step is a row behind the one before, whose stores have then left the pipeline.
    HWY_FLATTEN void run() {
        const int height = tile_.target.size.height;
        Row* now = &rows_[0];
        Row* other = &rows_[1];
        bool isOpaque = true;
        locate(0, *now);
        for (int row = 0; row < height; ++row, std::swap(now, other)) {
            tile_.lookahead->step();
            locate(std::min(row + 1, tileSide - 1), *other);
            isOpaque = isOpaque && makePlainly(*now);
            if constexpr (Kind == Alpha::Last) {
                if (!isOpaque) {
                    makeByAlpha(*now);
                }
            }
            if (row > 0) {
                storeRow<Channels>(other->made.data(), tile_, row - 1);
            }
        }
        storeRow<Channels>(other->made.data(), tile_, height - 1);
    }

private:
    /// One pixel in each lane.
    using Pixels = hn::Vec<Places>;
    /// In each block of pixels, the pairs for the first two and for the last two.
    using Pairs = std::array<hn::Vec<Bytes>, 2>;
    /// Likewise, with a lane for each channel.
    using PairSums = std::array<hn::Vec<SignedWords>, 2>;

    struct Row {
        HWY_ALIGN std::array<std::int32_t, tileSide> offsets;
        /// The shares across and down for `sumOfPairs`, in the lower and the upper half.
        HWY_ALIGN std::array<std::uint32_t, tileSide> shares;
        HWY_ALIGN std::array<std::uint8_t, tileSide * Channels + blockBytes> made;
    };

    static constexpr std::uint32_t halves(int across, int down) {
        return static_cast<std::uint32_t>(down) << 16 | static_cast<std::uint16_t>(across);
    }

    HWY_INLINE void locate(int index, Row& row) const {
        const auto all = [](std::uint32_t both)
                             HWY_ATTR { return hn::BitCast(Words(), hn::Set(Places(), both)); };
        const auto steps = all(steps_);
        const auto step = all(sharesPerStep_);
        const auto start = all(halves(acrossStart, 0));
        locator_.locate(
            index, row.offsets.data(), [&](int column, hn::Vec<Words> fractions) HWY_ATTR {
                const auto shares = hn::Add(hn::Mul(hn::MulHigh(fractions, steps), step), start);
                hn::Store(hn::BitCast(Places(), shares), Places(), &row.shares[column]);
            });
    }

    template <int First>
    static HWY_INLINE auto sumTwo(hn::Vec<Bytes> upper, hn::Vec<Bytes> lower, Pixels shares) {
        const Words d;
        const auto sideBySide = byteTable(d, [](int i) {
            return i % blockBytes / 8 * 8 + i % 2 * Channels + std::min(i % 8 / 2, Channels - 1);
        });
        const auto toAcross =
            byteTable(d, [](int i) { return 4 * (First + i % blockBytes / 8) + i % 2; });
        const auto toDown = byteTable(
            SignedWords(), [](int i) { return 4 * (First + i % blockBytes / 8) + i % 2 + 2; });
        return sumOfPairs(
            hn::TableLookupBytes(upper, sideBySide), hn::TableLookupBytes(lower, sideBySide),
            hn::TableLookupBytes(shares, toAcross), hn::TableLookupBytes(shares, toDown));
    }

    static HWY_INLINE PairSums sumPlainly(const Pairs& upper, const Pairs& lower, Pixels shares) {
        return {sumTwo<0>(upper[0], lower[0], shares), sumTwo<2>(upper[1], lower[1], shares)};
    }

    static HWY_INLINE Pixels pixelsOf(const PairSums& sums) {
        return hn::BitCast(Places(), narrowBlocks(levelOfSum(sums[0]), levelOfSum(sums[1])));
    }

    /// Over one row of each pixel's four: Σ w · alpha · (colour − 128) for each colour, and then
    /// Σ w · alpha. Taking 128 off lets the products fit in 16 bits.
    static HWY_INLINE std::array<hn::Vec<Sums>, 4> sumsOfRow(const Pairs& pairs,
                                                             hn::Vec<Words> overlaps) {
        const Words d;
        const hn::Repartition<std::uint64_t, Words> halves;
        const auto byHalves =
            byteTable(halves, [](int i) { return i % 8 / 2 * 4 + i % blockBytes / 8 * 2 + i % 2; });
        const auto first = hn::TableLookupBytes(pairs[0], byHalves);
        const auto second = hn::TableLookupBytes(pairs[1], byHalves);
        const auto redGreen = hn::BitCast(d, hn::InterleaveLower(halves, first, second));
        const auto blueAlpha = hn::BitCast(d, hn::InterleaveUpper(halves, first, second));
        const auto alphaLow = hn::ShiftRight<8>(blueAlpha);
        const auto alphaHigh = hn::And(blueAlpha, hn::Set(d, 0xFF00));
        const auto sum = [&](hn::Vec<Words> colors, hn::Vec<Words> weights) HWY_ATTR {
            return weighWordPairs(weighPairs(weights, hn::Xor(colors, hn::Set(d, 0x8080))),
                                  overlaps);
        };
        return {sum(redGreen, alphaLow), sum(redGreen, alphaHigh), sum(blueAlpha, alphaLow),
                weighWordPairs(alphaLow, overlaps)};
    }

    /// The same over all four.
    static HWY_INLINE std::array<hn::Vec<Sums>, 4> sumByAlpha(const Pairs& upper,
                                                              const Pairs& lower, Pixels shares) {
        const SignedWords d;
        // Both are −2048 times their sixteenths, so the overlaps are 64 times too large.
        const auto across = hn::TableLookupBytesOr0(
            shares, byteTable(d, [](int i) {
                return i % 2 == 1 ? i % blockBytes / 4 * 4 + i % 4 / 2 : zeroByte;
            }));
        const auto down = hn::TableLookupBytes(
            shares, byteTable(d, [](int i) { return i % blockBytes / 4 * 4 + 2 + i % 2; }));
        const auto overlapsBelow = hn::ShiftRight<6>(hn::MulHigh(across, down));
        const auto overlapsAbove = hn::Sub(hn::MulHigh(across, hn::Set(d, -512)), overlapsBelow);
        auto sums = sumsOfRow(upper, hn::BitCast(Words(), overlapsAbove));
        const auto below = sumsOfRow(lower, hn::BitCast(Words(), overlapsBelow));
        unrolled<4>([&](int i) HWY_ATTR { sums[i] = hn::Add(sums[i], below[i]); });
        return sums;
    }

    /// Floats hold these sums exactly, and the quotient never rounds up to a whole number.
    [[nodiscard]] HWY_INLINE Pixels meansAt(int x) const {
        const Sums d;
        const auto total = hn::Load(d, &sums_[3][x]);
        const auto lead = hn::Add(hn::ShiftLeft<7>(total), hn::ShiftRight<1>(total));
        const auto divisor = hn::ConvertTo(Floats(), hn::Max(total, hn::Set(d, 1)));
        const auto mean = [&](int channel) HWY_ATTR {
            const auto sum = hn::Add(hn::Load(d, &sums_[channel][x]), lead);
            return cutToWhole(hn::Div(hn::ConvertTo(Floats(), sum), divisor));
        };
        const auto alpha = hn::ShiftRight<8>(hn::Add(total, hn::Set(d, 128)));
        return hn::BitCast(Places(), hn::Or(hn::Or3(mean(0), hn::ShiftLeft<8>(mean(1)),
                                                    hn::ShiftLeft<16>(mean(2))),
                                            hn::ShiftLeft<24>(alpha)));
    }

    /// `use` is given the column, the upper and lower pairs, and the shares of each vector of
    /// pixels.
    template <class Function>
    HWY_INLINE void fetch(const Row& row, Function use) const {
        const std::uint8_t* const above = above_;
        const std::uint8_t* const below = below_;
        for (int x = 0; x < tileSide; x += laneCount(Places())) {
            const std::int32_t* offsets = &row.offsets[x];
            use(x, Pairs{loadSlots<8>(above, offsets), loadSlots<8>(above, offsets + 2)},
                Pairs{loadSlots<8>(below, offsets), loadSlots<8>(below, offsets + 2)},
                hn::Load(Places(), &row.shares[x]));
        }
    }

    /// False if it drew on any transparency, and must be made again.
    HWY_INLINE bool makePlainly(Row& row) const {
        const SignedWords d;
        const auto opaque = hn::Set(d, -128 * 255);
        auto faintest = opaque;
        fetch(row, [&](int x, const Pairs& upper, const Pairs& lower, Pixels shares) HWY_ATTR {
            const PairSums sums = sumPlainly(upper, lower, shares);
            faintest = hn::Max(faintest, hn::Max(sums[0], sums[1]));
            storePixels<Channels>(pixelsOf(sums), &row.made[x * Channels]);
        });
        const auto isAlpha = byteTable(d, [](int i) { return i % 8 >= 6 ? 255 : 0; });
        return Kind == Alpha::None ||
               hn::AllTrue(d, hn::Eq(hn::And(hn::Xor(faintest, opaque), isAlpha), hn::Zero(d)));
    }

    /// In one loop, the chain from a load to its quotient would be too long for the processor to
    /// overlap with the next.
    HWY_INLINE void makeByAlpha(Row& row) {
        const Sums d;
        fetch(row, [&](int x, const Pairs& upper, const Pairs& lower, Pixels shares) HWY_ATTR {
            const auto sums = sumByAlpha(upper, lower, shares);
            unrolled<4>([&](int i) HWY_ATTR { hn::Store(sums[i], d, &sums_[i][x]); });
        });
        auto least = hn::Set(d, 1);
        for (int x = 0; x < tileSide; x += laneCount(d)) {
            least = hn::Min(least, hn::Load(d, &sums_[3][x]));
            storePixels<Channels>(meansAt(x), &row.made[x * Channels]);
        }
        if (!hn::AllFalse(d, hn::Eq(least, hn::Zero(d)))) {
            remakeClearPixels(row);
        }
    }

    /// Where nothing shows, colour is blended plainly.
    HWY_INLINE void remakeClearPixels(Row& row) const {
        const Places d;
        fetch(row, [&](int x, const Pairs& upper, const Pairs& lower, Pixels shares) HWY_ATTR {
            const auto isClear =
                hn::Eq(hn::BitCast(d, hn::Load(Sums(), &sums_[3][x])), hn::Zero(d));
            const Pixels made = hn::BitCast(d, hn::Load(Bytes(), &row.made[x * Channels]));
            storePixels<Channels>(
                hn::IfThenElse(isClear, pixelsOf(sumPlainly(upper, lower, shares)), made),
                &row.made[x * Channels]);
        });
    }

    Locator<Channels> locator_;
    std::array<Row, 2> rows_;
    HWY_ALIGN std::array<std::array<std::int32_t, tileSide>, 4> sums_;
    Tile& tile_;
    /// Kept apart, or the compiler would add the stride again for every pixel.
    const std::uint8_t* above_;
    const std::uint8_t* below_;
    std::uint32_t steps_;
    std::uint32_t sharesPerStep_;
};

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
