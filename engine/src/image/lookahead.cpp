#include "image/lookahead.h"

#include <cstdlib>

namespace turnstone {
namespace {

/// For what kernels read beside a pixel, and for their rounding.
constexpr int lookaheadMargin = 2;

/// The strip between a side of a parallelogram and the one opposite.
class Strip {
public:
    /// One side runs from `start` to `end`, and the other goes through `opposite`.
    Strip(Position start, Position end, Position opposite) {
        if (start.y != end.y) {
            slope_ = (end.x - start.x) * onePixel / (end.y - start.y);
            const std::int64_t one = start.x * onePixel - slope_ * start.y;
            const std::int64_t other = opposite.x * onePixel - slope_ * opposite.y;
            const std::int64_t margin = lookaheadMargin * (onePixel + std::abs(slope_));
            left_ = std::min(one, other) - margin;
            right_ = std::max(one, other) + margin + onePixel;
        }
    }

    [[nodiscard]] int leftAt(int y) const { return static_cast<int>((left_ + slope_ * y) >> 16); }
    [[nodiscard]] int rightAt(int y) const { return static_cast<int>((right_ + slope_ * y) >> 16); }

private:
    static constexpr std::int64_t onePixel = 1 << 16;

    std::int64_t slope_ = 0;
    std::int64_t left_ = 0;
    std::int64_t right_ = maxSide * onePixel;
};

} // namespace

template <class Function>
void Lookahead::addRows(ImageView image, Span rows, int width, Function columnsAt) {
    // Lines are listed this many at a time, and the next row's overwrite any excess.
    constexpr int batch = 8;
    // Small images are in the cache already. So are most packed ones, whose pixels have no bytes.
    constexpr std::ptrdiff_t leastBytes = 1 << 20;
    const std::ptrdiff_t pixelBytes = info(image.format).bitsPerPixel() / 8;
    if (pixelBytes * image.size.width * image.size.height < leastBytes || width <= 0) {
        return;
    }
    const std::size_t room = count_ + rows.length() * (width * pixelBytes / cacheLine + 2) + batch;
    lines_.resize(std::max(lines_.size(), room));
    const std::uint8_t** next = lines_.data() + count_;
    for (int y = rows.begin; y < rows.end; ++y) {
        const Span columns = columnsAt(y);
        const std::uint8_t* first = image.row(y) + columns.begin * pixelBytes;
        const std::size_t lead = reinterpret_cast<std::uintptr_t>(first) % cacheLine;
        const std::size_t count =
            (lead + columns.length() * pixelBytes + cacheLine - 1) / cacheLine;
        for (std::size_t done = 0; done < count; done += batch) {
            for (std::size_t i = 0; i < batch; ++i) {
                next[done + i] = first + (done + i) * cacheLine;
            }
        }
        next += count;
    }
    count_ = next - lines_.data();
}

void Lookahead::add(ImageView image, Rect part) {
    const Span columns = columnsOf(part).within({0, image.size.width});
    addRows(image, rowsOf(part).within({0, image.size.height}), columns.length(),
            [=](int /*y*/) { return columns; });
}

void Lookahead::add(ImageView image, const std::array<Position, 4>& corners) {
    Span columns;
    Span rows;
    for (const Position corner : corners) {
        columns = columns.hull({corner.x - lookaheadMargin, corner.x + lookaheadMargin + 1});
        rows = rows.hull({corner.y - lookaheadMargin, corner.y + lookaheadMargin + 1});
    }
    columns = columns.within({0, image.size.width});
    rows = rows.within({0, image.size.height});
    const Strip along(corners[0], corners[1], corners[2]);
    const Strip across(corners[0], corners[2], corners[1]);
    addRows(image, rows, columns.length(), [=](int y) {
        return Span{std::max(along.leftAt(y), across.leftAt(y)),
                    std::min(along.rightAt(y), across.rightAt(y))}
            .within(columns);
    });
}

void Lookahead::finish() {
    spreadOver(1);
    step();
    count_ = 0;
    asked_ = 0;
}

} // namespace turnstone
