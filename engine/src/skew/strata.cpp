// Links of steps, in lightness and in colour, vote for the lines through them (a Hough transform).
// The line with the most votes is fitted to its links, these are used up, and the next is sought.
// Along one line the links may be of any kind, as where the sea meets first the sky and then a
// headland.
#include "skew/strata.h"

#include "skew/statistics.h"
#include "skew/step_links.h"
#include "support/span.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <utility>

namespace turnstone::skew {
namespace {

double steepestSlope() {
    return std::tan(Angle::fromDegrees(steepestStratumDegrees).radians());
}

/// The votes for each line, by its lean and by the row in which it crosses the middle. One step of
/// lean moves its ends by a pixel.
class LineVotes {
public:
    explicit LineVotes(Size size)
        : size_(size), slopeStep_(2.0 / size.width),
          reach_(static_cast<int>(std::min(steepestSlope() / slopeStep_, size.height / 2.0))),
          votes_((2 * reach_ + 1) * size.height) {}

    void add(const StepLink& link, double weight) {
        const auto leanAt = [&](double rise) {
            return static_cast<int>(std::ceil((link.slope + rise / stripWidth) / slopeStep_));
        };
        const Span leans =
            Span{leanAt(-link.slack), leanAt(link.slack)}.within({-reach_, reach_ + 1});
        const double fall = slopeStep_ * (link.middle.x - size_.middle().x);
        for (int lean = leans.begin; lean < leans.end; ++lean) {
            if (const auto row = static_cast<int>(link.middle.y - lean * fall);
                row >= 0 && row < size_.height) {
                votes_[indexOf(lean, row)] += static_cast<float>(weight);
            }
        }
    }

    [[nodiscard]] std::optional<Axis> winner() const {
        std::optional<Axis> best;
        float most = 1;
        for (int lean = -reach_; lean <= reach_; ++lean) {
            // A line that leaves by the top or the bottom does not run across the scene.
            const int margin = std::abs(lean) + size_.height / 25 + 1;
            const float* votes = &votes_[indexOf(lean, 0)];
            for (int row = margin; row < size_.height - margin; ++row) {
                if (const float sum = votes[row - 1] + votes[row]; sum > most) {
                    most = sum;
                    best = Axis(Angle::fromRadians(std::atan(lean * slopeStep_)),
                                {size_.middle().x, 1.0 * row});
                }
            }
        }
        return best;
    }

private:
    [[nodiscard]] int indexOf(int lean, int row) const {
        return (lean + reach_) * size_.height + row;
    }

    Size size_;
    double slopeStep_;
    int reach_;
    std::vector<float> votes_;
};

/// How far a link lies from a line, and by how much that changes from one strip to the next.
struct Misfit {
    double away;
    double jump;

    Misfit(const StepLink& link, const Axis& axis)
        : away(std::abs(axis.across(link.middle))),
          jump(std::abs(
              axis.across({link.middle.x + stripWidth, link.middle.y + link.slope * stripWidth}) -
              axis.across(link.middle))) {}
};

/// The strongest link of each strip that lies on the line, within `leeway` times its slack.
std::vector<StepLink> linksOn(const Axis& axis, double leeway, std::span<const StepLink> links) {
    std::vector<StepLink> best;
    for (const StepLink& link : links) {
        if (const auto [away, jump] = Misfit(link, axis);
            std::max(away, jump) >= leeway * link.slack) {
            continue;
        }
        if (best.empty() || best.back().middle.x != link.middle.x) {
            best.push_back(link);
        } else if (link.weight > best.back().weight) {
            best.back() = link;
        }
    }
    return best;
}

std::optional<Stratum> stratumNear(Axis axis, std::span<const StepLink> links, int width) {
    std::vector<StepLink> own;
    LineFit fit;
    for (const double leeway : {1.6, 1.2, 1.0}) {
        own = linksOn(axis, leeway, links);
        if (own.size() < 2) {
            return std::nullopt;
        }
        fit = {};
        for (const StepLink& link : own) {
            fit.add(link.middle,
                    link.weight * closeness(axis.across(link.middle), leeway * link.slack));
        }
        axis = fit.axis();
    }
    const double share = 1.0 * stripWidth / (width - stripWidth);
    Stratum stratum{{}, fit.direction(), share * fit.weight(), 0, 0};
    double weights = 0;
    for (const StepLink& link : own) {
        const auto [away, jump] = Misfit(link, axis);
        stratum.ruled += share * link.weight * closeness(away, 0.35) * closeness(jump, 0.5);
        stratum.jitter += link.weight * jump;
        weights += link.weight;
        if (link.weight > 0.3) {
            stratum.sightings.push_back(axis.at(axis.along(link.middle)));
        }
    }
    stratum.jitter /= weights;
    return stratum.sightings.size() < 2 ? std::nullopt : std::optional(std::move(stratum));
}

} // namespace

std::vector<Stratum> findStrata(const Reduction& scene) {
    constexpr int most = 8;
    std::vector<StepLink> links = linkSteps(scene.grey, steepestSlope());
    if (scene.blueness) {
        const std::vector<StepLink> ofColour = linkSteps(*scene.blueness, steepestSlope());
        std::ranges::inplace_merge(links,
                                   links.insert(links.end(), ofColour.begin(), ofColour.end()), {},
                                   [](const StepLink& link) { return link.middle.x; });
    }
    LineVotes votes(scene.grey.size());
    for (const StepLink& link : links) {
        votes.add(link, link.weight);
    }
    std::vector<Stratum> strata;
    for (int round = 0; round < most; ++round) {
        std::optional<Axis> axis = votes.winner();
        if (!axis) {
            break;
        }
        if (std::optional<Stratum> stratum = stratumNear(*axis, links, scene.grey.size().width)) {
            axis = stratum->axis();
            strata.push_back(std::move(*stratum));
        }
        std::erase_if(links, [&](const StepLink& link) {
            const bool isUsed = std::abs(axis->across(link.middle)) < 2.5 * link.slack;
            if (isUsed) {
                votes.add(link, -link.weight);
            }
            return isUsed;
        });
    }
    return strata;
}

} // namespace turnstone::skew
