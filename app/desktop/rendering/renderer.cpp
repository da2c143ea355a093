#include "app/desktop/rendering/renderer.h"

#include "app/desktop/jobs/job_queue.h"
#include "app/desktop/rendering/detail.h"
#include "app/desktop/rendering/telling_spot.h"
#include "app/operations/threads.h"
#include "ui/canvas/loupe.h"

#include <QElapsedTimer>
#include <QtMath>

namespace turnstone::desktop {
namespace {

/// From here on, single pixels are plain to see.
constexpr double plainPixelsZoom = 8;

ui::View viewOf(const PaneResults& results, const ViewRequest& look, ui::Fit fit) {
    return look.view.value_or(
        results.bounds.isEmpty() ? ui::View() : ui::View::fitting(results.bounds, look.size, fit));
}

bool needsTrial(const Scene& scene) {
    return scene.methodsAgree() && scene.comparesPanes();
}

/// Where pixels are large already, a loupe would only hide some.
bool hasLoupes(const Scene& scene, const ViewRequest& look, ui::View view) {
    return look.withLoupes && (view.zoom < plainPixelsZoom || needsTrial(scene));
}

/// A fitted picture uses the room that it has to spare to move away from the loupe's usual corner.
ui::View clearOfLoupe(ui::View view, QRectF bounds, QSize pane) {
    constexpr double margin = 8;
    const QSizeF spare = (pane - bounds.size() * view.zoom) / 2 - QSizeF(margin, margin);
    const double most = ui::LoupeLayout({view, pane}, {}).box.width() / 2.0;
    view.center +=
        QPointF(std::clamp(spare.width(), 0.0, most), -std::clamp(spare.height(), 0.0, most)) /
        view.zoom;
    return view;
}

/// The largest zoom that the page has a draft for, or zero.
double finestDraftZoom(const Scene& scene, const PaneResults& planned, const Execution& execution) {
    double finest = 0;
    for (const PaneId id : scene.methods.panes()) {
        if (const PaneResult& pane = planned.panes[id]; pane.planned) {
            finest = std::max(
                finest, scene.page->prepared(pane.plan.preparation, execution)->finestDraftZoom());
        }
    }
    return finest;
}

PaneFrames framesOf(const Preview& preview, PaneId id, const ViewRequest& look,
                    const Execution& execution) {
    const Scene& scene = preview.scene;
    const PaneResult& pane = preview.results->panes[id];
    if (!pane.shown || (scene.isAdjusting && id == PaneId::B && !look.withReferences)) {
        return {};
    }
    const ui::Viewport viewport{{preview.view.center, preview.view.zoom * preview.detail},
                                look.size * preview.detail};
    PaneFrames frames{frameOf(*pane.shown, viewport, scene.page, execution)};
    if (pane.reference && !scene.comparesPanes() && look.withReferences) {
        frames.reference = frameOf(*pane.reference, viewport, scene.page, execution);
    }
    if (pane.canBeCompared() && look.withDifferences && preview.quality == Quality::True &&
        scene.showsDifferenceIn(id)) {
        frames.differences = std::make_shared<const ui::Differences>(
            differencesOf(*pane.shown, *pane.reference, viewport, execution));
    }
    if (pane.run && pane.run->lost) {
        frames.lost = frameOf(*pane.run->lost, viewport, app::Display(), execution);
    }
    return frames;
}

/// A loupe has true pixels even over a draft, unless they could be had only by turning everything.
const Layer& layerForLoupe(const Preview& preview, const PaneResult& pane) {
    const bool isQuick = preview.scene.comparesPanes() && preview.scene.stage == 0 &&
                         pane.plan.report.technique != Technique::ReversibleShears;
    return preview.quality == Quality::Draft && isQuick ? pane.planned.value() : pane.shown.value();
}

ui::Loupe loupeOf(const Preview& preview, PaneId id, QSize paneSize, const Execution& execution) {
    const Scene& scene = preview.scene;
    const Layer& layer = layerForLoupe(preview, preview.results->panes[id]);
    const QPointF turned = scene.turnIn(id).map(preview.spot.value());
    const QPointF spot(std::clamp(turned.x(), layer.bounds.left(), layer.bounds.right()),
                       std::clamp(turned.y(), layer.bounds.top(), layer.bounds.bottom()));
    const ui::LoupeLayout layout({preview.view, paneSize}, spot);
    const auto through = [&](const Layer& seen, QPointF center) {
        return ui::Loupe{frameOf(seen, layout.viewportOn(center), scene.page, execution), center,
                         spot};
    };
    if (!needsTrial(scene)) {
        return through(layer, spot);
    }
    const int side = 2 * qCeil(layout.box.width() / layout.zoom) + 32;
    const TurnedDetail trial(scene, scene.methods[id], preview.spot.value(), side, execution);
    ui::Loupe loupe = through(trial.layer, trial.place);
    loupe.trialAngle = scene.methods[id] ? std::optional(trial.plan.request.angle) : std::nullopt;
    return loupe;
}

} // namespace

Preview Renderer::render(const Scene& scene, const ViewRequest& look, Quality least,
                         const Execution& execution) {
    const Execution quietly{execution.parallelFor, execution.stop};
    ViewRequest plain = look;
    plain.spot.reset();
    if (last_.first != plain || last_.second.scene != scene ||
        last_.second.quality != Quality::True || scene != scene_) {
        last_ = {plain, pictures(scene, plain, least, quietly)};
    }
    Preview preview = last_.second;
    if (scene.isAdjusting || scene.moment) {
        return preview;
    }
    preview.spot = look.spot ? look.spot : tellingSpot(scene, quietly);
    for (const PaneId id : scene.methods.panes()) {
        if (hasLoupes(scene, look, preview.view) && preview.results->panes[id].shown) {
            // A method may refuse the trial angle, and then has no loupe.
            std::ignore = failureOf(
                [&] { preview.frames[id].loupe = loupeOf(preview, id, look.size, quietly); });
        }
    }
    return preview;
}

Preview Renderer::pictures(const Scene& scene, const ViewRequest& look, Quality least,
                           const Execution& execution) {
    const ui::View view = look.view.value_or(ui::View());
    const ui::View lastView = last_.first.view.value_or(ui::View());
    const bool isPanning = view.zoom == lastView.zoom && view.center != lastView.center;
    const bool isMoving = scene.page == scene_.page && !scene.moment &&
                          (scene.angle() != scene_.angle() || isPanning);
    if (scene.page != scene_.page ||
        scene.edit.recipe.orientation != scene_.edit.recipe.orientation) {
        tellingSpot_.reset();
        run_.reset();
    }
    if (scene.page != scene_.page || scene.methods != scene_.methods ||
        view.zoom != lastView.zoom) {
        pace_.tryTrueAgain();
    }
    if (std::exchange(scene_, scene) != scene) {
        trueResults_.reset();
    }
    QElapsedTimer clock;
    clock.start();
    Preview preview =
        scene.moment
            ? prepareRun(look, execution)
            : prepareTurn(look, least, isMoving ? Motion::Moving : Motion::Still, execution);
    app::forEachInParallel(scene.methods.count(), [&](int index) {
        const PaneId id = allPanes.at(index);
        preview.frames[id] = framesOf(preview, id, look, execution);
    });
    if (const Pace::Duration time(clock.nsecsElapsed()); isMoving) {
        preview.quality == Quality::Draft ? pace_.noteDraft(time) : pace_.noteTrue(time);
    }
    for (const PaneId id : scene.methods.panes()) {
        if (scene.comparesPanes()) {
            preview.frames[id].reference = preview.frames[partnerOf(id)].shown;
        }
    }
    return preview;
}

Preview Renderer::prepareRun(const ViewRequest& look, const Execution& execution) {
    if (!run_ || !run_->includes(scene_)) {
        run_.emplace(scene_, execution);
    }
    if (!trueResults_) {
        trueResults_ = std::make_shared<PaneResults>(run_->at(scene_.moment.value(), execution));
    }
    return {scene_, trueResults_, viewOf(*trueResults_, look, ui::Fit::Filling)};
}

Preview Renderer::prepareTurn(const ViewRequest& look, Quality least, Motion motion,
                              const Execution& execution) {
    const PaneResults planned = outline(scene_, execution);
    ui::View view = viewOf(planned, look, ui::Fit::WholePixels);
    if (hasLoupes(scene_, look, view) && !look.view) {
        view = clearOfLoupe(view, planned.bounds, look.size);
    }
    const double finest = finestDraftZoom(scene_, planned, execution);
    // Only while the picture moves may a draft have fewer pixels than the screen.
    const bool isMoving = motion == Motion::Moving;
    const bool hasDraft =
        finest > 0 && (isMoving ? view.zoom < (pace_.isTrueTooSlow() ? plainPixelsZoom : 1)
                                : view.zoom <= finest);
    if (hasDraft && least == Quality::Draft && scene_.reference != Reference::Truth) {
        const double zoom = std::min(view.zoom * (isMoving ? pace_.detail() : 1), finest);
        return {scene_, std::make_shared<PaneResults>(completed(planned, scene_, zoom, execution)),
                view, Quality::Draft, view.zoom < 1 ? zoom / view.zoom : 1};
    }
    if (!trueResults_) {
        trueResults_ = std::make_shared<PaneResults>(completed(planned, scene_, {}, execution));
    }
    return {scene_, trueResults_, view};
}

QPointF Renderer::tellingSpot(const Scene& scene, const Execution& execution) {
    if (!tellingSpot_) {
        tellingSpot_ = findTellingSpot(scene, execution);
    }
    return *tellingSpot_;
}

} // namespace turnstone::desktop
