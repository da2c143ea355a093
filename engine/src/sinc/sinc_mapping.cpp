#include "sinc/sinc_mapping.h"

#include "image/row_writer.h"
#include "orthogonal/orient_mapping.h"
#include "sinc/sinc_filter.h"
#include "support/tasks.h"

namespace turnstone {
namespace {

/// Large, since each pass reads 31 more pixels than it makes, yet within the second-level cache.
constexpr Size sincTile{256, 128};

/// Reflects an index into [0, count), as often as it takes.
int mirrored(int index, int count) {
    const int folded = wrapped(index, 2 * count);
    return folded < count ? folded : 2 * count - 1 - folded;
}

Span mirroredHull(Span span, int count) {
    Span hull;
    for (int index = span.begin; index < span.end; ++index) {
        hull = hull.hull(Span::at(mirrored(index, count)));
    }
    return hull;
}

/// The three passes, each as the offset at which it reads a line of the one before. The first reads
/// the source after its quarter turns.
class SincShears {
public:
    explicit SincShears(const Turn& turn) {
        const int quarters = nearestWhole(turn.angle().degrees() / 90);
        const Angle rest = turn.angle() + Angle::fromDegrees(-90.0 * quarters);
        orientation_ = orientationOfQuarterTurns(quarters);
        lean_ = tangent(rest * 0.5);
        rise_ = sine(rest);
        to_ = turn.center();
        from_ = orientedPoint(to_, turn.source(), orientation_);
    }

    [[nodiscard]] Orientation orientation() const { return orientation_; }
    [[nodiscard]] SincPhase first(int y) const {
        return SincPhase::at(lean_ * (y + 0.5 - from_.y) + from_.x - to_.x);
    }
    [[nodiscard]] SincPhase second(int x) const {
        return SincPhase::at(-rise_ * (x + 0.5 - to_.x) + from_.y - to_.y);
    }
    [[nodiscard]] SincPhase third(int y) const { return SincPhase::at(lean_ * (y + 0.5 - to_.y)); }

    /// Room for a tile's first and second passes.
    [[nodiscard]] Size workspace() const {
        const auto across = [](double slope, int length) {
            return static_cast<int>(std::abs(slope) * length) + sincTaps + 2;
        };
        const int width = sincTile.width + across(lean_, sincTile.height) + floatsPerLine;
        return {width + sincRun, sincTile.height + across(rise_, width) + ColumnPhases::run};
    }

private:
    Orientation orientation_;
    double lean_;
    double rise_;
    Point from_;
    Point to_;
};

/// Makes the tiles of one band, in working memory of its own.
class SincBand {
public:
    SincBand(const RenderJob& job, const SampleGrid& grid, Light light, PixelFormat format)
        : job_(job), grid_(grid), shears_(grid.turn()), light_(light), format_(format),
          zeros_(zeroWeightsFor(format)), channels_(info(format).channels),
          room_(shears_.workspace()), patchWidth_(2 * room_.width),
          patch_(info(format).rowBytes(patchWidth_), room_.height),
          decoded_({patchWidth_, 1}, channels_), line_({patchWidth_, 1}, channels_),
          fill_({1, 1}, channels_), afterFirst_(room_, channels_),
          afterSecond_({room_.width, sincTile.height + ColumnPhases::run}, channels_),
          encoded_(info(format).rowBytes(sincTile.width)) {
        decodeRow(job.fill.data(), 1, format, light, fill_.row());
    }

    void render(Rect tile, RowWriter& writer);

private:
    /// The columns of the first pass's rows that the groups of the second read.
    [[nodiscard]] std::vector<Span> columnsByRow(Span rows, Span tileRows) const;
    void firstPass(Span tileRows);
    void secondPass(Span tileRows);
    void readLine(const std::uint8_t* row, Span held, Span wanted, int width);
    void blendBorder(Span made, int y);

    const RenderJob& job_;
    const SampleGrid& grid_;
    SincShears shears_;
    Light light_;
    PixelFormat format_;
    ZeroWeights zeros_;
    int channels_;
    Size room_;
    int patchWidth_;
    Scratch patch_;
    Planes decoded_;
    Planes line_;
    Planes fill_;
    Planes afterFirst_;
    Planes afterSecond_;
    Scratch encoded_;

