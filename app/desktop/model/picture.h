#pragma once

#include <turnstone/orient.h>

#include <QRectF>

#include <vector>

namespace turnstone::desktop {

/// Pixels, and where they lie in the source's coordinates.
struct Picture {
    std::shared_ptr<const Image> image;
    QPointF origin{};
    double pixelSize = 1; ///< More than one in a draft.

    [[nodiscard]] QRectF bounds() const;
};

/// An image with reduced copies, which stand in for it while a zoomed-out view is changing.
class Source {
public:
    Source(Image image, const Execution& execution);

    [[nodiscard]] const Picture& full() const { return full_; }
    /// The smallest that has more pixels than the screen will show. None if that is the full one.
    [[nodiscard]] std::optional<Picture> draftFor(double zoom) const;

    [[nodiscard]] Source oriented(Orientation orientation, const Execution& execution) const;

private:
    explicit Source(Image image);
    void addDraft(Image image, double pixelSize);

    Picture full_;
    std::vector<Picture> drafts_; ///< Each is smaller than the last.
};

} // namespace turnstone::desktop
