// The horizon of a sea or a plain: a step in level that is straight from one side of the picture to
// the other, under a sky. It is often too faint to trace, so the picture is averaged in upright
// strips, and the steps in each strip vote for the lines through them (a Hough transform). The edge
// of a table or a roof is as straight, but it comes with other straight edges that are not level.
#include "skew/cues.h"
#include "skew/statistics.h"
#include "support/span.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace turnstone::skew {
namespace {

constexpr int stripCount = 64;
constexpr double steepestDegrees = 14;

struct Step {
    Point at;
    double rise; ///< How much lighter it is below.
    /// From 0 to 1, how far it stands out from the steps above and below it.
    double salience;
};

void addStepsOf(const GreyImage& picture, Span columns, std::vector<Step>& steps) {
    constexpr int depth = 3;
    constexpr int apart = 3;
    constexpr int around = 12;
    constexpr double faintest = 2;
    const int height = picture.size().height;
    std::vector<int> above(height + 1);
    for (int y = 0; y < height; ++y) {
        above[y + 1] =
            std::accumulate(picture.row(y) + columns.begin, picture.row(y) + columns.end, above[y]);
    }
    std::vector<double> rises(height);
    std::vector<double> sizes(height);
    for (int y = depth; y < height - depth; ++y) {
        rises[y] =
            1.0 * (above[y + depth] - 2 * above[y] + above[y - depth]) / (depth * columns.length());
        sizes[y] = std::abs(rises[y]);
    }
    for (int y = around; y < height - around; ++y) {
        const auto own = sizes.begin() + y;
        if (*own >= faintest && std::max_element(own - apart, own + apart + 1) == own) {
            const double usual = std::accumulate(own - around, own + around, 0.0) / (2 * around);
            steps.push_back(
                {{(columns.begin + columns.end) / 2.0, y + vertexOffset(own[-1], *own, own[1])},
                 rises[y],
                 ramp(*own / usual, 0.8, 3) * ramp(*own, 1, 6)});
        }
    }
}

/// y = middleY + slope (x − the picture's middle).
struct Candidate {
    double middleY = 0;
    double slope = 0;
    double sign = 0;
    double votes = 0;
};

Candidate strongestLine(std::span<const Step> steps, Size size) {
    const double slopeStep = 2.0 / size.width;
    const auto reach =
        static_cast<int>(std::tan(Angle::fromDegrees(steepestDegrees).radians()) / slopeStep);
    Candidate best;
    std::vector<double> votes;
    for (int i = -reach; i <= reach; ++i) {
        const double slope = i * slopeStep;
        votes.assign(2 * size.height, 0);
        for (const Step& step : steps) {
            if (const auto y = static_cast<int>(step.at.y - slope * (step.at.x - size.middle().x));
                y >= 0 && y < size.height) {
                votes[2 * y + (step.rise > 0 ? 1 : 0)] += step.salience;
            }
        }
        // A line that leaves by the top or the bottom is no horizon.
        const int margin =
            static_cast<int>(std::abs(slope) * size.middle().x) + size.height / 25 + 1;
        for (int at = 2 * margin; at < 2 * (size.height - margin); ++at) {
            if (const double sum = votes[at] + votes[at - 2]; sum > best.votes) {
                best = {static_cast<double>(at >> 1), slope, at % 2 == 1 ? 1.0 : -1.0, sum};
            }
        }
    }
    return best;
}

struct Skyline {
    LineFit fit{};
    Extent across{};
    double salience = 0;
    int count = 0;
};

Skyline fitted(const Candidate& candidate, std::span<const Step> steps, Size size) {
    Axis axis(Angle::fromRadians(std::atan(candidate.slope)), {size.middle().x, candidate.middleY});
    Skyline line;
    for (const double slack : {1.5, 1.2, 1.0}) {
        line = {};
        for (const Step& step : steps) {
            if (step.rise * candidate.sign > 0 && std::abs(axis.across(step.at)) < slack) {
                line.fit.add(step.at, step.salience + 0.05);
                line.across.include(step.at.x);
                line.salience += step.salience;
                ++line.count;
            }
        }
        if (line.count < 3) {
            return {};
        }
        axis = line.fit.axis();
    }
    return line;
}

struct Region {
    double level;
    double grain; ///< The usual difference between neighbours.
};

/// The part of the picture between two distances below `axis`.
Region regionBeside(const Axis& axis, Extent distances, const GreyImage& picture) {
    WeightedValues levels;
    WeightedValues grains;
    for (int i = -stripCount; i <= stripCount; ++i) {
        for (int row = 0; row < 6; ++row) {
            const Point at = axis.at(1.0 * i * picture.size().width / stripCount,
                                     distances.low + distances.length() * row / 5);
            if (const Point next{at.x + 1, at.y + 1};
                picture.contains(at) && picture.contains(next)) {
                levels.add(picture.levelAt(at), 1);
                grains.add(std::abs(picture.levelAt(at) - picture.levelAt(next)), 1);
            }
        }
    }
    return {levels.midmean(), grains.midmean()};
}

/// The length of the straight edges that are not parallel to the horizon, in sides of the picture.
/// Waves and paths make some on the ground, so there only the longest count.
double builtLength(std::span<const Edge> edges, const Axis& horizon, Angle tilt, double side) {
    double sum = 0;
    for (const Edge& edge : edges) {
        if (std::abs(degreesPast(edge.direction, tilt)) > 2) {
            const double length = edge.seen / side;
            const double least = horizon.across(edge.middle()) < 0 ? 0.06 : 0.13;
            sum += length * ramp(length, least, 2 * least) * ramp(edge.roughness, 0.45, 0.25);
        }
    }
    return sum;
}

} // namespace

