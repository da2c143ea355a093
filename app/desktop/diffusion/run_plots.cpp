#include "app/desktop/diffusion/run_plots.h"

#include "app/desktop/compare/captions.h"

namespace turnstone::desktop {

void plotRuns(ui::LinePlot& plot, const Preview& preview, RunMeasure measure) {
    const Scene& scene = preview.scene;
    if (!scene.moment) {
        return;
    }
    std::vector<ui::Series> curves;
    for (const PaneId id : scene.methods.panes()) {
        const auto& run = preview.results->panes[id].run;
        if (!run || (measure == RunMeasure::Distance && !run->status.score.distance)) {
            continue;
        }
        ui::Series& curve = curves.emplace_back(
            ui::Series{Captions::title(scene.methods[id]), ui::seriesColor(indexOf(id))});
        for (const StepScore& score : run->scores) {
            curve.values.push_back(measure == RunMeasure::Error ? score.error
                                                                : score.distance.value_or(0));
        }
    }
    plot.setSeries(std::move(curves), {scene.moment->step, scene.run.steps, scene.run.lastStep()});
}

} // namespace turnstone::desktop
