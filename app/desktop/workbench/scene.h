#pragma once

#include "app/desktop/documents/loaded_page.h"
#include "app/desktop/documents/page_edit.h"
#include "app/desktop/workbench/sides.h"
#include "app/operations/run_export.h"

namespace turnstone::desktop {

/// What each result is compared with.
enum class Reference {
    OtherSide,
    RoundTrip, ///< It is turned back, and compared with the original.
    Truth,     ///< The formula, drawn already turned.
};

/// The repeated rotation of the Diffusion mode.
struct RunSettings {
    Angle angle = Angle::fromDegrees(12);
    int steps = 180;
    Unwind unwind = Unwind::Yes;
    Canvas canvas = Canvas::Same;

    [[nodiscard]] int lastStep() const { return unwind == Unwind::Yes ? 2 * steps : steps; }
    bool operator==(const RunSettings&) const = default;
};

/// A moment in a run.
struct Moment {
    int step = 0;
    app::FrameDisplay display = app::FrameDisplay::AsTurned;
    std::vector<Position> traced{}; ///< Pixels of the source.

    bool operator==(const Moment&) const = default;
};

/// A pane with no method shows the original.
using PaneMethods = PerSide<std::optional<Method>>;

/// Everything that the pictures depend on, apart from where the panes look. Workers get a copy.
struct Scene {
    LoadedPagePtr page{};
    PageEdit edit{};
    PaneMethods methods{};
    RunSettings run{};
    Reference reference = Reference::OtherSide;
    /// Shows the image after this many shears. Zero is the finished result.
    int stage = 0;
    /// In the Diffusion mode, where both sides are compared with the original.
    std::optional<Moment> moment{};
    /// In the Adjust mode, the left is the picture, and the right the original to peek at.
    bool isAdjusting = false;

    [[nodiscard]] bool comparesSides() const {
        return reference == Reference::OtherSide && !moment;
    }
    [[nodiscard]] bool isRunning(Side side) const { return moment && methods[side]; }
    /// The page's recipe by that method. With none, only its orientation.
    [[nodiscard]] app::Recipe recipeFor(std::optional<Method> method) const {
        return edit.byMethod(method).recipeFor(page->info);
    }
    /// Only shears can wrap, so beside them another method runs on canvas `Same`.
    [[nodiscard]] app::RunRecipe runFor(Method method) const;

    bool operator==(const Scene&) const = default;
};

} // namespace turnstone::desktop
