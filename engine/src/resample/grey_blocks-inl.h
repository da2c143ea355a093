// Sampling 8-bit grey, without a load for each pixel.
//
// A vector holds a block of new pixels, eight wide. At any angle they draw on a window of the
// source that is less than 16 bytes wide and only a few rows high. So each lane can get its pixels
// by shuffling those rows.
#if defined(TURNSTONE_GREY_BLOCKS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TURNSTONE_GREY_BLOCKS_INL_H
#undef TURNSTONE_GREY_BLOCKS_INL_H
#else
#define TURNSTONE_GREY_BLOCKS_INL_H
#endif

#include "resample/tile-inl.h"

#include <bit>

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {

struct GreyBlock {
    using Vector = hn::Vec<SignedWords>;

    Vector x, y; ///< Each pixel's place, in steps from the corner of the window.
    int steps;   ///< To a pixel: a power of two, up to 16.
    const std::uint8_t* window;
    std::ptrdiff_t stride;

    static HWY_INLINE Vector all(int value) {
        return hn::Set(SignedWords(), static_cast<std::int16_t>(value));
    }
    [[nodiscard]] HWY_INLINE hn::Vec<Bytes> windowRow(int row) const {
        return hn::LoadDup128(Bytes(), window + row * stride);
    }
    [[nodiscard]] HWY_INLINE hn::Mask<SignedWords> reaches(int row) const {
        return hn::Gt(y, all(steps * row - 1));
    }
};

/// `Method::make` gives the levels of a block, each of whose pixels reads `Method::rowsRead` rows.
template <class Method>
class GreyBlockKernel {
public:
    /// With emulated vectors it gains nothing, and takes very long to compile.
    static constexpr bool exists = HWY_TARGET != HWY_EMU128;

    /// False, and nothing is made, unless the tile is grey and its patch holds a whole window.
    /// `steps` are the method's.
    static bool tryToMake(Tile& tile, int steps) {
        if constexpr (exists) {
            return tile.patch.format == PixelFormat::Grey8 && GreyBlockKernel(tile, steps).run();
        }
        return false;
    }

private:
    using Vector = GreyBlock::Vector;

    static constexpr int blockWidth = 8;
    static constexpr int blockHeight = laneCount(Words()) / blockWidth;
    static constexpr int blocksAcross = tileSide / blockWidth;
    static constexpr int blockCount = blocksAcross * tileSide / blockHeight;

    /// One coordinate of the tile's places. Terms are cut in two, so that they add up exactly in
    /// 16-bit lanes.
    struct Axis {
        using Table = std::array<std::int16_t, tileSide + blockWidth>;

        Table columnSteps, columnRests, rowSteps{};
        /// What a column's rest must exceed to carry a step.
        Table rowRooms{};
        /// The least terms within each block.
        std::array<std::uint32_t, blocksAcross> columnLeast{};
        std::array<std::uint32_t, tileSide / blockHeight> rowLeast{};
        /// The most by which a block's places differ.
        int reach;

        // NOLINTNEXTLINE(*-member-init): the loop fills them.
        Axis(const std::uint32_t* columns, const std::uint32_t* rows, int originPixel, int steps)
            : reach(spanOf(columns, blockWidth) + spanOf(rows, blockHeight)) {
            const std::uint32_t origin = static_cast<std::uint32_t>(originPixel) << placeBits;
            const int stepBits = std::countr_zero(static_cast<unsigned>(steps));
            for (int i = 0; i < tileSide; ++i) {
                const std::uint32_t column = columns[i] << stepBits;
                const std::uint32_t row = (rows[i] - origin) << stepBits;
                columnSteps[i] = static_cast<std::int16_t>(column >> placeBits);
                rowSteps[i] = static_cast<std::int16_t>(row >> placeBits);
                // Comparisons are signed, so both are moved by half their range.
                columnRests[i] = static_cast<std::int16_t>(column ^ 0x8000);
                rowRooms[i] = static_cast<std::int16_t>(~row ^ 0x8000);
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
        /// steps from the corner of its window.
        [[nodiscard]] HWY_INLINE auto placesInRow(int top) const {
            return [this, steps = alongRows(&rowSteps[top]),
                    rooms = alongRows(&rowRooms[top])](int left, std::uint32_t corner) HWY_ATTR {
                const SignedWords d;
                const auto carries = hn::Gt(hn::LoadDup128(d, &columnRests[left]), rooms);
                const Vector sum = hn::Add(hn::LoadDup128(d, &columnSteps[left]), steps);
                return hn::Sub(hn::Sub(sum, hn::BitCast(d, hn::Set(Places(), corner))),
                               hn::VecFromMask(d, carries));
            };
        }
    };

    // NOLINTNEXTLINE(*-member-init): `findWindows` fills them.
    GreyBlockKernel(Tile& tile, int steps)
        : tile_(tile), steps_(steps),
          across_(tile.columns.x, tile.rows.x, tile.patchTopLeft.x, steps),
          down_(tile.columns.y, tile.rows.y, tile.patchTopLeft.y, steps) {}

    bool run() {
        const int rowsCrossed = (down_.reach + placesPerPixel - 1) / placesPerPixel;
        if (rowsCrossed + Method::rowsRead > tile_.patch.size.height) {
            return false;
        }
        findWindows(rowsCrossed + Method::rowsRead);
        const Size size = tile_.target.size;
        const bool isWhole = size == Size{tileSide, tileSide};
        HWY_ALIGN std::array<std::uint8_t, std::size_t{tileSide} * tileSide> spare;
        const MutableImageView target =
            isWhole ? tile_.target
                    : MutableImageView{spare.data(), size, tileSide, PixelFormat::Grey8};
        withConstant<1, 2, 3, 4, 5, 6, 7, 8>(rowsCrossed, [&](auto rows) HWY_ATTR {
            mapBlocks<decltype(rows)::value + Method::rowsRead>(target);
        });
        for (int row = 0; !isWhole && row < size.height; ++row) {
            storeRow<1>(target.row(row), tile_, row);
        }
        return true;
    }

    /// Each row's term in all of its lanes.
    static HWY_INLINE Vector alongRows(const std::int16_t* terms) {
        return hn::TableLookupBytes(
            hn::LoadDup128(SignedWords(), terms),
            byteTable(SignedWords(), [](int i) { return i / blockBytes * 2 + i % 2; }));
    }

    HWY_INLINE void findWindows(int windowRows) {
        const hn::CappedTag<std::uint32_t, blocksAcross> d;
        const auto lastTop = hn::Set(d, tile_.patch.size.height - windowRows);
        const auto stride = hn::Set(d, static_cast<std::uint32_t>(tile_.patch.stride));
        const auto toCorner = hn::Set(d, static_cast<std::uint32_t>(steps_) * 0x10001);
        for (int block = 0; block < blockCount; block += laneCount(d)) {
            const auto least = [&](const Axis& axis) HWY_ATTR {
                return hn::ShiftRight<placeBits>(
                    hn::Add(hn::LoadU(d, &axis.columnLeast[block % blocksAcross]),
                            hn::Set(d, axis.rowLeast[block / blocksAcross])));
            };
            const auto x = least(across_);
            const auto y = hn::Min(least(down_), lastTop);
            hn::StoreU(hn::Add(hn::Mul(y, stride), x), d, &offsets_[block]);
            hn::StoreU(hn::Mul(x, toCorner), d, &lefts_[block]);
            hn::StoreU(hn::Mul(y, toCorner), d, &tops_[block]);
        }
    }

    template <int WindowRows>
    HWY_FLATTEN void mapBlocks(MutableImageView target) const {
        // Copies, since a store of bytes could otherwise be taken to change them.
        const ImageView patch = tile_.patch;
        const int steps = steps_;
        for (int top = 0; top < target.size.height; top += blockHeight) {
            tile_.lookahead->step(blockHeight);
            const auto placesAcross = across_.placesInRow(top);
            const auto placesDown = down_.placesInRow(top);
            const auto blockAt = [&](int left) HWY_ATTR {
                const int block = top / blockHeight * blocksAcross + left / blockWidth;
                return Method::template make<WindowRows>(
                    {placesAcross(left, lefts_[block]), placesDown(left, tops_[block]), steps,
                     patch.pixels + static_cast<std::int32_t>(offsets_[block]), patch.stride});
            };
            HWY_UNROLL(4)
            for (int left = 0; left < tileSide; left += 2 * blockWidth) {
                storeBlocks(narrowBlocks(blockAt(left), blockAt(left + blockWidth)),
                            target.row(top) + left, target.stride);
            }
        }
    }

    Tile& tile_;
    int steps_;
    Axis across_, down_;
    /// Of each block's window in the patch. Its left and top are in steps, in both halves.
    std::array<std::uint32_t, blockCount> offsets_, lefts_, tops_;
};

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
