// Moves lines of whole numbers by fractions of a pixel, in a way that can be undone bit for bit.
//
// A Thiran all-pass filter moves a line forwards by t, from 0 to ½:
//
//     y[m] = x[m] + round(Σ b[k] · (x[m+k] − y[m−k]))
//
// Run from the other end, the same sum can be made again and taken away. Saved files depend on
// every rounding here, so none may ever change: docs/methods.md gives them all.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace turnstone {

/// A level as it is filtered: 16 · (level − 128). Levels overshoot, and run from −896 to 1151.
using Level = std::int16_t;

[[nodiscard]] constexpr Level levelFromByte(int eightBits) {
    return static_cast<Level>(16 * (eightBits - 128));
}

/// The filter has order 16, but its last six weights are too small to matter.
inline constexpr int allPassTaps = 10;
inline constexpr int phasesPerPixel = 1024;

/// Each value waits for the one before it, so vectors hold this many lines side by side.
inline constexpr int linesAtOnce = 32;

enum class Sense { Do, Undo };

/// b[1] to b[10] in units of 2⁻¹⁵, for a phase from 0 to half of `phasesPerPixel`.
[[nodiscard]] const std::array<std::int16_t, allPassTaps>& allPassWeights(int phase);

/// For each tap, the weight of each line.
using LaneWeights = std::array<std::array<std::int16_t, linesAtOnce>, allPassTaps>;

/// Filters down `count` rows of `linesAtOnce` levels, in place. Each column is a line of its own,
/// and `allPassTaps` rows of fill lie before and after. To undo, the lines must have been reversed.
void filterAllPass(Level* first, int count, const LaneWeights& weights, Sense sense);

/// A row of levels, one channel after another. Each has room for a multiple of 32 levels.
template <class Value>
struct ChannelRows {
    Value* first;
    std::ptrdiff_t step; ///< From one channel to the next.
    int channels;
};

// These three read and write on to the next multiple of 32 pixels. In 16 bits, a level from 0 to
// 255 has its usual code, and an overshoot has one of the spare codes next to black or white.

void levelsFromBytes(const std::uint8_t* pixels, int count, ChannelRows<Level> to);
/// False if a sample is not such a code.
[[nodiscard]] bool levelsFromCodes(const std::uint16_t* pixels, int count, ChannelRows<Level> to);
void codesFromLevels(ChannelRows<const Level> from, int count, std::uint16_t* pixels);

} // namespace turnstone
