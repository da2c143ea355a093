// Averaging across a strip removes noise and leaves level edges. Any texture then still has steps,
// but seldom the same one in two strips, so only such pairs count.
#include "skew/step_links.h"

#include "skew/statistics.h"
#include "support/span.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>

namespace turnstone::skew {
namespace {

struct StepKind {
    int depth; ///< How many rows are averaged above the step, and below.
    double slack;
    double worth;
};
constexpr StepKind sharpStep{2, 1, 1};
constexpr StepKind hazyStep{6, 1.6, 0.8};

struct Step {
    double y;
    double rise; ///< How much higher the level is below.
    double salience;
};

/// Gives the mean over any rows at once.
class RunningSum {
public:
    void add(double value) { sums_.push_back(sums_.back() + value); }
    [[nodiscard]] int count() const { return static_cast<int>(sums_.size()) - 1; }
    [[nodiscard]] double meanOf(Span rows) const {
        return (sums_[rows.end] - sums_[rows.begin]) / rows.length();
    }

private:
    std::vector<double> sums_{0};
};

class AveragedStrip {
public:
    AveragedStrip(const GreyImage& picture, int left) {
        constexpr int apart = 4;
        for (int y = 0; y < picture.size().height; ++y) {
            const std::uint8_t* row = picture.row(y) + left;
            const int differences =
                std::inner_product(row + apart, row + stripWidth, row, 0, std::plus(),
                                   [](int a, int b) { return std::abs(a - b); });
            levels_.add(1.0 * std::accumulate(row, row + stripWidth, 0) / stripWidth);
            textures_.add(1.0 * differences / (stripWidth - apart));
        }
    }

    /// From the top down.
    [[nodiscard]] std::vector<Step> steps(int depth) const {
        constexpr double faintest = 0.7;
        const Span rows{depth, levels_.count() - depth};
        std::vector<double> rises(levels_.count());
        RunningSum sizes;
        for (int y = 0; y < levels_.count(); ++y) {
            if (rows.contains(y)) {
                rises[y] = levels_.meanOf({y, y + depth}) - levels_.meanOf({y - depth, y});
            }
            sizes.add(std::abs(rises[y]));
        }
        std::vector<Step> steps;
        for (int y = rows.begin + 1; y < rows.last(); ++y) {
            const double above = std::abs(rises[y - 1]);
            const double size = std::abs(rises[y]);
            const double below = std::abs(rises[y + 1]);
            if (size <= std::max(faintest, above) || size < below) {
                continue;
            }
            const double usual = sizes.meanOf(Span{y - 5 * depth, y + 5 * depth + 1}.within(rows));
            // Trees may stand on a shore, and then only the water is smooth.
            const double texture =
                std::min(textures_.meanOf({y - depth, y}), textures_.meanOf({y, y + depth}));
            const double salience = ramp(size / usual, 1, 2.5) * ramp(size, faintest, 3) *
                                    ramp(size / (texture + 0.1), 1, 3);
            if (salience > 0) {
                steps.push_back({y + vertexOffset(above, size, below), rises[y], salience});
            }
        }
        return steps;
    }

private:
    RunningSum levels_;
    RunningSum textures_; ///< How much the level changes along a row.
};

/// Is given the strips from left to right.
class StepLinker {
public:
    StepLinker(StepKind kind, double steepestSlope)
        : kind_(kind), reach_(steepestSlope * stripWidth + kind.slack) {}

    void addLinksTo(const AveragedStrip& averaged, double border, std::vector<StepLink>& links) {
        const std::vector<Step> lefts = std::exchange(steps_, averaged.steps(kind_.depth));
        for (const Step& right : steps_) {
            for (auto left = std::ranges::lower_bound(lefts, right.y - reach_, {}, &Step::y);
                 left != lefts.end() && left->y < right.y + reach_; ++left) {
                const double ratio = left->rise / right.rise;
                const double weight = kind_.worth * std::sqrt(left->salience * right.salience) *
                                      ramp(std::min(ratio, 1 / ratio), 0.25, 0.55);
                if (weight > 0.1) {
                    links.push_back({{border, (left->y + right.y) / 2},
                                     (right.y - left->y) / stripWidth,
                                     kind_.slack,
                                     weight});
                }
            }
        }
    }

private:
    StepKind kind_;
    double reach_;
    std::vector<Step> steps_;
};

} // namespace

std::vector<StepLink> linkSteps(const GreyImage& picture, double steepestSlope) {
    std::array linkers{StepLinker(sharpStep, steepestSlope), StepLinker(hazyStep, steepestSlope)};
    std::vector<StepLink> links;
    for (int left = 0; left + stripWidth <= picture.size().width; left += stripWidth) {
        const AveragedStrip averaged(picture, left);
        for (StepLinker& linker : linkers) {
            linker.addLinksTo(averaged, left, links);
        }
    }
    return links;
}

} // namespace turnstone::skew
