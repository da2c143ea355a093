// A square block whose rows are 16-byte vectors is transposed by interleaving its upper half with
// its lower half, log₂ n times. A wider vector does that to several blocks at once, taken from
// above one another so that their rows come out side by side. Three-channel pixels get a fourth
// channel for the trip. Packed pixels are first transposed within each stack of bytes, after which
// bytes move as any pixel does.
#include "orthogonal/transpose.h"

#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "orthogonal/transpose.cpp"
#include <hwy/foreach_target.h>

#include "support/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

template <class Byte>
struct BasicRows {
    Byte* first;
    std::ptrdiff_t stride;

    [[nodiscard]] Byte* at(int byte, int row) const { return first + row * stride + byte; }
};
using Rows = BasicRows<std::uint8_t>;
using ConstRows = BasicRows<const std::uint8_t>;

template <int PixelBytes>
HWY_INLINE void transposeBlocks(ConstRows from, Rows to) {
    constexpr int slotBytes = std::bit_ceil(unsigned{PixelBytes});
    constexpr int side = blockBytes / slotBytes;
    const hn::Repartition<hwy::UnsignedFromSize<slotBytes>, Bytes> d;
    std::array<hn::Vec<decltype(d)>, side> rows{};
    unrolled<side>([&](int i) HWY_ATTR {
        auto bytes = loadBlocks<Bytes>(from.at(0, i), side * from.stride);
        if constexpr (slotBytes != PixelBytes) {
            bytes = hn::TableLookupBytes(bytes, spreadThirds<PixelBytes / 3>(Bytes()));
        }
        rows[i] = hn::BitCast(d, bytes);
    });
    unrolled<std::countr_zero(unsigned{side})>([&](int /*round*/) HWY_ATTR {
        const auto before = rows;
        unrolled<side / 2>([&](int i) HWY_ATTR {
            rows[2 * i] = hn::InterleaveLower(d, before[i], before[i + side / 2]);
            rows[2 * i + 1] = hn::InterleaveUpper(d, before[i], before[i + side / 2]);
        });
    });
    unrolled<side>([&](int i) HWY_ATTR {
        const auto bytes = hn::BitCast(Bytes(), rows[i]);
        if constexpr (slotBytes != PixelBytes) {
            storeBlocks(hn::TableLookupBytes(bytes, closeThirds<PixelBytes / 3>(Bytes())),
                        to.at(0, i), side * PixelBytes);
        } else {
            hn::StoreU(bytes, Bytes(), to.at(0, i));
        }
    });
}

template <int PixelBytes>
HWY_FLATTEN void transposeBytes(ConstRows from, Size size, Rows to,
                                Lookahead* lookahead = nullptr) {
    constexpr int side = blockBytes / std::bit_ceil(unsigned{PixelBytes});
    constexpr int height = side * laneCount(Bytes()) / blockBytes;
    constexpr int blocksPerStep = std::max(1, pixelsPerTransposeStep / (side * height));
    for (int y = 0; y < size.height; y += height) {
        for (int x = 0; x < size.width; x += side) {
            if (lookahead != nullptr && x % (side * blocksPerStep) == 0) {
                lookahead->step(side * height * blocksPerStep / pixelsPerTransposeStep);
            }
            transposeBlocks<PixelBytes>({from.at(x * PixelBytes, y), from.stride},
                                        {to.at(y * PixelBytes, x), to.stride});
        }
    }
}

/// For pixels so large that a block holds only one.
template <int PixelBytes>
void transposeSingly(Rows from, Size size, Rows to) {
    for (int x = 0; x < size.width; ++x) {
        for (int y = 0; y < size.height; ++y) {
            std::memcpy(to.at(y * PixelBytes, x), from.at(x * PixelBytes, y), PixelBytes);
        }
    }
}

/// The bytes above one another in 8 / Bits rows form a square of pixels. Transposes each such
/// square, by swapping its opposite quarters, then the quarters of those, and so on.
template <int Bits>
HWY_INLINE void transposeWithinBytes(Rows stack) {
    constexpr int side = 8 / Bits;
    const Bytes d;
    const hn::Repartition<std::uint16_t, Bytes> wide;
    std::array<hn::Vec<decltype(wide)>, side> rows{};
    unrolled<side>([&](int i)
                       HWY_ATTR { rows[i] = hn::BitCast(wide, hn::Load(d, stack.at(0, i))); });
    unrolled<std::countr_zero(unsigned{side})>([&](int round) HWY_ATTR {
        const int apart = 1 << round;
        const int shift = apart * Bits;
        const auto rightHalves =
            hn::Set(wide, static_cast<std::uint16_t>(0xFFFF / ((1 << shift) + 1)));
        unrolled<side>([&](int i) HWY_ATTR {
            if ((i & apart) == 0) {
                auto& upper = rows[i];
                auto& lower = rows[i | apart];
                const auto change =
                    hn::And(hn::Xor(upper, hn::ShiftRightSame(lower, shift)), rightHalves);
                upper = hn::Xor(upper, change);
                lower = hn::Xor(lower, hn::ShiftLeftSame(change, shift));
            }
        });
    });
    unrolled<side>([&](int i) HWY_ATTR { hn::Store(hn::BitCast(d, rows[i]), d, stack.at(0, i)); });
}

template <int Bits>
HWY_FLATTEN void transposePacked(Rows from, Size size, Rows to) {
    constexpr int perByte = 8 / Bits;
    const Size bytes{(size.width + perByte - 1) / perByte, (size.height + perByte - 1) / perByte};
    for (int stack = 0; stack < bytes.height; ++stack) {
        for (int x = 0; x < bytes.width; x += laneCount(Bytes())) {
            transposeWithinBytes<Bits>({from.at(x, stack * perByte), from.stride});
        }
    }
    for (int row = 0; row < perByte; ++row) {
        transposeBytes<1>({from.at(0, row), from.stride * perByte}, bytes,
                          {to.at(0, row), to.stride * perByte});
    }
}

void transposeTile(Scratch& from, Size size, int bitsPerPixel, Scratch& to) {
    withPixelBits(bitsPerPixel, [&](auto bits) HWY_ATTR {
        if constexpr (bits < 8) {
            transposePacked<bits>({from.row(), from.stride()}, size, {to.row(), to.stride()});
        } else if constexpr (bits > 64) {
            transposeSingly<bits / 8>({from.row(), from.stride()}, size, {to.row(), to.stride()});
        } else {
            transposeBytes<bits / 8>({from.row(), from.stride()}, size, {to.row(), to.stride()});
        }
    });
}

void transposeViews(ImageView from, MutableImageView to, Lookahead& lookahead) {
    withConstant<1, 2, 3, 4, 6, 8>(info(from.format).bitsPerPixel() / 8, [&](auto bytes) HWY_ATTR {
        transposeBytes<bytes>({from.pixels, from.stride}, from.size, {to.pixels, to.stride},
                              &lookahead);
    });
}

} // namespace
} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace turnstone {

HWY_EXPORT(transposeTile);
HWY_EXPORT(transposeViews);

void transpose(Scratch& from, Size size, int bitsPerPixel, Scratch& to) {
    HWY_DYNAMIC_DISPATCH(transposeTile)(from, size, bitsPerPixel, to);
}

void transposeDirectly(ImageView from, MutableImageView to, Lookahead& lookahead) {
    HWY_DYNAMIC_DISPATCH(transposeViews)(from, to, lookahead);
}

} // namespace turnstone
#endif
