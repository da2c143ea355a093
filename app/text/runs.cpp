#include "app/text/runs.h"

#include "app/text/wording.h"

namespace turnstone::app {
namespace {

QString promiseOf(MethodKind kind) {
    switch (kind) {
    case MethodKind::Shears: return Words::tr("Moves pixels, and never changes them");
    case MethodKind::Picks: return Words::tr("Picks one old pixel for each new one");
    case MethodKind::Blends: return Words::tr("Blends each pixel with its neighbours");
    case MethodKind::BlendsReversibly: break;
    }
    return Words::tr("Blends in a way that can be undone");
}

QString effectOf(const RunStatus& status) {
    const bool unwinds = status.phase() == Phase::Unwinding;
    switch (info(status.method()).kind) {
    case MethodKind::Shears:
        return (unwinds ? Words::tr("Unscrambling: pixels are %1 px from home")
                        : Words::tr("Scrambled: pixels are %1 px from home"))
            .arg(numberText(status.score.distance.value_or(0), 1));
    case MethodKind::Picks:
        return unwinds ? Words::tr("Turning back cannot return the dropped pixels")
                       : Words::tr("Each step drops some pixels and doubles others");
    case MethodKind::Blends:
        return unwinds ? Words::tr("Turning back only blurs it more")
                       : Words::tr("Each step blurs it a little more");
    case MethodKind::BlendsReversibly: break;
    }
    return unwinds ? Words::tr("Turning back takes the grain out again")
                   : Words::tr("Each step adds grain, but no blur");
}

QString damageText(const RunStatus& status) {
    const double detail = status.recovery.value().detail;
    const QString text = [&] {
        switch (info(status.method()).kind) {
        case MethodKind::Shears: return Words::tr("scrambled, with %1 of the fine detail in place");
        case MethodKind::Picks:
            return Words::tr("scrambled for good, with %1 of the fine detail in place");
        case MethodKind::Blends:
            return detail >= 0.5 ? Words::tr("softened, with %1 of the fine detail left")
                                 : Words::tr("blurred for good, with %1 of the fine detail left");
        case MethodKind::BlendsReversibly: break;
        }
        return Words::tr("grainy, with %1 of the fine detail in place");
    }();
    return text.arg(percentText(detail));
}

} // namespace

QString phaseText(const RunStatus& status) {
    const int steps = status.run.steps;
    const QString angle = angleText(status.run.step.angle);
    switch (status.phase()) {
    case Phase::Start: return Words::tr("The original");
    case Phase::Winding:
        return Words::tr("Turning by %1: step %2 of %3").arg(angle).arg(status.step).arg(steps);
    case Phase::Wound: return Words::tr("After turning %1 × %2").arg(steps).arg(angle);
    case Phase::Unwinding:
        return Words::tr("Turning back: step %1 of %2").arg(status.step - steps).arg(steps);
    case Phase::Unwound: break;
    }
    return Words::tr("After turning all the way back");
}

QString stateText(const RunStatus& status) {
    if (status.recovery) {
        return Words::tr("Verdict: %1").arg(verdictText(status));
    }
    if (status.phase() == Phase::Start) {
        return promiseOf(info(status.method()).kind);
    }
    return status.run.step.angle.isMultipleOf90() ? Words::tr("Right angles are exact")
                                                  : effectOf(status);
}

QString verdictText(const RunStatus& status) {
    if (status.lostShare == 1) {
        return Words::tr("every pixel left the canvas");
    }
    const bool isExact = status.recovery.value().isExact;
    if (status.lostShare > 0) {
        const QString lost = percentText(status.lostShare);
        return isExact ? Words::tr("exact, but for the %1 that left the canvas").arg(lost)
                       : Words::tr("%1; %2 left the canvas").arg(damageText(status), lost);
    }
    if (!isExact) {
        return damageText(status);
    }
    const Angle turned = status.turned.reduced();
    return turned == Angle()
               ? Words::tr("identical to the original")
               : Words::tr("the original, turned by exactly %1").arg(angleText(turned));
}

Caption captionOf(const RunStatus& status) {
    return {title(status.method()), phaseText(status), stateText(status)};
}

} // namespace turnstone::app
