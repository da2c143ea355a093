// Walls and poles in a photograph. Unless the camera was level they converge on a vanishing point,
// and the picture is upright when that point is straight above or below its middle. An edge with
// the slope s = dx/dy, which crosses the middle row x from the middle, points to it if
//
//     s = t − k x,
//
// where t is the slope of a vertical through the middle, and 1/k the height of the vanishing point.
// So pairs of long edges propose (t, k), all edges judge them, and the best is fitted again.
#include "skew/backdrop.h"
#include "skew/cues.h"
#include "skew/statistics.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace turnstone::skew {
namespace {

constexpr double slopePerDegree = Angle::fromDegrees(1).radians();

/// Lengths are in sides of the picture.
struct Upright {
    Line line;
    double place;
    double slope;
    double error;
    double weight;
};

struct Convergence {
    double slope = 0;
    double rate = 0;

    [[nodiscard]] double agreement(const Upright& upright) const {
        return closeness(upright.slope - (slope - rate * upright.place), 2 * upright.error);
    }

    [[nodiscard]] double support(std::span<const Upright> uprights) const {
        double sum = 0;
        for (const Upright& upright : uprights) {
            sum += upright.weight * agreement(upright);
        }
        return sum;
    }

    /// Lines that meet nearer than this are more likely to lie on the ground.
    [[nodiscard]] bool isPlausible() const {
        return std::abs(rate) < 0.7 && std::abs(slope) < 22 * slopePerDegree;
    }
};

/// By how many levels a steep edge steps, beyond the gradient on which it lies. What is out of
/// focus has only gradients, and lossy compression breaks them into faint upright edges.
double stepOf(const Edge& edge, const GreyImage& picture) {
    constexpr int places = 12;
    const auto levelAt = [&](double x, double y) {
        return picture.levelAt({std::clamp(x, 0.0, picture.size().width - 1.0),
                                std::clamp(y, 0.0, picture.size().height - 1.0)});
    };
    double sum = 0;
    for (int i = 0; i < places; ++i) {
        const Point at = partWay(edge.line, (i + 0.5) / places);
        const auto riseWithin = [&](double reach) {
            return levelAt(at.x + reach, at.y) - levelAt(at.x - reach, at.y);
        };
        sum += (3 * riseWithin(1.5) - riseWithin(4.5)) / 2.0;
    }
    return (edge.contrast < 0 ? -sum : sum) / places;
}

std::vector<Upright> uprightsAmong(std::span<const Edge> edges, const GreyImage& picture) {
    constexpr std::size_t most = 500;
    const double side = picture.side();
    const Point middle = picture.size().middle();
    std::vector<Upright> uprights;
    for (const Edge& edge : edges) {
        if (const double lean = 90 - edge.direction.degrees();
            std::abs(lean) < 30 && edge.seen > std::max(12.0, side / 60) &&
            uprights.size() < most) {
            const double slope = std::tan(lean * slopePerDegree);
            const double error = std::hypot(0.4, 0.6 * edge.error());
            uprights.push_back(
                {edge.line,
                 (edge.middle().x - middle.x - slope * (edge.middle().y - middle.y)) / side, slope,
                 error * slopePerDegree,
                 std::min(edge.seen / side, 0.4) * std::min(1.0, 0.6 / error) *
                     ramp(stepOf(edge, picture), 2, 10)});
        }
    }
    return uprights;
}

Convergence bestProposal(std::span<const Upright> uprights) {
    const auto proposers = uprights.first(std::min<std::size_t>(uprights.size(), 30));
    Convergence best;
    double most = 0;
    const auto consider = [&](Convergence proposal) {
        if (const double support = proposal.isPlausible() ? proposal.support(uprights) : 0;
            support > most) {
            most = support;
            best = proposal;
        }
    };
    for (const Upright& one : proposers) {
        consider({one.slope, 0});
        for (const Upright& other : proposers) {
            if (other.place > one.place + 0.1) {
                const double rate = (one.slope - other.slope) / (other.place - one.place);
                consider({one.slope + rate * one.place, rate});
            }
        }
    }
    return best;
}

struct Fit {
    Convergence convergence;
    double error;  ///< Of the slope.
    double places; ///< How many separate things stand upright.
};

/// Weighted least squares. Edges that stand close together may be one leaning thing, so together
/// they are never surer than one good edge. A weak pull to k = 0 keeps the equations solvable.
Fit refitted(Convergence rough, std::span<const Upright> uprights) {
    constexpr double usualLean = 0.35 * slopePerDegree;
    constexpr double usualRate = 0.2;
    const auto groupOf = [](const Upright& upright) {
        return static_cast<int>(std::floor(upright.place * 20));
    };
    std::map<int, double> precisions;
    std::map<int, double> supports;
    for (const Upright& upright : uprights) {
        precisions[groupOf(upright)] += rough.agreement(upright) / squared(upright.error);
        supports[groupOf(upright)] += rough.agreement(upright) * upright.weight;
    }
    double sum = 1;
    double x = 0;
    double xx = 1 / squared(usualRate);
    double s = rough.slope;
    double xs = 0;
    for (const Upright& upright : uprights) {
        const double weight = rough.agreement(upright) / squared(upright.error) /
                              (1 + precisions[groupOf(upright)] * squared(usualLean));
        sum += weight;
        x += weight * upright.place;
        xx += weight * squared(upright.place);
        s += weight * upright.slope;
        xs += weight * upright.place * upright.slope;
    }
    double places = 0;
    for (const auto& [group, support] : supports) {
        places += ramp(support, 0.02, 0.1);
    }
    const double determinant = sum * xx - x * x;
    return {{(xx * s - x * xs) / determinant, (x * s - sum * xs) / determinant},
            std::sqrt(xx / determinant),
            places};
}

} // namespace

