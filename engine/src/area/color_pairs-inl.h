// Area mapping of 8-bit colour.
//
// Eight bytes hold a source pixel and its right neighbour. Two loads for each new pixel bring its
// upper and lower pair straight into vectors. A shuffle then sets each sample beside its
// neighbour's, where one multiplication blends them.
//
// Where alpha varies, with overlaps w and T = Σ w · alpha over the four pixels,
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
        : locator_(tile), tile_(tile), steps_(static_cast<int>(subPixels)) {}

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

    HWY_INLINE void locate(int index, Row& row) const {
        const auto halves = [](int across, int down) HWY_ATTR {
            return lowHalves(hn::Set(Sums(), across), hn::Set(Sums(), down));
        };
        const auto steps = halves(steps_, steps_);
        const auto step = halves(acrossStep(steps_), -32768 / steps_);
        const auto start = halves(acrossStart, 0);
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

    /// Where nothing shows, colour is blended plainly. Floats hold these sums exactly, and the
    /// quotient never rounds up to a whole number.
    static HWY_INLINE Pixels blendByAlpha(const Pairs& upper, const Pairs& lower, Pixels shares) {
        const Sums d;
        const SignedWords words;
        // Both are −2048 times their sixteenths, so the overlaps are 64 times too large.
        const auto across = hn::TableLookupBytesOr0(
            shares, byteTable(words, [](int i) {
                return i % 2 == 1 ? i % blockBytes / 4 * 4 + i % 4 / 2 : zeroByte;
            }));
        const auto down = hn::TableLookupBytes(
            shares, byteTable(words, [](int i) { return i % blockBytes / 4 * 4 + 2 + i % 2; }));
        const auto overlapsBelow = hn::ShiftRight<6>(hn::MulHigh(across, down));
        const auto overlapsAbove =
            hn::Sub(hn::MulHigh(across, hn::Set(words, -512)), overlapsBelow);
        const auto above = sumsOfRow(upper, hn::BitCast(Words(), overlapsAbove));
        const auto below = sumsOfRow(lower, hn::BitCast(Words(), overlapsBelow));
        const auto total = hn::Add(above[3], below[3]);
        const auto lead = hn::Add(hn::ShiftLeft<7>(total), hn::ShiftRight<1>(total));
        const auto divisor = hn::ConvertTo(Floats(), hn::Max(total, hn::Set(d, 1)));
        const auto mean = [&](int channel) HWY_ATTR {
            const auto sum = hn::Add(hn::Add(above[channel], below[channel]), lead);
            return cutToWhole(hn::Div(hn::ConvertTo(Floats(), sum), divisor));
        };
        const auto alpha = hn::ShiftRight<8>(hn::Add(total, hn::Set(d, 128)));
        const Pixels mixed = hn::BitCast(
            Places(),
            hn::Or(hn::Or3(mean(0), hn::ShiftLeft<8>(mean(1)), hn::ShiftLeft<16>(mean(2))),
                   hn::ShiftLeft<24>(alpha)));
        const auto isClear = hn::Eq(hn::BitCast(Places(), total), hn::Zero(Places()));
        return hn::AllFalse(Places(), isClear)
                   ? mixed
                   : hn::IfThenElse(isClear, pixelsOf(sumPlainly(upper, lower, shares)), mixed);
    }

    template <class Blend>
    HWY_INLINE void makeRow(Row& row, Blend blend) const {
        const std::uint8_t* const above = tile_.patch.pixels;
        const std::uint8_t* const below = above + tile_.patch.stride;
        for (int x = 0; x < tileSide; x += laneCount(Places())) {
            const std::int32_t* offsets = &row.offsets[x];
            const Pairs upper{loadSlots<8>(above, offsets), loadSlots<8>(above, offsets + 2)};
            const Pairs lower{loadSlots<8>(below, offsets), loadSlots<8>(below, offsets + 2)};
            storePixels<Channels>(blend(upper, lower, hn::Load(Places(), &row.shares[x])),
                                  &row.made[x * Channels]);
        }
    }

    /// False if it drew on any transparency, and must be made again.
    HWY_INLINE bool makePlainly(Row& row) const {
        const SignedWords d;
        const auto opaque = hn::Set(d, -128 * 255);
        auto faintest = opaque;
        makeRow(row, [&](const Pairs& upper, const Pairs& lower, Pixels shares) HWY_ATTR {
            const PairSums sums = sumPlainly(upper, lower, shares);
            faintest = hn::Max(faintest, hn::Max(sums[0], sums[1]));
            return pixelsOf(sums);
        });
        const auto isAlpha = byteTable(d, [](int i) { return i % 8 >= 6 ? 255 : 0; });
        return Kind == Alpha::None ||
               hn::AllTrue(d, hn::Eq(hn::And(hn::Xor(faintest, opaque), isAlpha), hn::Zero(d)));
    }

    HWY_INLINE void makeByAlpha(Row& row) const {
        makeRow(row, [](const Pairs& upper, const Pairs& lower, Pixels shares)
                         HWY_ATTR { return blendByAlpha(upper, lower, shares); });
    }

    Locator<Channels> locator_;
    std::array<Row, 2> rows_;
    Tile& tile_;
    int steps_;
};

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
