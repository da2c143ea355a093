// Area mapping of 8-bit grey, without a load for each pixel.
//
// A vector holds a block of new pixels, eight wide. At any angle they draw on a window of the
// source that is less than 16 bytes wide and only a few rows high. One shuffle of each of those
// rows gives every lane the pair of pixels in its own columns, and each lane keeps the pairs from
// its own two rows.
#if defined(TURNSTONE_GREY_BLOCKS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TURNSTONE_GREY_BLOCKS_INL_H
#undef TURNSTONE_GREY_BLOCKS_INL_H
#else
#define TURNSTONE_GREY_BLOCKS_INL_H
#endif

#include "area/blend-inl.h"
#include "resample/tile.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {

class GreyBlockKernel {
public:
    /// The tile is whole. `fractionMask` keeps the bits of a sixteenth that count.
    GreyBlockKernel(Tile& tile, unsigned fractionMask)
        : tile_(tile), fractionMask_(static_cast<int>(fractionMask)),
          columnsX_(tile.columns.x, 0, blockWidth), columnsY_(tile.columns.y, 0, blockWidth),
          rowsX_(tile.rows.x, tile.patchTopLeft.x, blockHeight),
          rowsY_(tile.rows.y, tile.patchTopLeft.y, blockHeight) {}

    void run() {
        const int windowRows =
            (columnsY_.reach + rowsY_.reach + placesPerPixel - 1) / placesPerPixel + 2;
        for (int top = 0; top < tileSide; top += blockHeight) {
            unrolled<blockHeight>([&](int row) { tile_.prefetchForRow(top + row); });
            mapBlocks(top, windowRows);
        }
    }

private:
    using Vector = hn::Vec<Words>;

    static constexpr int blockWidth = 8;
    static constexpr int blockHeight = laneCount(Words()) / blockWidth;
    static constexpr int lowBits = placeBits - 4;

    /// Terms cut in two, so that they add up exactly in 16-bit lanes.
    struct SplitTerms {
        std::array<std::uint16_t, tileSide + blockWidth> sixteenths{};
        std::array<std::uint16_t, tileSide + blockWidth> rest{};
        const std::uint32_t* leastOfBlock;
        std::uint32_t origin;
        int reach; ///< The most by which a block's terms differ.

        SplitTerms(const std::uint32_t* terms, int originPixel, int blockLength)
            : origin(static_cast<std::uint32_t>(originPixel) << placeBits) {
            for (int i = 0; i < tileSide; ++i) {
                sixteenths[i] = static_cast<std::uint16_t>((terms[i] - origin) >> lowBits);
                rest[i] = static_cast<std::uint16_t>(terms[i] & ((1U << lowBits) - 1));
            }
            const bool falls = static_cast<std::int32_t>(terms[tileSide - 1] - terms[0]) < 0;
            leastOfBlock = falls ? terms + blockLength - 1 : terms;
            // Each term is rounded on its own, so blocks differ a little.
            reach = std::abs(static_cast<std::int32_t>(terms[blockLength - 1] - terms[0])) + 2;
        }

        [[nodiscard]] std::uint32_t least(int blockStart) const {
            return leastOfBlock[blockStart] - origin;
        }
    };

    static HWY_INLINE Vector all(int value) {
        return hn::Set(Words(), static_cast<std::uint16_t>(value));
    }

    /// Each row's term in all of its lanes.
    static HWY_INLINE Vector alongRows(const std::uint16_t* terms) {
        return hn::TableLookupBytes(hn::LoadDup128(Words(), terms), byteTable(Words(), [](int i) {
                                        return i / blockBytes * 2 + i % 2;
                                    }));
    }

    /// `x` and `y` are in sixteenths from `corner`.
    static HWY_INLINE Vector blockAt(const std::uint8_t* corner, std::ptrdiff_t stride,
                                     int windowRows, Vector x, Vector y, Vector fractionMask) {
        // As bytes, a column and the next.
        const Vector order = hn::Add(hn::Mul(hn::ShiftRight<4>(x), all(0x0101)), all(0x0100));
        const auto pairsIn = [&](int row) HWY_ATTR {
            return hn::TableLookupBytes(hn::LoadDup128(Bytes(), corner + row * stride), order);
        };
        Vector upper = pairsIn(0);
        Vector lower = pairsIn(1);
        Vector latest = lower;
        Vector rowsToGo = hn::ShiftRight<4>(y);
        for (int row = 2; row < windowRows; ++row) {
            rowsToGo = hn::Sub(rowsToGo, all(1));
            const auto isHere = hn::Eq(rowsToGo, all(0));
            upper = hn::IfThenElse(isHere, latest, upper);
            latest = pairsIn(row);
            lower = hn::IfThenElse(isHere, latest, lower);
        }
        return blendPairs(upper, lower, sharesOfPair(hn::And(x, fractionMask)),
                          hn::And(y, fractionMask));
    }

    HWY_INLINE void mapBlocks(int top, int windowRows) const {
        // Copies, since a store of bytes could otherwise be taken to change them.
        const ImageView patch = tile_.patch;
        const MutableImageView target = tile_.target;
        const Vector mask = all(fractionMask_);
        const auto axisOf = [top](const SplitTerms& columns, const SplitTerms& rows,
                                  int lastStart) HWY_ATTR {
            return [&columns, lastStart, columnLeast = columns.leastOfBlock,
                    rowLeast = rows.least(top), sixteenths = alongRows(&rows.sixteenths[top]),
                    rest = alongRows(&rows.rest[top])](int left, int& start) HWY_ATTR {
                start = std::min(static_cast<int>((columnLeast[left] + rowLeast) >> placeBits),
                                 lastStart);
                const Vector carry = hn::ShiftRight<lowBits>(
                    hn::Add(hn::LoadDup128(Words(), &columns.rest[left]), rest));
                const Vector sum =
                    hn::Add(hn::LoadDup128(Words(), &columns.sixteenths[left]), sixteenths);
                return hn::Sub(hn::Add(sum, carry), all(16 * start));
            };
        };
        const auto placesAcross = axisOf(columnsX_, rowsX_, INT32_MAX);
        const auto placesDown = axisOf(columnsY_, rowsY_, patch.size.height - windowRows);

        for (int left = 0; left < tileSide; left += blockWidth) {
            Position corner;
            const Vector x = placesAcross(left, corner.x);
            const Vector y = placesDown(left, corner.y);
            const Vector made =
                blockAt(patch.row(corner.y) + corner.x, patch.stride, windowRows, x, y, mask);
            const hn::Rebind<std::uint8_t, Words> narrow;
            std::array<std::uint8_t, laneCount(Words())> block;
            hn::StoreU(hn::TruncateTo(narrow, made), narrow, block.data());
            unrolled<blockHeight>([&](int row) {
                std::memcpy(target.row(top + row) + left, &block[row * blockWidth], blockWidth);
            });
        }
    }

    Tile& tile_;
    int fractionMask_;
    SplitTerms columnsX_, columnsY_, rowsX_, rowsY_;
};

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
