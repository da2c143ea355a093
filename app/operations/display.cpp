#include "app/operations/display.h"

namespace turnstone::app {
namespace {

QImage lentToQt(ImageView image, QImage::Format format) {
    return {image.pixels, image.size.width, image.size.height, image.stride, format};
}

} // namespace

io::DisplayTransform Display::transformFor(PixelFormat format) const {
    const std::scoped_lock lock(mutex_);
    return transforms_.try_emplace(io::profileModelFor(format), profile_, format).first->second;
}

Image Display::toSrgb(ImageView image) const {
    return transformFor(image.format).toSrgb(image, {});
}

QImage Display::toQImage(ImageView image, Purpose purpose) const {
    const QImage::Format withAlpha =
        purpose == Purpose::Painting ? QImage::Format_ARGB32_Premultiplied : QImage::Format_ARGB32;
    const QImage::Format format = hasTransparency(image) ? withAlpha : QImage::Format_RGB32;
    QImage result =
        image.format == PixelFormat::Rgb8 && !transformFor(image.format).isActive()
            ? lentToQt(image, QImage::Format_RGB888).convertToFormat(format)
            : lentToQt(toSrgb(image).view(), QImage::Format_RGBA8888).convertToFormat(format);
    if (result.isNull()) {
        throw std::bad_alloc();
    }
    return result;
}

Image fromQImage(QImage image) {
    const auto [qtFormat, format] =
        image.depth() == 64 ? std::pair(QImage::Format_RGBA64, PixelFormat::Rgba16)
        : image.format() == QImage::Format_Grayscale16
            ? std::pair(image.format(), PixelFormat::Grey16)
        : image.format() == QImage::Format_Grayscale8
            ? std::pair(image.format(), PixelFormat::Grey8)
        : image.hasAlphaChannel() ? std::pair(QImage::Format_RGBA8888, PixelFormat::Rgba8)
                                  : std::pair(QImage::Format_RGB888, PixelFormat::Rgb8);
    image.convertTo(qtFormat);
    return Image::copyOf(
        {image.constBits(), {image.width(), image.height()}, image.bytesPerLine(), format});
}

} // namespace turnstone::app
