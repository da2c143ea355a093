// The outline of a print, card or page: four long edges that make a large, nearly rectangular
// figure with little outside it. A window or a panel of a comic has too much around it. Seen at a
// slant, one pair of sides converges, so the more parallel pair has more say in the tilt.
#include "skew/backdrop.h"
#include "skew/cues.h"
#include "skew/statistics.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace turnstone::skew {
namespace {

constexpr double widestFanDegrees = 14;

/// A line that might be a side, and where along it there are edges.
class Side {
public:
    Side(const Edge& edge, std::span<const Edge> edges, const GreyImage& picture)
        : edge_(edge), axis_(edge.axis()),
          reach_(std::hypot(picture.size().width, picture.size().height)) {
        const double slack = 1.5 + picture.side() / 250;
        for (const Edge& other : edges) {
            if (std::abs(degreesPast(other.direction, edge.direction)) < 4 &&
                std::abs(axis_.across(other.line.from)) < slack &&
                std::abs(axis_.across(other.line.to)) < slack) {
                const int from = cellOf(other.line.from);
                const int to = cellOf(other.line.to);
                std::fill(seenBefore_.begin() + std::min(from, to),
                          seenBefore_.begin() + std::max(from, to), 1);
            }
        }
        std::exclusive_scan(seenBefore_.begin(), seenBefore_.end(), seenBefore_.begin(), 0);
    }

    [[nodiscard]] const Edge& edge() const { return edge_; }
    [[nodiscard]] const Axis& axis() const { return axis_; }

    [[nodiscard]] double shareSeen(Point from, Point to) const {
        const int first = cellOf(from);
        const int last = cellOf(to);
        return first == last ? 0 : 1.0 * (seenBefore_[last] - seenBefore_[first]) / (last - first);
    }

private:
    static constexpr int cells = 1024;

    [[nodiscard]] int cellOf(Point point) const {
        return static_cast<int>(std::lround(cells * ramp(axis_.along(point), -reach_, reach_)));
    }

    Edge edge_;
    Axis axis_;
    double reach_;
    std::vector<int> seenBefore_ = std::vector<int>(cells + 1);
};

/// The long edges that run about `direction`, in order across it. There may be many rules on a
/// page, so the outermost are taken as well as the longest.
std::vector<Side> sidesAlong(Angle direction, std::span<const Edge> edges,
                             const GreyImage& picture) {
    constexpr std::size_t longest = 8;
    constexpr std::size_t outermost = 4;
    std::vector<Edge> found;
    for (const Edge& edge : edges) {
        if (edge.seen > 0.12 * picture.side() &&
            std::abs(degreesPast(edge.direction, direction)) < widestFanDegrees) {
            found.push_back(edge);
        }
    }
    const float longEnough = found.size() > longest ? found[longest].seen : 0;
    const Axis axis(direction);
    std::ranges::stable_sort(found, {},
                             [&](const Edge& edge) { return axis.across(edge.middle()); });
    std::vector<Side> sides;
    for (std::size_t i = 0; i < found.size(); ++i) {
        if (found[i].seen > longEnough || i < outermost || i + outermost >= found.size()) {
            sides.emplace_back(found[i], edges, picture);
        }
    }
    return sides;
}

struct Opposites {
    const Side* first;
    const Side* second;

    [[nodiscard]] double fan() const {
        return degreesPast(second->edge().direction, first->edge().direction);
    }
    [[nodiscard]] Angle direction() const {
        return first->edge().direction + Angle::fromDegrees(fan() / 2);
    }
};

std::vector<Opposites> oppositesAmong(std::span<const Side> sides, double leastApart) {
    std::vector<Opposites> pairs;
    for (std::size_t first = 0; first < sides.size(); ++first) {
        for (const Side& second : sides.subspan(first + 1)) {
            const Opposites pair{&sides[first], &second};
            if (std::abs(pair.first->axis().across(second.edge().middle())) > leastApart &&
                std::abs(pair.fan()) < widestFanDegrees) {
                pairs.push_back(pair);
            }
        }
    }
    return pairs;
}

struct Figure {
    Opposites flat;  ///< Top, bottom.
    Opposites steep; ///< Right, left.
    Corners corners{};
    double area = 0;
    double wholeness = 0;

