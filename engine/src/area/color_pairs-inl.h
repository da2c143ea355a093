// Area mapping of 8-bit colour.
//
// Eight bytes hold a source pixel and its right neighbour. Two plain loads for each new pixel,
// which beat gather instructions, bring its upper and lower pair straight into vectors. A shuffle
// then sets each sample beside its neighbour's, where one multiplication blends them.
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
            tile_.prefetchForRows(Span::at(row));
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

    static constexpr int pixelsPerBlock = 4;

    struct Row {
        HWY_ALIGN std::array<std::int32_t, tileSide> offsets;
        /// As bytes: 16 − p, p, q and 0, where p and q are sixteenths across and down.
        HWY_ALIGN std::array<std::uint32_t, tileSide> shares;
        HWY_ALIGN std::array<std::uint8_t, tileSide * Channels + blockBytes> made;
    };

    HWY_INLINE void locate(int index, Row& row) const {
        const Places d;
        const Pixels mask = hn::Set(d, fractionMask_);
        locateRow<Channels>(
            tile_, index, row.offsets.data(), [&](int column, Pixels x, Pixels y) HWY_ATTR {
                const Pixels p = hn::And(hn::ShiftRight<placeBits - 4>(x), mask);
                const Pixels q = hn::And(hn::ShiftLeft<20 - placeBits>(y), hn::ShiftLeft<16>(mask));
                const auto across = sharesOfPair(hn::BitCast(Words(), p));
                hn::Store(hn::BitCast(d, hn::OddEven(hn::BitCast(Words(), q), across)), d,
                          &row.shares[column]);
            });
    }

    template <class D = Bytes>
    static HWY_INLINE hn::Vec<D> loadPairs(const std::uint8_t* row, const std::int32_t* offsets) {
        if constexpr (constexpr int bytes = laneCount(D()); bytes < blockBytes) {
            return hn::LoadU(D(), row + *offsets);
        } else {
            constexpr int toUpperHalf = bytes == blockBytes ? 1 : bytes / 2 / pixelsPerBlock;
            return hn::Combine(D(), loadPairs<hn::Half<D>>(row, offsets + toUpperHalf),
                               loadPairs<hn::Half<D>>(row, offsets));
        }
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

    static HWY_INLINE Quad<Pixels> quadOf(const Pairs& upper, const Pairs& lower) {
        const auto apart = [](const Pairs& pairs) HWY_ATTR {
            const Places d;
            const Pixels first = hn::BitCast(d, pairs[0]);
            const Pixels second = hn::BitCast(d, pairs[1]);
            const Pixels even = hn::InterleaveLower(d, first, second);
            const Pixels odd = hn::InterleaveUpper(d, first, second);
            return std::array<Pixels, 2>{hn::InterleaveLower(d, even, odd),
                                         hn::InterleaveUpper(d, even, odd)};
        };
        const auto above = apart(upper);
        const auto below = apart(lower);
        return {above[0], above[1], below[0], below[1]};
    }

    template <int Byte>
    static HWY_INLINE hn::Vec<Floats> realByte(Pixels pixels) {
        const auto order = byteTable(hn::RebindToSigned<Places>(), [](int i) {
            return i % 4 == 0 ? i % blockBytes + Byte : zeroByte;
        });
        return hn::ConvertTo(Floats(), hn::TableLookupBytesOr0(pixels, order));
    }

    /// Where nothing shows, colour is blended plainly.
    static HWY_INLINE Pixels blendByAlpha(const Pairs& upper, const Pairs& lower, Pixels shares) {
        const Places d;

        const Quad<Pixels> quad = quadOf(upper, lower);
        if (hn::AllTrue(d, hn::Eq(hn::ShiftRight<24>(differencesIn(quad)), hn::Zero(d)))) {
            return blendPlainly(upper, lower, shares);
        }
        const auto channel = [&]<int Byte>(std::integral_constant<int, Byte>) HWY_ATTR {
            return eachCorner([](Pixels v) HWY_ATTR { return realByte<Byte>(v); }, quad);
        };
        const auto weights =
            eachCorner([](auto alpha, auto overlap) HWY_ATTR { return hn::Mul(alpha, overlap); },
                       channel(std::integral_constant<int, 3>()),
                       overlapsOf(realByte<1>(shares), realByte<2>(shares)));
        const auto whole = [&](hn::Vec<Floats> v) HWY_ATTR {
            return hn::BitCast(d, hn::ConvertTo(hn::RebindToSigned<Places>(), v));
        };
        const auto mean = [&](auto byte) HWY_ATTR {
            return hn::ShiftLeft<8 * byte>(whole(meanOf(channel(byte), weights)));
        };
        const Pixels total = whole(sumOf(weights));
        const Pixels mixed = hn::Or(
            hn::Or3(mean(std::integral_constant<int, 0>()), mean(std::integral_constant<int, 1>()),
                    mean(std::integral_constant<int, 2>())),
            hn::ShiftLeft<24>(hn::ShiftRight<8>(hn::Add(total, hn::Set(d, 128)))));
        const auto isClear = hn::Eq(total, hn::Zero(d));
        return hn::AllFalse(d, isClear)
                   ? mixed
                   : hn::IfThenElse(isClear, blendPlainly(upper, lower, shares), mixed);
    }

    HWY_INLINE void makeRow(Row& row) const {
        const std::uint8_t* const above = tile_.patch.pixels;
        const std::uint8_t* const below = above + tile_.patch.stride;
        for (int x = 0; x < tileSide; x += laneCount(Places())) {
            const std::int32_t* offsets = &row.offsets[x];
            const Pairs upper{loadPairs(above, offsets), loadPairs(above, offsets + 2)};
            const Pairs lower{loadPairs(below, offsets), loadPairs(below, offsets + 2)};
            const Pixels shares = hn::Load(Places(), &row.shares[x]);
            auto made = hn::Zero(Bytes());
            if constexpr (Kind == Alpha::Last) {
                made = hn::BitCast(Bytes(), blendByAlpha(upper, lower, shares));
            } else {
                made = hn::BitCast(Bytes(), blendPlainly(upper, lower, shares));
            }
            if constexpr (Channels == 3) {
                storeBlocks(hn::TableLookupBytes(made, closeThirds<1>(Bytes())),
                            &row.made[x * Channels], pixelsPerBlock * Channels);
            } else {
                hn::Store(made, Bytes(), &row.made[x * Channels]);
            }
        }
    }

    std::array<Row, 2> rows_;
    Tile& tile_;
    unsigned fractionMask_;
};

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
