#pragma once

#include "app/desktop/documents/document.h"
#include "app/desktop/workbench/scene.h"
#include "app/operations/save.h"

namespace turnstone::desktop {

/// One pane's result, whole. It is slow, so it is for a worker.
[[nodiscard]] io::Page resultOf(const Scene& scene, Side side, const Execution& execution);

/// The runs of those sides that have a method, made afresh. For a worker too.
[[nodiscard]] std::vector<app::Run> runsOf(const Scene& scene, std::span<const Side> sides,
                                           const Execution& execution);

/// What saves one pane's result: with the document's other pages, if the format can hold them.
[[nodiscard]] app::SaveRequest requestFor(const Document& document, const Scene& scene, Side side,
                                          const io::Destination& destination);

/// The turnstone-cli command that saves the same. The document is a file.
[[nodiscard]] QString commandLineFor(const Document& document, const Scene& scene, Side side);

/// The document's own name, with this in place of its suffix.
[[nodiscard]] std::filesystem::path pathBeside(const Document& document, const std::string& ending);

/// For a result. It is never the source itself.
[[nodiscard]] std::filesystem::path suggestedPath(const Document& document, const Scene& scene);

} // namespace turnstone::desktop
