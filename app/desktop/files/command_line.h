#pragma once

#include "app/desktop/model/scene.h"

namespace turnstone::desktop {

/// One word for a POSIX shell, whatever bytes it holds.
[[nodiscard]] QString quotedForShell(const std::string& word);

/// The turnstone-cli command that makes one side's result. The document came from a file.
[[nodiscard]] QString commandLineFor(const Scene& scene, Side side);

/// The document's own name, with this in place of its suffix.
[[nodiscard]] std::filesystem::path pathBeside(const Document& document, const std::string& ending);

/// For a result. It is never the source itself.
[[nodiscard]] std::filesystem::path suggestedPath(const Scene& scene);

} // namespace turnstone::desktop
