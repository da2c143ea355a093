#include "shear/shears.h"

#include <cmath>

namespace turnstone {
namespace {

Slide movedBy(Slide slide, double distance) {
    slide.offset = static_cast<int>(distance);
    slide.bias = distance - slide.offset;
    return slide;
}

Slide inverse(Slide slide) {
    return {-slide.slope, slide.pivot, -slide.bias, -slide.offset};
}

/// The slide that does the same to an image which has had a half turn.
Slide halfTurned(Slide slide, int lineCount) {
    return {slide.slope, lineCount - slide.pivot, -slide.bias, -slide.offset};
}

Shears inverse(const Shears& shears, Size source) {
    const Shears back{inverse(shears.third), inverse(shears.second), inverse(shears.first)};
    if (!shears.halfTurn) {
        return back;
    }
    return {halfTurned(back.first, source.height), halfTurned(back.second, source.width),
            halfTurned(back.third, source.height), true};
}

// At 90° every line of an even side would be a tie. Pivots at pixel centres avoid that, and are
// chosen so that the slides add up to the exact turn.
Shears quarterTurnShears(const Turn& turn) {
    const Position sums = turn.quarterTurnSums();
    const double first = std::floor(turn.center().y) + 0.5;
    const double second = first - sums.y;
    return {{-1, first}, {1, second}, {-1, sums.x - second}};
}

Shears clockwiseShears(const Turn& turn) {
    if (turn.quarterTurns() == 1) {
        return quarterTurnShears(turn);
    }
    const Point center = turn.center();
    const bool halfTurn = turn.angle().degrees() > 90;
    const Angle rest = turn.angle() + Angle::fromDegrees(halfTurn ? -180 : 0);
    const double lean = -tangent(rest * 0.5);
    // The half turn is about the middle, so for any other centre the slides make up the difference.
    const Point middle = turn.source().middle();
    const Point move =
        halfTurn ? Point{2 * (middle.x - center.x), 2 * (middle.y - center.y)} : Point{};
    return {{lean, center.y},
            movedBy({sine(rest), center.x}, move.y),
            movedBy({lean, center.y + move.y}, move.x),
            halfTurn};
}

} // namespace

Position slid(Position pixel, Axis axis, int shift, Bounds bounds) {
    int& along = axis == Axis::Horizontal ? pixel.x : pixel.y;
    along += shift;
    if (bounds.edges == Edges::Wrap) {
        along = wrapped(along, axis == Axis::Horizontal ? bounds.rect.width : bounds.rect.height);
    }
    return pixel;
}

// An anticlockwise turn is built as the inverse of the clockwise one, so each undoes the other.
Shears threeShears(const Turn& turn) {
    return turn.angle().degrees() < 0 ? inverse(clockwiseShears(turn.reversed()), turn.source())
                                      : clockwiseShears(turn);
}

Shears twoShears(const Turn& turn) {
    const double slope = std::abs(tangent(turn.angle()));
    const Shears clockwise{{-slope, turn.center().y}, {slope, turn.center().x}};
    return turn.angle().degrees() < 0 ? inverse(clockwise, turn.source()) : clockwise;
}

Shears oneShear(const Turn& turn, Axis axis) {
    const double slope = tangent(turn.angle());
    return axis == Axis::Horizontal ? Shears{.third = {-slope, turn.center().y}}
                                    : Shears{.second = {slope, turn.center().x}};
}

Span columnsAfterFirst(const Shears& shears, Size source) {
    const Span row{0, source.width};
    return row.shifted(shears.first.shift(0))
        .hull(row.shifted(shears.first.shift(source.height - 1)));
}

// A source row stays in order both across and down, so only its two ends can be outermost.
Rect reachOf(const Shears& shears, Size source) {
    Span columns;
    Span rows;
    for (int y = 0; y < source.height; ++y) {
        for (const int end : {0, source.width - 1}) {
            const int column = end + shears.first.shift(y);
            const int row = y + shears.second.shift(column);
            columns = columns.hull(Span::at(column + shears.third.shift(row)));
            rows = rows.hull(Span::at(row));
        }
    }
    return shears.halfTurn ? rectOf(columns.mirrored(source.width), rows.mirrored(source.height))
                           : rectOf(columns, rows);
}

Rect roomFor(const Shears& shears, Size source) {
    const Rect reach = reachOf({shears.first, shears.second, shears.third}, source);
    return rectOf(columnsOf(reach).hull(columnsAfterFirst(shears, source)).hull({0, source.width}),
                  rowsOf(reach).hull({0, source.height}));
}

} // namespace turnstone
