#pragma once

#include "app/desktop/rendering/layer.h"
#include "app/desktop/workbench/scene.h"

#include <QPolygonF>

namespace turnstone::desktop {

/// How far a run has got.
struct RunProgress {
    Canvas canvas = Canvas::Same; ///< Which may not be the one that was asked for.
    QPointF center{};
    app::RunStatus status{};
    bool isHeldUpright = false;
    std::vector<StepScore> scores{};
    std::vector<QPolygonF> trails{};
    /// At the last step: a tint over the pixels that left the canvas, if any did.
    std::optional<Layer> lost{};

    [[nodiscard]] Angle shownTurn() const { return isHeldUpright ? Angle() : status.turned; }
};

/// What one pane shows, wherever it looks.
struct PaneResult {
    /// Of what would be saved. In a run, these two are of one step.
    app::Plan plan{};
    std::optional<Layer> planned{}; ///< At full resolution.
    Size size{};                    ///< Of what would be saved.
    std::optional<Layer> shown{};
    std::optional<Layer> reference{}; ///< What `shown` is compared with.
    int stages = 0;                   ///< The pictures between its shears.
    std::optional<RunProgress> run{};
    std::exception_ptr failure{}; ///< It leaves the other panes alone.

    /// Pixels of different shapes cannot be compared one for one.
    [[nodiscard]] bool canBeCompared() const {
        return shown && reference && shown->pixelSize == reference->pixelSize;
    }
};

struct PaneResults {
    PerPane<PaneResult> panes{};
    QRectF bounds{};
};

/// The plan's own result.
[[nodiscard]] Layer layerOf(const LoadedPage& page, const app::Plan& plan,
                            const Execution& execution);

/// The plans and their bounds, without turning a pixel.
[[nodiscard]] PaneResults outline(const Scene& scene, const Execution& execution);

/// Adds what is shown and what it is compared with. With a zoom, they are made from drafts for it.
[[nodiscard]] PaneResults completed(PaneResults outline, const Scene& scene,
                                    std::optional<double> draftZoom, const Execution& execution);

} // namespace turnstone::desktop
