#include "app/desktop/model/turning.h"

#include "app/shared/edit.h"

namespace turnstone::desktop {

Request Turning::requestFor(std::optional<Method> method) const {
    Request whole = method ? request : Request();
    whole.method = method;
    return whole;
}

SpinRequest Turning::runFor(Method method) const {
    Request step = requestFor(method);
    step.angle = run.angle;
    step.canvas = run.canvas == Canvas::Wrap && info(method).kind != MethodKind::Shears
                      ? Canvas::Same
                      : run.canvas;
    return {step, run.steps, run.unwind};
}

Turning Turning::remapped(Orientation remapping, Size upright) const {
    Turning result = *this;
    result.orientation = combine(orientation, remapping);
    if (request.center) {
        result.request.center =
            orientedPoint(*request.center, orientedSize(upright, orientation), remapping);
    }
    if (app::isFlip(remapping) && request.angle != Angle()) {
        result.request.angle = -request.angle;
    }
    return result;
}

} // namespace turnstone::desktop
