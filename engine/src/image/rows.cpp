#include "image/rows.h"

#include "support/scratch.h"

#include <algorithm>
#include <array>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "image/rows.cpp"
#include <hwy/foreach_target.h>

#include "support/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

/// Calls `step` for runs of `length` that cover [0, count). The last may overlap the one before.
template <class Step>
HWY_INLINE void coverWithRuns(int count, int length, Step step) {
    for (int i = 0; i + length < count; i += length) {
        step(i);
    }
    step(count - length);
}

template <class D>
void shiftBytesWith(D d, const std::uint8_t* from, int shift, std::uint8_t* to, int count) {
    coverWithRuns(count, laneCount(d),
                  [&](int i) HWY_ATTR { hn::StoreU(loadShifted(d, from + i, shift), d, to + i); });
}

/// Copies `count` bytes that start 1 to 7 bits into `from`.
void shiftBytes(const std::uint8_t* from, int shift, std::uint8_t* to, int count) {
    if (count >= laneCount(Bytes())) {
        shiftBytesWith(Bytes(), from, shift, to, count);
    } else if (count >= blockBytes) {
        shiftBytesWith(Block(), from, shift, to, count);
    } else {
        for (int i = 0; i < count; ++i) {
            to[i] = static_cast<std::uint8_t>(from[i] << shift | from[i + 1] >> (8 - shift));
        }
    }
}

template <int Bits>
constexpr std::uint8_t reversedWithinByte(unsigned byte) {
    unsigned result = 0;
    for (int bit = 0; bit < 8; bit += Bits) {
        result = result << Bits | (byte >> bit & ((1U << Bits) - 1));
    }
    return static_cast<std::uint8_t>(result);
}

template <class D>
HWY_INLINE hn::Vec<D> reverseBlocks(D d, hn::Vec<D> v) {
    if constexpr (laneCount(D()) == blockBytes) {
        return v;
    } else {
        return hn::ReverseBlocks(d, v);
    }
}

/// Reverses the pixels that end a vector, as many as fit, so that they start it.
template <int PixelBytes, class D>
HWY_INLINE hn::Vec<D> reverseVector(D d, hn::Vec<D> v) {
    const auto order = byteTable(d, [](int i) {
        return std::max(0, blockBytes - (i % blockBytes / PixelBytes + 1) * PixelBytes +
                               i % blockBytes % PixelBytes);
    });
    return reverseBlocks(d, hn::TableLookupBytes(v, order));
}

template <int PixelBytes>
void reverseBytes(const std::uint8_t* from, std::uint8_t* to, int byteCount) {
    // Three-channel pixels would straddle the blocks of a wider vector.
    using Widest = std::conditional_t<blockBytes % PixelBytes == 0, Bytes, Block>;
    int done = 0;
    const auto reverseWith = [&]<class D>(D d) HWY_ATTR {
        constexpr int lanes = laneCount(D());
        // Each store covers what the last one left after its pixels.
        for (; done + lanes <= byteCount; done += lanes / PixelBytes * PixelBytes) {
            hn::StoreU(reverseVector<PixelBytes>(d, hn::LoadU(d, from + byteCount - done - lanes)),
                       d, to + done);
        }
    };
    reverseWith(Widest());
    reverseWith(Block());
    for (; done < byteCount; done += PixelBytes) {
        std::memcpy(to + done, from + byteCount - done - PixelBytes, PixelBytes);
    }
}

// Each half of a byte is looked up already reversed and in the other half's place.
template <int Bits>
void reversePacked(const std::uint8_t* from, std::uint8_t* to, int byteCount) {
    const Bytes d;
    if (byteCount < laneCount(d)) {
        std::transform(std::reverse_iterator(from + byteCount), std::reverse_iterator(from), to,
                       reversedWithinByte<Bits>);
        return;
    }
    const auto fromLow =
        byteTable(d, [](int i) { return reversedWithinByte<Bits>(i % blockBytes); });
    const auto fromHigh =
        byteTable(d, [](int i) { return reversedWithinByte<Bits>(i % blockBytes << 4); });
    coverWithRuns(byteCount, laneCount(d), [&](int i) HWY_ATTR {
        const auto bytes = reverseVector<1>(d, hn::LoadU(d, from + byteCount - i - laneCount(d)));
        hn::StoreU(hn::Or(hn::TableLookupBytes(fromLow, hn::And(bytes, hn::Set(d, 0x0F))),
                          hn::TableLookupBytes(fromHigh, hn::ShiftRight<4>(bytes))),
                   d, to + i);
    });
}

