// Makes just the part of a layer that a pane shows.
#pragma once

#include "app/desktop/documents/loaded_page.h"
#include "app/desktop/rendering/layer.h"
#include "ui/canvas/content.h"
#include "ui/canvas/view.h"

namespace turnstone::desktop {

[[nodiscard]] ui::Frame frameOf(const Layer& layer, const ui::Viewport& viewport,
                                const app::Display& display, const Execution& execution);
/// The same as the page is shown, with its pixels' values.
[[nodiscard]] ui::Frame frameOf(const Layer& layer, const ui::Viewport& viewport,
                                const LoadedPagePtr& page, const Execution& execution);

/// Neither layer is a draft.
[[nodiscard]] ui::Differences differencesOf(const Layer& first, const Layer& second,
                                            const ui::Viewport& viewport,
                                            const Execution& execution);

[[nodiscard]] inline int topLevelOf(PixelFormat format) {
    return (1 << std::min(info(format).bitsPerSample, 16)) - 1;
}

} // namespace turnstone::desktop
