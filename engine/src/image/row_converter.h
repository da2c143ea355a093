#pragma once

#include "image/pixel.h"
#include "support/span.h"

#include <turnstone/image.h>

#include <vector>

namespace turnstone {

/// Converts runs of pixels from one format to another. Unless they are the same, the target has no
/// palette.
class RowConverter {
public:
    RowConverter(PixelFormat from, std::span<const Color> palette, PixelFormat to);

    [[nodiscard]] const FormatInfo& from() const { return from_; }
    [[nodiscard]] const FormatInfo& to() const { return to_; }
    [[nodiscard]] bool onlyCopies() const { return from_.format == to_.format; }

    /// Writes the pixels `columns` of `row` to `target`, starting at its pixel `targetX`.
    void convert(const std::uint8_t* row, Span columns, std::uint8_t* target, int targetX) const;

private:
    void convertEach(const std::uint8_t* row, Span columns, std::uint8_t* target,
                     int targetX) const;

    const FormatInfo& from_;
    const FormatInfo& to_;
    /// For sources of up to 8 bits a pixel: the converted pixels of each possible byte.
    std::vector<std::uint8_t> table_;
};

} // namespace turnstone
