#pragma once

#include "app/desktop/jobs/save_job.h"
#include "app/desktop/workbench/scene.h"

namespace turnstone::desktop {

/// One pane's result, whole. It is slow, so it is for a worker.
[[nodiscard]] io::Page resultOf(const Scene& scene, PaneId pane, const Execution& execution);

/// The runs of those panes that have a method, made afresh. For a worker too.
[[nodiscard]] std::vector<app::Run> runsOf(const Scene& scene, std::span<const PaneId> panes,
                                           const Execution& execution);

/// A copy of the document with every page turned by one pane's method. Saving that is an export,
/// and does not mark the document as saved.
[[nodiscard]] DocumentState byMethod(DocumentState document, std::optional<Method> method);

/// The turnstone-cli command that saves the same as an open document, beside it.
[[nodiscard]] QString commandLineFor(const DocumentState& document);
/// The same for the frame of a run that a pane shows.
[[nodiscard]] QString commandLineFor(const DocumentState& document, const Scene& scene,
                                     PaneId pane);

/// The document's own name, with this in place of its suffix.
[[nodiscard]] std::filesystem::path pathBeside(const DocumentState& document,
                                               const std::string& ending);

/// For an open document's result, and for a frame of its run. Neither is the source itself.
[[nodiscard]] std::filesystem::path turnedPath(const DocumentState& document);
[[nodiscard]] inline std::filesystem::path spunPath(const DocumentState& document) {
    return pathBeside(document, "-spun.png");
}

} // namespace turnstone::desktop
