#pragma once

#include "app/desktop/compare/measurer.h"
#include "app/desktop/diffusion/player.h"
#include "app/desktop/jobs/opener.h"
#include "app/desktop/jobs/saver.h"
#include "app/desktop/jobs/straightener.h"
#include "app/desktop/workbench/settings.h"

namespace turnstone::desktop {

/// All that lies behind the window. It outlives one, since a change of language builds a new one.
struct Session {
    Settings settings;
    Workbench bench;
    Previewer previewer{bench};
    Measurer measurer{bench, previewer};
    Player player{bench, previewer};
    PageLoader loader{bench};
    Opener opener{bench, loader};
    Straightener straightener{bench, loader};
    Saver saver;

    /// The one that matters most comes first.
    [[nodiscard]] std::array<TaskRunner*, 3> runners() { return {&saver, &opener, &straightener}; }
};

} // namespace turnstone::desktop
