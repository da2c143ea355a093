#include "app/desktop/workbench/scene.h"

namespace turnstone::desktop {

app::Recipe Scene::recipeFor(std::optional<Method> method) const {
    app::Recipe result = method ? recipe : app::Recipe{recipe.orientation};
    result.request.method = method;
    return result;
}

app::RunRecipe Scene::runFor(Method method) const {
    Request step = recipe.request;
    step.method = method;
    step.angle = run.angle;
    step.canvas = run.canvas == Canvas::Wrap && info(method).kind != MethodKind::Shears
                      ? Canvas::Same
                      : run.canvas;
    return {{recipe.orientation, step}, run.steps, run.unwind};
}

} // namespace turnstone::desktop
