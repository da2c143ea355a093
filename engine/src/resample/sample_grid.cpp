#include "resample/sample_grid.h"

#include <array>
#include <cmath>

namespace turnstone {
namespace {

std::int64_t toPlace(double pixels) {
    return std::llround(pixels * placesPerPixel);
}

constexpr std::int64_t placeOf(int pixel) {
    return std::int64_t{pixel} * placesPerPixel;
}

std::array<Position, 4> cornersOf(Rect rect) {
    const int right = rect.right() - 1;
    const int bottom = rect.bottom() - 1;
    return {{{rect.x, rect.y}, {right, rect.y}, {rect.x, bottom}, {right, bottom}}};
}

template <class Predicate>
Span trimmed(Span span, Predicate keeps) {
    while (!span.empty() && !keeps(span.begin)) {
        ++span.begin;
    }
    while (!span.empty() && !keeps(span.last())) {
        --span.end;
    }
    return span;
}

} // namespace

SampleGrid::SampleGrid(const Turn& turn, Footprint footprint)
    : turn_(turn), step_(placesPerPixel / footprint.steps), margin_(footprint.margin) {}

Place SampleGrid::columnTerm(int x) const {
    const double u = x + 0.5 - turn_.center().x;
    return {toPlace(u * turn_.cos()), toPlace(-u * turn_.sin())};
}

Place SampleGrid::rowTerm(int y) const {
    const Point center = turn_.center();
    const double v = y + 0.5 - center.y;
    return {toPlace(center.x - 0.5 + v * turn_.sin()) + step_ / 2,
            toPlace(center.y - 0.5 + v * turn_.cos()) + step_ / 2};
}

Rect SampleGrid::patchFor(Rect area) const {
    Span columns;
    Span rows;
    for (const Position corner : cornersOf(area)) {
        const Position pixel = at(corner).pixel();
        columns = columns.hull({pixel.x - margin_, pixel.x + margin_ + 2});
        rows = rows.hull({pixel.y - margin_, pixel.y + margin_ + 2});
    }
    return rectOf(columns, rows);
}

bool SampleGrid::isInside(Position pixel) const {
    const auto inside = [&](std::int64_t place, int side) {
        return place >= placeOf(margin_) && place < placeOf(side - 1 - margin_) + step_;
    };
    const Place place = at(pixel);
    return inside(place.x, turn_.source().width) && inside(place.y, turn_.source().height);
}

bool SampleGrid::touchesSource(Rect line) const {
    const auto placeAt = [&](int i) {
        return at(line.height == 1 ? Position{line.x + i, line.y} : Position{line.x, line.y + i});
    };
    const std::int64_t low = placeOf(-1 - margin_) + step_;
    const Span across = spanWhere(
        {0, std::max(line.width, line.height)}, [&](int i) { return placeAt(i).x; }, low,
        placeOf(turn_.source().width + margin_));
    const Span both = spanWhere(
        across, [&](int i) { return placeAt(i).y; }, low, placeOf(turn_.source().height + margin_));
    return !both.empty();
}

Rect SampleGrid::reach() const {
    const int slack = 2 * margin_ + 4;
    Span columns;
    Span rows;
    for (const Position corner : cornersOf(Rect::of(turn_.source()))) {
        const Point turned = turn_.apply({corner.x + 0.5, corner.y + 0.5});
        const Position pixel{nearestWhole(turned.x), nearestWhole(turned.y)};
        columns = columns.hull({pixel.x - slack, pixel.x + slack});
        rows = rows.hull({pixel.y - slack, pixel.y + slack});
    }
    return rectOf(
        trimmed(columns, [&](int x) { return touchesSource(rectOf(Span::at(x), rows)); }),
        trimmed(rows, [&](int y) { return touchesSource(rectOf(columns, Span::at(y))); }));
}

} // namespace turnstone
