#include "shear/shear_copier.h"

namespace turnstone {
namespace {

// In groups. Three are a whole number of pixels at every depth. Sliding groups needs a copy of the
// stretch in the cache too.
constexpr int stretchForRuns = 66;
constexpr int stretchForGroups = 24;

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

/// Those that have any picture.
std::vector<ShearCopier::Stretch> ShearCopier::stretchesOf(std::span<const ShearedRow> rows) const {
    std::vector<Stretch> stretches;
    for (int left = second_.columns().begin; left < second_.columns().end;
         left += stretchColumns()) {
        if (const Stretch stretch = stretchFrom(left, rows); !stretch.used.empty()) {
            stretches.push_back(stretch);
        }
    }
    return stretches;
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
    const bool writesDirectly = converter_.onlyCopies() && !shears_.halfTurn && !writer.streams();
    Scratch lines(std::ptrdiff_t{stretchForRuns} * groupBytes + cacheLine,
                  writesDirectly ? 0 : rowsMovedTogether);
    std::array<ColumnRuns::Target, rowsMovedTogether> targets;
    const auto copyTogether = [&](Span indices, Span stretch) {
        for (int i = 0; i < indices.length(); ++i) {
            const auto [row, columns, to] = partOfRow(rows[indices.begin + i], stretch);
            targets[i] = {row, columns, limits[indices.begin + i]};
            if (!columns.empty()) {
                writer.prefetchAt(to);
                writer.prefetchAt({to.x + columns.length() - 1, to.y});
                targets[i].to = writesDirectly ? writer.addressOf(to) : lines.row(i);
            }
        }
        runs_->copy(std::span(targets).first(indices.length()));
        for (int i = 0; !writesDirectly && i < indices.length(); ++i) {
            const ShearedRow part = partOfRow(rows[indices.begin + i], stretch);
            writer.write(lines.row(i), {0, part.columns.length()}, part.to, direction());
        }
    };
    for (const Stretch& stretch : stretchesOf(rows)) {
        const Span indices = rowsOf(stretch.used).shifted(-rows.front().row);
        for (int first = indices.begin; first < indices.end; first += rowsMovedTogether) {
            copyTogether(indices.pieceFrom(first, rowsMovedTogether), stretch.columns);
        }
    }
}

void ShearCopier::copyByGroups(std::span<const ShearedRow> rows, RowWriter& writer) const {
    const int height = rows.back().row + 1 - rows.front().row;
    Scratch work = second_.workspace(height);
    Scratch slid(std::ptrdiff_t{std::min(stretchForGroups, second_.groupCount())} * groupBytes,
                 height);
    for (const Stretch& stretch : stretchesOf(rows)) {
        const int left = stretch.columns.begin;
        const int firstGroup = (left - second_.columns().begin) * bits_ / groupBits;
        const Span used = columnsOf(stretch.used).shifted(-left);
        for (const ShearedRow& whole : rows) {
            if (const auto [row, columns, to] = partOfRow(whole, stretch.columns);
                !columns.empty()) {
                writer.prefetchAt({to.x + columns.length() - 1, to.y});
            }
        }
        for (int index = used.begin * bits_ / groupBits; index * groupBits < used.end * bits_;
             ++index) {
            const ColumnGroup& group = second_.group(firstGroup + index);
            const ColumnGroup& ahead =
                second_.group(std::min(firstGroup + index + groupsAhead, second_.groupCount() - 1));
            gatherGroup(afterFirst_, left * bits_ + index * groupBits,
                        group.inputFor(rowsOf(stretch.used)),
                        ahead.inputFor(rowsOf(stretch.used)).begin, work.row());
            slideGroup(group, work.row(), work.row(), stretch.used.height,
                       slid.row() + std::ptrdiff_t{index} * groupBytes, slid.stride());
        }
        for (const ShearedRow& whole : rows) {
            if (const auto [row, columns, to] = partOfRow(whole, stretch.columns);
                !columns.empty()) {
                writer.write(slid.row(row - stretch.used.y), columns.shifted(-left), to,
                             direction());
            }
        }
    }
}

void ShearCopier::copyBand(std::span<const ShearedRow> rows) const {
    // Groups are written out in bursts, which wait even for the last-level cache.
    const Stores stores = storesFor(job_.target, runs_ ? usualCachedBytes : usualCachedBytes / 2);
    RowWriter writer(job_.target, job_.topLeft, converter_, filler_, stores);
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
