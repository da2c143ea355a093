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
    /// `fractionMask` keeps the bits of a sixteenth that count.
    // NOLINTNEXTLINE(*-member-init): each loop fills its buffers before the next reads them.
    ColorPairKernel(Tile& tile, unsigned fractionMask) : tile_(tile), fractionMask_(fractionMask) {}

    // Each step is a row behind the one before, whose stores have then left the pipeline.
    void run() {
        const int height = tile_.target.size.height;
        locate(0, rows_[0]);
        for (int row = 0; row < height; ++row) {
            tile_.lookahead->step();
            locate(std::min(row + 1, height - 1), rows_[(row + 1) % 2]);
            makeRow(rows_[row % 2]);
            if (row > 0) {
                storeRow<Channels>(rows_[(row - 1) % 2].made.data(), tile_.target, row - 1);
            }
        }
        storeRow<Channels>(rows_[(height - 1) % 2].made.data(), tile_.target, height - 1);
    }

private:
    /// One pixel in each lane.
    using Pixels = hn::Vec<Places>;
    /// In each block of pixels, the pairs for the first two and for the last two.
    using Pairs = std::array<hn::Vec<Bytes>, 2>;

    struct Row {
        HWY_ALIGN std::array<std::int32_t, tileSide> offsets;
        /// As bytes: 16 − p, p, q and 0, where p and q are sixteenths across and down.
        HWY_ALIGN std::array<std::uint32_t, tileSide> shares;
        HWY_ALIGN std::array<std::uint8_t, tileSide * Channels + blockBytes> made;
    };

    HWY_INLINE void locate(int index, Row& row) const {
        const Words d;
        const auto pair = [&](std::uint32_t across, std::uint32_t down) HWY_ATTR {
            return hn::BitCast(d, hn::Set(Places(), down << 16 | across));
        };
        const auto mask = pair(fractionMask_, fractionMask_);
        locateRow<Channels>(
            tile_, index, row.offsets.data(), [&](int column, hn::Vec<Words> fractions) HWY_ATTR {
                const auto sixteenths = hn::And(hn::ShiftRight<12>(fractions), mask);
                const auto shares = hn::Add(hn::Mul(sixteenths, pair(255, 1)), pair(16, 0));
                hn::Store(hn::BitCast(Places(), shares), Places(), &row.shares[column]);
            });
    }

    /// Two of each block's pixels, with a 16-bit lane for each channel.
    template <int First>
    static HWY_INLINE auto blendTwo(hn::Vec<Bytes> upper, hn::Vec<Bytes> lower, Pixels shares) {
        const Words d;
        const auto sideBySide = byteTable(d, [](int i) {
            return i % blockBytes / 8 * 8 + i % 2 * Channels + std::min(i % 8 / 2, Channels - 1);
        });
        const auto toAcross =
            byteTable(d, [](int i) { return 4 * (First + i % blockBytes / 8) + i % 2; });
        const auto toDown =
            byteTable(d, [](int i) { return 4 * (First + i % blockBytes / 8) + i % 2 + 2; });
        return blendPairs(
            hn::TableLookupBytes(upper, sideBySide), hn::TableLookupBytes(lower, sideBySide),
            hn::TableLookupBytes(shares, toAcross), hn::TableLookupBytes(shares, toDown));
    }

    static HWY_INLINE Pixels blendPlainly(const Pairs& upper, const Pairs& lower, Pixels shares) {
        return hn::BitCast(Places(), narrowBlocks(blendTwo<0>(upper[0], lower[0], shares),
                                                  blendTwo<2>(upper[1], lower[1], shares)));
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

    static HWY_INLINE bool areOpaque(const Pairs& upper, const Pairs& lower) {
        const Places d;
        const Pixels common =
            hn::BitCast(d, hn::And(hn::And(upper[0], upper[1]), hn::And(lower[0], lower[1])));
        return hn::AllTrue(d, hn::Eq(hn::ShiftRight<24>(common), hn::Set(d, 255)));
    }

    /// Where nothing shows, colour is blended plainly. Floats hold these sums exactly, and the
    /// quotient never rounds up to a whole number.
    static HWY_INLINE Pixels blendByAlpha(const Pairs& upper, const Pairs& lower, Pixels shares) {
        const Sums d;
        const auto across = hn::TableLookupBytesOr0(
            shares, byteTable(Words(), [](int i) {
                return i % 2 == 0 ? i % blockBytes / 4 * 4 + i % 4 / 2 : zeroByte;
            }));
        const auto q = hn::TableLookupBytes(
            shares, byteTable(Words(), [](int i) { return i % blockBytes / 4 * 4 + 2 + i % 2; }));
        const auto overlapsBelow = hn::Mul(across, q);
        const auto above = sumsOfRow(upper, hn::Sub(hn::ShiftLeft<4>(across), overlapsBelow));
        const auto below = sumsOfRow(lower, overlapsBelow);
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
                   : hn::IfThenElse(isClear, blendPlainly(upper, lower, shares), mixed);
    }

    HWY_INLINE void makeRow(Row& row) const {
        const std::uint8_t* const above = tile_.patch.pixels;
        const std::uint8_t* const below = above + tile_.patch.stride;
        for (int x = 0; x < tileSide; x += laneCount(Places())) {
            const std::int32_t* offsets = &row.offsets[x];
            const Pairs upper{loadSlots<8>(above, offsets), loadSlots<8>(above, offsets + 2)};
            const Pairs lower{loadSlots<8>(below, offsets), loadSlots<8>(below, offsets + 2)};
            const Pixels shares = hn::Load(Places(), &row.shares[x]);
            storePixels<Channels>(Kind == Alpha::None || areOpaque(upper, lower)
                                      ? blendPlainly(upper, lower, shares)
                                      : blendByAlpha(upper, lower, shares),
                                  &row.made[x * Channels]);
        }
    }

    std::array<Row, 2> rows_;
    Tile& tile_;
    unsigned fractionMask_;
};

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