    std::vector<ColumnPhases> groups_;
    Position corner_; ///< Of the first pass's result. The second's has the same left edge.
};

std::vector<Span> SincBand::columnsByRow(Span rows, Span tileRows) const {
    std::vector<Span> columns(rows.length());
    int left = corner_.x;
    for (const ColumnPhases& group : groups_) {
        const Span read = group.inputFor(tileRows).shifted(-rows.begin);
        for (int y = read.begin; y < read.end; ++y) {
            columns[y] = {columns[y].empty() ? left : columns[y].begin, left + floatsPerLine};
        }
        left += floatsPerLine;
    }
    return columns;
}

void SincBand::readLine(const std::uint8_t* row, Span held, Span wanted, int width) {
    if (wanted.begin >= 0 && wanted.end <= width) {
        decodeRow(row + info(format_).rowBytes(wanted.begin - held.begin), wanted.length(), format_,
                  light_, line_.row());
        return;
    }
    decodeRow(row, held.length(), format_, light_, decoded_.row());
    for (int x = wanted.begin; x < wanted.end; ++x) {
        const int from = (x >= 0 && x < width ? x : mirrored(x, width)) - held.begin;
        for (int channel = 0; channel < channels_; ++channel) {
            line_.row()[channel][x - wanted.begin] = decoded_.row()[channel][from];
        }
    }
}

void SincBand::firstPass(Span tileRows) {
    const Span rows = groups_.front().inputFor(tileRows).hull(groups_.back().inputFor(tileRows));
    corner_.y = rows.begin;
    const std::vector<Span> columns = columnsByRow(rows, tileRows);
    Span read;
    for (int y = rows.begin; y < rows.end; ++y) {
        read = read.hull(shears_.first(y).inputFor(columns[y - rows.begin]));
    }

    const Size source = orientedSize(job_.source.size, shears_.orientation());
    const Rect patch = rectOf(mirroredHull(read, source.width), mirroredHull(rows, source.height));
    OrientMapping(job_.source.size, shears_.orientation())
        .render({job_.source, patch_.view(patch.size(), format_), patch.topLeft(), {}, {}});

    for (int y = rows.begin; y < rows.end; ++y) {
        const Span made = columns[y - rows.begin];
        const SincPhase phase = shears_.first(y);
        readLine(patch_.row(mirrored(y, source.height) - patch.y), columnsOf(patch),
                 phase.inputFor(made), source.width);
        const PlaneRow to = afterFirst_.row(y - rows.begin).from(made.begin - corner_.x);
        for (int channel = 0; channel < channels_; ++channel) {
            filterRow(line_.row()[channel], phase.weights, zeros_, made.length(), to[channel]);
        }
    }
}

void SincBand::secondPass(Span tileRows) {
    for (int channel = 0; channel < channels_; ++channel) {
        int x = 0;
        for (const ColumnPhases& group : groups_) {
            filterColumns(afterFirst_.row(group.inputFor(tileRows).begin - corner_.y)[channel] + x,
                          group, zeros_, tileRows.length(), afterSecond_.row()[channel] + x,
                          afterFirst_.stride());
            x += floatsPerLine;
        }
    }
}

void SincBand::blendBorder(Span made, int y) {
    const Span inside = grid_.insideOfRow(made, y);
    for (const Span border : {Span{made.begin, inside.begin}, Span{inside.end, made.end}}) {
        for (int x = border.begin; x < border.end; ++x) {
            const auto share = static_cast<float>(grid_.coverage({x, y}));
            for (int channel = 0; channel < channels_; ++channel) {
                float& value = line_.row()[channel][x - made.begin];
                value = std::lerp(*fill_.row()[channel], value, share);
            }
        }
    }
}

void SincBand::render(Rect tile, RowWriter& writer) {
    const Span columns = shears_.third(tile.y)
                             .inputFor(columnsOf(tile))
                             .hull(shears_.third(tile.bottom() - 1).inputFor(columnsOf(tile)));
    corner_.x = columns.begin;
    groups_.clear();
    for (int left = columns.begin; left < columns.end; left += floatsPerLine) {
        std::array<SincPhase, floatsPerLine> phases;
        std::ranges::generate(phases, [&, x = left]() mutable { return shears_.second(x++); });
        groups_.emplace_back(phases);
    }
    firstPass(rowsOf(tile));
    secondPass(rowsOf(tile));

    for (int y = tile.y; y < tile.bottom(); ++y) {
        const Span made = grid_.touchedInRow(columnsOf(tile), y);
        const SincPhase phase = shears_.third(y);
        const PlaneRow from =
            afterSecond_.row(y - tile.y).from(phase.inputFor(made).begin - corner_.x);
        for (int channel = 0; channel < channels_; ++channel) {
            filterRow(from[channel], phase.weights, zeros_, made.length(), line_.row()[channel]);
        }
        blendBorder(made, y);
        encodeRow(line_.row(), made.length(), format_, light_, encoded_.row());
        writer.write(encoded_.row(), {0, made.length()}, {made.begin, y});
    }
}

} // namespace

SincMapping::SincMapping(const Turn& turn, Light light)
    : GridMapping(turn, {.steps = static_cast<int>(SubPixels::Sixteen)}), light_(light) {}

// The grid's sub-pixels serve only for the border.
Trace SincMapping::trace(Position pixel) const {
    return {.place = grid().turn().reversed().apply({pixel.x + 0.5, pixel.y + 0.5})};
}

void SincMapping::render(const RenderJob& job) const {
    const RenderJob levels = asLevels(job);
    const PixelFormat format = workingFormat(job.target.format);
    const RowConverter converter(format, {}, levels.target.format);
    const RowFiller filler(job.fill, levels.target.format);
    forEachPiece(job.execution, rowsOf(job.area()), sincTile.height, [&](Span rows) {
        RowWriter writer(levels.target, job.topLeft, converter, filler);
        Span columns;
        for (int y = rows.begin; y < rows.end; ++y) {
            const Span touched = grid().touchedInRow(columnsOf(job.area()), y);
            writer.fillAround(touched, y);
            columns = columns.hull(touched);
        }
        SincBand band(levels, grid(), light_, format);
        for (int x = columns.begin; x < columns.end; x += sincTile.width) {
            band.render(rectOf(columns.pieceFrom(x, sincTile.width), rows), writer);
        }
    });
}

} // namespace turnstone
