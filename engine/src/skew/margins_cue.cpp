// What is left of an outline that the borders of the picture cut: long edges with a plain margin,
// which is either the background beyond them or light paper within. One alone could be anything, so
// there must be two that are square or opposite.
#include "skew/backdrop.h"
#include "skew/cues.h"
#include "skew/statistics.h"

#include <algorithm>
#include <cmath>

namespace turnstone::skew {
namespace {

/// `reach` is how far the margin goes from the edge, outwards if it is positive. The light may
/// change along it, so each place is judged by itself.
bool hasPlainMargin(const Edge& edge, double reach, const GreyImage& picture) {
    constexpr int places = 24;
    constexpr int bands = 5;
    const Axis axis = edge.axisFacing(picture.size().middle());
    int plain = 0;
    int marked = 0;
    for (int i = 0; i < places; ++i) {
        Extent levels;
        int samples = 0;
        for (int band = 0; band < bands; ++band) {
            // At changing distances, so that no line beside the edge is missed.
            const double away =
                std::copysign(4, reach) + reach * squared((band + i % 4 / 4.0) / bands);
            if (const Point at = axis.at(((i + 0.5) / places - 0.5) * edge.length(), away);
                picture.contains(at)) {
                levels.include(picture.levelAt(at));
                ++samples;
            }
        }
        // One sample is always plain, and a hairline at the border is no margin.
        if (samples > 1) {
            ++(levels.length() <= 8 + std::abs(edge.contrast) / 10 ? plain : marked);
        }
    }
    return plain >= places / 3 && 5 * marked <= plain;
}

bool isBound(const Edge& edge, const GreyImage& picture) {
    constexpr int paperIsLighterBy = 25;
    const Axis axis = edge.axisFacing(picture.size().middle());
    const Point within = axis.at(0, -5);
    const Point without = axis.at(0, 5);
    const bool mayBePaper = picture.contains(within) && picture.contains(without) &&
                            picture.levelAt(within) > picture.levelAt(without) + paperIsLighterBy;
    return hasPlainMargin(edge, picture.side() / 10, picture) ||
           (mayBePaper && edge.seen > 0.4 * picture.side() &&
            hasPlainMargin(edge, -picture.side() / 16, picture));
}

} // namespace

Vote voteByMargins(const GreyImage& picture, std::span<const Edge> edges) {
    const double side = picture.side();
    std::vector<Edge> bounds;
    for (const Edge& edge : edges) {
        if (edge.seen > std::max(40.0, 0.15 * side) && isBound(edge, picture)) {
            bounds.push_back(edge);
        }
    }
    if (bounds.empty()) {
        return {SkewCue::Outline};
    }
    const Edge& longest = bounds.front();
    // With paper on both sides, it is a drawn frame.
    Vote vote{hasStepAcross(longest.line, picture) ? SkewCue::Outline : SkewCue::Lines};
    WeightedValues turns;
    double all = 0;
    double otherSides = 0;
    double spread = 0;
    for (const Edge& edge : bounds) {
        const double length = edge.seen / side;
        all += length;
        if (const double turn = degreesOffSquare(edge.direction, longest.direction);
            std::abs(turn) < 0.4 + edge.error()) {
            turns.add(turn, length);
            spread += length * std::abs(turn);
            vote.evidence.push_back(edge.line);
            const bool isOtherSide =
                std::abs(degreesPast(edge.direction, longest.direction)) > 45 ||
                std::abs(longest.axis().across(edge.middle())) > 0.35 * side;
            otherSides += isOtherSide ? length : 0;
        }
    }
    vote.tilt = Angle::fromDegrees(
        degreesOffSquare(longest.direction + Angle::fromDegrees(turns.midmean())));
    vote.error = Angle::fromDegrees(0.08 + spread / turns.total());
    vote.strength = ramp(otherSides, 0.15, 0.4) * ramp(turns.total(), 0.6, 1.2) *
                    ramp(turns.total() / all, 0.55, 0.8) *
                    ramp(std::abs(vote.tilt.degrees()), 18, 12);
    return vote;
}

} // namespace turnstone::skew
