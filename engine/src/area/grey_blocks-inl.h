// Area mapping of 8-bit grey, without a load for each pixel.
//
// A vector holds a block of new pixels, eight wide. At any angle they draw on a window of the
// source that is less than 16 bytes wide and only a few rows high. One shuffle of each of those
// rows gives every lane the pair of pixels in its own columns. A lane needs one even row and one
// odd one, so each row is offered to just one of two vectors.
#include "area/blend-inl.h"
#include "resample/tile-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {

class GreyBlockKernel {
public:
    /// The tile is whole. `fractionMask` keeps the bits of a sixteenth that count.
    // NOLINTNEXTLINE(*-member-init): `findWindows` fills them.
    GreyBlockKernel(Tile& tile, unsigned fractionMask)
        : tile_(tile), fractionMask_(static_cast<int>(fractionMask)),
          across_(tile.columns.x, tile.rows.x, tile.patchTopLeft.x),
          down_(tile.columns.y, tile.rows.y, tile.patchTopLeft.y) {}

    void run() {
        const int windowRows = (down_.reach + placesPerPixel - 1) / placesPerPixel + 2;
        findWindows(windowRows);
        withConstant<3, 4, 5, 6, 7, 8, 9, 10>(
            windowRows, [&](auto rows) HWY_ATTR { mapBlocks<decltype(rows)::value>(); });
    }

private:
    using Signed = hn::RebindToSigned<Words>;
    using Vector = hn::Vec<Signed>;

    static constexpr int blockWidth = 8;
    static constexpr int blockHeight = laneCount(Words()) / blockWidth;
    static constexpr int blocksAcross = tileSide / blockWidth;
    static constexpr int blockCount = blocksAcross * tileSide / blockHeight;
    static constexpr int lowBits = placeBits - 4;
    static constexpr int lowMask = (1 << lowBits) - 1;

    /// One coordinate of the tile's places. Terms are cut in two, so that they add up exactly in
    /// 16-bit lanes.
    struct Axis {
        using Table = std::array<std::int16_t, tileSide + blockWidth>;

        Table columnSixteenths{}, columnRests{}, rowSixteenths{};
        /// What a column's rest must exceed to carry a sixteenth.
        Table rowRooms{};
        /// The least terms within each block.
        std::array<std::uint32_t, blocksAcross> columnLeast{};
        std::array<std::uint32_t, tileSide / blockHeight> rowLeast{};
        /// The most by which a block's places differ.
        int reach;

        Axis(const std::uint32_t* columns, const std::uint32_t* rows, int originPixel)
            : reach(spanOf(columns, blockWidth) + spanOf(rows, blockHeight)) {
            const std::uint32_t origin = static_cast<std::uint32_t>(originPixel) << placeBits;
            for (int i = 0; i < tileSide; ++i) {
                columnSixteenths[i] = static_cast<std::int16_t>(columns[i] >> lowBits);
                columnRests[i] = static_cast<std::int16_t>(columns[i] & lowMask);
                rowSixteenths[i] = static_cast<std::int16_t>((rows[i] - origin) >> lowBits);
                rowRooms[i] = static_cast<std::int16_t>(~rows[i] & lowMask);
            }
            findLeast(columns, 0, columnLeast);
            findLeast(rows, origin, rowLeast);
        }

        /// Each term is rounded on its own, so blocks differ a little.
        static int spanOf(const std::uint32_t* terms, int length) {
            return std::abs(static_cast<std::int32_t>(terms[length - 1] - terms[0])) + 2;
        }

        template <std::size_t Blocks>
        static HWY_INLINE void findLeast(const std::uint32_t* terms, std::uint32_t origin,
                                         std::array<std::uint32_t, Blocks>& least) {
            constexpr std::size_t length = tileSide / Blocks;
            const bool falls = static_cast<std::int32_t>(terms[tileSide - 1] - terms[0]) < 0;
            for (std::size_t i = 0; i < Blocks; ++i) {
                least[i] = terms[i * length + (falls ? length - 1 : 0)] - origin;
            }
        }

        /// For the blocks whose first row is `top`: a function that gives a block's places, in
        /// sixteenths from the corner of its window.
        [[nodiscard]] HWY_INLINE auto placesInRow(int top) const {
            return [this, sixteenths = alongRows(&rowSixteenths[top]),
                    rooms = alongRows(&rowRooms[top])](int left, std::uint32_t corner) HWY_ATTR {
                const Signed d;
                const auto carries = hn::Gt(hn::LoadDup128(d, &columnRests[left]), rooms);
                const Vector sum = hn::Add(hn::LoadDup128(d, &columnSixteenths[left]), sixteenths);
                return hn::Sub(hn::Sub(sum, hn::BitCast(d, hn::Set(Places(), corner))),
                               hn::VecFromMask(d, carries));
            };
        }
    };

