#include "app/desktop/render/run.h"

#include "app/shared/threads.h"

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

Run::Run(const Scene& scene, const Execution& execution)
    : document_(scene.document), turning_(scene.turning),
      source_(document_->source(turning_.orientation, execution)->full()) {
    for (const Side side : bothSides) {
        Track& track = tracks_[side];
        const std::optional<Method> method = turning_.methods[side];
        if (!method) {
            track.start.result = track.start.shown = track.start.reference = Layer(source_);
            continue;
        }
        track.start.attempt([&] {
            const SpinRequest request = turning_.runFor(*method);
            Spin& spin = track.spin.emplace(source_.image->view(), request, execution,
                                            SpinMemory{checkpointBytesPerSide, document_->limit()});
            track.firstFrame = spin.frame(0);
            track.start.result.emplace(Picture{track.firstFrame, originOf(spin)},
                                       Rotation(track.firstFrame->view(), spin.request().step));
            track.start.run = {.canvas = request.step.canvas};
        });
    }
}

bool Run::includes(const Scene& scene) const {
    return scene.moment && scene.document == document_ && scene.turning == turning_;
}

Subjects Run::at(const Moment& moment, const Execution& execution) {
    Subjects subjects{.bounds = source_.bounds()};
    app::forEachInParallel(2, [&](int index) {
        const Side side = bothSides.at(index);
        subjects.sides[side] = tracks_[side].at(moment, execution);
    });
    for (const Side side : bothSides) {
        if (const auto& shown = subjects.sides[side].shown) {
            subjects.bounds |= shown->bounds;
        }
    }
    return subjects;
}

Subject Run::Track::at(const Moment& moment, const Execution& execution) {
    Subject subject = start;
    if (!subject.run) {
        return subject;
    }
    subject.attempt([&] {
        RunState& state = *subject.run;
        const auto frame = spin->frame(moment.step, execution);
        state.turned =
            moment.attitude == app::Attitude::Upright ? Angle() : spin->angleAt(moment.step);
        state.scores.assign(spin->scores().begin(), spin->scores().end());
        state.trails = trailsAt(moment, state.turned);
        if (moment.step == spin->lastStep()) {
            state.verdict = spin->verdict(execution);
        }
        const Request& step = spin->request().step;
        subject.shown.emplace(Picture{frame, originOf(*spin)},
                              app::shownFrame(*spin, frame->view(), moment.step, moment.attitude));
        subject.reference.emplace(
            Picture{firstFrame, originOf(*spin)},
            Rotation(firstFrame->view(),
                     Request{state.turned, Method::Nearest, Canvas::Same, step.fill, step.center}));
    });
    return subject;
}

std::vector<QPolygonF> Run::Track::trailsAt(const Moment& moment, Angle turned) {
    if (traced != moment.traced) {
        wanderings.clear();
        for (const Position pixel : moment.traced) {
            wanderings.push_back(wanderingOf(*spin, pixel));
        }
        traced = moment.traced;
    }
    std::vector<QPolygonF> trails;
    for (const QPolygonF& wandering : wanderings) {
        const int first = std::max(0, moment.step - longestTrail);
        if (const QPolygonF trail = wandering.mid(first, moment.step - first + 1); !trail.empty()) {
            trails.push_back(turnAbout(centerOf(*spin), turned).map(trail));
        }
    }
    return trails;
}

} // namespace turnstone::desktop
