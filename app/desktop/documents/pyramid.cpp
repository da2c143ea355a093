#include "app/desktop/documents/pyramid.h"

#include <turnstone/scale.h>

namespace turnstone::desktop {
namespace {

/// An image up to this many pixels is quick enough as it is.
constexpr double draftsFromPixels = 2e6;
/// A larger draft would be too slow to be worth its memory.
constexpr double largestDraftPixels = 8e6;
constexpr int shortestDraftSide = 64;

double pixelsIn(Size size) {
    return static_cast<double>(size.width) * size.height;
}

} // namespace

QRectF Picture::bounds() const {
    return {origin, QSizeF(image->size().width * pixelSize.width(),
                           image->size().height * pixelSize.height())};
}

Pyramid::Pyramid(Picture full, const Execution& execution) : full_(std::move(full)) {
    const Size whole = full_.image->size();
    // Oblong pixels are only ever shown at right angles, so never while they turn.
    if (pixelsIn(whole) < draftsFromPixels || full_.isOblong()) {
        return;
    }
    for (int halfOctaves = 2;; ++halfOctaves) {
        const double pixelSize = std::exp2(halfOctaves / 2.0);
        const Size size{qRound(whole.width / pixelSize), qRound(whole.height / pixelSize)};
        if (std::min(size.width, size.height) < shortestDraftSide) {
            return;
        }
        if (pixelsIn(size) > largestDraftPixels) {
            continue;
        }
        // Halving an earlier draft is as good as reducing the whole, and far quicker.
        const Picture from = drafts_.size() < 2 ? full_ : drafts_[drafts_.size() - 2];
        const Point middle = from.image->size().middle();
        const QSizeF half =
            QSizeF(size.width, size.height) * (pixelSize / from.pixelSize.width() / 2);
        const Region part{{middle.x - half.width(), middle.y - half.height()},
                          {middle.x + half.width(), middle.y + half.height()}};
        drafts_.push_back(
            {std::make_shared<Image>(
                 scaled(Rotation(from.image->view(), Request()), part, size, execution)),
             full_.bounds().center() - QPointF(size.width, size.height) * pixelSize / 2,
             {pixelSize, pixelSize}});
    }
}

const Picture& Pyramid::draftFor(double zoom) const {
    const Picture* smallest = &full_;
    for (const Picture& draft : drafts_) {
        if (zoom <= 1 / draft.pixelSize.width()) {
            smallest = &draft;
        }
    }
    return *smallest;
}

} // namespace turnstone::desktop