Vote voteByVerticals(const GreyImage& picture, std::span<const Edge> edges) {
    const std::vector<Upright> uprights = uprightsAmong(edges, picture);
    Fit fit{bestProposal(uprights), 0, 0};
    for (int round = 0; round < 4; ++round) {
        fit = refitted(fit.convergence, uprights);
    }
    const double support = fit.convergence.support(uprights);
    if (support == 0) {
        return {SkewCue::Verticals};
    }
    Vote vote{SkewCue::Verticals, Angle::fromRadians(-std::atan(fit.convergence.slope)),
              Angle::fromRadians(1.5 * fit.error)};
    std::vector<Upright> others;
    double all = 0;
    for (const Upright& upright : uprights) {
        all += upright.weight;
        if (fit.convergence.agreement(upright) > 0) {
            vote.evidence.push_back(upright.line);
        } else {
            others.push_back(upright);
        }
    }
    const Convergence rival = bestProposal(others);
    const double rivalry =
        rival.support(others) / support *
        ramp(std::abs(rival.slope - fit.convergence.slope) / slopePerDegree, 0.5, 2);
    // Cameras are mostly held nearly level, and seldom look far down. Leaning things and patterns
    // on the ground give any tilt and any convergence, so the less usual ones need more proof.
    const double tilt = std::abs(vote.tilt.degrees());
    const double rate = fit.convergence.rate;
    const double demand =
        1 + 0.7 * ramp(tilt, 1, 4) + 1.5 * ramp(rate, 0.08, 0.35) + 1.5 * ramp(-rate, 0.2, 0.6);
    // Walls stand on the ground. What floats on a plain backdrop is more likely to be lettering.
    const double grounded = ramp(backdropOf(picture).shareOfRim, 1, 0.9);
    vote.strength = grounded * ramp(support / demand, 0.6, 1.9) * ramp(fit.places, 4, 9) *
                    ramp(support / all, 0.24, 0.39) * ramp(rivalry, 0.7, 0.4) * ramp(tilt, 16, 11) *
                    ramp(rate, 0.55, 0.35);
    return vote;
}

} // namespace turnstone::skew
