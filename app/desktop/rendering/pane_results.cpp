#include "app/desktop/rendering/pane_results.h"

#include "app/desktop/jobs/job_queue.h"

namespace turnstone::desktop {
namespace {

Layer atStage(const Layer& result, int stage) {
    const auto stages = stage > 0 ? result.rotation.stages() : std::vector<Rotation>();
    return stage > 0 && stage <= std::ssize(stages) ? Layer(result.input, stages[stage - 1])
                                                    : result;
}

void complete(PaneResult& pane, const Scene& scene, const Picture& picture,
              const Execution& execution) {
    const Layer& planned = pane.planned.value();
    Request request = pane.plan.request;
    switch (scene.reference) {
    case Reference::OtherPane: {
        Layer result(picture, request);
        result.bounds &= planned.bounds;
        pane.shown = atStage(result, scene.stage);
        break;
    }
    case Reference::RoundTrip:
        pane.shown = roundTrip(picture, request, execution, scene.page->source->limit());
        pane.reference.emplace(picture);
        break;
    case Reference::Truth:
        request.fill = Color::white();
        pane.shown.emplace(planned.input, request).bounds = planned.bounds;
        pane.reference = truthFor(planned, scene.page->formula, request, execution);
        break;
    }
}

} // namespace

Layer layerOf(const LoadedPage& page, const app::Plan& plan, const Execution& execution) {
    Layer layer(page.prepared(plan.preparation, execution)->full(), plan.request);
    layer.bounds = layer.areaOf(plan.kept);
    return layer;
}

PaneResults outline(const Scene& scene, const Execution& execution) {
    PaneResults results;
    for (const PaneId id : scene.methods.panes()) {
        PaneResult& pane = results.panes[id];
        pane.failure = failureOf([&] {
            pane.plan = app::planFor(scene.page->info, scene.recipeFor(scene.methods[id]));
            const Layer& layer = pane.planned.emplace(layerOf(*scene.page, pane.plan, execution));
            pane.size = pane.plan.size();
            pane.stages = static_cast<int>(layer.rotation.stages().size());
            results.bounds |= scene.reference == Reference::RoundTrip
                                  ? layer.input.bounds()
                                  : layer.bounds | atStage(layer, scene.stage).bounds;
        });
    }
    return results;
}

PaneResults completed(PaneResults outline, const Scene& scene, std::optional<double> draftZoom,
                      const Execution& execution) {
    for (const PaneId id : scene.methods.panes()) {
        if (PaneResult& pane = outline.panes[id]; pane.planned) {
            pane.failure = failureOf([&] {
                const auto pyramid = scene.page->prepared(pane.plan.preparation, execution);
                complete(pane, scene, pyramid->draftFor(draftZoom.value_or(1)), execution);
            });
        }
    }
    for (const PaneId id : scene.methods.panes()) {
        if (scene.comparesPanes()) {
            outline.panes[id].reference = outline.panes[partnerOf(id)].shown;
        }
    }
    return outline;
}

} // namespace turnstone::desktop
