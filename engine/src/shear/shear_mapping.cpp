#include "shear/shear_mapping.h"

#include "image/row_writer.h"
#include "shear/group_kernels.h"
#include "support/tasks.h"

namespace turnstone {
namespace {

/// The groups that are slid before their rows are written out: a whole number of pixels at every
/// depth, and few enough to stay in the cache.
constexpr int groupsPerChunk = 12;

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

Span ShearMapping::landed(const ShiftedRun& run) const {
    const Span columns = run.columns.shifted(run.shift);
    return shears_.halfTurn ? columns.mirrored(source_.width) : columns;
}

int ShearMapping::landedRow(int row) const {
    return shears_.halfTurn ? source_.height - 1 - row : row;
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
    return landed(clippedRuns(acrossHalfTurn(rectOf(columns, Span::at(y)))).front())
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

std::vector<ShearMapping::ShiftedRun> ShearMapping::wrappedRuns(Rect band) const {
    std::vector<ShiftedRun> runs;
    runs.reserve(std::size_t{2} * band.height);
    for (int row = band.y; row < band.bottom(); ++row) {
        const int forwards = wrapped(shears_.third.shift(row), source_.width);
        for (const int shift : {forwards, forwards - source_.width}) {
            runs.push_back({row, columnsOf(band).shifted(-shift).within(second_.columns()), shift});
        }
    }
    return runs;
}

// Along a row of the result, the source's row and column each only rise or only fall. So the
// picture is one run, whose ends can be searched for, starting from those of the row above.
std::vector<ShearMapping::ShiftedRun> ShearMapping::clippedRuns(Rect band) const {
    std::vector<ShiftedRun> runs;
    runs.reserve(band.height);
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
        runs.push_back({row, inBoth, shift});
    }
    return runs;
}

void ShearMapping::copyRuns(ImageView source, std::span<const ShiftedRun> runs,
                            RowWriter& writer) const {
    const int bits = info(source.format).bitsPerPixel();
    const int firstColumn = second_.columns().begin;
    const int chunkColumns = groupsPerChunk * groupBits / bits;
    const int height = runs.back().row + 1 - runs.front().row;
    const SlidRows afterFirst{source, firstShifts_.data(), bounds_.edges};
    const Direction direction = shears_.halfTurn ? Direction::Backwards : Direction::Forwards;
    Scratch work = second_.workspace(height);
    Scratch chunk(std::ptrdiff_t{groupsPerChunk} * groupBytes, height);

    for (int left = firstColumn; left < second_.columns().end; left += chunkColumns) {
        const Span columns{left, left + chunkColumns};
        Span rows;
        Span used;
        for (const ShiftedRun& run : runs) {
            if (const Span part = run.columns.within(columns); !part.empty()) {
                rows = rows.hull(Span::at(run.row));
                used = used.hull(part.shifted(-left));
            }
        }
        const int firstGroup = (left - firstColumn) / chunkColumns * groupsPerChunk;
        for (int index = used.begin * bits / groupBits; index * groupBits < used.end * bits;
             ++index) {
            const ColumnGroup& group = second_.group(firstGroup + index);
            gatherGroup(afterFirst, left * bits + index * groupBits, group.inputFor(rows),
                        work.row());
            slideGroup(group, work.row(), work.row(), rows.length(),
                       chunk.row() + std::ptrdiff_t{index} * groupBytes, chunk.stride());
        }
        for (const ShiftedRun& run : runs) {
            const ShiftedRun part{run.row, run.columns.within(columns), run.shift};
            if (!part.columns.empty()) {
                writer.write(chunk.row(run.row - rows.begin), part.columns.shifted(-left),
                             {landed(part).begin, landedRow(run.row)}, direction);
            }
        }
    }
}

void ShearMapping::render(const RenderJob& job) const {
    const RowConverter converter(job.source.format, job.source.palette, job.target.format);
    const RowFiller filler(job.fill, job.target.format);
    const Rect area = acrossHalfTurn(job.area());
    forEachPiece(job.execution, rowsOf(area), second_.bandHeight(), [&](Span rows) {
        RowWriter writer(job.target, job.topLeft, converter, filler);
        const Rect band = rectOf(columnsOf(area), rows);
        if (bounds_.edges == Edges::Wrap) {
            copyRuns(job.source, wrappedRuns(band), writer);
            return;
        }
        const std::vector<ShiftedRun> runs = clippedRuns(band);
        copyRuns(job.source, runs, writer);
        for (const ShiftedRun& run : runs) {
            writer.fillAround(landed(run).within(columnsOf(job.area())), landedRow(run.row));
        }
    });
}

} // namespace turnstone
