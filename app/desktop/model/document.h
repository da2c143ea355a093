#pragma once

#include "app/desktop/model/picture.h"
#include "app/desktop/model/samples.h"
#include "app/io/image_file.h"
#include "app/shared/display.h"

namespace turnstone::desktop {

struct FilePage {
    std::filesystem::path path; ///< Absolute.
    std::shared_ptr<const io::ImageFile> file;
    int index = 0;
    int count = 1;
};

/// Where an image came from.
struct Provenance {
    QString name{};
    std::optional<FilePage> page{};
    std::optional<Sample> sample{};
};

/// One open image, shown with square pixels. It never changes, so threads may share it.
class Document {
public:
    Document(io::Page page, Provenance provenance, const Execution& execution, MemoryLimit limit);

    [[nodiscard]] QString name() const;
    [[nodiscard]] const std::optional<FilePage>& page() const { return provenance_.page; }
    [[nodiscard]] std::optional<Sample> sample() const { return provenance_.sample; }
    /// Null unless the image is one.
    [[nodiscard]] Formula formula() const;

    [[nodiscard]] ImageView image() const { return upright_->full().image->view(); }
    /// Before its pixels were made square.
    [[nodiscard]] Size storedSize() const { return storedSize_; }
    [[nodiscard]] const io::Metadata& metadata() const { return metadata_; }
    [[nodiscard]] const io::Notices& notices() const { return notices_; }
    [[nodiscard]] const app::Display& display() const { return display_; }
    /// For any image that is made from it.
    [[nodiscard]] MemoryLimit limit() const { return limit_; }

    /// The last orientation asked for is kept.
    [[nodiscard]] std::shared_ptr<const Source> source(Orientation orientation,
                                                       const Execution& execution) const;

private:
    Provenance provenance_;
    Size storedSize_;
    MemoryLimit limit_;
    app::Display display_;
    io::Metadata metadata_;
    io::Notices notices_;
    std::shared_ptr<const Source> upright_;

    mutable std::mutex mutex_;
    mutable Orientation orientation_ = Orientation::Unchanged;
    mutable std::shared_ptr<const Source> oriented_;
};

using DocumentPtr = std::shared_ptr<const Document>;

} // namespace turnstone::desktop
