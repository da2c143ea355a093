#pragma once

// What the person has asked for one page, and the recipe that this comes to. The two differ only in
// the crop: a recipe's is in the result's pixels, which change with every angle and method, while
// the frame here stays where it was put.
#include "app/operations/plan.h"
#include "app/operations/source.h"
#include "ui/tools/crop_limits.h"

namespace turnstone::desktop {

struct CropFrame {
    /// In shares of the oriented page's sides from its middle, so that it suits any page.
    QRectF area{-0.5, -0.5, 1, 1};
    /// The longer side over the shorter, if it is fixed. `ownRatio` stands for the page's.
    std::optional<double> ratio{};
    /// Whether it gives way as the picture turns, so that no fill shows.
    bool staysInside = true;

    static constexpr double ownRatio = 0;

    bool operator==(const CropFrame&) const = default;
};

struct PageEdit {
    app::Recipe recipe{}; ///< Without a crop.
    std::optional<CropFrame> crop{};

    /// The recipe for the picture that the frame lies on, which has room for all of the page.
    [[nodiscard]] app::Recipe uncropped() const;
    /// Throws as `app::planFor` does.
    [[nodiscard]] app::Recipe recipeFor(const io::PageInfo& page) const;
    /// With no method, only its orientation is left.
    [[nodiscard]] PageEdit byMethod(std::optional<Method> method) const;
    /// The edit whose result is this one's, flipped or turned exactly as a whole.
    [[nodiscard]] PageEdit followedBy(Orientation remapping, const io::PageInfo& page) const;

    bool operator==(const PageEdit&) const = default;
};

/// A crop frame on one page, in source coordinates.
struct PlacedCrop {
    QRectF page;
    QRectF frame{};
    ui::CropLimits limits{};
    std::optional<double> ratio{}; ///< Width over height, if it is fixed.
    Rect kept{};                   ///< The frame, in the result's pixels.

    /// For `CropFrame::area`.
    [[nodiscard]] QRectF sharesOf(QRectF source) const;
};

/// The edit has a crop. Throws as `app::planFor` does.
[[nodiscard]] PlacedCrop placeCrop(const PageEdit& edit, const io::PageInfo& page);

/// Those of one file.
struct PageEdits {
    PageEdit usual{};
    std::map<int, PageEdit> ofPage{};
    /// The frames of an animation must keep one size, so all have the first one's edit.
    bool isShared = false;

    [[nodiscard]] int keyOf(int page) const { return isShared ? 0 : page; }
    [[nodiscard]] const PageEdit& operator[](int page) const;
    [[nodiscard]] app::Recipes recipesFor(const app::Source& source) const;
};

} // namespace turnstone::desktop
