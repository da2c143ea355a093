#include "app/desktop/rendering/renderer.h"

#include "app/operations/threads.h"

#include <QElapsedTimer>

namespace turnstone::desktop {
namespace {

ui::View viewOf(const PaneResults& results, const ViewRequest& look) {
    return look.view.value_or(
        results.bounds.isEmpty() ? ui::View() : ui::View::fitting(results.bounds, look.size));
}

PaneFrames framesOf(const Preview& preview, Side side, const ViewRequest& look, double detail,
                    const Execution& execution) {
    const PaneResult& pane = preview.results->sides[side];
    if (!pane.shown || (preview.scene.isAdjusting && side == Side::Right && !look.withReferences)) {
        return {};
    }
    const ui::Viewport viewport{{preview.view.center, preview.view.zoom * detail},
                                look.size * detail};
    const LoadedPagePtr& page = preview.scene.page;
    const bool comparesSides = preview.scene.comparesSides();
    PaneFrames frames{frameOf(*pane.shown, viewport, page, execution)};
    if (pane.reference && !comparesSides && look.withReferences) {
        frames.reference = frameOf(*pane.reference, viewport, page, execution);
    }
    if (pane.canBeCompared() && look.withDifferences && preview.quality == Quality::True &&
        (side == Side::Left || !comparesSides)) {
        frames.differences = std::make_shared<const ui::Differences>(
            differencesOf(*pane.shown, *pane.reference, viewport, execution));
    }
    return frames;
}

} // namespace

Preview Renderer::render(const Scene& scene, const ViewRequest& look, Quality least,
                         const Execution& execution) {
    const bool isTurning = scene.page == scene_.page &&
                           scene.edit.recipe.request.angle != scene_.edit.recipe.request.angle;
    if (scene != scene_) {
        scene_ = scene;
        trueResults_.reset();
    }
    if (run_ && !run_->includes(scene)) {
        run_.reset();
    }
    const Execution quietly{execution.parallelFor, execution.stop};
    QElapsedTimer clock;
    clock.start();
    Preview preview = scene.moment
                          ? prepareRun(scene, look, quietly)
                          : prepareTurn(scene, look, isTurning ? movingDetail_ : 1, least, quietly);
    const bool keepsPace = isTurning && preview.quality == Quality::Draft;
    app::forEachInParallel(2, [&](int index) {
        const Side side = bothSides.at(index);
        preview.frames[side] =
            framesOf(preview, side, look, keepsPace ? movingDetail_ : 1, quietly);
    });
    if (keepsPace) {
        keepPace(std::chrono::nanoseconds(clock.nsecsElapsed()));
    }
    if (scene.comparesSides()) {
        preview.frames.left.reference = preview.frames.right.shown;
        preview.frames.right.reference = preview.frames.left.shown;
    }
    return preview;
}

// Each step halves or doubles the pixels, so the two limits are far enough apart for it to settle.
void Renderer::keepPace(std::chrono::nanoseconds frameTime) {
    constexpr std::chrono::milliseconds tooSlow(11);
    constexpr std::chrono::milliseconds amplyQuick(4);
    if (frameTime > tooSlow) {
        movingDetail_ = std::max(movingDetail_ / std::numbers::sqrt2, 0.5);
    } else if (frameTime < amplyQuick) {
        movingDetail_ = std::min(movingDetail_ * std::numbers::sqrt2, 1.0);
    }
}

Preview Renderer::prepareRun(const Scene& scene, const ViewRequest& look,
                             const Execution& execution) {
    if (!run_) {
        run_.emplace(scene, execution);
    }
    if (!trueResults_) {
        trueResults_ =
            std::make_shared<const PaneResults>(run_->at(scene.moment.value(), execution));
    }
    return {scene, trueResults_, viewOf(*trueResults_, look)};
}

Preview Renderer::prepareTurn(const Scene& scene, const ViewRequest& look, double detail,
                              Quality least, const Execution& execution) {
    const PaneResults planned = outline(scene, execution);
    const ui::View view = viewOf(planned, look);
    const bool hasDrafts = std::ranges::any_of(bothSides, [&](Side side) {
        const PaneResult& pane = planned.sides[side];
        return pane.planned && scene.page->prepared(pane.plan.preparation, execution)
                                   ->draftFor(view.zoom)
                                   .isDraft();
    });
    if (hasDrafts && least == Quality::Draft && scene.reference != Reference::Truth) {
        return {
            scene,
            std::make_shared<PaneResults>(completed(planned, scene, view.zoom * detail, execution)),
            view, Quality::Draft};
    }
    if (!trueResults_) {
        trueResults_ = std::make_shared<PaneResults>(completed(planned, scene, {}, execution));
    }
    return {scene, trueResults_, view};
}

} // namespace turnstone::desktop
