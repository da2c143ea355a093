// Finds the points in a part of the plane, without looking at the others.
#pragma once

#include "skew/plane.h"
#include "support/span.h"

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

namespace turnstone::skew {

/// The points are sorted into square cells, row by row.
class PointGrid {
public:
    PointGrid(std::span<const Point> points, double cellSide)
        : cellsPerPixel_(1 / cellSide), entries_(points.size()) {
        // So that there is a cell even if there are no points.
        x_.include(0);
        y_.include(0);
        for (const Point point : points) {
            x_.include(point.x);
            y_.include(point.y);
        }
        columns_ = cellsWithin(x_, x_).end;
        starts_.resize(cellOf({x_.high, y_.high}) + 2);
        for (const Point point : points) {
            ++starts_[cellOf(point)];
        }
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        for (auto index = static_cast<int>(points.size()) - 1; index >= 0; --index) {
            entries_[--starts_[cellOf(points[index])]] = {points[index], index};
        }
    }

    /// Calls `visit` with the index of each.
    template <class Visit>
    void forEachWithin(Extent x, Extent y, Visit visit) const {
        const Span columns = cellsWithin(x, x_);
        const Span rows = cellsWithin(y, y_);
        for (int row = rows.begin; row < rows.end; ++row) {
            const int* starts = &starts_[row * columns_];
            for (int at = starts[columns.begin]; at < starts[columns.end]; ++at) {
                if (const auto& [point, index] = entries_[at];
                    x.contains(point.x) && y.contains(point.y)) {
                    visit(index);
                }
            }
        }
    }

private:
    struct Entry {
        Point point;
        int index;
    };

    [[nodiscard]] int cellAlong(double value, Extent all) const {
        return static_cast<int>((std::clamp(value, all.low, all.high) - all.low) * cellsPerPixel_);
    }
    [[nodiscard]] Span cellsWithin(Extent part, Extent all) const {
        return {cellAlong(part.low, all), cellAlong(part.high, all) + 1};
    }
    [[nodiscard]] int cellOf(Point point) const {
        return cellAlong(point.y, y_) * columns_ + cellAlong(point.x, x_);
    }

    double cellsPerPixel_;
    Extent x_;
    Extent y_;
    int columns_ = 0;
    /// Where the entries of each cell begin, and where the last one's end.
    std::vector<int> starts_;
    std::vector<Entry> entries_;
};

} // namespace turnstone::skew
