#include "skew/scenery.h"

#include "skew/statistics.h"
#include "support/span.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <numeric>

namespace turnstone::skew {
namespace {

/// The means over a short stretch that is parallel to the stratum.
struct Swatch {
    double level = 0;
    double blueness = 0;
    /// How much the level changes along the stratum, and across it.
    double along = 0;
    double across = 0;
};

/// What lies straight above and below one place on a stratum.
class Transect {
public:
    Transect(const Reduction& scene, Point sighting, Angle tilt)
        : scene_(scene), sighting_(sighting), turn_(tilt) {}

    /// Even a cloudy sky is smooth from close by, and it is light or blue.
    [[nodiscard]] double sky() const {
        return meanOver({0, sighting_.y / 2}, [](const Swatch& swatch) {
            return ramp(swatch.along, 7, 3) *
                   ramp(swatch.level + 2 * std::max(swatch.blueness, 0.0), 45, 100);
        });
    }

    [[nodiscard]] double skyline() const {
        const auto own = static_cast<int>(sighting_.y);
        return ramp(greatestStepIn({0, own - 4}) / (greatestStepIn({own - 1, own + 2}) + 0.1), 1.2,
                    0.5);
    }

    /// Each swatch has one say, so that a rock or a boat does not drown faint ripples.
    [[nodiscard]] double streaks() const {
        constexpr double noise = 1.5;
        return meanOver({sighting_.y + 5, sighting_.y + 55}, [](const Swatch& swatch) {
            return (swatch.across - swatch.along) / (swatch.across + swatch.along + noise);
        });
    }

    [[nodiscard]] double parting() const {
        const Swatch above = swatchAt(sighting_.y - 10);
        const Swatch below = swatchAt(sighting_.y + 10);
        return ramp(std::hypot(above.level - below.level, above.blueness - below.blueness), 1, 5);
    }

private:
    static constexpr int halfWidth = 4;

    template <class Judge>
    [[nodiscard]] double meanOver(Extent rows, Judge judge) const {
        constexpr int swatches = 6;
        double sum = 0;
        for (int i = 0; i < swatches; ++i) {
            sum += judge(swatchAt(rows.low + rows.length() * (i + 0.5) / swatches));
        }
        return sum / swatches;
    }

    /// What would lie outside the scene is taken from its rim.
    [[nodiscard]] Swatch swatchAt(double row) const {
        const GreyImage& grey = scene_.grey;
        constexpr double share = 1.0 / (2 * halfWidth);
        Swatch swatch;
        for (int i = -halfWidth; i < halfWidth; ++i) {
            const double x = std::clamp(sighting_.x + i, 1.0, grey.size().width - 2.0);
            const double y = std::clamp(row, 1.0, grey.size().height - 2.0);
            const Point change{1.0 * grey.levelAt({x + 1, y}) - grey.levelAt({x - 1, y}),
                               1.0 * grey.levelAt({x, y + 1}) - grey.levelAt({x, y - 1})};
            swatch.level += share * grey.levelAt({x, y});
            swatch.blueness +=
                scene_.blueness ? share * (scene_.blueness->levelAt({x, y}) - 128) : 0;
            swatch.along += share * std::abs(turn_.along(change));
            swatch.across += share * std::abs(turn_.across(change));
        }
        return swatch;
    }

    [[nodiscard]] double greatestStepIn(Span rows) const {
        const auto middle = static_cast<int>(sighting_.x);
        const Span columns =
            Span{middle - halfWidth, middle + halfWidth}.within({0, scene_.grey.size().width});
        const auto sumOf = [&](int y) {
            return std::accumulate(scene_.grey.row(y) + columns.begin,
                                   scene_.grey.row(y) + columns.end, 0);
        };
        rows = rows.within({1, scene_.grey.size().height - 1});
        int greatest = 0;
        for (int y = rows.begin; y < rows.end; ++y) {
            greatest = std::max(greatest, std::abs(sumOf(y + 1) - sumOf(y - 1)));
        }
        return greatest;
    }

    const Reduction& scene_;
    Point sighting_;
    Axis turn_;
};

} // namespace

Scenery sceneryAround(const Stratum& stratum, const Reduction& scene) {
    const double share = 1.0 / static_cast<double>(stratum.sightings.size());
    Scenery scenery{};
    for (const Point sighting : stratum.sightings) {
        const Transect transect(scene, sighting, stratum.tilt);
        scenery.sky += share * transect.sky();
        scenery.skyline += share * transect.skyline();
        scenery.streaks += share * transect.streaks();
        scenery.parting += share * transect.parting();
    }
    return scenery;
}

} // namespace turnstone::skew
