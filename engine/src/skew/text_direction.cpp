// The middles of the marks give the direction of writing to a fraction of a degree. The edges of
// the strokes then fix it, in the way that suits the rows: long or short, printed or written.
#include "skew/text_direction.h"

#include "skew/profile.h"
#include "skew/statistics.h"

#include <algorithm>
#include <cmath>

namespace turnstone::skew {
namespace {

using Alignment = StrokeEdges::Alignment;
using Focus = StrokeEdges::Focus;

/// The least gain of baselines that are as sharp as those of print.
constexpr double sharpGain = 2.3;

/// More would add only time.
constexpr std::size_t marksEnough = 1500;

/// Neighbouring pixels of a stroke tell much the same, so on a full page some are passed over.
int spacingFor(const Writing& writing, std::size_t markStride) {
    constexpr double lengthEnough = 6000;
    const double length = writing.letters * writing.height / static_cast<double>(markStride);
    return std::min(static_cast<int>(length / lengthEnough) + 1, 4);
}

Angle commonDirection(std::span<const TextRow> rows, Angle rough) {
    WeightedValues turns;
    for (const TextRow& row : rows) {
        turns.add(degreesPast(row.direction, rough), row.weight() / (row.error + 0.3));
    }
    return rough + Angle::fromDegrees(turns.midmean());
}

/// Each row by itself, since the rows of two columns need not line up.
StrokeEdges strokesByRow(const Writing& writing, const Marks& marks, const GreyImage& page) {
    const std::size_t stride = marks.marks.size() / marksEnough + 1;
    StrokeEdges edges(page, writing.direction, writing.height, spacingFor(writing, stride));
    double shift = 0;
    for (const TextRow& row : writing.rows) {
        if (row.length > writing.length / 2) {
            for (std::size_t i = 0; i < row.marks.size(); i += stride) {
                edges.add(marks.runsOf(marks.marks[row.marks[i]]), partWay(row.line, 0.5), shift);
            }
            shift += 2.5 * writing.height;
        }
    }
    return edges;
}

/// Short rows, as in a table, gain from all the marks that are level with them.
StrokeEdges strokesOfPage(Angle direction, const Writing& writing, const Marks& marks,
                          const GreyImage& page) {
    const std::size_t stride = marks.marks.size() / marksEnough + 1;
    StrokeEdges edges(page, direction, writing.height, spacingFor(writing, stride));
    for (std::size_t i = 0; i < marks.marks.size(); i += stride) {
        if (marks.marks[i].breadth < 3 * writing.height) {
            edges.add(marks.runsOf(marks.marks[i]), page.size().middle());
        }
    }
    return edges;
}

/// `error` is that of the alignment alone, in degrees. The shapes of letters add to it.
TextDirection answerFor(const Writing& writing, Alignment alignment, double error) {
    return {
        alignment.direction,
        Angle::fromDegrees(std::hypot(error, writing.fan / 4, degreesOfRise(0.2, writing.length))),
        alignment.gain};
}

/// Handwriting and columns of characters have no sharp baselines, but only their bands of ink.
TextDirection answerByBands(const Writing& writing, const StrokeEdges& edges, Angle reach,
                            double gain) {
    const Angle direction = edges.bestAlignment(reach, Focus::Bands).direction;
    return answerFor(
        writing, {direction, gain},
        std::hypot(0.75 * writing.error, degreesPast(direction, writing.direction) / 3));
}

} // namespace

Writing writingAlong(const Marks& marks, Angle rough) {
    Writing writing{findRows(marks, rough)};
    const Angle first = commonDirection(writing.rows, rough);
    std::erase_if(writing.rows, [&](const TextRow& row) {
        return std::abs(degreesPast(row.direction, first)) > 3 + std::min(2 * row.error, 3.0);
    });
    if (writing.rows.empty()) {
        return {};
    }
    writing.direction = commonDirection(writing.rows, first);
    WeightedValues heights;
    WeightedValues lengths;
    WeightedValues excesses;
    for (const TextRow& row : writing.rows) {
        heights.add(row.height, row.weight());
        lengths.add(row.length, row.weight());
        excesses.add(
            std::max(0.0, std::abs(degreesPast(row.direction, writing.direction)) - row.error),
            row.weight());
    }
    writing.letters = heights.total();
    writing.height = heights.midmean();
    writing.length = lengths.midmean();
    writing.fan = 1.5 * excesses.midmean();
    double precision = 0;
    for (const TextRow& row : writing.rows) {
        precision += 1 / (squared(row.error) + squared(writing.fan));
    }
    writing.error = 1 / std::sqrt(precision);
    return writing;
}

TextDirection exactDirectionOf(const Writing& writing, const Marks& marks, const GreyImage& page) {
    const bool isLong = writing.length >= std::max(20 * writing.height, page.side() / 5);
    // In perspective no one direction lines the rows up, and the middle one is the best.
    if (isLong && writing.fan > 0.4) {
        return answerFor(writing, {writing.direction, 1}, writing.error);
    }
    // Written words often climb, though their row is level. With so few, a wide search is cheap.
    const double few = ramp(writing.letters, 60, 30);
    const Angle reach = Angle::fromDegrees(
        std::clamp(3 * writing.error + std::min(writing.fan, 0.4), 0.15 + 5 * few, 7.0));

    if (isLong || few == 0) {
        // Capitals at the start of each row make all the middles lean the same way.
        const double wider =
            std::max(reach.degrees(), degreesOfRise(writing.height / 5, writing.length));
        const StrokeEdges rows = strokesByRow(writing, marks, page);
        const Alignment own = rows.bestAlignment(Angle::fromDegrees(wider), Focus::Baselines);
        if (isLong) {
            return own.gain > sharpGain || writing.error < 0.03
                       ? answerFor(writing, own, writing.error / 4)
                       : answerByBands(writing, rows, reach, own.gain);
        }
        const double fromMiddles = std::abs(degreesPast(own.direction, writing.direction));
        const bool bearsOutMiddles = own.gain > 1.8 && fromMiddles < 2 * writing.error;
        if (own.gain > sharpGain || bearsOutMiddles) {
            // No further than the rows leave open, or those of two columns might be lined up.
            const double open =
                std::min(degreesOfRise(0.6, writing.length), 2 * writing.error + fromMiddles);
            const Alignment whole = strokesOfPage(own.direction, writing, marks, page)
                                        .bestAlignment(Angle::fromDegrees(open), Focus::Baselines);
            return whole.gain > sharpGain
                       ? answerFor(writing, {whole.direction, own.gain}, writing.error / 4)
                       : answerFor(writing, own, writing.error / 2);
        }
    }
    const StrokeEdges all = strokesOfPage(writing.direction, writing, marks, page);
    const Alignment whole = all.bestAlignment(reach, Focus::Baselines);
    return whole.gain > sharpGain ? answerFor(writing, whole, writing.error / 4)
                                  : answerByBands(writing, all, reach, whole.gain);
}

} // namespace turnstone::skew
