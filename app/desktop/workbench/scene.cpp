#include "app/desktop/workbench/scene.h"

namespace turnstone::desktop {

QPointF Scene::center() const {
    const Orientation orientation = edit.recipe.orientation;
    const Point center = edit.uncropped().request.center.value_or(
        orientedSize(page->info.size, orientation).middle());
    const QSizeF pixel = page->pixelSize(orientation);
    return {center.x * pixel.width(), center.y * pixel.height()};
}

io::PagePtr Scene::runPage(const Execution& execution) const {
    return reducedSize ? page->reducedCopy(execution) : page->pixels;
}

app::RunRecipe Scene::runFor(Method method) const {
    const Orientation orientation = edit.recipe.orientation;
    Request step = edit.recipe.request;
    step.method = method;
    step.angle = run.angle;
    step.canvas =
        run.canvas == Canvas::Wrap && !info(method).isReversible() ? Canvas::Same : run.canvas;
    if (step.center && reducedSize) {
        const Size from = orientedSize(page->info.size, orientation);
        const Size to = orientedSize(*reducedSize, orientation);
        step.center = {step.center->x * to.width / from.width,
                       step.center->y * to.height / from.height};
    }
    return {{orientation, step}, run.steps, run.unwind};
}

QTransform turnAbout(QPointF center, Angle angle) {
    return QTransform::fromTranslate(center.x(), center.y())
        .rotate(angle.reduced().degrees())
        .translate(-center.x(), -center.y());
}

QTransform Scene::turnIn(PaneId pane) const {
    return methods[pane] && reference != Reference::RoundTrip ? turnAbout(center(), angle())
                                                              : QTransform();
}

} // namespace turnstone::desktop
