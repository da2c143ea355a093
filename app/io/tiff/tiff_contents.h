#pragma once

#include "app/io/metadata/metadata.h"

namespace turnstone::io {

/// What a TIFF file holds: its pages, and the names of all that is not a page.
struct TiffContents {
    struct Page {
        qint64 directoryAt = 0;
        /// ImageJ may describe only the first slice of a stack. The others lie this much further
        /// on.
        qint64 shift = 0;
    };

    DirectoryLayout layout;
    std::vector<Page> pages;
    QList<Omission> omissions;

    /// Throws for a camera's raw file, which looks like a TIFF file of its own thumbnail.
    [[nodiscard]] static TiffContents of(QIODevice& device);
};

/// Where a page's strips or tiles are.
[[nodiscard]] std::vector<ByteRange> stripsOf(const Directory& page);

} // namespace turnstone::io
