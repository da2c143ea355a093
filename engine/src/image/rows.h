// Kernels that move runs of pixels along a row. None reads or writes a byte outside its run.
#pragma once

#include <turnstone/geometry.h>

#include <cstddef>
#include <cstdint>

namespace turnstone {

/// Bits count from the highest of the first byte. The runs do not overlap.
void copyBits(const std::uint8_t* from, int fromBit, std::uint8_t* to, int toBit, int count);

/// Copies bytes, with streaming stores for the whole cache lines among them.
void streamBytes(const std::uint8_t* from, std::uint8_t* to, int count);

/// Reverses the order of the pixels in `byteCount` bytes. The runs do not overlap.
void reversePixels(const std::uint8_t* from, std::uint8_t* to, int byteCount, int bitsPerPixel);

/// 8-bit RGB to RGBA.
void addOpaqueAlpha(const std::uint8_t* from, std::uint8_t* to, int pixelCount);

/// Many short rows of bytes, without the cost of a call for each.
void copyRectangle(const std::uint8_t* from, std::ptrdiff_t fromStride, std::uint8_t* to,
                   std::ptrdiff_t toStride, Size bytes);

} // namespace turnstone
