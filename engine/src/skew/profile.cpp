// Seen along its rows, writing is a series of sharp steps: paper, ink, paper. So the edges of the
// strokes, +1 into ink and −1 out of it, are summed along each direction θ into a profile p(θ), and
// the direction with the greatest Σ p² wins, as Postl proposed. The bins are narrow and then
// blurred, so that no direction is favoured for lining up with the grid of pixels.
#include "skew/profile.h"

#include "skew/statistics.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace turnstone::skew {

StrokeEdges::StrokeEdges(const GreyImage& page, Angle direction, double textHeight, int spacing)
    : page_(page), direction_(direction), axis_(direction), textHeight_(textHeight),
      spacing_(spacing) {}

void StrokeEdges::add(std::span<const InkRun> runs, Point origin, double shift) {
    const bool isFlat = std::abs(degreesPast(direction_, {})) <= 45;
    const Position step = isFlat ? Position{0, 1} : Position{1, 0};
    const Rect whole = Rect::of(page_.size());
    const auto addBeside = [&](InkRun run, int x, int side) {
        const Position beside{x + side * step.x, run.y + side * step.y};
        if (!whole.contains(beside)) {
            return;
        }
        const int ink = page_.row(run.y)[x];
        const int paper = page_.row(beside.y)[beside.x];
        if (paper >= run.threshold && ink < run.threshold) {
            const double way = side * (run.threshold - 0.5 - ink) / (paper - ink);
            const Point at{x + way * step.x - origin.x, run.y + way * step.y - origin.y};
            edges_.push_back({static_cast<float>(axis_.along(at)),
                              static_cast<float>(axis_.across(at) + shift),
                              static_cast<float>(side)});
            along_.include(edges_.back().along);
            across_.include(edges_.back().across);
        }
    };
    // Past this many, more edges add only time and memory.
    if (std::ssize(edges_) > std::max(page_.area() / 10, 20'000)) {
        return;
    }
    for (const InkRun run : runs) {
        if (isFlat) {
            for (int x = (run.end - 1) / spacing_ * spacing_; x >= run.begin; x -= spacing_) {
                addBeside(run, x, -1);
                addBeside(run, x, 1);
            }
        } else if (run.y % spacing_ == 0) {
            addBeside(run, run.begin, -1);
            addBeside(run, run.end - 1, 1);
        }
    }
}

double StrokeEdges::sharpness(double slope, double blur) const {
    // Three boxes of this many bins make a bell whose deviation is half as many.
    constexpr std::size_t boxBins = 8;
    const double binsPerPixel = boxBins / (2 * blur);
    const double margin = std::abs(slope) * std::max(-along_.low, along_.high);
    const auto scale = static_cast<float>(binsPerPixel);
    const auto lean = static_cast<float>(slope * binsPerPixel);
    const auto first = static_cast<float>((margin - across_.low) * binsPerPixel + 3 * boxBins);
    std::vector<float> bins(
        static_cast<std::size_t>((across_.length() + 2 * margin) * binsPerPixel) + 4 * boxBins);
    for (const Edge edge : edges_) {
        const float place = edge.across * scale - edge.along * lean + first;
        const auto bin = static_cast<int>(place);
        const float beyond = edge.sign * (place - static_cast<float>(bin));
        bins[bin] += edge.sign - beyond;
        bins[bin + 1] += beyond;
    }
    for (std::size_t width = 1; width < boxBins; width *= 2) {
        for (int pass = 0; pass < 3; ++pass) {
            std::transform(bins.begin(), bins.end() - width, bins.begin() + width, bins.begin(),
                           std::plus());
        }
    }
    return std::transform_reduce(bins.begin(), bins.end(), 0.0, std::plus(), squared);
}

StrokeEdges::Alignment StrokeEdges::bestAlignment(Angle reach, Focus focus) const {
    constexpr int mostSteps = 40;
    if (along_.length() < 1) {
        return {direction_, 1};
    }
    const double blur = std::max(0.7, textHeight_ / (focus == Focus::Baselines ? 32 : 4));
    const auto scoreAt = [&](double slope) { return sharpness(slope, blur); };
    const double farthest = std::tan(reach.radians());
    const int steps =
        std::clamp(static_cast<int>(farthest * along_.length() / (2 * blur)) + 1, 2, mostSteps);
    const double step = farthest / steps;
    std::vector<double> scores;
    for (int i = -steps; i <= steps; ++i) {
        scores.push_back(scoreAt(i * step));
    }
    const auto best = std::ranges::max_element(scores);
    double slope = static_cast<double>(best - scores.begin() - steps) * step;
    if (best != scores.begin() && best + 1 != scores.end()) {
        slope += step * vertexOffset(best[-1], *best, best[1]);
        slope += step / 2 *
                 vertexOffset(scoreAt(slope - step / 2), scoreAt(slope), scoreAt(slope + step / 2));
    }
    LineFit spread;
    for (const Edge edge : edges_) {
        spread.add({edge.along, 0});
    }
    // From end to end of a usual row, this slope rises by about a letter.
    const double aside = std::max(textHeight_, 8.0) / std::max(3.5 * spread.spreadAlong(), 8.0);
    return {direction_ + Angle::fromRadians(std::atan(slope)),
            2 * *best / (scoreAt(slope - aside) + scoreAt(slope + aside) + 1e-9)};
}

} // namespace turnstone::skew
