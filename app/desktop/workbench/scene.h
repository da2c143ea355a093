#pragma once

#include "app/desktop/documents/loaded_page.h"
#include "app/desktop/documents/page_edit.h"
#include "app/desktop/workbench/panes.h"
#include "app/operations/run_export.h"

namespace turnstone::desktop {

/// A turn at which the methods plainly differ.
inline constexpr Angle tellingAngle = Angle::fromDegrees(12);

/// What each result is compared with.
enum class Reference {
    OtherPane,
    RoundTrip, ///< It is turned back, and compared with the original.
    Truth,     ///< The formula, drawn already turned.
};

/// The repeated rotation of the Diffusion mode.
struct RunSettings {
    Angle angle = Angle::fromDegrees(12);
    int steps = 180;
    Unwind unwind = Unwind::Yes;
    Canvas canvas = Canvas::Embed;
    PaneMethods methods{Method::Shear, Method::Area};

    [[nodiscard]] int lastStep() const { return SpinRequest{{}, steps, unwind}.lastStep(); }
    bool operator==(const RunSettings&) const = default;
};

/// A moment in a run.
struct Moment {
    int step = 0;
    app::FrameDisplay display = app::FrameDisplay::AsTurned;
    std::vector<Position> traced{}; ///< Pixels of the source.

    bool operator==(const Moment&) const = default;
};

/// Everything that the pictures depend on, apart from where the panes look. Workers get a copy.
struct Scene {
    LoadedPagePtr page{};
    PageEdit edit{};
    PaneMethods methods{};
    RunSettings run{};
    Reference reference = Reference::OtherPane;
    /// Shows the image after this many shears. Zero is the finished result.
    int stage = 0;
    /// In the Diffusion mode, where every pane is compared with the original.
    std::optional<Moment> moment{};
    /// Set if the run is on the page's reduced copy. Source coordinates are then the copy's.
    std::optional<Size> reducedSize{};
    /// In the Adjust mode, pane A is the picture, and pane B the original to peek at.
    bool isAdjusting = false;

    [[nodiscard]] bool comparesPanes() const {
        return reference == Reference::OtherPane && !moment;
    }
    /// Two panes have one difference, which the first shows. Of more, each shows its own from A.
    [[nodiscard]] bool showsDifferenceIn(PaneId pane) const {
        return !comparesPanes() || (pane == PaneId::A) == (methods.count() == 2);
    }
    [[nodiscard]] bool isRunning(PaneId pane) const { return moment && methods[pane]; }

    [[nodiscard]] Angle angle() const { return edit.recipe.request.angle; }
    /// At a multiple of 90°, every method gives the same.
    [[nodiscard]] bool methodsAgree() const { return angle().isMultipleOf90(); }
    /// Of rotation, in source coordinates.
    [[nodiscard]] QPointF center() const;
    /// Takes a point of the unturned picture to where a pane of the Compare mode shows it.
    [[nodiscard]] QTransform turnIn(PaneId pane) const;

    /// The page's recipe by that method. With none, only its orientation.
    [[nodiscard]] app::Recipe recipeFor(std::optional<Method> method) const {
        return edit.byMethod(method).recipeFor(page->info);
    }
    /// What the run turns. It can be slow, so it is for a worker.
    [[nodiscard]] io::PagePtr runPage(const Execution& execution) const;
    /// A method that cannot wrap runs on canvas `Same` beside those that do.
    [[nodiscard]] app::RunRecipe runFor(Method method) const;

    bool operator==(const Scene&) const = default;
};

/// Turns points as the engine turns pixels.
[[nodiscard]] QTransform turnAbout(QPointF center, Angle angle);

} // namespace turnstone::desktop
