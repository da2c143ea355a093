#pragma once

#include "app/operations/plan.h"

#include <QRectF>

#include <vector>

namespace turnstone::desktop {

/// Pixels, and where they lie in the source's coordinates.
struct Picture {
    app::ImagePtr image;
    QPointF origin{};
    /// Larger than one in a draft, and along one axis if the pixels are oblong.
    QSizeF pixelSize{1, 1};

    [[nodiscard]] bool isDraft() const { return pixelSize.width() > 1 && pixelSize.height() > 1; }
    [[nodiscard]] bool isOblong() const { return pixelSize.width() != pixelSize.height(); }
    [[nodiscard]] QRectF bounds() const;
};

/// A picture with reduced copies, which stand in for it while a zoomed-out view is changing.
class Pyramid {
public:
    Pyramid(Picture full, const Execution& execution);

    [[nodiscard]] const Picture& full() const { return full_; }
    /// The smallest that has more pixels than the screen will show. It may be the full one.
    [[nodiscard]] const Picture& draftFor(double zoom) const;
    /// The largest zoom for which that is not the full one. Zero if there are no drafts.
    [[nodiscard]] double finestDraftZoom() const {
        return drafts_.empty() ? 0 : 1 / drafts_.front().pixelSize.width();
    }

private:
    Picture full_;
    std::vector<Picture> drafts_; ///< Each is smaller than the last.
};

} // namespace turnstone::desktop