Vote voteByHorizon(const GreyImage& picture, std::span<const Edge> edges) {
    const int scale = picture.side() > 750 ? 2 : 1;
    const GreyImage small = scale == 2 ? picture.halved() : picture;
    const Size size = small.size();
    if (size.width < 2 * stripCount) {
        return {SkewCue::Horizon};
    }
    std::vector<Step> steps;
    for (int strip = 0; strip < stripCount; ++strip) {
        addStepsOf(small, {strip * size.width / stripCount, (strip + 1) * size.width / stripCount},
                   steps);
    }
    const Skyline line = fitted(strongestLine(steps, size), steps, size);
    if (line.salience == 0) {
        return {SkewCue::Horizon};
    }
    const Axis axis = line.fit.axis();
    const Angle tilt = line.fit.direction();
    std::erase_if(steps, [&](const Step& step) { return std::abs(axis.across(step.at)) < 5; });
    const Skyline rival = fitted(strongestLine(steps, size), steps, size);
    const double rivalry =
        rival.count == 0 ? 0
                         : rival.salience / line.salience *
                               ramp(std::abs(degreesPast(rival.fit.direction(), tilt)), 0.5, 1.5);
    const Region sky = regionBeside(axis, {-0.2 * small.side(), -5}, small);
    const Region ground = regionBeside(axis, {5, 0.2 * small.side()}, small);
    const double built =
        builtLength(edges, Axis(tilt, {line.fit.middle().x * scale, line.fit.middle().y * scale}),
                    tilt, picture.side());
    const double seen = line.salience / stripCount;
    const double span = line.across.length() / size.width;

    Vote vote{SkewCue::Horizon, tilt,
              Angle::fromDegrees(std::hypot(
                  0.15, degreesOfRise(4 * line.fit.spreadAcross(), line.across.length())))};
    vote.strength = ramp(seen, 0.25, 0.45) * ramp(span, 0.4, 0.7) * ramp(rivalry, 0.95, 0.65) *
                    ramp(built, 1.8, 0.7) * ramp(sky.level - ground.level, -60, -20) *
                    ramp(sky.level, 30, 80) *
                    ramp(sky.grain - std::min(ground.grain / 4, 2.0), 5, 2.5) *
                    ramp(std::abs(tilt.degrees()), steepestDegrees, 10);
    const auto endAt = [&](double x) {
        const Point end = axis.at(x - line.fit.middle().x);
        return Point{end.x * scale, end.y * scale};
    };
    vote.evidence = {{endAt(line.across.low), endAt(line.across.high)}};
    return vote;
}

} // namespace turnstone::skew
