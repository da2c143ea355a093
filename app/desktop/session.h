#pragma once

#include "app/desktop/compare/measurer.h"
#include "app/desktop/diffusion/player.h"
#include "app/desktop/jobs/opener.h"
#include "app/desktop/jobs/saver.h"
#include "app/desktop/workbench/settings.h"

namespace turnstone::desktop {

/// All that lies behind the window. It outlives one, since a change of language builds a new one.
struct Session {
    Settings settings;
    Workbench bench;
    Previewer previewer{bench};
    Measurer measurer{bench, previewer};
    Player player{bench, previewer};
    Saver saver;
    Opener opener{bench, saver};
};

} // namespace turnstone::desktop
