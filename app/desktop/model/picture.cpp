#include "app/desktop/model/picture.h"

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
    return {origin, QSizeF(image->size().width, image->size().height) * pixelSize};
}

Source::Source(Image image) : full_{std::make_shared<const Image>(std::move(image))} {}

Source::Source(Image image, const Execution& execution) : Source(std::move(image)) {
    const Size whole = full_.image->size();
    if (pixelsIn(whole) < draftsFromPixels) {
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
        const QSizeF half = QSizeF(size.width, size.height) * (pixelSize / from.pixelSize / 2);
        const Region part{{middle.x - half.width(), middle.y - half.height()},
                          {middle.x + half.width(), middle.y + half.height()}};
        addDraft(scaled(Rotation(from.image->view(), Request()), part, size, execution), pixelSize);
    }
}

void Source::addDraft(Image image, double pixelSize) {
    const Point middle = image.size().middle();
    drafts_.push_back({std::make_shared<const Image>(std::move(image)),
                       full_.bounds().center() - QPointF(middle.x, middle.y) * pixelSize,
                       pixelSize});
}

std::optional<Picture> Source::draftFor(double zoom) const {
    std::optional<Picture> smallest;
    for (const Picture& draft : drafts_) {
        if (draft.pixelSize * zoom <= 1) {
            smallest = draft;
        }
    }
    return smallest;
}

Source Source::oriented(Orientation orientation, const Execution& execution) const {
    Source result(orient(full_.image->view(), orientation, execution));
    for (const Picture& draft : drafts_) {
        result.addDraft(orient(draft.image->view(), orientation, execution), draft.pixelSize);
    }
    return result;
}

} // namespace turnstone::desktop
