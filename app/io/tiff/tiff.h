// libtiff codes the pixels. The file around them is read and written here, field by field, so that
// tags that nobody knows come through as they were.
#pragma once

#include "app/io/tiff/tiff_contents.h"
#include "app/io/tiff/tiff_handle.h"

namespace turnstone::io {

class TiffDecoder : public Decoder {
public:
    explicit TiffDecoder(QIODevice& device);

    [[nodiscard]] int pageCount() const override {
        return static_cast<int>(contents_.pages.size());
    }
    StoredPage describe(int index) override;
    void decode(int index, Page& page, const ReadOptions& options) override;
    std::optional<StoredMove> planTransfer(int index, Orientation move,
                                           const WriteOptions& options) override;

    /// With the offsets of its own strips.
    [[nodiscard]] StoredDirectory directoryOf(int index) const;
    [[nodiscard]] QIODevice& device() const { return tiff_.device(); }

private:
    TiffHandle& turnTo(int index);

    TiffContents contents_;
    TiffHandle tiff_;
};

/// Chooses the compression and the other ways in which the pixels will be stored.
void settleTiffCoding(PageInfo& page, const WriteOptions& options);

/// Writes a file of that one page, with no metadata.
void encodeTiffPage(const Page& page, DirectoryLayout layout, const WriteOptions& options,
                    QIODevice& file);

} // namespace turnstone::io
