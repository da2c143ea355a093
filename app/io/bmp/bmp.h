// A BMP file has a header of its own, then one of several sizes for the picture, a palette, and
// rows that are padded to four bytes and mostly stored from the bottom up.
#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

/// Where the fields stand, from the start of the file.
namespace bmp {
inline constexpr int pixelsAt = 10;
inline constexpr int header = 14;
inline constexpr int width = 18;
inline constexpr int height = 22;
inline constexpr int bitsPerPixel = 28;
inline constexpr int compression = 30;
inline constexpr int pixelBytes = 34;
inline constexpr int resolution = 38;
inline constexpr int colorCount = 46;
inline constexpr int masks = 54;
inline constexpr int colorSpace = 70;
inline constexpr int intent = 122;
inline constexpr int profileAt = 126;
inline constexpr int profileBytes = 130;

inline constexpr int plainHeaderBytes = 40;
inline constexpr int fullHeaderBytes = 124;
inline constexpr int codedByMasks = 3;
inline constexpr const char* colorSpaceKey = "color";

[[nodiscard]] constexpr qint64 rowBytes(qint64 pixels, qint64 bits) {
    return (pixels * bits + 31) / 32 * 4;
}
} // namespace bmp

[[nodiscard]] std::unique_ptr<Decoder> newBmpDecoder(QIODevice& device);

} // namespace turnstone::io
