#pragma once

#include "app/desktop/workbench/scene.h"

#include <turnstone/compare.h>

namespace turnstone::desktop {

/// How one method does on one image at one angle.
struct ScoreRow {
    Method method;
    QImage crop{}; ///< Of the result, unmagnified.
    std::optional<double> sharpness{};
    double wobble = 0;
    Scores roundTrip{};
    double milliseconds = 0; ///< For the whole image, by the time of the part.
    std::optional<Scores> truth{};
    std::exception_ptr failure{}; ///< With this, there is nothing else.
};

inline constexpr Size scoreCropSize{20, 12};
/// Of the part of a large image that is scored.
inline constexpr int scoredSide = 512;

/// In the order of `methods()`, on the part about `spot` and at the scene's telling angle.
[[nodiscard]] std::vector<ScoreRow> scoreMethods(const Scene& scene, QPointF spot,
                                                 const Execution& execution);

/// One way to rank methods.
struct Criterion {
    QString title;
    QString explanation;
    /// More is better. None if the row has no such figure.
    std::optional<double> (*merit)(const ScoreRow& row);
    QString (*text)(double merit);
};

[[nodiscard]] std::vector<Criterion> criteria();

[[nodiscard]] QByteArray scoreboardCsv(const QString& name, Angle angle,
                                       std::span<const ScoreRow> rows);

} // namespace turnstone::desktop
