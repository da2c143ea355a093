#include "resample/sample_grid.h"

#include <cmath>

namespace turnstone {
namespace {

/// Rounds as llround does, without a call into the library for each column.
std::int64_t toPlace(double pixels) {
    const double exact = pixels * placesPerPixel;
    const auto whole = static_cast<std::int64_t>(exact);
    return whole + static_cast<std::int64_t>(2 * (exact - static_cast<double>(whole)));
}

constexpr std::int64_t placeOf(int pixel) {
    return std::int64_t{pixel} * placesPerPixel;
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
    : turn_(turn), step_(placesPerPixel / footprint.steps), margin_(toPlace(footprint.margin)) {}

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
    // A method that keeps every bit of a place reads the whole ring, even where its weights are
    // zero.
    const int ring = step_ == 1 ? 1 : 0;
    Span columns;
    Span rows;
    for (const Position corner : cornersOf(area)) {
        const Position pixel = at(corner).pixel();
        columns = columns.hull({pixel.x - ring, pixel.x + ring + 2});
        rows = rows.hull({pixel.y - ring, pixel.y + ring + 2});
    }
    return rectOf(columns, rows);
}

template <class PlaceAt>
Span SampleGrid::spanNearSource(Span line, PlaceAt placeAt, std::int64_t slack) const {
    const auto along = [&](Span span, std::int64_t Place::*axis, int side) {
        return spanWhere(
            span, [&](int i) { return placeAt(i).*axis; }, -slack,
            placeOf(side - 1) + slack + step_, span);
    };
    return along(along(line, &Place::x, turn_.source().width), &Place::y, turn_.source().height);
}

Span SampleGrid::insideOfRow(Span columns, int y) const {
    const Place row = rowTerm(y);
    return spanNearSource(
        columns, [&](int x) { return columnTerm(x) + row; }, -margin_);
}

Span SampleGrid::touchedInRow(Span columns, int y) const {
    const Place row = rowTerm(y);
    return spanNearSource(
        columns, [&](int x) { return columnTerm(x) + row; }, touchingSlack());
}

Place SampleGrid::rounded(Position pixel) const {
    const Place place = at(pixel);
    return {place.x & -step_, place.y & -step_};
}

double SampleGrid::coverage(Position pixel) const {
    const auto along = [](std::int64_t place, int side) {
        const double at = static_cast<double>(place) / placesPerPixel;
        return std::clamp(std::min(at + 1, side - at), 0.0, 1.0);
    };
    const Place place = rounded(pixel);
    return along(place.x, turn_.source().width) * along(place.y, turn_.source().height);
}

Trace SampleGrid::trace(Position pixel) const {
    const Place place = rounded(pixel);
    Trace trace{.place = Point{static_cast<double>(place.x) / placesPerPixel + 0.5,
                               static_cast<double>(place.y) / placesPerPixel + 0.5}};
    if (step_ > 1 && step_ < placesPerPixel) {
        const auto [x, y] = place.pixel();
        const auto n = static_cast<int>(placesPerPixel / step_);
        const auto p = static_cast<int>((place.x - placeOf(x)) / step_);
        const auto q = static_cast<int>((place.y - placeOf(y)) / step_);
        trace.subPixels = n;
        trace.shares = {{{x, y}, (n - p) * (n - q)},
                        {{x + 1, y}, p * (n - q)},
                        {{x, y + 1}, (n - p) * q},
                        {{x + 1, y + 1}, p * q}};
    }
    return trace;
}

Rect SampleGrid::reach() const {
    constexpr int slack = 6;
    Span columns;
    Span rows;
    for (const Position corner : cornersOf(Rect::of(turn_.source()))) {
        const Point turned = turn_.apply({corner.x + 0.5, corner.y + 0.5});
        const Position pixel{nearestWhole(turned.x), nearestWhole(turned.y)};
        columns = columns.hull({pixel.x - slack, pixel.x + slack});
        rows = rows.hull({pixel.y - slack, pixel.y + slack});
    }
    const auto touchesInColumn = [&](int x) {
        const auto placeInRow = [&](int y) { return columnTerm(x) + rowTerm(y); };
        return !spanNearSource(rows, placeInRow, touchingSlack()).empty();
    };
    return rectOf(trimmed(columns, touchesInColumn),
                  trimmed(rows, [&](int y) { return !touchedInRow(columns, y).empty(); }));
}

} // namespace turnstone
