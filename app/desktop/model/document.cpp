#include "app/desktop/model/document.h"

#include "app/shared/square_pixels.h"

namespace turnstone::desktop {

Document::Document(io::Page page, Provenance provenance, const Execution& execution,
                   MemoryLimit limit)
    : provenance_(std::move(provenance)), storedSize_(page.image.size()), limit_(limit),
      display_(page.metadata.profile) {
    const Execution quietly{execution.parallelFor, execution.stop};
    if (auto square = app::withSquarePixels(page, quietly, limit)) {
        page = std::move(*square);
    }
    metadata_ = std::move(page.metadata);
    notices_ = std::move(page.notices);
    upright_ = std::make_shared<const Source>(std::move(page.image), quietly);
}

QString Document::name() const {
    return provenance_.sample ? Samples::title(*provenance_.sample) : provenance_.name;
}

Formula Document::formula() const {
    return provenance_.sample ? Samples::formula(*provenance_.sample) : nullptr;
}

std::shared_ptr<const Source> Document::source(Orientation orientation,
                                               const Execution& execution) const {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(orientation_, orientation) != orientation) {
        oriented_.reset();
    }
    if (orientation == Orientation::Unchanged) {
        return upright_;
    }
    if (!oriented_) {
        oriented_ = std::make_shared<const Source>(
            upright_->oriented(orientation, {execution.parallelFor, execution.stop}));
    }
    return oriented_;
}

} // namespace turnstone::desktop
