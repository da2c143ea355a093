#include "shear/column_runs.h"

#include <cmath>

namespace turnstone {

bool ColumnRuns::pay(const Slide& slide, int bitsPerPixel) {
    constexpr double leastMeanBits = 40; // Of a run.
    return bitsPerPixel >= 8 && bitsPerPixel >= leastMeanBits * std::abs(slide.slope);
}

ColumnRuns::ColumnRuns(const SlidRows& source, const ColumnSlide& slide)
    : first_(slide.columns().begin), pixelBytes_(info(source.image.format).bitsPerPixel() / 8),
      source_{source.image.pixels, std::vector<std::ptrdiff_t>(source.image.size.height)},
      runOf_(slide.columns().length()) {
    for (int y = 0; y < source.image.size.height; ++y) {
        source_.origins[y] =
            y * source.image.stride - std::ptrdiff_t{source.shifts[y]} * pixelBytes_;
    }
    source_.origins.resize(source_.origins.size() + rowsAhead, source_.origins.back());
    int length = 0;
    for (int column = first_; column < slide.columns().end; ++column) {
        const int shift = slide.shift(column);
        length += pixelBytes_;
        if (runs_.empty() || shift != runs_.back().shift || length > cacheLine) {
            runs_.push_back({column * pixelBytes_, shift});
            length = pixelBytes_;
        }
        source_.moveBytes *= length > source_.moveBytes ? 2 : 1;
        runOf_[column - first_] = static_cast<int>(runs_.size()) - 1;
    }
    runs_.push_back({slide.columns().end * pixelBytes_, 0});
}

std::span<const ColumnRun> ColumnRuns::runsIn(Span columns) const {
    return {&runs_[runOf_[columns.begin - first_]], &runs_[runOf_[columns.last() - first_] + 1]};
}

void ColumnRuns::copyPart(const Target& target, Span columns) const {
    const Span roomy = Span{columns.begin, target.exactFrom}.within(columns);
    if (!roomy.empty()) {
        const std::array to{placeOf(target, roomy.begin)};
        moveRuns(source_, {target.row, runsIn(roomy), roomy.begin * pixelBytes_, to});
    }
    if (const Span rest{roomy.end, columns.end}; !rest.empty()) {
        const Span bytes{rest.begin * pixelBytes_, rest.end * pixelBytes_};
        for (const ColumnRun& run : runsIn(rest)) {
            const Span part = Span{run.firstByte, (&run + 1)->firstByte}.within(bytes);
            std::memcpy(placeOf(target, rest.begin) + (part.begin - bytes.begin),
                        source_.pixels + (source_.origins[target.row - run.shift] + part.begin),
                        part.length());
        }
    }
}

// From left to right, so that each excess is covered.
void ColumnRuns::copy(std::span<const Target> targets) const {
    Span shared = targets.size() == rowsMovedTogether ? targets.front().columns : Span{};
    for (const Target& target : targets) {
        shared = Span{target.columns.begin, std::min(target.columns.end, target.exactFrom)}.within(
            shared);
    }
    if (shared.empty()) {
        for (const Target& target : targets) {
            copyPart(target, target.columns);
        }
        return;
    }
    std::array<std::uint8_t*, rowsMovedTogether> to{};
    for (int i = 0; i < rowsMovedTogether; ++i) {
        copyPart(targets[i], {targets[i].columns.begin, shared.begin});
        to[i] = placeOf(targets[i], shared.begin);
    }
    moveRuns(source_, {targets.front().row, runsIn(shared), shared.begin * pixelBytes_, to});
    for (const Target& target : targets) {
        copyPart(target, {shared.end, target.columns.end});
    }
}

} // namespace turnstone
