#include "app/io/page.h"

namespace turnstone::io {

void PageInfo::move(const std::optional<QTransform>& transform, Size to) {
    Movement& all = metadata.movement;
    all = {all.from == Size() ? size : all.from, to,
           all.transform && transform ? std::optional(*all.transform * *transform) : std::nullopt};
    size = to;
}

void PageInfo::orient(Orientation orientation) {
    move(transformOf(orientation, size), orientedSize(size, orientation));
    if (metadata.resolution && swapsAxes(orientation)) {
        std::swap(metadata.resolution->x, metadata.resolution->y);
    }
}

ImageView PageInfo::shape() const {
    static constexpr std::uint8_t noPixels = 0;
    return {&noPixels, size, info(format).rowBytes(size.width), format, palette};
}

// The engine's limits and their wording stand in one place, which is where it allocates.
void PageInfo::checkSize(MemoryLimit limit) const {
    const bool isUsual = size.width > 0 && size.height > 0 &&
                         std::max(size.width, size.height) <= maxSide &&
                         std::cmp_less_equal(shape().stride * size.height, limit.bytes);
    if (!isUsual) {
        std::ignore = Image(size, format, palette, limit);
    }
}

} // namespace turnstone::io
