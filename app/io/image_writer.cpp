#include "app/io/image_writer.h"

#include "app/io/adapt.h"
#include "app/io/codec.h"

namespace turnstone::io {

void checkPageCount(FileFormat format, int count, const PageInfo& first) {
    const Holdings holds = info(format).holds;
    if (count > 1 && !holds.testFlag(Holds::Pages) &&
        !(holds.testFlag(Holds::Animation) && first.metadata.frame)) {
        throw FileError(Text::tr("%1 cannot hold %2 pages or frames: choose one, or save as TIFF")
                            .arg(info(format).title)
                            .arg(count));
    }
}

ImageWriter::ImageWriter(const Destination& destination, int pageCount)
    : destination_(destination), file_(destination.path),
      encoder_(info(destination.format)
                   .encoder({file_.device(), destination_.options, pageCount, notices_})) {}

ImageWriter::~ImageWriter() = default;

Notices ImageWriter::add(Page page) {
    page = adapted(std::move(page), destination_);
    encoder_->add(page);
    return page.notices + std::exchange(notices_, {});
}

Notices ImageWriter::transfer(const ImageFile& source, int index, Orientation remapping,
                              PageInfo result) {
    result = adaptedForTransfer(std::move(result), destination_);
    const std::scoped_lock lock(source.mutex_);
    const Orientation upright = source.stored(index, destination_.options.limit).orientation;
    encoder_->transfer(*source.decoder_, index, combine(upright, remapping), result);
    return result.notices + std::exchange(notices_, {});
}

void ImageWriter::commit() {
    encoder_->finish();
    throwIfStopped(destination_.options.stop);
    file_.commit();
}

Notices writeImageFile(const Destination& destination, Page page) {
    ImageWriter writer(destination, 1);
    Notices notices = writer.add(std::move(page));
    writer.commit();
    return notices;
}

} // namespace turnstone::io
