#include "shear/shear_mapping.h"

#include "support/tasks.h"

namespace turnstone {
namespace {

Span columnsToSlide(const Shears& shears, Size source, Bounds bounds) {
    return bounds.edges == Edges::Wrap
               ? columnsOf(bounds.rect)
               : columnsAfterFirst(shears, source).within(columnsOf(bounds.rect));
}

} // namespace

ShearMapping::ShearMapping(ImageView source, const Shears& shears, Bounds bounds)
    : source_(source.size), shears_(shears), bounds_(bounds), firstShifts_(source_.height),
      second_(shears.second, columnsToSlide(shears, source_, bounds),
              info(source.format).bitsPerPixel()) {
    for (int y = 0; y < source_.height; ++y) {
        const int shift = shears.first.shift(y);
        firstShifts_[y] = bounds.edges == Edges::Wrap ? wrapped(shift, source_.width) : shift;
    }
}

Rect ShearMapping::acrossHalfTurn(Rect rect) const {
    return shears_.halfTurn ? rectOf(columnsOf(rect).mirrored(source_.width),
                                     rowsOf(rect).mirrored(source_.height))
                            : rect;
}

ShearedRow ShearMapping::shearedRow(int row, Span columns, int shift) const {
    return {row, columns, acrossHalfTurn(rectOf(columns.shifted(shift), Span::at(row))).topLeft()};
}

bool ShearMapping::isPicture(Position pixel) const {
    if (!bounds_.rect.contains(pixel)) {
        return false;
    }
    if (bounds_.edges == Edges::Wrap) {
        return true;
    }
    const Position third = acrossHalfTurn(Rect::of({1, 1}, pixel)).topLeft();
    const int column = third.x - shears_.third.shift(third.y);
    if (!second_.columns().contains(column)) {
        return false;
    }
    const int y = third.y - second_.shift(column);
    return rowsOf(home()).contains(y) && columnsOf(home()).contains(column - firstShifts_[y]);
}

Span ShearMapping::touchedInRow(Span columns, int y) const {
    if (bounds_.edges == Edges::Wrap) {
        return columns;
    }
    return clippedRows(acrossHalfTurn(rectOf(columns, Span::at(y))))
        .front()
        .landed()
        .within(columns);
}

Trace ShearMapping::trace(Position pixel) const {
    std::vector<Position> path{pixel};
    if (shears_.halfTurn) {
        path.push_back(acrossHalfTurn(Rect::of({1, 1}, pixel)).topLeft());
    }
    const auto undo = [&](const Slide& slide, Axis axis) {
        if (const Position at = path.back(); slide.moves()) {
            path.push_back(
                slid(at, axis, -slide.shift(axis == Axis::Horizontal ? at.y : at.x), bounds_));
        }
    };
    undo(shears_.third, Axis::Horizontal);
    undo(shears_.second, Axis::Vertical);
    undo(shears_.first, Axis::Horizontal);
    std::ranges::reverse(path);
    return {path};
}

std::optional<Position> ShearMapping::destinationOf(Position pixel) const {
    const Position first = slid(pixel, Axis::Horizontal, shears_.first.shift(pixel.y), bounds_);
    const Position second = slid(first, Axis::Vertical, shears_.second.shift(first.x), bounds_);
    const Position third = slid(second, Axis::Horizontal, shears_.third.shift(second.y), bounds_);
    if (!bounds_.rect.contains(first) || !bounds_.rect.contains(third)) {
        return std::nullopt;
    }
    return acrossHalfTurn(Rect::of({1, 1}, third)).topLeft();
}

std::vector<std::unique_ptr<const Mapping>> ShearMapping::stages(ImageView source) const {
    std::vector<std::unique_ptr<const Mapping>> stages;
    Shears sofar;
    for (const auto slide : {&Shears::first, &Shears::second, &Shears::third}) {
        sofar.*slide = shears_.*slide;
        if ((sofar.*slide).moves()) {
            stages.push_back(std::make_unique<ShearMapping>(source, sofar, bounds_));
        }
    }
    if (!stages.empty()) {
        stages.pop_back();
    }
    return stages;
}

std::vector<ShearedRow> ShearMapping::wrappedRows(Rect band) const {
    std::vector<ShearedRow> rows;
    rows.reserve(std::size_t{2} * band.height);
    for (int row = band.y; row < band.bottom(); ++row) {
        const int forwards = wrapped(shears_.third.shift(row), source_.width);
        for (const int shift : {forwards, forwards - source_.width}) {
            rows.push_back(
                shearedRow(row, columnsOf(band).shifted(-shift).within(second_.columns()), shift));
        }
    }
    return rows;
}

// Along a row of the result, the source's row and column each only rise or only fall. So the
// picture is one run, whose ends can be searched for, starting from those of the row above.
std::vector<ShearedRow> ShearMapping::clippedRows(Rect band) const {
    std::vector<ShearedRow> rows;
    rows.reserve(band.height);
    const Span wanted = columnsOf(band).within(columnsOf(bounds_.rect));
    Span inRows;
    Span inBoth;
    for (int row = band.y; row < band.bottom(); ++row) {
        const int shift = shears_.third.shift(row);
        const auto sourceY = [&](int column) { return row - second_.shift(column); };
        const auto sourceX = [&](int column) { return column - firstShifts_[sourceY(column)]; };
        const Span columns = rowsOf(bounds_.rect).contains(row)
                                 ? wanted.shifted(-shift).within(second_.columns())
                                 : Span{};
        inRows = spanWhere(columns, sourceY, 0, source_.height, inRows);
        inBoth = spanWhere(inRows, sourceX, 0, source_.width, inBoth);
        rows.push_back(shearedRow(row, inBoth, shift));
    }
    return rows;
}

void ShearMapping::render(const RenderJob& job) const {
    const ShearCopier copier(job, shears_, {job.source, firstShifts_.data(), bounds_.edges},
                             second_);
    const Rect area = acrossHalfTurn(job.area());
    forEachPiece(job.execution, rowsOf(area), second_.bandHeight(), [&](Span rows) {
        const Rect band = rectOf(columnsOf(area), rows);
        copier.copyBand(bounds_.edges == Edges::Wrap ? wrappedRows(band) : clippedRows(band));
    });
}

} // namespace turnstone
