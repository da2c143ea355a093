#pragma once

#include "app/desktop/files/opener.h"
#include "app/desktop/files/saver.h"
#include "app/desktop/model/preferences.h"
#include "app/desktop/render/measurer.h"
#include "app/desktop/render/player.h"

namespace turnstone::desktop {

/// All that lies behind the window. It outlives one, since a change of language builds a new one.
struct Studio {
    Preferences preferences;
    Workbench bench;
    Previewer previewer{bench};
    Measurer measurer{bench, previewer};
    Player player{bench, previewer};
    Opener opener{bench};
    Saver saver;
};

} // namespace turnstone::desktop
