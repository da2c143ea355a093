#include "app/desktop/workbench/scene.h"

namespace turnstone::desktop {

app::RunRecipe Scene::runFor(Method method) const {
    Request step = edit.recipe.request;
    step.method = method;
    step.angle = run.angle;
    const bool canWrap = info(method).kind == MethodKind::Shears || method == Method::Reversible;
    step.canvas = run.canvas == Canvas::Wrap && !canWrap ? Canvas::Same : run.canvas;
    return {{edit.recipe.orientation, step}, run.steps, run.unwind};
}

} // namespace turnstone::desktop
