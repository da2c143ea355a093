#pragma once

#include "app/desktop/model/scene.h"
#include "app/desktop/render/layer.h"

#include <QPolygonF>

namespace turnstone::desktop {

/// How far a run has got.
struct RunState {
    Angle turned{}; ///< As it is shown.
    Canvas canvas = Canvas::Same;
    std::vector<StepScore> scores{};
    std::optional<Verdict> verdict{}; ///< At the last step.
    std::vector<QPolygonF> trails{};
};

/// What one pane shows, wherever it looks.
struct Subject {
    /// The rotation that was asked for, at full resolution. In a run, it is one step.
    std::optional<Layer> result{};
    std::optional<Layer> shown{};
    std::optional<Layer> reference{}; ///< What `shown` is compared with.
    int shears = 0;                   ///< How many there are to step through.
    std::optional<RunState> run{};
    std::exception_ptr failure{};

    /// A failure of this side leaves the other alone. Only cancellation gets out.
    void attempt(const std::function<void()>& work);
};

struct Subjects {
    PerSide<Subject> sides{};
    QRectF bounds{};
};

/// The results and their bounds, which take next to no time.
[[nodiscard]] Subjects outline(const Scene& scene, const Picture& full);

/// Adds what is shown and what it is compared with, made from the full picture or from a draft.
[[nodiscard]] Subjects completed(Subjects outline, const Scene& scene, const Picture& picture,
                                 const Execution& execution);

} // namespace turnstone::desktop
