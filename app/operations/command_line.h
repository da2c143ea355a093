// Recipes as the words of a command line, and back. One table serves both ways.
#pragma once

#include "app/operations/run.h"
#include "app/operations/save.h"

namespace turnstone::app {

struct RecipeOption {
    const char* name; ///< Without its dashes.
    QString expected; ///< What its value must be.
    /// None if the recipe has no need of the option. Empty for a switch.
    std::optional<QString> (*write)(const Recipe& recipe);
    /// False if the text makes no sense.
    bool (*read)(const QString& text, Recipe& recipe);
};

/// Null if it is not an option of recipes.
[[nodiscard]] const RecipeOption* recipeOptionNamed(const QString& name);

/// The turnstone-cli command, quoted for bash, that saves the same file.
[[nodiscard]] QString commandLineFor(const std::filesystem::path& input,
                                     const SaveRequest& request);

/// The same for what a run shows at a step. `page` is needed if the file has several.
[[nodiscard]] QString commandLineFor(const std::filesystem::path& input, std::optional<int> page,
                                     const RunRecipe& run, int step,
                                     const std::filesystem::path& output);

/// In the order of `io::JpegEdges`.
[[nodiscard]] QStringList jpegEdgesNames();

} // namespace turnstone::app