void copyShortRows(const std::uint8_t* from, std::ptrdiff_t fromStride, std::uint8_t* to,
                   std::ptrdiff_t toStride, Size bytes) {
    const auto copyWith = [=](auto d) HWY_ATTR {
        for (int y = 0; y < bytes.height; ++y) {
            coverWithRuns(bytes.width, laneCount(d), [&](int i) HWY_ATTR {
                hn::StoreU(hn::LoadU(d, from + y * fromStride + i), d, to + y * toStride + i);
            });
        }
    };
    if (bytes.width >= laneCount(Bytes())) {
        copyWith(Bytes());
    } else if (bytes.width >= blockBytes) {
        copyWith(Block());
    } else {
        for (int y = 0; y < bytes.height; ++y) {
            std::memcpy(to + y * toStride, from + y * fromStride, bytes.width);
        }
    }
}

void streamRun(const std::uint8_t* from, std::uint8_t* to, int count) {
    const Bytes d;
    const int head = std::min(count, bytesToCacheLine(to));
    const int end = count - (count - head) % cacheLine;
    std::memcpy(to, from, head);
    for (int i = head; i < end; i += laneCount(d)) {
        hn::Stream(hn::LoadU(d, from + i), d, to + i);
    }
    std::memcpy(to + end, from + end, count - end);
}

void reverseRun(const std::uint8_t* from, std::uint8_t* to, int byteCount, int bitsPerPixel) {
    withPixelBits(bitsPerPixel, [&](auto bits) HWY_ATTR {
        if constexpr (bits < 8) {
            reversePacked<bits>(from, to, byteCount);
        } else {
            reverseBytes<bits / 8>(from, to, byteCount);
        }
    });
}

void addAlpha(const std::uint8_t* from, std::uint8_t* to, int pixelCount) {
    const Block d;
    const auto spread = spreadThirds<1>(d);
    const auto opaque = byteTable(d, [](int i) { return i % 4 == 3 ? 255 : 0; });
    // Four pixels a step, while the load's last bytes still belong to the run.
    for (; pixelCount >= 6; pixelCount -= 4, from += 12, to += 16) {
        hn::StoreU(hn::Or(hn::TableLookupBytes(hn::LoadU(d, from), spread), opaque), d, to);
    }
    for (; pixelCount > 0; --pixelCount, from += 3, to += 4) {
        std::memcpy(to, from, 3);
        to[3] = 255;
    }
}

} // namespace
} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace turnstone {
namespace {

HWY_EXPORT(shiftBytes);
HWY_EXPORT(streamRun);
HWY_EXPORT(reverseRun);
HWY_EXPORT(addAlpha);
HWY_EXPORT(copyShortRows);

/// Copies bits that all land in one byte of `to`.
void copyFewBits(const std::uint8_t* from, int fromBit, std::uint8_t* to, int toBit, int count) {
    if (count == 0) {
        return;
    }
    const unsigned window = from[fromBit / 8] << 8 | from[(fromBit + count - 1) / 8];
    const unsigned bits = (window << fromBit % 8) >> (8 + toBit % 8);
    const unsigned mask = ((0xFF00U >> count) & 0xFF) >> toBit % 8;
    to[toBit / 8] = static_cast<std::uint8_t>((to[toBit / 8] & ~mask) | (bits & mask));
}

} // namespace

void copyBits(const std::uint8_t* from, int fromBit, std::uint8_t* to, int toBit, int count) {
    const int head = std::min(count, -toBit & 7);
    copyFewBits(from, fromBit, to, toBit, head);
    fromBit += head;
    toBit += head;
    count -= head;

    const int bytes = count / 8;
    if (fromBit % 8 == 0) {
        std::memcpy(to + toBit / 8, from + fromBit / 8, bytes);
    } else {
        HWY_DYNAMIC_DISPATCH(shiftBytes)(from + fromBit / 8, fromBit % 8, to + toBit / 8, bytes);
    }
    copyFewBits(from, fromBit + bytes * 8, to, toBit + bytes * 8, count % 8);
}

void streamBytes(const std::uint8_t* from, std::uint8_t* to, int count) {
    HWY_DYNAMIC_DISPATCH(streamRun)(from, to, count);
}

void copyRectangle(const std::uint8_t* from, std::ptrdiff_t fromStride, std::uint8_t* to,
                   std::ptrdiff_t toStride, Size bytes) {
    HWY_DYNAMIC_DISPATCH(copyShortRows)(from, fromStride, to, toStride, bytes);
}

void reversePixels(const std::uint8_t* from, std::uint8_t* to, int byteCount, int bitsPerPixel) {
    HWY_DYNAMIC_DISPATCH(reverseRun)(from, to, byteCount, bitsPerPixel);
}

void addOpaqueAlpha(const std::uint8_t* from, std::uint8_t* to, int pixelCount) {
    HWY_DYNAMIC_DISPATCH(addAlpha)(from, to, pixelCount);
}

} // namespace turnstone
#endif
