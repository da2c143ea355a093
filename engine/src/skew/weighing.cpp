// Each vote in turn is taken as the leader. Votes that agree with it lessen its doubt, and votes
// that differ count against it, unless it is sure and outranks them. The leader with the highest
// score wins, so two strong cues of one rank that differ leave no answer.
#include "skew/weighing.h"

#include "skew/statistics.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace turnstone::skew {
namespace {

/// An answer that is further out than this is wrong.
constexpr double wrongDegrees = 1.5;
constexpr double leastScore = 0.6;
/// From here on, a vote is deaf to those of lower rank.
constexpr double sureStrength = 0.95;

/// Text outranks the frame around it, unless it may lean in perspective. A print's frame outranks
/// the scene in it.
enum class Rank { Scene, Frame, Text };

Rank rankOf(const Vote& vote) {
    switch (vote.cue) {
    case SkewCue::Text: return vote.setting == Setting::Aslant ? Rank::Frame : Rank::Text;
    case SkewCue::Outline:
    case SkewCue::Lines: return Rank::Frame;
    case SkewCue::Verticals:
    case SkewCue::Horizon: break;
    }
    return Rank::Scene;
}

double degreesApart(const Vote& a, const Vote& b) {
    return std::abs(degreesOffSquare(a.tilt, b.tilt));
}

bool agree(const Vote& a, const Vote& b) {
    return degreesApart(a, b) <
           std::min(0.3 + 3 * std::hypot(a.error.degrees(), b.error.degrees()), wrongDegrees);
}

/// Whether `other` gives the same answer as `vote`, and more exactly.
bool refines(const Vote& other, const Vote& vote) {
    const double error = vote.error.degrees();
    return other.strength > 0.5 &&
           (rankOf(other) == rankOf(vote) ? 3 : 1.5) * other.error.degrees() < error &&
           degreesApart(other, vote) < std::min(0.2 + 2.5 * error, 1.0) &&
           (rankOf(other) != Rank::Scene || rankOf(vote) == Rank::Scene);
}

struct Verdict {
    const Vote* vote = nullptr;
    double score = 0;
};

/// From 0 to 1, how much a vote that differs counts against `leader`.
double oppositionOf(const Vote& other, const Vote& leader) {
    if (other.setting == Setting::Alone) {
        return 1;
    }
    const double apart = degreesApart(leader, other);
    if (rankOf(other) <= rankOf(leader)) {
        const double heard =
            rankOf(other) < rankOf(leader) ? ramp(leader.strength, sureStrength, 0.6) : 1;
        return heard * other.strength * ramp(apart, 0.8, 2);
    }
    // Most streets have a few edges that look faintly like a frame, and most drawings a few strokes
    // that look faintly like text.
    return squared(other.strength) * (rankOf(other) == Rank::Text ? 1 : ramp(apart, 0.3, 1.2));
}

double scoreOf(const Vote& leader, std::span<const Vote> votes) {
    double doubt = 1 - leader.strength;
    double unopposed = 1;
    for (const Vote& other : votes) {
        if (!agree(leader, other)) {
            unopposed *= 1 - oppositionOf(other, leader);
        } else if (&other != &leader) {
            // Only by half, since two cues may well be looking at the same thing.
            doubt *= 1 - other.strength / 2;
        }
    }
    return (1 - doubt) * unopposed;
}

/// Of the votes that agree with `leader`, the one whose angle is to be used: a far stronger one,
/// then sure text before a frame, then a far more exact one.
const Vote& spokesmanOf(const Vote& leader, std::span<const Vote> votes) {
    const Vote* chosen = &leader;
    const auto prefer = [&](const auto& isBetter) {
        for (const Vote& other : votes) {
            chosen = isBetter(other) ? &other : chosen;
        }
    };
    prefer([&](const Vote& other) {
        return other.strength > chosen->strength + 0.3 && agree(other, leader);
    });
    prefer([&](const Vote& other) {
        return other.strength > 0.85 && rankOf(other) == Rank::Text &&
               rankOf(*chosen) == Rank::Frame && agree(other, *chosen);
    });
    prefer([&](const Vote& other) { return refines(other, *chosen); });
    return *chosen;
}

Verdict bestVerdict(std::span<const Vote> votes) {
    Verdict best;
    for (const Vote& leader : votes) {
        if (leader.strength > 0) {
            const Vote& vote = spokesmanOf(leader, votes);
            const double fineEnough =
                std::erf(wrongDegrees / std::numbers::sqrt2 / std::max(vote.error.degrees(), 0.01));
            if (const double score = scoreOf(leader, votes) * fineEnough; score > best.score) {
                best = {&vote, score};
            }
        }
    }
    return best;
}

/// About how often the best vote was right at each score. The manual tells how well it holds.
double confidenceOf(const Verdict& verdict) {
    if (verdict.score < leastScore) {
        return 0.55 * ramp(verdict.score, 0, 0.12) + 0.35 * ramp(verdict.score, 0.12, leastScore);
    }
    const Rank rank = rankOf(*verdict.vote);
    const double surest = rank == Rank::Text ? 0.995 : rank == Rank::Frame ? 0.99 : 0.97;
    return std::lerp(0.9, surest, ramp(verdict.score, leastScore, 1));
}

} // namespace

bool isDecisive(const Vote& text) {
    return text.strength == 1 && text.error.degrees() < 0.1;
}

bool silencesScene(const Vote& vote) {
    // A house has lines too, and its verticals may then be the more exact.
    return (vote.cue == SkewCue::Text || vote.cue == SkewCue::Outline) &&
           vote.strength >= sureStrength;
}

SkewReport weigh(std::span<const Vote> votes, const Vote& fill) {
    Verdict best = bestVerdict(votes);
    if (best.score < leastScore && fill.strength > 0) {
        const double against = best.vote && !agree(*best.vote, fill) ? best.score : 0;
        best = {&fill, fill.strength * (1 - against)};
    }
    const double confidence = confidenceOf(best);
    if (best.score < leastScore) {
        return {{std::nullopt, confidence}};
    }
    SkewReport report{{-best.vote->tilt, confidence}, best.vote->cue, best.vote->evidence};
    if (fill.strength > 0 && agree(fill, *best.vote)) {
        report.outline = fill.outline;
    }
    for (const Vote& vote : votes) {
        if (vote.outline && vote.strength > 0.5 &&
            degreesApart(vote, *best.vote) < 2 * wrongDegrees) {
            report.outline = vote.outline;
        }
    }
    return report;
}

} // namespace turnstone::skew
