#include "app/io/image_file.h"

#include "app/io/codec.h"

namespace turnstone::io {
namespace {

std::size_t bandCountOf(const PageInfo& page) {
    return page.metadata.tiff ? page.metadata.tiff->bandKinds.size() : 0;
}

Transfer transferBy(const StoredMove& move, PageInfo stored) {
    stored.move(QTransform(), move.kept.value_or(stored.size));
    stored.orient(move.blocks);
    stored.metadata.orientation = move.tag;
    return {move, std::move(stored)};
}

} // namespace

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
    StoredPage page = decoder_->describe(index);
    page.info.checkSize(limit);
    if (const auto bands = bandCountOf(page.info); bands > 0) {
        const int channels = info(page.info.format).channels;
        page.info.checkSize({limit.bytes / (channels + bands) * channels});
    }
    return page;
}

PageInfo ImageFile::describe(int index, MemoryLimit limit) const {
    auto [page, orientation] = stored(index, limit);
    page.orient(orientation);
    return std::move(page);
}

Page ImageFile::read(int index, const ReadOptions& options) const {
    std::unique_lock lock(mutex_);
    auto [described, orientation] = stored(index, options.limit);
    Page page{Image(described.size, described.format, described.palette, options.limit),
              described.metadata, described.notices};
    for (std::size_t band = 0; band < bandCountOf(described); ++band) {
        page.bands.emplace_back(
            described.size,
            pixelFormatWith(ColorModel::Grey, info(described.format).bitsPerSample).value(),
            Palette(), options.limit);
    }
    decoder_->decode(index, page, options);
    lock.unlock();
    described.orient(orientation);
    page.metadata = std::move(described.metadata);
    if (orientation != Orientation::Unchanged) {
        page.image = orient(page.image.view(), orientation, {.stop = options.stop});
        for (Image& band : page.bands) {
            band = orient(band.view(), orientation, {.stop = options.stop});
        }
    }
    return page;
}

std::optional<Transfer> ImageFile::transferFor(int index, Orientation remapping,
                                               const Destination& destination) const {
    if (destination.format != format_) {
        return std::nullopt;
    }
    const std::scoped_lock lock(mutex_);
    auto [page, orientation] = stored(index, destination.options.limit);
    const std::optional<StoredMove> move =
        decoder_->planTransfer(index, combine(orientation, remapping), destination.options);
    if (!move) {
        return std::nullopt;
    }
    return transferBy(*move, std::move(page));
}

Transfer ImageFile::plannedTransfer(int index, const StoredMove& move, MemoryLimit limit) const {
    return transferBy(move, stored(index, limit).info);
}

} // namespace turnstone::io
