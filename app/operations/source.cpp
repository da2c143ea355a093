#include "app/operations/source.h"

namespace turnstone::app {

Source::Source(const std::filesystem::path& path, MemoryLimit limit, io::Access access)
    : Source(std::make_unique<io::ImageFile>(path, access), limit) {}

Source::Source(std::unique_ptr<const io::ImageFile> file, MemoryLimit limit)
    : file_(std::move(file)), limit_(limit) {}

Source::Source(io::Page page, MemoryLimit limit)
    : onlyPage_(std::make_shared<io::Page>(std::move(page))), limit_(limit) {}

Source::Source(io::Page page, const Source& origin)
    : file_(origin.file_), onlyPage_(std::make_shared<io::Page>(std::move(page))),
      limit_(origin.limit_) {}

io::PageInfo Source::describe(int index) const {
    return onlyPage_ ? onlyPage_->info() : file_->describe(index, limit_);
}

io::PagePtr Source::read(int index, const std::stop_token& stop) const {
    const std::scoped_lock lock(mutex_);
    io::PagePtr page = onlyPage_ ? onlyPage_ : held_[index].lock();
    if (!page) {
        held_[index] = page = std::make_shared<io::Page>(file_->read(index, {limit_, stop}));
    }
    return page;
}

} // namespace turnstone::app
