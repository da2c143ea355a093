#pragma once

#include "app/io/image_file.h"

namespace turnstone::io {

/// Throws unless the format can hold that many pages like `first`.
void checkPageCount(FileFormat format, int count, const PageInfo& first);

/// A file that is written page by page, so that a long document is never in memory at once. It
/// appears whole at `commit`, or not at all.
class ImageWriter {
public:
    ImageWriter(const Destination& destination, int pageCount);
    ImageWriter(const ImageWriter&) = delete;
    ImageWriter& operator=(const ImageWriter&) = delete;
    ~ImageWriter();

    /// Gives the page's notices, and those of writing it.
    Notices add(Page page);
    /// The same for a page that `ImageFile::transferFor` allows.
    Notices transfer(const ImageFile& source, int index, Transfer transfer);

    /// With a time, the file is said to have been modified then.
    void commit(std::optional<std::filesystem::file_time_type> modified = {});

private:
    /// Gives the notices of the metadata that this had to leave out after all.
    [[nodiscard]] Notices finishMetadata(Metadata& metadata, const Image* pixels) const;

    Destination destination_;
    OutputFile file_;
    Notices notices_;
    std::unique_ptr<Encoder> encoder_;
};

/// A file of one page.
Notices writeImageFile(const Destination& destination, Page page);

} // namespace turnstone::io
