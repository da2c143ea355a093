#include "sprite/patch.h"

#include "orthogonal/orient_mapping.h"

#include <bit>

namespace turnstone {
namespace {

constexpr Directions diagonalDirections = 0b1010'1010;

} // namespace

SpritePatch::SpritePatch(const RenderJob& job, Rect rect)
    : rect_(rect), source_(Rect::of(job.source.size)), format_(info(job.target.format)),
      palette_(job.source.palette), pixelBytes_(static_cast<int>(format_.rowBytes(1))),
      hasTransparency_(hasTransparency({.format = format_.format, .palette = palette_})),
      values_(static_cast<std::size_t>(rect.width) * rect.height * pixelBytes_),
      alike_(values_.size() / pixelBytes_, 0xFF), links_(alike_.size()), isThin_(alike_.size()),
      isOnLine_(alike_.size()) {
    read(job);
    findAlike();
    findThin();
    findLines();
}

void SpritePatch::read(const RenderJob& job) {
    const std::ptrdiff_t stride = std::ptrdiff_t{rect_.width} * pixelBytes_;
    const MutableImageView rows{values_.data(), rect_.size(), stride, format_.format};
    OrientMapping(job.source.size, Orientation::Unchanged)
        .render({job.source, rows, rect_.topLeft(), job.fill, {}});
    const int bits = format_.bitsPerPixel();
    // From the right, so that no byte is written before its pixels have been read.
    for (int y = 0; format_.isPacked() && y < rect_.height; ++y) {
        for (int x = rect_.width - 1; x >= 0; --x) {
            rows.row(y)[x] = static_cast<std::uint8_t>(packedValue(rows.row(y), x, bits));
        }
    }
}

// Two pixels are alike unless one of their bytes differs.
void SpritePatch::findAlike() {
    const Span pixels = inner();
    const std::ptrdiff_t step = pixelBytes_;
    std::vector<std::uint8_t> bytes(alike_.size());
    Directions* const alike = alike_.data();
    for (int byte = 0; byte < step; ++byte) {
        std::ranges::generate(
            bytes, [at = &values_[byte], i = 0, step]() mutable { return at[step * i++]; });
        for (int direction = 0; direction < 8; ++direction) {
            const std::uint8_t* const own = bytes.data();
            const int offset = offsetTo(direction);
            const auto others = static_cast<Directions>(~(1 << direction));
            for (int i = pixels.begin; i < pixels.end; ++i) {
                alike[i] &= own[i] == own[i + offset] ? Directions{0xFF} : others;
            }
        }
    }
}

void SpritePatch::findThin() {
    const Span pixels = inner();
    const int width = rect_.width;
    const Directions* const all = alike_.data();
    Directions* const allLinks = links_.data();
    std::uint8_t* const isThin = isThin_.data();
    for (int i = pixels.begin; i < pixels.end; ++i) {
        const Directions alike = all[i];
        // Each diagonal direction, if the side before it, or the one after it, is alike.
        const auto before = static_cast<Directions>(alike << 1 & diagonalDirections);
        const auto after = static_cast<Directions>((alike >> 1 | alike << 7) & diagonalDirections);
        const auto links = static_cast<Directions>(alike & ~(before | after));
        // In a dithered area every pixel has four links, and drawing them would fill it in.
        const auto tooMuch = static_cast<Directions>(
            (alike & before & after) | withoutFirst(withoutFirst(withoutFirst(links))));
        // The one above is like those to the left and right, and the left one like the one below.
        const auto plainGround = static_cast<std::uint8_t>(
            all[i - width] >> 1 & all[i - width] >> 3 & all[i - 1] >> 1 & 1);
        allLinks[i] = links;
        isThin[i] = alike == 0 ? plainGround : static_cast<std::uint8_t>(tooMuch == 0);
    }
}

void SpritePatch::findLines() {
    const Span pixels = inner();
    const Directions* const links = links_.data();
    const std::uint8_t* const isThin = isThin_.data();
    isOnLine_ = isThin_;
    std::uint8_t* const isOnLine = isOnLine_.data();
    for (int direction = 0; direction < 8; ++direction) {
        const int offset = offsetTo(direction);
        const auto bit = static_cast<Directions>(1 << direction);
        for (int i = pixels.begin; i < pixels.end; ++i) {
            const std::uint8_t nextIsThin = isThin[i + offset];
            isOnLine[i] |= (links[i] & bit) != 0 ? nextIsThin : std::uint8_t{0};
        }
    }
}

DeepColor SpritePatch::colorAt(Position pixel) const {
    // A packed pixel is the last of those that its byte has room for.
    return decode(at(pixel), std::max(0, 8 / format_.bitsPerPixel() - 1), format_, palette_);
}

bool SpritePatch::isClear(Position pixel) const {
    return !source_.contains(pixel) || (hasTransparency_ && colorAt(pixel).alpha == 0);
}

// Outlines come first: those that border on nothing, and then the darkest. The tip of a broad shape
// is thin too, but gives way to a true line.
int SpritePatch::rankOf(Position pixel) const {
    if (isClear(pixel)) {
        return 1;
    }
    bool bordersNothing = false;
    if (hasTransparency_ || !grown(source_, -1).contains(pixel)) {
        for (int direction = 0; direction < 8; direction += 2) {
            bordersNothing = bordersNothing || isClear(neighbourOf(pixel, direction));
        }
    }
    bool isTrueLine = isThin(pixel);
    for (Directions links = linksOf(pixel); isTrueLine && links != 0; links = withoutFirst(links)) {
        isTrueLine = isThin(neighbourOf(pixel, std::countr_zero(links)));
    }
    constexpr int darknesses = 1 << 18;
    const DeepColor color = colorAt(pixel);
    return (bordersNothing ? 2 * darknesses : 0) + (isTrueLine ? darknesses : 0) + darknesses -
           static_cast<int>(color.red + color.green + color.blue);
}

} // namespace turnstone
