#include "skew/backdrop.h"

#include "support/span.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace turnstone::skew {
namespace {

constexpr Span allLevels{0, 256};
using LevelCounts = std::array<int, allLevels.end>;

double shareNear(const LevelCounts& counts, int level) {
    constexpr int reach = 10;
    const Span near = Span{level - reach, level + reach + 1}.within(allLevels);
    return std::accumulate(counts.begin() + near.begin, counts.begin() + near.end, 0.0) /
           std::accumulate(counts.begin(), counts.end(), 0.0);
}

} // namespace

Backdrop backdropOf(const GreyImage& picture) {
    constexpr int samplesAcross = 96;
    constexpr Rect inner = grown(Rect::of({samplesAcross, samplesAcross}), -2);
    LevelCounts all{};
    LevelCounts rim{};
    for (int y = 0; y < samplesAcross; ++y) {
        for (int x = 0; x < samplesAcross; ++x) {
            const int level = picture.levelAt({(x + 0.5) * picture.size().width / samplesAcross,
                                               (y + 0.5) * picture.size().height / samplesAcross});
            ++all[level];
            rim[level] += inner.contains(Position{x, y}) ? 0 : 1;
        }
    }
    Backdrop best{};
    for (int level = 0; level < allLevels.end; level += 2) {
        if (const double share = shareNear(all, level); share > best.share) {
            best = {share, shareNear(rim, level), level};
        }
    }
    return best;
}

bool hasStepAcross(Line line, const GreyImage& picture) {
    constexpr int samples = 32;
    constexpr int leastStep = 3;
    const Axis axis(
        Angle::fromRadians(std::atan2(line.to.y - line.from.y, line.to.x - line.from.x)),
        line.from);
    int seen = 0;
    int balance = 0;
    for (int i = 1; i < samples; ++i) {
        const double along = distanceBetween(line.from, line.to) * i / samples;
        // At changing distances, or a second line nearby might pass for a step.
        const double away = 3 + picture.side() * (i % 8) / 400;
        const Point before = axis.at(along, -away);
        const Point after = axis.at(along, away);
        if (picture.contains(before) && picture.contains(after)) {
            const int step = picture.levelAt(before) - picture.levelAt(after);
            balance += std::clamp(step / leastStep, -1, 1);
            ++seen;
        }
    }
    return 5 * std::abs(balance) > 3 * seen;
}

} // namespace turnstone::skew
