#include "shear/shear_copier.h"

namespace turnstone {
namespace {

// In groups. Three are a whole number of pixels at every depth. Sliding groups needs a copy of the
// stretch in the cache too.
constexpr int stretchForRuns = 24;
constexpr int stretchForGroups = 12;

} // namespace

ShearCopier::ShearCopier(const RenderJob& job, const Shears& shears, SlidRows afterFirst,
                         const ColumnSlide& second)
    : job_(job), shears_(shears), afterFirst_(afterFirst), second_(second),
      converter_(job.source.format, job.source.palette, job.target.format),
      filler_(job.fill, job.target.format), bits_(converter_.from().bitsPerPixel()) {
    if (afterFirst.edges == Edges::Clip && ColumnRuns::pay(shears.second, bits_)) {
        runs_.emplace(afterFirst, second);
    }
}

int ShearCopier::stretchColumns() const {
    return (runs_ ? stretchForRuns : stretchForGroups) * groupBits / bits_;
}

ShearedRow ShearCopier::partOfRow(const ShearedRow& row, Span columns) const {
    const Span part = row.columns.within(columns);
    const int skipped =
        shears_.halfTurn ? row.columns.end - part.end : part.begin - row.columns.begin;
    return {row.row, part, {row.to.x + skipped, row.to.y}};
}

ShearCopier::Stretch ShearCopier::stretchFrom(int left, std::span<const ShearedRow> rows) const {
    const Span columns{left, left + stretchColumns()};
    Span usedColumns;
    Span usedRows;
    for (const ShearedRow& row : rows) {
        if (const Span part = row.columns.within(columns); !part.empty()) {
            usedColumns = usedColumns.hull(part);
            usedRows = usedRows.hull(Span::at(row.row));
        }
    }
    return {columns, rectOf(usedColumns, usedRows)};
}

void ShearCopier::lookAhead(Rect afterSecond, Lookahead& lookahead) const {
    std::array from = cornersOf(afterSecond);
    std::array to = from;
    for (Position& corner : from) {
        corner.y -= second_.shift(corner.x);
        corner.x -= shears_.first.shift(corner.y);
    }
    const Size size = job_.source.size;
    for (Position& corner : to) {
        corner.x += shears_.third.shift(corner.y);
        if (shears_.halfTurn) {
            corner = {size.width - 1 - corner.x, size.height - 1 - corner.y};
        }
        corner = {corner.x - job_.topLeft.x, corner.y - job_.topLeft.y};
    }
    // Gathering a group asks for the source itself.
    if (runs_) {
        lookahead.add(job_.source, from);
    }
    lookahead.add(job_.target, to);
}

/// `copy` is given each stretch that has any picture, and the memory of the next to ask for.
template <class Copy>
void ShearCopier::forEachStretch(std::span<const ShearedRow> rows, Copy copy) const {
    Lookahead lookahead;
    std::optional<Stretch> waiting;
    for (int left = second_.columns().begin; left < second_.columns().end;
         left += stretchColumns()) {
        const Stretch next = stretchFrom(left, rows);
        if (next.used.empty()) {
            continue;
        }
        lookAhead(next.used, lookahead);
        if (waiting) {
            copy(*waiting, lookahead);
        }
        lookahead.finish();
        waiting = next;
    }
    if (waiting) {
        copy(*waiting, lookahead);
    }
}

/// For each row, the first column from which a move's excess would pass the end of its own row or
/// the source's.
std::vector<int> ShearCopier::limitsOfExcess(std::span<const ShearedRow> rows) const {
    const int excess = runs_->excess();
    std::vector<int> limits;
    limits.reserve(rows.size());
    for (const ShearedRow& row : rows) {
        const int guess = limits.empty() ? row.columns.end : limits.back();
        limits.push_back(firstWhere(row.columns, guess, [&](int column) {
            const int x = column - afterFirst_.shifts[row.row - second_.shift(column)];
            return column + excess >= row.columns.end || x + excess >= job_.source.size.width;
        }));
    }
    return limits;
}

void ShearCopier::copyByRuns(std::span<const ShearedRow> rows, RowWriter& writer) const {
    const std::vector<int> limits = limitsOfExcess(rows);
    const bool writesDirectly = converter_.onlyCopies() && !shears_.halfTurn;
    Scratch lines(std::ptrdiff_t{stretchForRuns} * groupBytes,
                  writesDirectly ? 0 : rowsMovedTogether);
    std::array<ColumnRuns::Target, rowsMovedTogether> targets;
    const auto copyTogether = [&](Span indices, Span stretch, Lookahead& lookahead) {
        for (int i = 0; i < indices.length(); ++i) {
            const auto [row, columns, to] = partOfRow(rows[indices.begin + i], stretch);
            targets[i] = {row, columns, limits[indices.begin + i]};
            if (!columns.empty()) {
                targets[i].to = writesDirectly ? job_.target.row(to.y - job_.topLeft.y) +
                                                     converter_.to().rowBytes(to.x - job_.topLeft.x)
                                               : lines.row(i);
            }
        }
        runs_->copy(std::span(targets).first(indices.length()), lookahead);
        for (int i = 0; !writesDirectly && i < indices.length(); ++i) {
            const ShearedRow part = partOfRow(rows[indices.begin + i], stretch);
            writer.write(lines.row(i), {0, part.columns.length()}, part.to, direction());
        }
    };
    forEachStretch(rows, [&](const Stretch& stretch, Lookahead& lookahead) {
        lookahead.spreadOver(runs_->stepsFor(stretch.used));
        const Span indices = rowsOf(stretch.used).shifted(-rows.front().row);
        for (int first = indices.begin; first < indices.end; first += rowsMovedTogether) {
            copyTogether(indices.pieceFrom(first, rowsMovedTogether), stretch.columns, lookahead);
        }
    });
}

void ShearCopier::copyByGroups(std::span<const ShearedRow> rows, RowWriter& writer) const {
    const int height = rows.back().row + 1 - rows.front().row;
    Scratch work = second_.workspace(height);
    Scratch slid(std::ptrdiff_t{std::min(stretchForGroups, second_.groupCount())} * groupBytes,
                 height);
    forEachStretch(rows, [&](const Stretch& stretch, Lookahead& lookahead) {
        const int left = stretch.columns.begin;
        const int firstGroup = (left - second_.columns().begin) * bits_ / groupBits;
        const Span used = columnsOf(stretch.used).shifted(-left);
        lookahead.spreadOver(static_cast<int>(rows.size()));
        for (int index = used.begin * bits_ / groupBits; index * groupBits < used.end * bits_;
             ++index) {
            const ColumnGroup& group = second_.group(firstGroup + index);
            gatherGroup(afterFirst_, left * bits_ + index * groupBits,
                        group.inputFor(rowsOf(stretch.used)), work.row());
            slideGroup(group, work.row(), work.row(), stretch.used.height,
                       slid.row() + std::ptrdiff_t{index} * groupBytes, slid.stride());
        }
        for (const ShearedRow& whole : rows) {
            lookahead.step();
            if (const auto [row, columns, to] = partOfRow(whole, stretch.columns);
                !columns.empty()) {
                writer.write(slid.row(row - stretch.used.y), columns.shifted(-left), to,
                             direction());
            }
        }
    });
}

void ShearCopier::copyBand(std::span<const ShearedRow> rows) const {
    RowWriter writer(job_.target, job_.topLeft, converter_, filler_);
    if (runs_) {
        copyByRuns(rows, writer);
    } else {
        copyByGroups(rows, writer);
    }
    if (afterFirst_.edges == Edges::Clip) {
        for (const ShearedRow& row : rows) {
            writer.fillAround(row.landed().within(columnsOf(job_.area())), row.to.y);
        }
    }
}

} // namespace turnstone
