#include "app/desktop/render/subjects.h"

#include "app/shared/wording.h"

namespace turnstone::desktop {
namespace {

Request requestIn(const Scene& scene, Side side) {
    Request request = scene.turning.requestFor(scene.turning.methods[side]);
    if (scene.basis == Basis::Truth) {
        request.fill = Color::white();
    } else if (scene.basis == Basis::RoundTrip) {
        request.canvas = Canvas::Expand;
        request.center.reset();
    }
    return request;
}

Layer atStage(const Layer& result, int stage) {
    if (stage > 0) {
        if (const auto stages = result.rotation.stages(); stage <= std::ssize(stages)) {
            return {result.input, stages[stage - 1]};
        }
    }
    return result;
}

int shearsOf(const Report& report) {
    switch (report.technique) {
    case Technique::TwoShears: return 2;
    case Technique::ThreeShears:
    case Technique::ThreeShearsInPlace: return 3;
    default: return 0;
    }
}

void complete(Subject& subject, const Scene& scene, const Request& request, const Picture& picture,
              const Execution& execution) {
    const Layer& result = subject.result.value();
    switch (scene.basis) {
    case Basis::OtherSide:
        subject.shown =
            atStage(picture.pixelSize == 1 ? result : Layer(picture, request), scene.stage);
        break;
    case Basis::RoundTrip:
        subject.shown = roundTrip(picture, request, execution, scene.document->limit());
        subject.reference.emplace(picture);
        break;
    case Basis::Truth:
        subject.reference = truthFor(result, scene.document->formula(), request, execution);
        subject.shown = result;
        break;
    }
}

} // namespace

void Subject::attempt(const std::function<void()>& work) {
    try {
        work();
    } catch (...) {
        if (app::isCancellation(std::current_exception())) {
            throw;
        }
        failure = std::current_exception();
    }
}

Subjects outline(const Scene& scene, const Picture& full) {
    Subjects subjects;
    for (const Side side : bothSides) {
        Subject& subject = subjects.sides[side];
        subject.attempt([&] {
            const Layer& result = subject.result.emplace(full, requestIn(scene, side));
            subject.shears = shearsOf(result.rotation.report());
            subjects.bounds |= result.bounds | atStage(result, scene.stage).bounds;
        });
    }
    if (subjects.bounds.isEmpty() || scene.basis == Basis::RoundTrip) {
        subjects.bounds = full.bounds();
    }
    return subjects;
}

Subjects completed(Subjects outline, const Scene& scene, const Picture& picture,
                   const Execution& execution) {
    for (const Side side : bothSides) {
        if (Subject& subject = outline.sides[side]; !subject.failure) {
            subject.attempt(
                [&] { complete(subject, scene, requestIn(scene, side), picture, execution); });
        }
    }
    if (scene.comparesSides()) {
        outline.sides.left.reference = outline.sides.right.shown;
        outline.sides.right.reference = outline.sides.left.shown;
    }
    return outline;
}

} // namespace turnstone::desktop
