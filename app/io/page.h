// One picture from a file, with everything that should reach the file it is saved to.
#pragma once

#include "app/io/metadata/metadata.h"

#include <turnstone/image.h>

namespace turnstone::io {

/// All that is known of a page without its pixels.
struct PageInfo {
    Size size{};
    PixelFormat format = PixelFormat::Grey8;
    Palette palette{};
    Metadata metadata{};
    /// What has happened to the page that a person should know of.
    Notices notices{};

    /// These note what is done to the pixels, so that the metadata can follow when it is saved.
    void move(const std::optional<QTransform>& transform, Size to);
    void orient(Orientation orientation);

    /// For the engine's functions that read no pixel. It has none.
    [[nodiscard]] ImageView shape() const;
    /// Throws as making the image would.
    void checkSize(MemoryLimit limit) const;
};

/// How a page is turned or flipped without being decoded.
struct StoredMove {
    Orientation blocks = Orientation::Unchanged; ///< What is done to the coded pixels.
    Orientation tag = Orientation::Unchanged;    ///< What is left for viewers to do.
    /// Set if only so much of the stored page is kept, from its top left corner.
    std::optional<Size> kept{};
};

struct Page {
    Image image;
    Metadata metadata{};
    Notices notices{};
    /// Channels that are neither colour nor its transparency, such as infrared. Each is a grey
    /// image of the same size and depth.
    std::vector<Image> bands{};

    [[nodiscard]] PageInfo info() const {
        return {image.size(), image.format(), image.palette(), metadata, notices};
    }
};

using PagePtr = std::shared_ptr<const Page>;

} // namespace turnstone::io
