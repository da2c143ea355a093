// Rows of samples, as files and images hold them.
#pragma once

#include <turnstone/image.h>

#include <bit>
#include <cstring>

namespace turnstone::io {

/// The bytes of a row's pixels.
template <class Byte>
[[nodiscard]] std::span<Byte> rowOf(BasicImageView<Byte> image, int y) {
    return {image.row(y), static_cast<std::size_t>(info(image.format).rowBytes(image.size.width))};
}

/// A sample of up to 16 bits, in a row that packs them highest bit first.
[[nodiscard]] inline unsigned packedSampleAt(const std::uint8_t* row, std::ptrdiff_t index,
                                             int bits) {
    const std::ptrdiff_t end = (index + 1) * bits;
    unsigned window = 0;
    for (std::ptrdiff_t byte = index * bits / 8; byte * 8 < end; ++byte) {
        window = window << 8 | row[byte];
    }
    return window >> (-end & 7) & ((1U << bits) - 1);
}

inline void setPackedSample(std::uint8_t* row, std::ptrdiff_t index, int bits, unsigned value) {
    const std::ptrdiff_t end = (index + 1) * bits;
    unsigned mask = ((1U << bits) - 1) << (-end & 7);
    value <<= -end & 7;
    for (std::ptrdiff_t byte = (end - 1) / 8; mask != 0; --byte, mask >>= 8, value >>= 8) {
        row[byte] = static_cast<std::uint8_t>((row[byte] & ~mask) | (value & mask));
    }
}

/// The same, but that samples of 16 and 32 bits are in the processor's byte order.
[[nodiscard]] inline unsigned sampleAt(const std::uint8_t* row, std::ptrdiff_t index, int bits) {
    const auto native = [&]<class Sample>(Sample sample) -> unsigned {
        std::memcpy(&sample, row + index * std::ptrdiff_t{sizeof sample}, sizeof sample);
        return sample;
    };
    return bits == 8    ? row[index]
           : bits == 16 ? native(std::uint16_t())
           : bits == 32 ? native(std::uint32_t())
                        : packedSampleAt(row, index, bits);
}

inline void setSample(std::uint8_t* row, std::ptrdiff_t index, int bits, unsigned value) {
    const auto native = [&](auto sample) {
        std::memcpy(row + index * std::ptrdiff_t{sizeof sample}, &sample, sizeof sample);
    };
    bits == 8    ? native(static_cast<std::uint8_t>(value))
    : bits == 16 ? native(static_cast<std::uint16_t>(value))
    : bits == 32 ? native(static_cast<std::uint32_t>(value))
                 : setPackedSample(row, index, bits, value);
}

/// For a row of 8 or 16 bits, whose highest level is `top`.
template <class Change>
void changeSamples(std::span<std::uint8_t> row, int top, Change change) {
    const int bits = top > UINT8_MAX ? 16 : 8;
    for (std::ptrdiff_t index = 0; index < std::ssize(row) * 8 / bits; ++index) {
        setSample(row.data(), index, bits,
                  change(static_cast<int>(sampleAt(row.data(), index, bits))));
    }
}

/// Between big-endian 16-bit samples and the processor's, either way.
inline void swapBigEndianSamples(std::span<std::uint8_t> row) {
    for (std::size_t at = 0; std::endian::native == std::endian::little && at + 1 < row.size();
         at += 2) {
        std::swap(row[at], row[at + 1]);
    }
}

/// The colours of the levels of grey at up to 8 bits.
[[nodiscard]] inline Palette greyPalette(int bits) {
    Palette palette;
    for (int level = 0, top = (1 << bits) - 1; level <= top; ++level) {
        const auto grey = static_cast<std::uint8_t>(level * 255 / top);
        palette.push_back({grey, grey, grey});
    }
    return palette;
}

} // namespace turnstone::io
