#include "geometry/canvas.h"

#include "support/span.h"

#include <cmath>
#include <cstdint>

namespace turnstone {
namespace {

/// The span of this length with the same middle as `home`. Their lengths have the same parity.
Span centredOn(Span home, int length) {
    const int margin = (length - home.length()) / 2;
    return {home.begin - margin, home.end + margin};
}

Rect centredOn(Rect home, Size size) {
    return rectOf(centredOn(columnsOf(home), size.width), centredOn(rowsOf(home), size.height));
}

/// The least positive length with the parity of `side`.
int shortestLike(int side) {
    return 2 - side % 2;
}

int lengthToHold(Span home, Span content) {
    if (content.empty()) {
        return shortestLike(home.length());
    }
    const int margin = std::max(home.begin - content.begin, content.end - home.end);
    return home.length() + 2 * margin;
}

bool cornersArePicture(const Mapping& mapping, Rect rect) {
    return std::ranges::all_of(cornersOf(rect), [&](Position at) { return mapping.isPicture(at); });
}

/// The widest width up to the size's, in steps of two, that gives it the shape; else zero.
int widthWithShape(Size size, Size shape) {
    const std::int64_t tolerance = std::max(shape.width, shape.height);
    const std::int64_t ideal = std::int64_t{size.height} * shape.width;
    std::int64_t width = std::min<std::int64_t>(size.width, (ideal + tolerance) / shape.height);
    width -= (size.width - width) % 2;
    return width > 0 && width * shape.height >= ideal - tolerance ? static_cast<int>(width) : 0;
}

std::int64_t areaOf(Size size) {
    return std::int64_t{size.width} * size.height;
}

} // namespace

Rect canvasAround(Rect home, Rect content) {
    return centredOn(home, {lengthToHold(columnsOf(home), columnsOf(content)),
                            lengthToHold(rowsOf(home), rowsOf(content))});
}

Rect expandCanvas(const Mapping& mapping) {
    return canvasAround(mapping.home(), mapping.reach());
}

bool covers(const Mapping& mapping, Rect canvas) {
    for (int y = canvas.y; y < canvas.bottom(); ++y) {
        if (!mapping.isPicture({canvas.x, y}) || !mapping.isPicture({canvas.right() - 1, y})) {
            return false;
        }
    }
    return true;
}

Rect embedCanvas(const Turn& turn, double stretch) {
    constexpr double roundingMargin = 2; // Shears stray by up to 1.5 px, and blends spread as far.
    const Size source = turn.source();
    const Point middle = source.middle();
    const double offX = std::abs(turn.center().x - middle.x);
    const double offY = std::abs(turn.center().y - middle.y);
    const double farthestCorner = std::hypot(middle.x + offX, middle.y + offY);
    const double radius = std::max(offX, offY) + farthestCorner * stretch + roundingMargin;
    const int side = static_cast<int>(std::ceil(2 * radius));
    return centredOn(Rect::of(source),
                     {side + (side + source.width) % 2, side + (side + source.height) % 2});
}

// The rectangle grows a row at the top and bottom at a time, and narrows until its new corners are
// clear. The picture is one run in each row, so clear ends mean a clear row.
Rect cropCanvas(const Mapping& mapping, std::optional<Size> shape) {
    const Rect home = mapping.home();
    Size size{expandCanvas(mapping).width, shortestLike(home.height)};
    Size best;
    while (size.width > 0) {
        if (!cornersArePicture(mapping, centredOn(home, size))) {
            size.width -= 2;
            continue;
        }
        const Size candidate{shape ? widthWithShape(size, *shape) : size.width, size.height};
        if (areaOf(candidate) > areaOf(best)) {
            best = candidate;
        }
        size.height += 2;
    }
    if (best.width == 0) {
        throw Error(ErrorCode::NothingToCrop,
                    "the image is too thin to crop at this angle: no rectangle is free of fill");
    }
    return centredOn(home, best);
}

} // namespace turnstone
