// Area mapping of 8-bit grey, for processors that can shuffle bytes across a whole cache line.
//
// At any angle, a block of 8 × 8 new pixels draws on no more than 12 × 12 source pixels. Twelve
// rows of 16 bytes fill three registers, and two shuffles then fetch 32 pairs of pixels at once,
// where the general kernel needs a load for each pair.
#if defined(TURNSTONE_GREY_BLOCKS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TURNSTONE_GREY_BLOCKS_INL_H
#undef TURNSTONE_GREY_BLOCKS_INL_H
#else
#define TURNSTONE_GREY_BLOCKS_INL_H
#endif

#include "resample/tile.h"
#include "simd-inl.h"

#if HWY_TARGET == HWY_AVX3_DL
HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {

class GreyBlockKernel {
public:
    /// The tile is whole. `fractionMask` keeps the bits of a sixteenth that count.
    GreyBlockKernel(Tile& tile, unsigned fractionMask)
        : tile_(tile), fractionMask_(static_cast<std::uint16_t>(fractionMask)),
          columnsX_(tile.columns.x, 0), columnsY_(tile.columns.y, 0),
          rowsX_(tile.rows.x, tile.patchTopLeft.x), rowsY_(tile.rows.y, tile.patchTopLeft.y) {}

    void run() {
        for (int top = 0; top < tileSide; top += side) {
            const std::array halves{rowsFrom(top), rowsFrom(top + side / 2)};
            for (int left = 0; left < tileSide; left += side) {
                tile_.prefetchForRow(left / side);
                mapBlock({left, top}, halves);
            }
        }
    }

private:
    static constexpr int side = 8;
    static constexpr int windowRows = 12;
    static constexpr int lowBits = placeBits - 4;

    /// Half a block: four rows of eight pixels.
    using Words = hn::ScalableTag<std::uint16_t>;
    using Half = hn::Vec<Words>;
    using Window = std::array<hn::Vec<Bytes>, 3>;

    /// Terms cut in two, so that they add up exactly in 16-bit lanes.
    struct SplitTerms {
        std::array<std::uint16_t, tileSide> sixteenths{};
        std::array<std::uint16_t, tileSide> rest{};
        std::array<std::uint32_t, tileSide / side> least{}; ///< Of each block's terms.

        SplitTerms(const std::uint32_t* terms, int originPixel) {
            const std::uint32_t origin = static_cast<std::uint32_t>(originPixel) << placeBits;
            for (int i = 0; i < tileSide; ++i) {
                sixteenths[i] = static_cast<std::uint16_t>((terms[i] - origin) >> lowBits);
                rest[i] = static_cast<std::uint16_t>(terms[i] & ((1U << lowBits) - 1));
            }
            const bool falls = static_cast<std::int32_t>(terms[tileSide - 1] - terms[0]) < 0;
            for (int i = 0; i < tileSide; i += side) {
                least[i / side] = terms[falls ? i + side - 1 : i] - origin;
            }
        }
    };

    struct Rows {
        Half sixteenthsX, restX, sixteenthsY, restY;
    };

    [[nodiscard]] HWY_INLINE Rows rowsFrom(int top) const {
        const auto spread = [top](const auto& terms) HWY_ATTR {
            const auto order = byteTable(Words(), [](int i) { return i / blockBytes * 2 + i % 2; });
            return hn::TableLookupBytes(
                hn::BitCast(Words(),
                            hn::Set(hn::ScalableTag<std::uint64_t>(), fourFrom(&terms[top]))),
                order);
        };
        return {spread(rowsX_.sixteenths), spread(rowsX_.rest), spread(rowsY_.sixteenths),
                spread(rowsY_.rest)};
    }

    static std::uint64_t fourFrom(const std::uint16_t* words) {
        std::uint64_t four = 0;
        std::memcpy(&four, words, sizeof four);
        return four;
    }

    [[nodiscard]] HWY_INLINE Window windowAt(Position corner) const {
        const std::uint8_t* first = tile_.patch.row(corner.y) + corner.x;
        const std::ptrdiff_t stride = tile_.patch.stride;
        return {loadBlocks(first, stride), loadBlocks(first + 4 * stride, stride),
                loadBlocks(first + 8 * stride, stride)};
    }

    /// The pairs of bytes that `order` names, each mixed by its pair of weights.
    static HWY_INLINE Half mixAcross(const Window& window, Half order, Half weights) {
        const __m512i early = _mm512_permutex2var_epi8(window[0].raw, order.raw, window[1].raw);
        const __m512i pairs = _mm512_mask_permutexvar_epi8(early, _mm512_movepi8_mask(order.raw),
                                                           order.raw, window[2].raw);
        return {_mm512_maddubs_epi16(pairs, weights.raw)};
    }

    HWY_INLINE void mapBlock(Position at, const std::array<Rows, 2>& halves) const {
        const Words d;
        const auto leastOf = [at](const SplitTerms& columns, const SplitTerms& rows) {
            return static_cast<int>((columns.least[at.x / side] + rows.least[at.y / side]) >>
                                    placeBits);
        };
        const Position corner{
            leastOf(columnsX_, rowsX_),
            std::min(leastOf(columnsY_, rowsY_), tile_.patch.size.height - windowRows)};
        const Window window = windowAt(corner);

        // In sixteenths from the window's corner.
        const auto placesOf = [&](const SplitTerms& columns, int start, Half sixteenths,
                                  Half rest) HWY_ATTR {
            const Half carry =
                hn::ShiftRight<lowBits>(hn::Add(hn::LoadDup128(d, &columns.rest[at.x]), rest));
            const Half local = hn::Sub(hn::LoadDup128(d, &columns.sixteenths[at.x]),
                                       hn::Set(d, static_cast<std::uint16_t>(16 * start)));
            return hn::Add(hn::Add(local, sixteenths), carry);
        };
        const auto constant = [d](int value) HWY_ATTR {
            return hn::Set(d, static_cast<std::uint16_t>(value));
        };
        std::array<Half, 2> made;
        unrolled<2>([&](int half) HWY_ATTR {
            const Rows& rows = halves[half];
            const Half x = placesOf(columnsX_, corner.x, rows.sixteenthsX, rows.restX);
            const Half y = placesOf(columnsY_, corner.y, rows.sixteenthsY, rows.restY);
            const Half first = hn::Or(hn::And(y, constant(0xF0)), hn::ShiftRight<4>(x));
            // As bytes, these are (first, first + 1) and (16 − p, p).
            const Half order = hn::Add(hn::Mul(first, constant(0x0101)), constant(0x0100));
            const Half weights = hn::Add(
                hn::Mul(hn::And(x, constant(fractionMask_)), constant(0x00FF)), constant(16));
            const Half upper = mixAcross(window, order, weights);
            const Half lower = mixAcross(window, hn::Add(order, constant(0x1010)), weights);
            const Half down = hn::Mul(hn::Sub(lower, upper), hn::And(y, constant(fractionMask_)));
            made[half] = hn::Add(hn::Add(hn::ShiftLeft<4>(upper), constant(128)), down);
        });

        HWY_ALIGN std::array<std::uint8_t, std::size_t{side} * side> block;
        hn::Store(
            hn::ConcatOdd(Bytes(), hn::BitCast(Bytes(), made[1]), hn::BitCast(Bytes(), made[0])),
            Bytes(), block.data());
        std::uint8_t* const to = tile_.target.row(at.y) + at.x;
        const std::ptrdiff_t stride = tile_.target.stride;
        unrolled<side>([&](int row) { std::memcpy(to + row * stride, &block[row * side], side); });
    }

    Tile& tile_;
    std::uint16_t fractionMask_;
    SplitTerms columnsX_, columnsY_, rowsX_, rowsY_;
};

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif

#endif
