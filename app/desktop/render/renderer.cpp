#include "app/desktop/render/renderer.h"

#include "app/shared/threads.h"

namespace turnstone::desktop {
namespace {

ui::View viewOf(const Subjects& subjects, const Look& look) {
    return look.view.value_or(ui::View::fitting(subjects.bounds, look.size));
}

PaneFrames framesOf(const Preview& preview, Side side, const Look& look,
                    const Execution& execution) {
    const Subject& subject = preview.subjects->sides[side];
    if (!subject.shown) {
        return {};
    }
    const ui::Viewport viewport{preview.view, look.size};
    const app::Display& display = preview.scene.document->display();
    const bool comparesSides = preview.scene.comparesSides();
    PaneFrames frames{frameOf(*subject.shown, viewport, display, execution)};
    if (subject.reference && !comparesSides && look.withReferences) {
        frames.reference = frameOf(*subject.reference, viewport, display, execution);
    }
    if (subject.reference && look.withDifferences && preview.quality == Quality::True &&
        (side == Side::Left || !comparesSides)) {
        frames.differences = std::make_shared<const ui::Differences>(
            differencesOf(*subject.shown, *subject.reference, viewport, execution));
    }
    return frames;
}

} // namespace

Preview Renderer::render(const Scene& scene, const Look& look, Quality least,
                         const Execution& execution) {
    if (scene != scene_) {
        scene_ = scene;
        trueSubjects_.reset();
    }
    if (run_ && !run_->includes(scene)) {
        run_.reset();
    }
    const Execution quietly{execution.parallelFor, execution.stop};
    Preview preview =
        scene.moment ? prepareRun(scene, look, quietly) : prepareTurn(scene, look, least, quietly);
    app::forEachInParallel(2, [&](int index) {
        const Side side = bothSides.at(index);
        preview.frames[side] = framesOf(preview, side, look, quietly);
    });
    if (scene.comparesSides()) {
        preview.frames.left.reference = preview.frames.right.shown;
        preview.frames.right.reference = preview.frames.left.shown;
    }
    return preview;
}

Preview Renderer::prepareRun(const Scene& scene, const Look& look, const Execution& execution) {
    if (!run_) {
        run_.emplace(scene, execution);
    }
    if (!trueSubjects_) {
        trueSubjects_ = std::make_shared<const Subjects>(run_->at(scene.moment.value(), execution));
    }
    return {scene, trueSubjects_, viewOf(*trueSubjects_, look)};
}

Preview Renderer::prepareTurn(const Scene& scene, const Look& look, Quality least,
                              const Execution& execution) {
    const auto source = scene.document->source(scene.turning.orientation, execution);
    const Subjects planned = outline(scene, source->full());
    const ui::View view = viewOf(planned, look);
    if (const auto draft = source->draftFor(view.zoom); draft && least == Quality::Draft) {
        return {scene,
                std::make_shared<const Subjects>(completed(planned, scene, *draft, execution)),
                view, Quality::Draft};
    }
    if (!trueSubjects_) {
        trueSubjects_ =
            std::make_shared<const Subjects>(completed(planned, scene, source->full(), execution));
    }
    return {scene, trueSubjects_, view};
}

} // namespace turnstone::desktop