    static HWY_INLINE Vector all(int value) {
        return hn::Set(Signed(), static_cast<std::int16_t>(value));
    }

    static HWY_INLINE hn::Vec<Words> words(Vector v) { return hn::BitCast(Words(), v); }

    /// Each row's term in all of its lanes.
    static HWY_INLINE Vector alongRows(const std::int16_t* terms) {
        return hn::TableLookupBytes(hn::LoadDup128(Signed(), terms), byteTable(Signed(), [](int i) {
                                        return i / blockBytes * 2 + i % 2;
                                    }));
    }

    HWY_INLINE void findWindows(int windowRows) {
        const hn::CappedTag<std::uint32_t, blocksAcross> d;
        const auto lastTop = hn::Set(d, tile_.patch.size.height - windowRows);
        const auto stride = hn::Set(d, static_cast<std::uint32_t>(tile_.patch.stride));
        const auto asCorner = [&](auto pixel) HWY_ATTR {
            return hn::Or(hn::ShiftLeft<4>(pixel), hn::ShiftLeft<20>(pixel));
        };
        for (int block = 0; block < blockCount; block += laneCount(d)) {
            const auto least = [&](const Axis& axis) HWY_ATTR {
                return hn::ShiftRight<placeBits>(
                    hn::Add(hn::LoadU(d, &axis.columnLeast[block % blocksAcross]),
                            hn::Set(d, axis.rowLeast[block / blocksAcross])));
            };
            const auto x = least(across_);
            const auto y = hn::Min(least(down_), lastTop);
            hn::StoreU(hn::Add(hn::Mul(y, stride), x), d, &offsets_[block]);
            hn::StoreU(asCorner(x), d, &lefts_[block]);
            hn::StoreU(asCorner(y), d, &tops_[block]);
        }
    }

    template <int WindowRows>
    static HWY_INLINE hn::Vec<Words> blockFrom(const std::uint8_t* window, std::ptrdiff_t stride,
                                               Vector x, Vector y, Vector fractionMask) {
        // As bytes, a column and the next.
        const Vector order = hn::Add(hn::Mul(hn::ShiftRight<4>(x), all(0x0101)), all(0x0100));
        std::array<Vector, 2> evenAndOdd{};
        unrolled<WindowRows>([&](int row) HWY_ATTR {
            const Vector pairs =
                hn::TableLookupBytes(hn::LoadDup128(Bytes(), window + row * stride), order);
            Vector& kept = evenAndOdd[row % 2];
            kept = row < 2 ? pairs : hn::IfThenElse(hn::Lt(y, all(16 * (row - 1))), kept, pairs);
        });
        // It falls from 16 to 0 between an even row and the odd one below, and rises again.
        const Vector shareOfEven =
            hn::Abs(hn::Sub(hn::And(y, hn::Or(fractionMask, all(16))), all(16)));
        return blendPairs(words(evenAndOdd[1]), words(evenAndOdd[0]),
                          sharesOfPair(words(hn::And(x, fractionMask))), words(shareOfEven));
    }

    template <int WindowRows>
    HWY_FLATTEN void mapBlocks() const {
        // Copies, since a store of bytes could otherwise be taken to change them.
        const ImageView patch = tile_.patch;
        const MutableImageView target = tile_.target;
        const Vector mask = all(fractionMask_);
        for (int top = 0; top < tileSide; top += blockHeight) {
            tile_.prefetchForRows({top, top + blockHeight});
            const auto placesAcross = across_.placesInRow(top);
            const auto placesDown = down_.placesInRow(top);
            const auto blockAt = [&](int left) HWY_ATTR {
                const int block = top / blockHeight * blocksAcross + left / blockWidth;
                return blockFrom<WindowRows>(
                    patch.pixels + static_cast<std::int32_t>(offsets_[block]), patch.stride,
                    placesAcross(left, lefts_[block]), placesDown(left, tops_[block]), mask);
            };
            HWY_UNROLL(4)
            for (int left = 0; left < tileSide; left += 2 * blockWidth) {
                storeBlocks(narrowBlocks(blockAt(left), blockAt(left + blockWidth)),
                            target.row(top) + left, target.stride);
            }
        }
    }

    Tile& tile_;
    int fractionMask_;
    Axis across_, down_;
    /// Of each block's window in the patch. Its left and top are in sixteenths, in both halves.
    std::array<std::uint32_t, blockCount> offsets_, lefts_, tops_;
};

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
