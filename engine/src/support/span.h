// Ranges of rows or columns, and searches in them.
#pragma once

#include <turnstone/geometry.h>

#include <algorithm>
#include <array>

namespace turnstone {

/// The whole numbers in [begin, end).
struct Span {
    int begin = 0;
    int end = 0;

    [[nodiscard]] static constexpr Span at(int value) { return {value, value + 1}; }

    [[nodiscard]] constexpr int length() const { return end - begin; }
    [[nodiscard]] constexpr bool empty() const { return end <= begin; }
    [[nodiscard]] constexpr int last() const { return end - 1; }
    [[nodiscard]] constexpr bool contains(int value) const { return value >= begin && value < end; }
    [[nodiscard]] constexpr Span shifted(int by) const { return {begin + by, end + by}; }

    /// The mirror image within [0, extent).
    [[nodiscard]] constexpr Span mirrored(int extent) const {
        return {extent - end, extent - begin};
    }

    [[nodiscard]] constexpr Span pieceFrom(int start, int maxLength) const {
        return {start, std::min(end, start + maxLength)};
    }

    /// The part inside `limits`. Even an empty result lies within them.
    [[nodiscard]] constexpr Span within(Span limits) const {
        const int first = std::min(std::max(begin, limits.begin), limits.end);
        return {first, std::max(first, std::min(end, limits.end))};
    }

    [[nodiscard]] constexpr Span hull(Span other) const {
        if (empty() || other.empty()) {
            return empty() ? other : *this;
        }
        return {std::min(begin, other.begin), std::max(end, other.end)};
    }
};

[[nodiscard]] constexpr Span columnsOf(Rect rect) {
    return {rect.x, rect.right()};
}

[[nodiscard]] constexpr Span rowsOf(Rect rect) {
    return {rect.y, rect.bottom()};
}

[[nodiscard]] constexpr Rect rectOf(Span columns, Span rows) {
    return {columns.begin, rows.begin, columns.length(), rows.length()};
}

[[nodiscard]] constexpr Rect grown(Rect rect, int margin) {
    return {rect.x - margin, rect.y - margin, rect.width + 2 * margin, rect.height + 2 * margin};
}

/// The pixels in its corners.
[[nodiscard]] constexpr std::array<Position, 4> cornersOf(Rect rect) {
    const int right = rect.right() - 1;
    const int bottom = rect.bottom() - 1;
    return {{{rect.x, rect.y}, {right, rect.y}, {rect.x, bottom}, {right, bottom}}};
}

/// The remainder in [0, period), for negative values too.
[[nodiscard]] constexpr int wrapped(int value, int period) {
    const int remainder = value % period;
    return remainder < 0 ? remainder + period : remainder;
}

/// The first index at which `reached` turns true for good, or `range.end`. Strides double away
/// from `guess`, so a good guess makes the search almost free.
template <class Predicate>
[[nodiscard]] int firstWhere(Span range, int guess, Predicate reached) {
    int low = range.begin;
    int high = range.end;
    for (int stride = 1; low < high; stride = std::min(2 * stride, high - low)) {
        const int probe = std::clamp(guess, low, high - 1);
        if (reached(probe)) {
            high = probe;
            guess = std::max(probe - stride, low + (high - low) / 2);
        } else {
            low = probe + 1;
            guess = std::min(probe + stride, low + (high - low) / 2);
        }
    }
    return low;
}

/// The part of `range` where `valueAt`, which only rises or only falls, lies in [low, high).
template <class Value, class Function>
[[nodiscard]] Span spanWhere(Span range, Function valueAt, Value low, Value high, Span guess = {}) {
    if (range.empty()) {
        return range;
    }
    const bool rises = valueAt(range.begin) <= valueAt(range.last());
    const int begin = firstWhere(range, guess.begin, [&](int index) {
        return rises ? valueAt(index) >= low : valueAt(index) < high;
    });
    const int end = firstWhere({begin, range.end}, guess.end, [&](int index) {
        return rises ? valueAt(index) >= high : valueAt(index) < low;
    });
    return {begin, end};
}

} // namespace turnstone
