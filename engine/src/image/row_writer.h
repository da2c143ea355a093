#pragma once

#include "image/row_converter.h"
#include "image/stores.h"
#include "support/scratch.h"
#include "support/span.h"

namespace turnstone {

enum class Direction { Forwards, Backwards };

/// Paints runs of one pixel value.
class RowFiller {
public:
    RowFiller(Pixel fill, PixelFormat format);

    void fill(std::uint8_t* row, Span columns) const;

private:
    /// A whole number of pixels at every depth.
    static constexpr int patternBytes = 768;

    int bitsPerPixel_;
    std::array<std::uint8_t, patternBytes> pattern_{};
};

/// The last step of every method: puts runs of pixels or fill into the target, addressed in the
/// plane. Each task has its own.
class RowWriter {
public:
    /// `topLeft` is the target's place in the plane.
    RowWriter(MutableImageView target, Position topLeft, const RowConverter& converter,
              const RowFiller& filler, Stores stores = Stores::Cached);

    /// Writes the pixels `columns` of `row` so that the leftmost one written lands at `to`.
    void write(const std::uint8_t* row, Span columns, Position to,
               Direction direction = Direction::Forwards);

    /// Writes all of `rows`. Backwards, the first row lands at the bottom of `to`.
    void writeRows(ImageView rows, Rect to, Direction order);

    [[nodiscard]] bool streams() const { return streams_; }

    /// For a pixel that starts a byte. Any other gets the next byte.
    [[nodiscard]] std::uint8_t* addressOf(Position pixel) const {
        return target_.row(pixel.y - topLeft_.y) + converter_.to().rowBytes(pixel.x - topLeft_.x);
    }

    /// Asks for the cache line of a pixel at which a run will soon end, as that cannot be streamed.
    void prefetchAt(Position pixel) const { hwy::Prefetch(addressOf(pixel)); }

    void fill(Span columns, int y) const;

    /// Fills all of row `y` but for `columns`, which lie within the target.
    void fillAround(Span columns, int y) const;

private:
    void writeBackwards(const std::uint8_t* row, Span columns, std::uint8_t* targetRow,
                        int targetX);

    /// Few enough pixels to reverse within the first-level cache.
    static constexpr int reversalBytes = 3072;

    MutableImageView target_;
    Position topLeft_;
    const RowConverter& converter_;
    const RowFiller& filler_;
    bool streams_;
    std::array<std::uint8_t, reversalBytes + 2> reversed_{};
};

} // namespace turnstone
