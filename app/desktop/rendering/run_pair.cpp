#include "app/desktop/rendering/run_pair.h"

#include "app/desktop/jobs/job_queue.h"
#include "app/operations/threads.h"

#include <QTransform>

namespace turnstone::desktop {
namespace {

/// Half of the 512 MB that the two sides may keep together.
constexpr std::uint64_t checkpointBytesPerSide = 256'000'000;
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

} // namespace

QTransform turnAbout(QPointF center, Angle angle) {
    return QTransform::fromTranslate(center.x(), center.y())
        .rotate(angle.reduced().degrees())
        .translate(-center.x(), -center.y());
}

RunPair::RunPair(const Scene& scene, const Execution& execution)
    : scene_(scene),
      original_(scene.page->prepared({scene.edit.recipe.orientation}, execution)->full()) {
    scene_.moment.reset();
    for (const Side side : bothSides) {
        Track& track = tracks_[side];
        PaneResult& start = track.start;
        start.size = original_.image->size();
        if (!scene.methods[side]) {
            start.planned = start.shown = start.reference = Layer(original_);
            continue;
        }
        start.failure = failureOf([&] {
            const app::RunRecipe recipe = scene.runFor(scene.methods[side].value());
            const SpinMemory memory{checkpointBytesPerSide, scene.page->source->limit()};
            Spin& spin = track.run.emplace(scene.page->pixels, recipe, execution, memory).spin();
            start.plan = track.run->plan();
            track.firstFrame = {spin.frame(0), originOf(spin),
                                start.plan.preparation.stretchedSize ? QSizeF(1, 1)
                                                                     : original_.pixelSize};
            start.planned.emplace(track.firstFrame, spin.request().step);
            start.run = {.canvas = recipe.step.request.canvas};
        });
    }
}

bool RunPair::includes(Scene scene) const {
    return std::exchange(scene.moment, std::nullopt) && scene == scene_;
}

PaneResults RunPair::at(const Moment& moment, const Execution& execution) {
    PaneResults results{.bounds = original_.bounds()};
    app::forEachInParallel(2, [&](int index) {
        const Side side = bothSides.at(index);
        results.sides[side] = tracks_[side].at(moment, original_, execution);
    });
    for (const Side side : bothSides) {
        if (const auto& frame = results.sides[side].planned) {
            results.bounds |= frame->bounds;
        }
    }
    return results;
}

PaneResult RunPair::Track::at(const Moment& moment, const Picture& original,
                              const Execution& execution) {
    PaneResult pane = start;
    if (!pane.run) {
        return pane;
    }
    pane.failure = failureOf([&] {
        Spin& spin = run->spin();
        RunProgress& state = *pane.run;
        Picture frame = firstFrame;
        frame.image = spin.frame(moment.step, execution);
        const bool isWound = run->isWoundAt(moment.step);
        state.isHeldUpright = isWound && moment.display == app::FrameDisplay::HeldUpright;
        state.turned = state.isHeldUpright ? Angle() : spin.angleAt(moment.step);
        state.scores.assign(spin.scores().begin(), spin.scores().end());
        state.trails = trailsAt(moment, state.turned);
        if (moment.step == spin.lastStep()) {
            state.verdict = spin.verdict(execution);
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
        pane.shown.emplace(frame,
                           app::shownFrame(spin, frame.image->view(), moment.step, moment.display));
        pane.reference.emplace(firstFrame, Request{state.turned, Method::Nearest, Canvas::Same,
                                                   step.fill, step.center});
    });
    return pane;
}

std::vector<QPolygonF> RunPair::Track::trailsAt(const Moment& moment, Angle turned) {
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
