#include "app/desktop/rendering/run_set.h"

#include "app/desktop/jobs/job_queue.h"
#include "app/operations/threads.h"

namespace turnstone::desktop {
namespace {

/// For all the panes together.
constexpr std::uint64_t checkpointBytes = 512'000'000;
/// Older steps would hide the picture, and slow its painting.
constexpr int longestTrail = 1000;

/// Where the frames' top left corner lies.
QPointF originOf(const Spin& spin) {
    return -QPointF(spin.home().x, spin.home().y);
}

QPointF centerOf(const Spin& spin) {
    const Point center = spin.request().step.center.value();
    return QPointF(center.x, center.y) + originOf(spin);
}

QPolygonF wanderingOf(const Spin& spin, Position pixel) {
    QPolygonF places;
    for (const Position at : spin.pathOf({pixel.x + spin.home().x, pixel.y + spin.home().y})) {
        const Angle turned = spin.angleAt(static_cast<int>(places.size()));
        places << turnAbout(centerOf(spin), -turned)
                      .map(QPointF(at.x + 0.5, at.y + 0.5) + originOf(spin));
    }
    return places;
}

Picture originalOf(const Scene& scene, const io::PagePtr& page, const Execution& execution) {
    const app::Preparation oriented{scene.edit.recipe.orientation};
    return scene.reducedSize ? Picture{app::prepared(page, oriented, execution, {})}
                             : scene.page->prepared(oriented, execution)->full();
}

/// Pink where a pixel left the canvas, and clear elsewhere.
Layer tintOfLost(const Spin& spin, Angle turned) {
    const Palette tints{{255, 60, 170, 100}, Color::transparent()};
    ImageView staying = spin.staying();
    staying.format = PixelFormat::Palette1;
    staying.palette = tints;
    return Layer({std::make_shared<const Image>(Image::copyOf(staying))},
                 {turned, Method::Nearest, Canvas::Same, tints.back(), spin.request().step.center});
}

} // namespace

RunSet::RunSet(const Scene& scene, const Execution& execution)
    : scene_(scene), page_(scene.runPage(execution)),
      original_(originalOf(scene, page_, execution)) {
    scene_.moment.reset();
    for (const PaneId id : scene_.methods.panes()) {
        Track& track = tracks_[id];
        PaneResult& start = track.start;
        start.size = original_.image->size();
        if (!scene.methods[id]) {
            start.planned = start.shown = start.reference = Layer(original_);
            continue;
        }
        start.failure = failureOf([&] {
            const app::RunRecipe recipe = scene.runFor(scene.methods[id].value());
            const SpinMemory memory{checkpointBytes / scene.methods.count(),
                                    scene.page->source->limit()};
            Spin& spin = track.run.emplace(page_, recipe, execution, memory).spin();
            start.plan = track.run->plan();
            track.firstFrame = {spin.frame(0), originOf(spin),
                                start.plan.preparation.stretchedSize ? QSizeF(1, 1)
                                                                     : original_.pixelSize};
            start.planned.emplace(track.firstFrame, spin.request().step);
            start.run = {recipe.step.request.canvas, centerOf(spin)};
        });
    }
}

bool RunSet::includes(Scene scene) const {
    return std::exchange(scene.moment, std::nullopt) && scene == scene_;
}

PaneResults RunSet::at(const Moment& moment, const Execution& execution) {
    // Without the room around it, so that the picture fills its pane.
    PaneResults results{.bounds = original_.bounds()};
    app::forEachInParallel(scene_.methods.count(), [&](int index) {
        const PaneId id = allPanes.at(index);
        results.panes[id] = tracks_[id].at(moment, original_, execution);
    });
    return results;
}

PaneResult RunSet::Track::at(const Moment& moment, const Picture& original,
                             const Execution& execution) {
    PaneResult pane = start;
    if (!pane.run) {
        return pane;
    }
    pane.failure = failureOf([&] {
        Spin& spin = run->spin();
        RunProgress& state = *pane.run;
        state.status = run->statusAt(moment.step, execution);
        Picture frame = firstFrame;
        frame.image = spin.frame(moment.step, execution);
        const bool isWound = run->isWoundAt(moment.step);
        state.isHeldUpright = isWound && moment.display == app::FrameDisplay::HeldUpright;
        state.scores.assign(spin.scores().begin(), spin.scores().end());
        state.trails = trailsAt(moment, state.shownTurn());
        if (state.status.recovery && state.status.lostShare > 0) {
            state.lost = tintOfLost(spin, state.shownTurn());
        }
        if (!isWound) {
            Image page = run->pageAt(moment.step, execution).image;
            pane.shown.emplace(
                Picture{std::make_shared<Image>(std::move(page)), {}, original.pixelSize});
            pane.reference.emplace(original);
            return;
        }
        // A wound page is the whole frame, so there is no need to copy it.
        const Request& step = spin.request().step;
        pane.size = frame.image->size();
        pane.shown.emplace(frame, app::Still{frame.image, state.status}.shown(moment.display));
        pane.reference.emplace(firstFrame, Request{state.shownTurn(), Method::Nearest, Canvas::Same,
                                                   step.fill, step.center});
    });
    if (pane.failure) {
        pane.run.reset();
    }
    return pane;
}

std::vector<QPolygonF> RunSet::Track::trailsAt(const Moment& moment, Angle turned) {
    if (traced != moment.traced) {
        wanderings.clear();
        for (const Position pixel : moment.traced) {
            wanderings.push_back(wanderingOf(run->spin(), pixel));
        }
        traced = moment.traced;
    }
    std::vector<QPolygonF> trails;
    for (const QPolygonF& wandering : wanderings) {
        const int first = std::max(0, moment.step - longestTrail);
        if (const QPolygonF trail = wandering.mid(first, moment.step - first + 1); !trail.empty()) {
            trails.push_back(turnAbout(centerOf(run->spin()), turned).map(trail));
        }
    }
    return trails;
}

} // namespace turnstone::desktop
