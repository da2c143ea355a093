#include <turnstone/image.h>

#include "image/checks.h"
#include "image/row_converter.h"
#include "support/scratch.h"

#include <cstdlib>
#include <cstring>
#include <new>
#include <utility>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace turnstone {
namespace {

constexpr std::uint64_t mebibyte = 1 << 20;

// Rotation walks across rows, and with small pages nearly every step would miss the TLB.
void preferHugePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
    constexpr std::size_t hugePage = 2 * mebibyte;
    if (std::align(hugePage, hugePage, memory, bytes) != nullptr) {
        madvise(memory, bytes - bytes % hugePage, MADV_HUGEPAGE);
    }
#endif
}

std::int64_t inMebibytes(std::uint64_t bytes) {
    return static_cast<std::int64_t>((bytes + mebibyte - 1) / mebibyte);
}

void checkConvertible(PixelFormat format) {
    if (info(format).hasPalette()) {
        throw Error(ErrorCode::InvalidTarget, "cannot convert to a format with a palette");
    }
}

} // namespace

Image::Image(Size size, PixelFormat format, Palette palette, MemoryLimit limit)
    : size_(size), format_(format), palette_(std::move(palette)), memory_(nullptr, std::free) {
    checkSize(size);
    checkPalette(format, palette_);
    const std::ptrdiff_t rowBytes = info(format).rowBytes(size.width);
    const std::uint64_t needed = static_cast<std::uint64_t>(rowBytes) * size.height;
    if (needed > limit.bytes) {
        throw Error(ErrorCode::OverMemoryLimit,
                    "an image of " + std::to_string(size.width) + " × " +
                        std::to_string(size.height) + " needs " +
                        std::to_string(inMebibytes(needed)) + " MiB, past the limit of " +
                        std::to_string(inMebibytes(limit.bytes)) + " MiB",
                    {size.width, size.height, inMebibytes(needed), inMebibytes(limit.bytes)});
    }

    stride_ = paddedStride(rowBytes);
    const std::uint64_t padded = static_cast<std::uint64_t>(stride_) * size.height + cacheLine;
    // calloc, because fresh pages come zeroed for free and are not touched until they are used.
    memory_.reset(std::in_range<std::size_t>(padded) ? std::calloc(padded, 1) : nullptr);
    if (!memory_) {
        throw std::bad_alloc();
    }
    void* start = memory_.get();
    std::size_t space = padded;
    preferHugePages(start, space);
    pixels_ = static_cast<std::uint8_t*>(std::align(cacheLine, 1, start, space));
}

Image Image::copyOf(ImageView source) {
    checkSource(source);
    Image copy(source.size, source.format, Palette(source.palette.begin(), source.palette.end()),
               noMemoryLimit);
    const std::ptrdiff_t rowBytes = info(source.format).rowBytes(source.size.width);
    for (int y = 0; y < source.size.height; ++y) {
        std::memcpy(copy.mutableView().row(y), source.row(y), rowBytes);
    }
    return copy;
}

bool hasTransparency(ImageView image) {
    return info(image.format).hasAlphaChannel() ||
           !std::ranges::all_of(image.palette, &Color::isOpaque);
}

void convert(ImageView source, MutableImageView target) {
    checkSource(source);
    checkConvertible(target.format);
    checkTarget(target, source.size, target.format, source);
    const RowConverter converter(source.format, source.palette, target.format);
    for (int y = 0; y < source.size.height; ++y) {
        converter.convert(source.row(y), {0, source.size.width}, target.row(y), 0);
    }
}

Image convert(ImageView source, PixelFormat format, MemoryLimit limit) {
    checkConvertible(format);
    Image result(source.size, format, {}, limit);
    convert(source, result.mutableView());
    return result;
}

} // namespace turnstone
