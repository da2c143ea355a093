#pragma once

#include "app/desktop/workbench/scene.h"
#include "ui/canvas/overlay.h"

namespace turnstone::desktop {

enum class Mode { Adjust, Compare, Diffusion };

/// As in the settings and on the command line.
inline constexpr std::array modeNames{std::pair("adjust", Mode::Adjust),
                                      std::pair("compare", Mode::Compare),
                                      std::pair("diffusion", Mode::Diffusion)};

/// What a drag with the left button does. The other buttons always pan.
enum class ToolChoice { Pan, Turn, Level };

enum class Layout { SideBySide, Wipe, Overlay };

/// How the person looks at things. None of it changes a result, so undo leaves it alone.
struct ViewOptions {
    Mode mode = Mode::Compare;
    PaneMethods methods{Method::Shear, Method::Area}; ///< Of the Compare mode. A run has its own.
    std::optional<PaneId> chosenPane{};
    Layout layout = Layout::SideBySide;
    ui::OverlayStyle overlay{};
    Reference reference = Reference::OtherPane;
    int stage = 0;
    /// Each pane alternates with what it is compared with. The Adjust mode shows the original.
    bool flicker = false;
    ToolChoice tool = ToolChoice::Pan;
    bool guides = false;
    bool loupe = true;
    std::optional<QPointF> loupeSpot{}; ///< On the unturned picture, once the person has moved it.

    app::FrameDisplay display = app::FrameDisplay::AsTurned;
    bool circle = false;
    bool loop = false;
    bool fullSize = false; ///< Whether a large page runs as it is, and not as a reduced copy.
    bool isPresenting = false;
    int stepsPerSecond = 30;

    bool operator==(const ViewOptions&) const = default;
};

inline constexpr std::array playingSpeeds{2, 10, 30, 60, 240, 1000};

} // namespace turnstone::desktop
