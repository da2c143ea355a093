#include "app/desktop/workbench/scene.h"

namespace turnstone::desktop {

app::RunRecipe Scene::runFor(Method method) const {
    Request step = edit.recipe.request;
    step.method = method;
    step.angle = run.angle;
    step.canvas = run.canvas == Canvas::Wrap && info(method).kind != MethodKind::Shears
                      ? Canvas::Same
                      : run.canvas;
    return {{edit.recipe.orientation, step}, run.steps, run.unwind};
}

} // namespace turnstone::desktop
