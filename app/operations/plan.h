// From a recipe to pixels. Panes, the clipboard, runs and saving all go through here, which is why
// they agree.
#pragma once

#include "app/io/page.h"
#include "app/operations/recipe.h"

namespace turnstone::app {

/// How a page becomes the image that the engine turns. Equal preparations of a page give equal
/// images, so this can be the key of a cache.
struct Preparation {
    Orientation orientation = Orientation::Unchanged;
    /// Only if oblong pixels must be made square: the size that the oriented page is stretched to.
    std::optional<Size> stretchedSize{};
    /// Whether that stretch interpolates. If not it repeats rows, which can be undone.
    bool interpolates = false;

    bool operator==(const Preparation&) const = default;
};

/// What a recipe comes to for one page.
struct Plan {
    Size orientedSize{}; ///< Of the page, before any stretch.
    Preparation preparation{};
    /// For the engine. It names its method, and its centre is in the prepared image's pixels.
    Request request{};
    Report report{};
    /// What is kept of the engine's result: all of it, unless the recipe crops.
    Rect kept{};
    /// Set if the whole plan only moves pixels as this orientation does.
    std::optional<Orientation> remapping{};
    bool isCropped = false; ///< Whether `kept` is less than the whole.

    [[nodiscard]] Size preparedSize() const {
        return preparation.stretchedSize.value_or(orientedSize);
    }
    [[nodiscard]] Size size() const { return kept.size(); }
};

/// It needs no pixels and takes next to no time. Throws if the recipe cannot be followed.
[[nodiscard]] Plan planFor(const io::PageInfo& page, const Recipe& recipe);

using ImagePtr = std::shared_ptr<const Image>;

/// The image to give the engine. It is the page's own if there is nothing to prepare.
[[nodiscard]] ImagePtr prepared(const io::PagePtr& page, const Preparation& preparation,
                                const Execution& execution, MemoryLimit limit);

[[nodiscard]] ImagePtr prepared(ImagePtr image, const Preparation& preparation,
                                const Execution& execution, MemoryLimit limit);

/// The result's format, and the page's metadata made true of it.
[[nodiscard]] io::PageInfo describeResult(const io::PageInfo& original, const Plan& plan);

/// The whole result. A pane makes only part of it, from `Rotation(prepared image, plan.request)`.
[[nodiscard]] io::Page render(const io::PagePtr& page, const Plan& plan, const Execution& execution,
                              MemoryLimit limit);

/// The recipe whose result is this one's, flipped or turned exactly as a whole.
[[nodiscard]] Recipe followedBy(const Recipe& recipe, Orientation remapping,
                                const io::PageInfo& page);

[[nodiscard]] bool isFlip(Orientation orientation);

/// Whether every pixel is kept as it is, and none is added.
[[nodiscard]] bool onlyRemaps(const Report& report);

/// A copy of one rectangle of a result.
[[nodiscard]] Image renderPart(const Rotation& rotation, Rect part, const Execution& execution = {},
                               MemoryLimit limit = {});

} // namespace turnstone::app
