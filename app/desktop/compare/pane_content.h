// From a preview to what one pane paints.
#pragma once

#include "app/desktop/rendering/renderer.h"
#include "app/desktop/workbench/view_options.h"

namespace turnstone::desktop {

/// Which of its two pictures a flickering pane is on.
enum class Showing { Own, Reference };

[[nodiscard]] ui::PaneContent contentOf(const Preview& preview, PaneId pane,
                                        const ViewOptions& options, Showing showing);

[[nodiscard]] ui::Marks marksOf(const Preview& preview, PaneId pane, const ViewOptions& options);

} // namespace turnstone::desktop
