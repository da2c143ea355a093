// zlib's run-length strategy takes four times as long for this, and libdeflate cannot make a part
// of a stream. The format is that of RFC 1951, section 3.2.7: each block has a Huffman code for its
// bytes, its end, and the lengths of its runs, which are copies from a distance of one.
#include "app/io/png/run_deflate.h"

#include <QtEndian>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <queue>
#include <vector>

namespace turnstone::io {
namespace {

constexpr int symbolCount = 286;
constexpr int endOfBlock = 256;
/// One less than the format allows, so that four codes fit into a word beside a part of a byte.
constexpr int longestCode = 14;
constexpr int wordBytes = 8;

using PerSymbol = std::array<int, symbolCount>;

/// The lowest is sent first.
struct Bits {
    std::uint64_t value = 0;
    int count = 0;

    Bits operator+(Bits next) const { return {value | next.value << count, count + next.count}; }
};

/// A Huffman code is sent from its highest bit.
Bits reversedCode(unsigned code, int length) {
    Bits bits{0, length};
    for (int i = 0; i < length; ++i) {
        bits.value = bits.value << 1 | (code >> i & 1);
    }
    return bits;
}

/// It writes a word past its last bit.
struct BitWriter {
    char* next;
    Bits waiting{};

    void write(Bits bits) {
        waiting = waiting + bits;
        qToLittleEndian<quint64>(waiting.value, next);
        next += waiting.count >> 3;
        waiting = {waiting.value >> (waiting.count & ~7), waiting.count & 7};
    }
};

/// Huffman's: the two rarest are joined until one is left. At least two symbols occur.
PerSymbol codeLengthsFor(const PerSymbol& counts) {
    using Node = std::pair<int, int>; // Its count and its number.
    std::priority_queue<Node, std::vector<Node>, std::greater<>> rarest;
    for (int symbol = 0; symbol < symbolCount; ++symbol) {
        if (counts[symbol] > 0) {
            rarest.emplace(counts[symbol], symbol);
        }
    }
    std::array<int, std::size_t{2} * symbolCount> parents{};
    for (int joined = symbolCount; rarest.size() > 1; ++joined) {
        int sum = 0;
        for (int child = 0; child < 2; ++child, rarest.pop()) {
            sum += rarest.top().first;
            parents[rarest.top().second] = joined;
        }
        rarest.emplace(sum, joined);
    }
    PerSymbol lengths{};
    for (int symbol = 0; symbol < symbolCount; ++symbol) {
        for (int node = parents[symbol]; node != 0; node = parents[node]) {
            ++lengths[symbol];
        }
    }
    return lengths;
}

/// Shorter codes come first, and those of one length are in the order of their symbols.
std::array<Bits, symbolCount> codesFor(PerSymbol counts) {
    PerSymbol lengths = codeLengthsFor(counts);
    while (std::ranges::max(lengths) > longestCode) {
        // Counts that are more alike give a shallower tree.
        std::ranges::for_each(counts, [](int& count) { count = (count + 3) / 4; });
        lengths = codeLengthsFor(counts);
    }
    std::array<Bits, symbolCount> codes{};
    unsigned code = 0;
    for (int length = 1; length <= longestCode; ++length, code *= 2) {
        for (int symbol = 0; symbol < symbolCount; ++symbol) {
            if (lengths[symbol] == length) {
                codes[symbol] = reversedCode(code++, length);
            }
        }
    }
    return codes;
}

/// The symbol for a length from 3 to 257, and the extra bits that follow it.
std::pair<int, Bits> symbolOfRun(int length) {
    const auto past = static_cast<unsigned>(length - 3);
    const int extra = std::max(0, static_cast<int>(std::bit_width(past)) - 3);
    return {endOfBlock + 1 + 4 * extra + static_cast<int>(past >> extra),
            {past & ((1U << extra) - 1), extra}};
}

/// Cuts a block into runs, and other bytes by ones and fours. Only whole words are tried for a run.
void forEachToken(QByteArrayView block, auto takeRun, auto takeBytes) {
    constexpr int longestRun = 256;
    const auto* next = reinterpret_cast<const std::uint8_t*>(block.data());
    const std::uint8_t* const end = next + block.size();
    takeBytes(*next++);
    while (end - next >= wordBytes) {
        const quint64 repeated = next[-1] * 0x0101'0101'0101'0101ULL;
        const std::ptrdiff_t most = std::min<std::ptrdiff_t>(longestRun, end - next);
        int length = 0;
        while (length + wordBytes <= most && qFromUnaligned<quint64>(next + length) == repeated) {
            length += wordBytes;
        }
        if (length > 0) {
            takeRun(length);
        } else {
            takeBytes(next[0], next[1], next[2], next[3]);
            takeBytes(next[4], next[5], next[6], next[7]);
        }
        next += std::max(length, wordBytes);
    }
    std::for_each(next, end, takeBytes);
}

void writeBlockHeader(const std::array<Bits, symbolCount>& codes, BitWriter& writer) {
    constexpr Bits earlierWithOwnCodes{0b100, 3};
    constexpr int distanceCount = 2; // Only the first is used, but a code must be complete.
    constexpr int lengthSymbols = 19;
    writer.write(earlierWithOwnCodes + Bits{symbolCount - 257, 5} + Bits{distanceCount - 1, 5} +
                 Bits{lengthSymbols - 4, 4});
    // The three symbols that repeat a length are not used, and each of the 16 lengths has four
    // bits.
    for (int i = 0; i < lengthSymbols; ++i) {
        writer.write({i < 3 ? 0U : 4U, 3});
    }
    for (const Bits& code : codes) {
        writer.write(reversedCode(code.count, 4));
    }
    writer.write(reversedCode(1, 4) + reversedCode(1, 4));
}

BitWriter writeBlock(QByteArrayView block, BitWriter writer) {
    constexpr Bits distanceOfOne{0, 1};
    PerSymbol counts{};
    counts[endOfBlock] = 1;
    forEachToken(
        block, [&](int length) { ++counts[symbolOfRun(length).first]; },
        [&](auto... bytes) { (++counts[bytes], ...); });
    const std::array codes = codesFor(counts);
    writeBlockHeader(codes, writer);
    forEachToken(
        block,
        [&](int length) {
            const auto [symbol, extra] = symbolOfRun(length);
            writer.write(codes[symbol] + extra + distanceOfOne);
        },
        [&](auto... bytes) { writer.write((... + codes[bytes])); });
    writer.write(codes[endOfBlock]);
    return writer;
}

} // namespace

QByteArray deflatedRuns(QByteArrayView bytes, StreamPart part) {
    constexpr qsizetype blockBytes = 1 << 16;
    // A byte takes less than two, which in a whole block leaves room for its header.
    constexpr qsizetype roomForLastHeaderAndEnd = 256;
    QByteArray packed(2 * bytes.size() + roomForLastHeaderAndEnd, Qt::Uninitialized);
    BitWriter writer{packed.data()};
    for (qsizetype at = 0; at < bytes.size(); at += blockBytes) {
        writer = writeBlock(bytes.sliced(at, std::min(blockBytes, bytes.size() - at)), writer);
    }
    // A stored block with nothing in it ends on a whole byte.
    writer.write({part == StreamPart::Last ? 1U : 0U, 3});
    writer.write({0, -writer.waiting.count & 7});
    writer.write({0xFFFF'0000, 32});
    packed.truncate(writer.next - packed.data());
    return packed;
}

} // namespace turnstone::io
