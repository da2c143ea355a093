// Working memory for kernels.
#pragma once

#include <turnstone/image.h>

#include <hwy/aligned_allocator.h>
#include <hwy/cache_control.h>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>

namespace turnstone {

/// Bytes in a cache line, which is also the widest vector.
inline constexpr int cacheLine = 64;

[[nodiscard]] constexpr std::ptrdiff_t roundedUp(std::ptrdiff_t value, std::ptrdiff_t step) {
    return (value + step - 1) / step * step;
}

/// How far it is to the next start of a cache line, or zero at one.
[[nodiscard]] inline int bytesToCacheLine(const std::uint8_t* byte) {
    return static_cast<int>(-reinterpret_cast<std::uintptr_t>(byte) % cacheLine);
}

/// Whole cache lines, and never a multiple of eight of them: such rows compete for the same few
/// cache sets.
[[nodiscard]] constexpr std::ptrdiff_t paddedStride(std::ptrdiff_t rowBytes) {
    const std::ptrdiff_t stride = roundedUp(rowBytes, cacheLine);
    return stride / cacheLine % 8 == 0 ? stride + cacheLine : stride;
}

/// Asks for bytes that will be needed soon.
inline void prefetch(const std::uint8_t* bytes, std::ptrdiff_t count) {
    for (std::ptrdiff_t offset = 0; offset < count; offset += cacheLine) {
        hwy::Prefetch(bytes + offset);
    }
    hwy::Prefetch(bytes + count - 1);
    // GCC takes a function that only prefetches to have no effect, and drops calls to it.
    std::atomic_signal_fence(std::memory_order_acquire);
}

/// Asks for a line that will be needed after much else. It is left in the second-level cache, where
/// it does not crowd out what is in use.
inline void prefetchForLater(const std::uint8_t* line) {
#ifdef __GNUC__
    __builtin_prefetch(line, 0, 2);
#else
    hwy::Prefetch(line);
#endif
}

/// Aligned, zeroed rows. A vector may run over the end of the last one.
class Scratch {
public:
    explicit Scratch(std::ptrdiff_t rowBytes, int rows = 1) : stride_(paddedStride(rowBytes)) {
        const std::size_t bytes = stride_ * rows + cacheLine;
        memory_ = hwy::AllocateAligned<std::uint8_t>(bytes);
        if (!memory_) {
            throw std::bad_alloc();
        }
        std::memset(memory_.get(), 0, bytes);
    }

    [[nodiscard]] std::uint8_t* row(int y = 0) { return memory_.get() + y * stride_; }
    [[nodiscard]] std::ptrdiff_t stride() const { return stride_; }
    [[nodiscard]] MutableImageView view(Size size, PixelFormat format) {
        return {row(), size, stride_, format};
    }

private:
    std::ptrdiff_t stride_;
    hwy::AlignedFreeUniquePtr<std::uint8_t[]> memory_; // NOLINT(modernize-avoid-c-arrays)
};

} // namespace turnstone
