// The horizon of a sea or a plain, or a far shore. Hills and clouds make long lines too, but they
// jitter, and others as good lean another way. The foot of a wall or the edge of a roof is as
// straight, but it has no sky above it, or it comes with other straight edges. So the less the
// scene looks like open country, the more of the line must be seen.
#include "skew/cues.h"
#include "skew/scenery.h"
#include "skew/statistics.h"
#include "skew/strata.h"

#include <algorithm>
#include <cmath>

namespace turnstone::skew {
namespace {

struct Candidate {
    Stratum stratum;
    Scenery scenery;
    double span; ///< The share of the scene's width between its ends.

    /// From 0 to 1: there are ripples below it, and it is smooth under an open sky, or flawless
    /// under a cloudy one.
    [[nodiscard]] double likenessToSea() const {
        const double asOpen = ramp(scenery.skyline, 0.4, 0.8) * ramp(scenery.sky, 0.6, 0.9) *
                              ramp(stratum.jitter, 0.4, 0.15);
        const double asFlawless = ramp(scenery.sky, 0.3, 0.55) * ramp(stratum.jitter, 0.15, 0.07);
        return ramp(scenery.streaks, 0.03, 0.15) * std::max(asOpen, asFlawless);
    }

    /// Over 2 for a line that is ruled from side to side, and about 0.2 for chance. A short one may
    /// be the flank of a hill.
    [[nodiscard]] double proof() const {
        return (stratum.seen + stratum.ruled) *
               std::lerp(0.7, 1.3, ramp(stratum.jitter, 0.6, 0.1)) *
               std::min(span + 0.3 * likenessToSea(), 1.0);
    }
};

/// Far things all lie parallel to the horizon, so the best such line adds to its proof, and the
/// best that leans another way takes from it. A beach or a road below it may well lean.
double proofAmong(std::span<const Candidate> candidates, const Candidate& horizon) {
    double support = 0;
    double rivalry = 0;
    for (const Candidate& other : candidates) {
        const double apart = std::abs(degreesPast(other.stratum.tilt, horizon.stratum.tilt));
        const bool isOnGround = horizon.stratum.axis().across(other.stratum.middle()) > 10;
        if (&other != &horizon) {
            support = std::max(support, other.proof() * ramp(apart, 0.9, 0.3));
            rivalry =
                std::max(rivalry, other.proof() * ramp(apart, 0.8, 1.8) * (isOnGround ? 0.75 : 1));
        }
    }
    // Past this, a line is no likelier to be the horizon than to be built.
    const double enough = 0.9 + 0.8 * horizon.likenessToSea();
    return (horizon.proof() + 0.3 * support - 0.7 * rivalry) * enough /
           std::max(horizon.proof(), enough);
}

/// The length of the straight edges that are not parallel to a line, in sides of the picture.
struct Clutter {
    double upright = 0;
    double above = 0;
    double below = 0;
    double built = 0; ///< Those that slant, and are too long for clouds or waves.
};

Clutter clutterAround(Point middle, Angle tilt, std::span<const Edge> edges, double side) {
    const Axis axis(tilt, middle);
    Clutter clutter;
    for (const Edge& edge : edges) {
        const double length = edge.seen / side;
        const double straight = length * ramp(edge.roughness, 0.45, 0.25);
        if (const double turn = std::abs(degreesPast(edge.direction, tilt)); turn > 75) {
            clutter.upright += straight * ramp(length, 0.02, 0.05);
        } else if (turn > 2) {
            const double clear = straight * ramp(std::abs(edge.contrast), 8, 25);
            (axis.across(edge.middle()) < 0 ? clutter.above : clutter.below) +=
                clear * ramp(length, 0.05, 0.12);
            clutter.built += clear * ramp(length, 0.2, 0.5);
        }
    }
    return clutter;
}

/// How many times the usual proof it takes. Waves and furrows cast no doubt on a skyline.
double demandOn(const Candidate& horizon, const Clutter& clutter) {
    const Scenery& scenery = horizon.scenery;
    return 1 + 0.5 * ramp(scenery.sky, 0.85, 0.3) + 0.15 * ramp(scenery.streaks, 0.2, 0) +
           0.7 * std::max(clutter.upright - 1, 0.0) + 0.15 * clutter.above +
           0.15 * std::max(clutter.below - 6, 0.0) + 0.4 * std::max(clutter.built - 2, 0.0) +
           0.2 * (1 + clutter.below) * ramp(scenery.skyline, 0.6, 0.1) +
           0.2 * ramp(std::abs(horizon.stratum.tilt.degrees()), 1, 5);
}

/// From 0 to 1. No amount of proof makes up for a lack of these.
double plausibilityOf(const Candidate& horizon) {
    return ramp(horizon.scenery.sky, 0.1, 0.4) * ramp(horizon.scenery.parting, 0.3, 0.6) *
           ramp(std::abs(horizon.stratum.tilt.degrees()), steepestStratumDegrees, 9);
}

} // namespace

Vote voteByHorizon(const Reduction& picture, Rect part, std::span<const Edge> edges) {
    const double scale = std::max(std::sqrt(part.width * part.height) / sceneSide, 1.0);
    const Reduction scene = picture.shrunk(part, scale);
    const auto [width, height] = scene.grey.size();
    std::vector<Candidate> candidates;
    for (const Stratum& stratum : findStrata(scene)) {
        candidates.push_back({stratum, sceneryAround(stratum, scene), stratum.length() / width});
    }
    Vote vote{SkewCue::Horizon};
    double most = 0;
    for (const Candidate& candidate : candidates) {
        const Stratum& stratum = candidate.stratum;
        const Line line = enlarged(stratum.line(), scale, part.topLeft());
        const Clutter clutter =
            clutterAround(partWay(line, 0.5), stratum.tilt, edges, picture.grey.side());
        const double score = proofAmong(candidates, candidate) / demandOn(candidate, clutter) *
                             plausibilityOf(candidate);
        // Of two lines that are about as good, the higher is the further away.
        if (const double merit = score * (1 - 0.3 * stratum.middle().y / height); merit > most) {
            most = merit;
            const double error =
                std::hypot(0.15, degreesOfRise(6 * stratum.jitter, stratum.length()));
            vote = {SkewCue::Horizon,
                    stratum.tilt,
                    Angle::fromDegrees(error),
                    ramp(score, 0.15, 0.58),
                    {line}};
        }
    }
    return vote;
}

} // namespace turnstone::skew
