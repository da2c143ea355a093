#pragma once

#include "app/desktop/workbench/scene.h"

#include <turnstone/compare.h>

namespace turnstone::desktop {

/// How one method does on one image at one angle.
struct ScoreRow {
    Method method;
    QImage crop{}; ///< Of the result, unmagnified.
    double milliseconds = 0;
    Scores roundTrip{};
    std::optional<Scores> truth{};
    std::exception_ptr failure{}; ///< With this, there is nothing else.
};

inline constexpr Size scoreCropSize{66, 32};

/// The crop is taken as near `place` as the result reaches.
[[nodiscard]] ScoreRow scoreMethod(const Scene& scene, Method method, QPointF place,
                                   const Execution& execution);

[[nodiscard]] QByteArray scoreboardCsv(const QString& name, Angle angle,
                                       std::span<const ScoreRow> rows);

} // namespace turnstone::desktop
