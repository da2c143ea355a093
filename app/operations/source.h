#pragma once

#include "app/io/image_file.h"

#include <map>

namespace turnstone::app {

/// The pages to work on: those of a file, or one that is only in memory. Threads may share it.
class Source {
public:
    explicit Source(const std::filesystem::path& path, MemoryLimit limit = {},
                    io::Access access = io::Access::Direct);
    explicit Source(std::unique_ptr<const io::ImageFile> file, MemoryLimit limit = {});
    explicit Source(io::Page page, MemoryLimit limit = {});
    /// A page that was made from one of `origin`'s, such as a frame of a run.
    Source(io::Page page, const Source& origin);

    /// Null unless it came from one.
    [[nodiscard]] const io::ImageFile* file() const { return onlyPage_ ? nullptr : file_.get(); }
    /// The same, or the file that its page was made from.
    [[nodiscard]] const io::ImageFile* origin() const { return file_.get(); }
    /// For any image that is read or made from it.
    [[nodiscard]] MemoryLimit limit() const { return limit_; }

    [[nodiscard]] int pageCount() const { return onlyPage_ ? 1 : file_->pageCount(); }
    [[nodiscard]] io::PageInfo describe(int index) const;
    /// A page that is still held anywhere is not decoded again.
    [[nodiscard]] io::PagePtr read(int index, const std::stop_token& stop = {}) const;

private:
    std::shared_ptr<const io::ImageFile> file_;
    io::PagePtr onlyPage_;
    MemoryLimit limit_;
    mutable std::mutex mutex_;
    mutable std::map<int, std::weak_ptr<const io::Page>> held_;
};

using SourcePtr = std::shared_ptr<const Source>;

} // namespace turnstone::app