    Figure(Opposites flatSides, Opposites steepSides) : flat(flatSides), steep(steepSides) {
        const std::array sides{flat.first, steep.first, flat.second, steep.second};
        for (int i = 0; i < 4; ++i) {
            corners[i] = sides[i]->axis().crossing(sides[(i + 3) % 4]->axis());
        }
        double least = 1;
        double mean = 0;
        for (int i = 0; i < 4; ++i) {
            const Point from = corners[i];
            const Point to = corners[(i + 1) % 4];
            const double seen = sides[i]->shareSeen(from, to);
            least = std::min(least, seen);
            mean += seen / 4;
            area += (from.x * to.y - from.y * to.x) / 2;
        }
        wholeness = ramp(least, 0.25, 0.5) * ramp(mean, 0.55, 0.8);
    }

    [[nodiscard]] bool encloses(Point point, double margin) const {
        for (int i = 0; i < 4; ++i) {
            const Point from = corners[i];
            const Point to = corners[(i + 1) % 4];
            if ((to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x) <
                -margin * distanceBetween(from, to)) {
                return false;
            }
        }
        return true;
    }
};

std::optional<Figure> largestFigure(std::span<const Side> flat, std::span<const Side> steep,
                                    double side) {
    std::optional<Figure> best;
    double most = 0;
    const std::vector<Opposites> steepPairs = oppositesAmong(steep, side / 5);
    for (const Opposites across : oppositesAmong(flat, side / 5)) {
        for (const Opposites down : steepPairs) {
            const Figure figure(across, down);
            if (const double merit = figure.area * squared(figure.wholeness); merit > most) {
                most = merit;
                best = figure;
            }
        }
    }
    return best;
}

/// The length of the clear edges outside the figure, in sides of the picture.
double clutterAround(const Figure& figure, std::span<const Edge> edges, double side) {
    double length = 0;
    for (const Edge& edge : edges) {
        if (!figure.encloses(edge.middle(), 3 + side / 50)) {
            length += edge.seen * ramp(std::abs(edge.contrast), 10, 40);
        }
    }
    return length / side;
}

} // namespace

Vote voteByOutline(const GreyImage& picture, std::span<const Edge> edges) {
    if (edges.empty()) {
        return {SkewCue::Outline};
    }
    const Angle rough = Angle::fromDegrees(degreesOffSquare(edges.front().direction));
    const std::vector<Side> flat = sidesAlong(rough, edges, picture);
    const std::vector<Side> steep = sidesAlong(rough + Angle::fromDegrees(90), edges, picture);
    const std::optional<Figure> figure = largestFigure(flat, steep, picture.side());
    if (!figure) {
        return {SkewCue::Outline};
    }
    const double flatWeight = 2 / (1 + squared(figure->flat.fan()));
    const double steepWeight = 1 / (1 + squared(figure->steep.fan()));
    const double skewness = degreesOffSquare(figure->steep.direction(), figure->flat.direction());
    const Angle tilt = figure->flat.direction() +
                       Angle::fromDegrees(skewness * steepWeight / (flatWeight + steepWeight));
    const double leastFan = std::min(std::abs(figure->flat.fan()), std::abs(figure->steep.fan()));
    const double clutter = clutterAround(*figure, edges, picture.side());
    const double share = figure->area / picture.area();
    const double error = std::hypot(0.04, skewness / 3, leastFan / 8);
    // A figure that is far from square has no one tilt, though it may still serve as a crop.
    const double squareness = std::lerp(1.0, 0.55, ramp(error, 0.7, 1.1));

    Vote vote{SkewCue::Outline, Angle::fromDegrees(degreesOffSquare(tilt)),
              Angle::fromDegrees(error),
              figure->wholeness * squareness * ramp(share, 0.06, 0.16) *
                  ramp(clutter, 3 + 4 * share, 1 + 2 * share)};
    for (int i = 0; i < 4; ++i) {
        vote.evidence.push_back({figure->corners[i], figure->corners[(i + 1) % 4]});
    }
    if (std::ranges::count_if(vote.evidence,
                              [&](Line side) { return hasStepAcross(side, picture); }) >= 2) {
        vote.outline = figure->corners;
    } else {
        // With paper on both sides, it is a drawn frame.
        vote.cue = SkewCue::Lines;
    }
    return vote;
}

} // namespace turnstone::skew
