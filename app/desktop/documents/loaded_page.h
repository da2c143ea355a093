#pragma once

#include "app/desktop/documents/picture_kind.h"
#include "app/desktop/documents/pyramid.h"
#include "app/desktop/documents/samples.h"
#include "app/operations/display.h"
#include "app/operations/source.h"

namespace turnstone::desktop {

/// One decoded page. It never changes, so threads may share it.
///
/// The window's source coordinates are those of the oriented page in its true shape, so a fax's
/// pixels are two units tall.
class LoadedPage {
public:
    LoadedPage(app::SourcePtr from, int number, const Execution& execution,
               Formula drawnBy = nullptr);

    const app::SourcePtr source;
    const int index;
    const io::PagePtr pixels;
    const io::PageInfo info;
    const app::Display display;
    const Formula formula; ///< Null unless the image is one.
    const PictureKind kind;

    /// Of one of the page's own pixels.
    [[nodiscard]] QSizeF pixelSize(Orientation orientation) const;
    /// The true value of each channel of a pixel made from this page, or its index after a "#".
    [[nodiscard]] QStringList valuesAt(ImageView image, Position pixel) const;
    /// The image that a plan turns. Those of the last orientation asked for are kept.
    [[nodiscard]] std::shared_ptr<const Pyramid> prepared(const app::Preparation& preparation,
                                                          const Execution& execution) const;
    /// All of the oriented page in its true shape, with no side longer than `side`.
    [[nodiscard]] QImage overview(Orientation orientation, int side,
                                  const Execution& execution) const;

    /// Of the copy that a run uses, whose pixels are square. None if the page is small enough.
    [[nodiscard]] std::optional<Size> reducedSize() const;
    [[nodiscard]] io::PagePtr reducedCopy(const Execution& execution) const;

private:
    mutable std::mutex mutex_;
    mutable std::vector<std::pair<app::Preparation, std::shared_ptr<const Pyramid>>> prepared_;
    mutable io::PagePtr reducedCopy_;
};

using LoadedPagePtr = std::shared_ptr<const LoadedPage>;

} // namespace turnstone::desktop
