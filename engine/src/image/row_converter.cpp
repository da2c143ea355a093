#include "image/row_converter.h"

#include "image/rows.h"
#include "support/constant.h"

#include <cstring>

namespace turnstone {
namespace {

constexpr int byteValues = 256;

/// A packed pixel takes a whole byte in the table.
int tableBytesPerPixel(const FormatInfo& format) {
    return std::max(1, format.bitsPerPixel() / 8);
}

std::vector<std::uint8_t> tableFor(const FormatInfo& from, std::span<const Color> palette,
                                   const FormatInfo& to) {
    const int bits = from.bitsPerPixel();
    std::vector<Pixel> pixels(std::size_t{1} << bits);
    for (unsigned value = 0; value < pixels.size(); ++value) {
        pixels[value] = encode(decode(pixelWithValue(value, bits).data(), 0, from, palette), to);
    }
    std::vector<std::uint8_t> table;
    for (int value = 0; value < byteValues; ++value) {
        const auto byte = static_cast<std::uint8_t>(value);
        for (int x = 0; x < 8 / bits; ++x) {
            const Pixel& pixel = pixels[packedValue(&byte, x, bits)];
            table.insert(table.end(), pixel.begin(), pixel.begin() + tableBytesPerPixel(to));
        }
    }
    return table;
}

// The entry's size is a constant so that each copy is a move or two, not a call.
template <std::size_t EntryBytes>
void lookUpEntries(const std::uint8_t* table, const std::uint8_t* from, int count,
                   std::uint8_t* to) {
    for (int i = 0; i < count; ++i) {
        std::memcpy(to + i * EntryBytes, table + from[i] * EntryBytes, EntryBytes);
    }
}

template <int Bits>
void lookUp(std::span<const std::uint8_t> table, const std::uint8_t* row, Span columns,
            std::uint8_t* target) {
    constexpr int perByte = 8 / Bits;
    const std::size_t entryBytes = table.size() / byteValues;
    const std::size_t pixelBytes = entryBytes / perByte;
    const auto lookUpPartOfByte = [&](Span part) {
        if (!part.empty()) {
            const std::size_t entry = row[part.begin / perByte] * entryBytes;
            std::memcpy(target + (part.begin - columns.begin) * pixelBytes,
                        &table[entry + part.begin % perByte * pixelBytes],
                        part.length() * pixelBytes);
        }
    };
    const Span whole =
        Span{(columns.begin + perByte - 1) / perByte * perByte, columns.end / perByte * perByte}
            .within(columns);
    lookUpPartOfByte({columns.begin, whole.begin});
    withConstant<1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128>(
        static_cast<int>(entryBytes), [&](auto size) {
            lookUpEntries<size>(table.data(), row + whole.begin / perByte, whole.length() / perByte,
                                target + (whole.begin - columns.begin) * pixelBytes);
        });
    lookUpPartOfByte({whole.end, columns.end});
}

template <int ToBits>
void pack(std::span<const std::uint8_t> table, int fromBits, const std::uint8_t* row, Span columns,
          std::uint8_t* target, int targetX) {
    int x = columns.begin;
    const auto packUpTo = [&](int end) {
        for (; x < end; ++x) {
            const int perByte = 8 / fromBits;
            setPackedValue(target, targetX++, ToBits,
                           table[row[x / perByte] * perByte + x % perByte]);
        }
    };
    // From whole bytes to whole bytes, nothing has to be read back.
    constexpr int count = 8 / ToBits;
    packUpTo(fromBits == 8 ? std::min(columns.end, x + wrapped(-targetX, count)) : columns.end);
    for (; x + count <= columns.end; x += count, targetX += count) {
        unsigned byte = 0;
        for (int i = 0; i < count; ++i) {
            byte = byte << ToBits | (table[row[x + i]] & ((1U << ToBits) - 1));
        }
        target[targetX / count] = static_cast<std::uint8_t>(byte);
    }
    packUpTo(columns.end);
}

void narrowSamples(const std::uint8_t* from, std::uint8_t* to, int count) {
    for (int i = 0; i < count; ++i) {
        std::uint16_t sample = 0;
        std::memcpy(&sample, from + i * sizeof sample, sizeof sample);
        to[i] = static_cast<std::uint8_t>((sample + 128) / 257);
    }
}

} // namespace

RowConverter::RowConverter(PixelFormat from, std::span<const Color> palette, PixelFormat to)
    : from_(info(from)), to_(info(to)) {
    if (!onlyCopies() && from_.bitsPerPixel() <= 8) {
        table_ = tableFor(from_, palette, to_);
    }
}

void RowConverter::convert(const std::uint8_t* row, Span columns, std::uint8_t* target,
                           int targetX) const {
    const int bits = from_.bitsPerPixel();
    if (onlyCopies()) {
        copyBits(row, columns.begin * bits, target, targetX * bits, columns.length() * bits);
    } else if (!table_.empty() && to_.isPacked()) {
        withConstant<1, 2, 4>(to_.bitsPerPixel(), [&](auto toBits) {
            pack<toBits>(table_, bits, row, columns, target, targetX);
        });
    } else if (!table_.empty()) {
        withConstant<1, 2, 4, 8>(bits, [&](auto fromBits) {
            lookUp<fromBits>(table_, row, columns, target + to_.rowBytes(targetX));
        });
    } else if (from_.format == PixelFormat::Rgb8 && to_.format == PixelFormat::Rgba8) {
        addOpaqueAlpha(row + from_.rowBytes(columns.begin), target + to_.rowBytes(targetX),
                       columns.length());
    } else if (from_.model == to_.model && from_.bitsPerSample == 16 && to_.bitsPerSample == 8) {
        narrowSamples(row + from_.rowBytes(columns.begin), target + to_.rowBytes(targetX),
                      columns.length() * to_.channels);
    } else {
        convertEach(row, columns, target, targetX);
    }
}

void RowConverter::convertEach(const std::uint8_t* row, Span columns, std::uint8_t* target,
                               int targetX) const {
    const FormatInfo& from = from_.model == to_.model ? withInksAsChannels(from_) : from_;
    const FormatInfo& to = from_.model == to_.model ? withInksAsChannels(to_) : to_;
    for (int x = columns.begin; x < columns.end; ++x, ++targetX) {
        const Pixel pixel = from.isFloat() && to.isFloat()
                                ? encodeReal(decodeReal(row, x, from, {}), to)
                                : encode(decode(row, x, from, {}), to);
        if (to.isPacked()) {
            setPackedValue(target, targetX, to.bitsPerSample, pixel[0]);
        } else {
            std::memcpy(target + to.rowBytes(targetX), pixel.data(), to.rowBytes(1));
        }
    }
}

} // namespace turnstone
