#pragma once

#include "app/io/file_format.h"
#include "app/io/system/files.h"

#include <mutex>

namespace turnstone::io {

struct StoredPage;

/// A page that is saved without being decoded.
struct Transfer {
    StoredMove move;
    PageInfo result; ///< As it will be stored, before it is adapted to the file.
};

/// An open image file, whose pages are read when they are wanted. It stays readable after a new
/// file has taken its name, so it can be saved over. Threads may share it.
class ImageFile {
public:
    /// The format is told by content.
    explicit ImageFile(const std::filesystem::path& path, Access access = Access::Direct);
    /// `device` is open and can seek.
    explicit ImageFile(std::unique_ptr<QIODevice> device);
    ImageFile(const ImageFile&) = delete;
    ImageFile& operator=(const ImageFile&) = delete;
    ~ImageFile();

    /// As it was given.
    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    [[nodiscard]] FileFormat format() const { return format_; }
    [[nodiscard]] int pageCount() const;

    /// When it was opened. None for a stream.
    [[nodiscard]] const std::optional<FileStamp>& stamp() const { return stamp_; }
    /// Whether its name now stands for other contents, or for none.
    [[nodiscard]] bool hasChangedOnDisk() const { return FileStamp::of(path_) != stamp_; }

    /// Upright: a stored orientation is already applied. Pages count from zero.
    [[nodiscard]] PageInfo describe(int index = 0, MemoryLimit limit = {}) const;
    [[nodiscard]] Page read(int index = 0, const ReadOptions& options = {}) const;

    /// Set if the upright page can be remapped and saved there without being decoded.
    [[nodiscard]] std::optional<Transfer> transferFor(int index, Orientation remapping,
                                                      const Destination& destination) const;
    /// The same again, from the move that it had.
    [[nodiscard]] Transfer plannedTransfer(int index, const StoredMove& move,
                                           MemoryLimit limit) const;

private:
    friend class ImageWriter;

    [[nodiscard]] StoredPage stored(int index, MemoryLimit limit) const;

    std::filesystem::path path_;
    std::optional<FileStamp> stamp_;
    std::unique_ptr<QIODevice> device_;
    FileFormat format_;
    std::unique_ptr<Decoder> decoder_;
    mutable std::recursive_mutex mutex_;
};

} // namespace turnstone::io
