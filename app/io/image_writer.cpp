#include "app/io/image_writer.h"

#include "app/io/adapt.h"
#include "app/io/codec.h"
#include "app/io/companions.h"
#include "app/io/fit_metadata.h"

namespace turnstone::io {

void checkPageCount(FileFormat format, int count, const PageInfo& first) {
    const Holdings holds = writable(format).holds;
    if (count > 1 && !holds.testFlag(Holds::Pages) &&
        !(holds.testFlag(Holds::Animation) && first.metadata.frame)) {
        throw FileError(Text::tr("%1 cannot hold %2 pages or frames: choose one, or save as TIFF")
                            .arg(info(format).title)
                            .arg(count));
    }
}

ImageWriter::ImageWriter(const Destination& destination, int pageCount)
    : destination_(destination), file_(destination.path),
      encoder_(writable(destination.format)
                   .encoder({file_.device(), destination_.options, pageCount, notices_})) {}

ImageWriter::~ImageWriter() = default;

Notices ImageWriter::finishMetadata(Metadata& metadata, const Image* pixels) const {
    metadata.omissions.clear();
    turnCompanions(metadata, pixels, destination_.options);
    return noticeOfOmissions(metadata.omissions);
}

Notices ImageWriter::add(Page page) {
    page = adapted(std::move(page), destination_);
    page.notices += finishMetadata(page.metadata, &page.image);
    encoder_->add(page);
    return page.notices + std::exchange(notices_, {});
}

Notices ImageWriter::transfer(const ImageFile& source, int index, Transfer transfer) {
    PageInfo result = adaptedForTransfer(std::move(transfer.result), destination_);
    result.notices += finishMetadata(result.metadata, nullptr);
    const std::scoped_lock lock(source.mutex_);
    encoder_->transfer(*source.decoder_, index, transfer.move.blocks, result);
    return result.notices + std::exchange(notices_, {});
}

void ImageWriter::commit(std::optional<std::filesystem::file_time_type> modified) {
    encoder_->finish();
    throwIfStopped(destination_.options.stop);
    file_.commit(modified);
}

Notices writeImageFile(const Destination& destination, Page page) {
    ImageWriter writer(destination, 1);
    Notices notices = writer.add(std::move(page));
    writer.commit();
    return notices;
}

} // namespace turnstone::io
