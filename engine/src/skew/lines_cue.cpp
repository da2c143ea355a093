// Long straight lines that are parallel or at right angles: rules, tables, frames and staves. On
// paper, parallel lines are enough. Elsewhere they may be a road or a roof in perspective, so there
// must be lines both ways, and truly square to one another.
#include "skew/backdrop.h"
#include "skew/cues.h"
#include "skew/statistics.h"

#include <algorithm>
#include <cmath>

namespace turnstone::skew {
namespace {

/// In a drawing the longest lines are the likeliest to be level, so they count for more.
double weightOf(const Edge& edge, double side) {
    return edge.seen / side * std::min(1.0, 3 * edge.seen / side);
}

/// From 1 for an edge that is square to `tilt`, to 0 for one that clearly is not.
double agreement(const Edge& edge, Angle tilt) {
    return closeness(degreesOffSquare(edge.direction, tilt), 0.9 + edge.error());
}

Angle commonestTilt(std::span<const Edge> lines, double side) {
    constexpr std::size_t mostTried = 40;
    Angle best;
    double most = 0;
    for (const Edge& tried : lines.first(std::min(lines.size(), mostTried))) {
        double sum = 0;
        for (const Edge& line : lines) {
            sum += weightOf(line, side) * agreement(line, tried.direction);
        }
        if (sum > most) {
            most = sum;
            best = Angle::fromDegrees(degreesOffSquare(tried.direction));
        }
    }
    return best;
}

/// The lines that run one way.
struct Family {
    WeightedValues turns{};
    Extent places{};
};

} // namespace

Vote voteByLines(const GreyImage& picture, std::span<const Edge> edges) {
    const double side = picture.side();
    const std::span<const Edge> lines(edges.begin(),
                                      std::ranges::find_if(edges, [&](const Edge& edge) {
                                          return edge.seen < std::max(30.0, 0.06 * side);
                                      }));
    if (lines.empty()) {
        return {SkewCue::Lines};
    }
    const Angle rough = commonestTilt(lines, side);
    const Axis axis(rough);
    Vote vote{SkewCue::Lines};
    Family flat;
    Family steep;
    WeightedValues turns;
    WeightedValues errors;
    WeightedValues contrasts;
    double all = 0;
    for (const Edge& line : lines) {
        const double weight = weightOf(line, side);
        all += weight;
        if (agreement(line, rough) > 0) {
            const double turn = degreesOffSquare(line.direction, rough);
            const bool isFlat = std::abs(degreesPast(line.direction, rough)) < 45;
            Family& family = isFlat ? flat : steep;
            family.turns.add(turn, weight);
            family.places.include(isFlat ? axis.across(line.middle()) : axis.along(line.middle()));
            // Printers and scanners shear a little, and then it is the rows that should be level.
            turns.add(turn, isFlat ? 2 * weight : weight);
            contrasts.add(std::abs(line.contrast), weight);
            vote.evidence.push_back(line.line);
        }
    }
    const double turn = turns.midmean();
    vote.tilt = Angle::fromDegrees(degreesOffSquare(rough + Angle::fromDegrees(turn)));
    for (const Edge& line : lines) {
        if (const double off = std::abs(degreesOffSquare(line.direction, vote.tilt)); off < 3) {
            errors.add(std::hypot(off, line.error() / 3), weightOf(line, side));
        }
    }
    vote.error = Angle::fromDegrees(std::hypot(0.03, errors.midmean() / 2));

    const double total = flat.turns.total() + steep.turns.total();
    const double lesser = std::min(flat.turns.total(), steep.turns.total());
    const double skewness = std::abs(flat.turns.midmean() - steep.turns.midmean());
    const double breadth = std::max(flat.places.length(), steep.places.length()) / side;
    const Backdrop backdrop = backdropOf(picture);
    const double paper = ramp(backdrop.share, 0.3, 0.5) * ramp(backdrop.level, 120, 170);
    const double asRules = paper * ramp(total + 3 * lesser, 1, 3) * ramp(total / all, 0.45, 0.7) *
                           ramp(vote.error.degrees(), 0.45, 0.22);
    // The blocks of a lossy file make a faint grid.
    const double asGrid = ramp(contrasts.midmean(), 7, 14) * ramp(lesser, 0.25, 0.8) *
                          ramp(total, 1, 2.5) *
                          ramp(total / all + std::min(lesser / 10, 0.2), 0.55, 0.8) *
                          ramp(skewness, 0.7, 0.3) * ramp(vote.error.degrees(), 0.6, 0.3);
    const double asRuling =
        ramp(total, 8, 16) * ramp(total / all, 0.8, 0.92) * ramp(vote.error.degrees(), 0.15, 0.08);
    // Things on a desk lie any way, so a large tilt is believed mainly of a sheet that is full of
    // lines.
    const double plausible =
        std::max(ramp(std::abs(vote.tilt.degrees()), std::lerp(18, 25, paper), 12),
                 ramp(std::lerp(0.5, 2, paper) * (total + 3 * lesser), 10, 20));
    vote.strength = std::max({asRules, asGrid, asRuling}) * ramp(breadth, 0.2, 0.55) * plausible;
    return vote;
}

} // namespace turnstone::skew
