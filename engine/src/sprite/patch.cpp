#include "sprite/patch.h"

#include "orthogonal/orient_mapping.h"
#include "support/scratch.h"

#include <bit>

namespace turnstone {
namespace {

constexpr std::uint8_t diagonalDirections = 0b1010'1010;

} // namespace

SpritePatch::SpritePatch(const RenderJob& job, Rect rect)
    : rect_(rect), source_(Rect::of(job.source.size)), format_(info(job.target.format)),
      palette_(job.source.palette), cells_(static_cast<std::size_t>(rect.width) * rect.height) {
    read(job);
    const Rect inner = grown(rect, -1);
    for (int y = inner.y; y < inner.bottom(); ++y) {
        for (int x = inner.x; x < inner.right(); ++x) {
            classify({x, y});
        }
    }
}

void SpritePatch::read(const RenderJob& job) {
    Scratch rows(format_.rowBytes(rect_.width), rect_.height);
    OrientMapping(job.source.size, Orientation::Unchanged)
        .render(
            {job.source, rows.view(rect_.size(), format_.format), rect_.topLeft(), job.fill, {}});
    const int bits = format_.bitsPerPixel();
    auto cell = cells_.begin();
    for (int y = 0; y < rect_.height; ++y) {
        for (int x = 0; x < rect_.width; ++x, ++cell) {
            if (bits <= 8) {
                cell->value = pixelWithValue(packedValue(rows.row(y), x, bits), bits);
            } else {
                std::memcpy(cell->value.data(), rows.row(y) + format_.rowBytes(x), bits / 8);
            }
        }
    }
}

void SpritePatch::classify(Position pixel) {
    const auto areAlike = [&](Position a, Position b) {
        return std::memcmp(at(a).data(), at(b).data(), sizeof(Pixel)) == 0;
    };
    Cell& cell = cells_[indexOf(pixel)];
    for (int direction = 0; direction < 8; ++direction) {
        if (areAlike(pixel, neighbourOf(pixel, direction))) {
            cell.alike |= static_cast<std::uint8_t>(1U << direction);
        }
    }
    if (cell.alike == 0) {
        cell.isThin = std::ranges::all_of(std::array{2, 4, 6}, [&](int direction) {
            return areAlike(neighbourOf(pixel, 0), neighbourOf(pixel, direction));
        });
    } else {
        // In a dithered area every pixel has four links, and drawing them would fill it in.
        const bool isInBlock = (cell.alike & std::rotl(cell.alike, 1) & std::rotr(cell.alike, 1) &
                                diagonalDirections) != 0;
        cell.isThin = !isInBlock && std::popcount(linksOf(pixel)) < 4;
    }
    if (!cell.isThin) {
        return;
    }
    cell.isOnLine = true;
    for (int direction = 0; direction < 8; ++direction) {
        if ((linksOf(pixel) >> direction & 1U) != 0) {
            cells_[indexOf(neighbourOf(pixel, direction))].isOnLine = true;
        }
    }
}

Directions SpritePatch::linksOf(Position pixel) const {
    const std::uint8_t alike = cellAt(pixel).alike;
    const Directions bypassed = (std::rotl(alike, 1) | std::rotr(alike, 1)) & diagonalDirections;
    return alike & ~bypassed;
}

DeepColor SpritePatch::colorAt(Position pixel) const {
    return decode(at(pixel).data(), 0, format_, palette_);
}

bool SpritePatch::isClear(Position pixel) const {
    return !source_.contains(pixel) || colorAt(pixel).alpha == 0;
}

// Outlines come first: those that border on nothing, and then the darkest. The tip of a broad shape
// is thin too, but gives way to a true line.
int SpritePatch::rankOf(Position pixel) const {
    if (isClear(pixel)) {
        return 1;
    }
    bool bordersNothing = false;
    bool isTrueLine = isThin(pixel);
    for (int direction = 0; direction < 8; ++direction) {
        const Position next = neighbourOf(pixel, direction);
        bordersNothing = bordersNothing || (direction % 2 == 0 && isClear(next));
        isTrueLine = isTrueLine && ((linksOf(pixel) >> direction & 1U) == 0 || isThin(next));
    }
    constexpr int darknesses = 1 << 18;
    const DeepColor color = colorAt(pixel);
    return (bordersNothing ? 2 * darknesses : 0) + (isTrueLine ? darknesses : 0) + darknesses -
           static_cast<int>(color.red + color.green + color.blue);
}

} // namespace turnstone
