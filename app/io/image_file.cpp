#include "app/io/image_file.h"

#include "app/io/jpeg/jpeg.h"
#include "app/io/metadata/exif.h"
#include "app/io/other/plugins.h"
#include "app/io/png/png_codec.h"
#include "app/io/system_file.h"
#include "app/io/tiff/tiff_codec.h"

namespace turnstone::io {
namespace {

FileFormat formatOfDevice(QIODevice& device) {
    const QByteArray start = device.peek(signatureBytes);
    if (start.isEmpty()) {
        throw FileError(Text::tr("the file is empty"));
    }
    if (const auto format = formatOfContent(start)) {
        return *format;
    }
    throw FileError(Text::tr("it is not a PNG, JPEG, TIFF, WebP, GIF, BMP or PNM image"));
}

std::unique_ptr<Decoder> decoderFor(QIODevice& device, FileFormat format) {
    switch (format) {
    case FileFormat::Png: return pngDecoder(device);
    case FileFormat::Jpeg: return jpegDecoder(device);
    case FileFormat::Tiff: return tiffDecoder(device);
    default: return pluginDecoder(device, format);
    }
}

} // namespace

ImageFile::ImageFile(const std::filesystem::path& path) : ImageFile(openForReading(path)) {}

ImageFile::ImageFile(std::unique_ptr<QIODevice> device)
    : device_(std::move(device)), format_(formatOfDevice(*device_)),
      decoder_(decoderFor(*device_, format_)) {}

ImageFile::~ImageFile() = default;

int ImageFile::pageCount() const {
    return decoder_->pageCount();
}

Page ImageFile::read(int index, const ReadOptions& options) const {
    if (index < 0 || index >= pageCount()) {
        throw FileError(
            Text::tr("there is no page %1: the last is page %2").arg(index + 1).arg(pageCount()));
    }
    std::unique_lock lock(mutex_);
    auto [page, stored] = decoder_->read(index, options);
    lock.unlock();

    const Orientation orientation = stored ? *stored : Exif(page.metadata.exif).orientation();
    if (orientation != Orientation::Unchanged) {
        page.image = orient(page.image.view(), orientation, {.stop = options.stop});
        page.metadata.orient(orientation);
    }
    return std::move(page);
}

void ImageFile::withDevice(const std::function<void(QIODevice&)>& use) const {
    const std::scoped_lock lock(mutex_);
    device_->seek(0);
    use(*device_);
}

} // namespace turnstone::io
