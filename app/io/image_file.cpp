#include "app/io/image_file.h"

#include "app/io/codec.h"

namespace turnstone::io {

ImageFile::ImageFile(const std::filesystem::path& path, Access access)
    : path_(path), stamp_(FileStamp::of(path)), device_(openForReading(path, access)),
      format_(formatOfContent(*device_)), decoder_(info(format_).decoder(*device_)) {}

ImageFile::ImageFile(std::unique_ptr<QIODevice> device)
    : device_(std::move(device)), format_(formatOfContent(*device_)),
      decoder_(info(format_).decoder(*device_)) {}

ImageFile::~ImageFile() = default;

int ImageFile::pageCount() const {
    return decoder_->pageCount();
}

StoredPage ImageFile::stored(int index, MemoryLimit limit) const {
    if (index < 0 || index >= pageCount()) {
        throw FileError(
            Text::tr("there is no page %1: the last is page %2").arg(index + 1).arg(pageCount()));
    }
    const std::scoped_lock lock(mutex_);
    StoredPage page = decoder_->describe(index, limit);
    page.info.checkSize(limit);
    return page;
}

PageInfo ImageFile::describe(int index, MemoryLimit limit) const {
    auto [page, orientation] = stored(index, limit);
    page.size = orientedSize(page.size, orientation);
    page.metadata.orient(orientation);
    return std::move(page);
}

Page ImageFile::read(int index, const ReadOptions& options) const {
    std::unique_lock lock(mutex_);
    auto [described, orientation] = stored(index, options.limit);
    Page page{Image(described.size, described.format, described.palette, options.limit),
              std::move(described.metadata), described.notices};
    page.notices += decoder_->decode(index, page.image.mutableView(), options);
    lock.unlock();
    if (orientation != Orientation::Unchanged) {
        page.image = orient(page.image.view(), orientation, {.stop = options.stop});
        page.metadata.orient(orientation);
    }
    return page;
}

std::optional<Orientation> ImageFile::transferFor(int index, Orientation remapping,
                                                  const Destination& destination) const {
    const std::scoped_lock lock(mutex_);
    const Orientation move =
        combine(stored(index, destination.options.limit).orientation, remapping);
    return destination.format == format_ && decoder_->canTransfer(index, move, destination.options)
               ? std::optional(move)
               : std::nullopt;
}

} // namespace turnstone::io
