#include "shear/group_kernels.h"

#include "image/rows.h"

#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "shear/group_kernels.cpp"
#include <hwy/foreach_target.h>

#include "support/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

constexpr int vectorBytes = laneCount(Bytes());

/// A group that runs over an end of its row.
void gatherAtEdge(const std::uint8_t* row, int rowBits, int bit, Edges edges, std::uint8_t* to) {
    if (edges == Edges::Clip) {
        const Span part = Span{bit, bit + groupBits}.within({0, rowBits});
        if (!part.empty()) {
            copyBits(row, part.begin, to, part.begin - bit, part.length());
        }
        return;
    }
    // No more than one row's worth of the group is ever used.
    const int count = std::min(groupBits, rowBits);
    const int head = std::min(count, rowBits - bit);
    copyBits(row, bit, to, 0, head);
    copyBits(row, 0, to, head, count - head);
}

template <bool Packed>
void gatherRows(const SlidRows& from, int firstBit, Span rows, int topAhead, std::uint8_t* to) {
    const Bytes d;
    const ImageView image = from.image;
    const int bits = info(image.format).bitsPerPixel();
    const int rowBits = image.size.width * bits;
    const bool wraps = from.edges == Edges::Wrap;
    const int lastWholeGroup = rowBits - groupBits - (Packed ? 8 : 0);
    const Span present = wraps ? rows : rows.within({0, image.size.height});
    if (present.empty()) {
        return;
    }
    to += std::ptrdiff_t{present.begin - rows.begin} * groupBytes;
    int y = wrapped(present.begin, image.size.height);
    for (int i = 0; i < present.length(); ++i, to += groupBytes) {
        if (const int ahead = y + topAhead - rows.begin; ahead >= 0 && ahead < image.size.height) {
            const int end = firstBit - from.shifts[ahead] * bits + (groupsAhead + 1) * groupBits;
            hwy::Prefetch(image.row(ahead) + (std::clamp(end - 1, 0, rowBits) >> 3));
        }
        const std::uint8_t* row = image.row(y);
        int bit = firstBit - from.shifts[y] * bits;
        bit += wraps && bit < 0 ? rowBits : 0;
        y = y + 1 == image.size.height ? 0 : y + 1;
        if (bit < 0 || bit > lastWholeGroup) {
            gatherAtEdge(row, rowBits, bit, from.edges, to);
            continue;
        }
        const std::uint8_t* bytes = row + bit / 8;
        for (int lane = 0; lane < groupBytes; lane += vectorBytes) {
            hn::Store(Packed ? loadShifted(d, bytes + lane, bit % 8) : hn::LoadU(d, bytes + lane),
                      d, to + lane);
        }
    }
}

void gather(const SlidRows& from, int bit, Span rows, int topAhead, std::uint8_t* to) {
    if (info(from.image.format).isPacked()) {
        gatherRows<true>(from, bit, rows, topAhead, to);
    } else {
        gatherRows<false>(from, bit, rows, topAhead, to);
    }
}

/// Each row takes its masked bits from `step` rows further on.
HWY_INLINE void blendRows(const std::uint8_t* mask, int step, const std::uint8_t* from, int count,
                          std::uint8_t* to, std::ptrdiff_t toStride) {
    const Bytes d;
    const std::ptrdiff_t ahead = std::ptrdiff_t{step} * groupBytes;
    for (int row = 0; row < count; ++row, from += groupBytes, to += toStride) {
        for (int lane = 0; lane < groupBytes; lane += vectorBytes) {
            hn::StoreU(selectBits(hn::LoadU(d, mask + lane), hn::Load(d, from + ahead + lane),
                                  hn::Load(d, from + lane)),
                       d, to + lane);
        }
    }
}

void slide(const ColumnGroup& group, const std::uint8_t* from, std::uint8_t* work, int count,
           std::uint8_t* to, std::ptrdiff_t toStride) {
    // A copy that nothing can alias, so that it stays in registers.
    std::array<std::uint8_t, groupBytes> mask{};
    const auto digits = static_cast<int>(std::bit_width(static_cast<unsigned>(group.spread)));
    // The longest step goes first, as that leaves the fewest rows for the others.
    for (int digit = digits - 1; digit >= 0; --digit) {
        std::copy_n(group.masks + std::ptrdiff_t{digit} * groupBytes, groupBytes, mask.begin());
        if (digit > 0) {
            const int step = 1 << digit;
            blendRows(mask.data(), step, from, count + step - 1, work, groupBytes);
            from = work;
        }
    }
    blendRows(mask.data(), std::min(digits, 1), from, count, to, toStride);
}

template <int MoveBytes, int Rows>
HWY_FLATTEN void moveRows(const RunSource& source, const RunMoves& moves) {
    // Wider vectors would straddle two cache lines every time.
    const hn::CappedTag<std::uint8_t, std::min(MoveBytes, 32)> d;
    // Copies, since a store of bytes could otherwise be taken to change them.
    const std::uint8_t* const pixels = source.pixels;
    const std::ptrdiff_t* const origins = source.origins.data();
    const auto [firstRow, runs, firstByte, targets] = moves;
    std::array<std::uint8_t*, Rows> to{};
    std::ranges::copy(targets.first(Rows), to.begin());
    const auto moveRun = [&, y = std::ptrdiff_t{firstRow}, start = std::ptrdiff_t{firstByte}](
                             std::ptrdiff_t byte, int shift) HWY_ATTR {
        const std::ptrdiff_t* const origin = origins + (y - shift);
        if constexpr (Rows > 1) {
            // Neighbouring runs ask for the rows in between, and for the same cache lines.
            constexpr int rowsPerLine = cacheLine / MoveBytes;
            unrolled<Rows / rowsPerLine>([&](int i) HWY_ATTR {
                prefetchForLater(pixels + (origin[rowsAhead + i * rowsPerLine] + byte));
            });
        }
        unrolled<Rows>([&](int row) HWY_ATTR {
            for (int lane = 0; lane < MoveBytes; lane += laneCount(d)) {
                hn::StoreU(hn::LoadU(d, pixels + (origin[row] + byte) + lane), d,
                           to[row] + (byte - start) + lane);
            }
        });
    };
    moveRun(firstByte, runs.front().shift);
    for (const ColumnRun& run : runs.subspan(1)) {
        moveRun(run.firstByte, run.shift);
    }
}

void moveAll(const RunSource& source, const RunMoves& moves) {
    withConstant<16, 32, 64>(source.moveBytes, [&](auto bytes) HWY_ATTR {
        moves.to.size() == 1 ? moveRows<bytes, 1>(source, moves)
                             : moveRows<bytes, rowsMovedTogether>(source, moves);
    });
}

} // namespace
} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace turnstone {

HWY_EXPORT(gather);
HWY_EXPORT(slide);
HWY_EXPORT(moveAll);

void gatherGroup(const SlidRows& from, int bit, Span rows, int topAhead, std::uint8_t* to) {
    HWY_DYNAMIC_DISPATCH(gather)(from, bit, rows, topAhead, to);
}

void slideGroup(const ColumnGroup& group, const std::uint8_t* from, std::uint8_t* work, int count,
                std::uint8_t* to, std::ptrdiff_t toStride) {
    HWY_DYNAMIC_DISPATCH(slide)(group, from, work, count, to, toStride);
}

void moveRuns(const RunSource& source, const RunMoves& moves) {
    HWY_DYNAMIC_DISPATCH(moveAll)(source, moves);
}

} // namespace turnstone
#endif
