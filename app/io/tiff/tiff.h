#pragma once

#include "app/io/tiff/tiff_handle.h"

namespace turnstone::io {

class TiffDecoder : public Decoder {
public:
    explicit TiffDecoder(QIODevice& device);

    [[nodiscard]] int pageCount() const override { return static_cast<int>(pages_.size()); }
    StoredPage describe(int index, MemoryLimit limit) override;
    Notices decode(int index, MutableImageView image, const ReadOptions& options) override;
    bool canTransfer(int index, Orientation orientation, const WriteOptions& options) override;

    /// The handle, standing on that page.
    TiffHandle& turnTo(int index);

private:
    TiffHandle tiff_;
    std::vector<std::uint64_t> pages_;
    std::vector<std::uint64_t> previews_;
};

} // namespace turnstone::io
