#pragma once

#include "app/io/file_format.h"
#include "app/io/image_file.h"

namespace turnstone::io {

struct Destination {
    std::filesystem::path path;
    FileFormat format = FileFormat::Png;
    WriteOptions options{};
};

/// Pages are asked for one at a time, so that a long document never has to be in memory at once.
struct PageSource {
    int count = 1;
    std::function<Page(int index)> page;
};

/// Writes the file whole or not at all. The notices include those of the pages.
Notices writeImageFile(const Destination& destination, const PageSource& pages);
Notices writeImageFile(const Destination& destination, Page page);

/// Remaps the upright picture of a JPEG file without decoding it, so that nothing is lost. Writes
/// nothing and gives none if an edge that is not a whole number of blocks would have to move.
std::optional<Notices> writeRemappedJpeg(const Destination& destination, const ImageFile& source,
                                         const ReadOptions& options, Orientation orientation);

} // namespace turnstone::io
