#include "app/operations/display.h"

#include "app/io/samples.h"

#include <cmath>

namespace turnstone::app {
namespace {

QImage lentToQt(ImageView image, QImage::Format format) {
    return {image.pixels, image.size.width, image.size.height, image.stride, format};
}

/// As a share of full scale.
double shareAt(ImageView image, int y, std::ptrdiff_t index) {
    const FormatInfo& format = info(image.format);
    const unsigned sample = io::sampleAt(image.row(y), index, format.bitsPerSample);
    return format.isFloat() ? std::bit_cast<float>(sample)
                            : sample / (std::exp2(format.bitsPerSample) - 1);
}

bool isAlpha(const FormatInfo& format, std::ptrdiff_t index) {
    return format.hasAlphaChannel() && index % format.channels == format.channels - 1;
}

/// A few stray values, such as hot pixels, are not allowed to decide it.
std::optional<ValueRange> rangeInUse(ImageView image) {
    constexpr int mostLines = 512;
    constexpr std::size_t oneStrayIn = 1000;
    const FormatInfo& format = info(image.format);
    std::vector<double> shares;
    for (int y = 0; y < image.size.height; y += 1 + image.size.height / mostLines) {
        for (std::ptrdiff_t x = 0; x < image.size.width; x += 1 + image.size.width / mostLines) {
            for (std::ptrdiff_t index = x * format.channels; index < (x + 1) * format.channels;
                 ++index) {
                if (const double share = shareAt(image, y, index);
                    std::isfinite(share) && !isAlpha(format, index)) {
                    shares.push_back(share);
                }
            }
        }
    }
    std::ranges::sort(shares);
    for (const std::size_t strays : {shares.size() / oneStrayIn, std::size_t{0}}) {
        if (!shares.empty() && shares[strays] < shares[shares.size() - 1 - strays]) {
            return ValueRange{shares[strays], shares[shares.size() - 1 - strays]};
        }
    }
    return std::nullopt;
}

/// At 8 bits. A value that is not a number is black.
Image scaledTo(ValueRange range, ImageView image) {
    const FormatInfo& format = info(image.format);
    Image result(image.size, pixelFormatWith(format.model, 8).value());
    for (int y = 0; y < image.size.height; ++y) {
        const std::span row = io::rowOf(result.mutableView(), y);
        for (std::ptrdiff_t index = 0; index < std::ssize(row); ++index) {
            const double share = shareAt(image, y, index);
            const double shown =
                isAlpha(format, index) ? share : (share - range.least) / (range.most - range.least);
            row[index] = static_cast<std::uint8_t>(
                shown > 0 ? std::lround(std::min(shown, 1.0) * UINT8_MAX) : 0);
        }
    }
    return result;
}

} // namespace

Display::Display(const io::Page& page)
    : profile_(page.metadata.profile), samples_(page.metadata.samples) {
    const FormatInfo& format = info(page.image.format());
    if (!format.isFloat() && !samples_) {
        return;
    }
    // Colour that keeps between black and white is a picture, and shows as it is.
    const std::optional<ValueRange> used = rangeInUse(page.image.view());
    if (format.channels <= 2 || (samples_ && samples_->least < 0) ||
        (used && (used->least < 0 || used->most > 1))) {
        shown_ = used;
    }
}

std::optional<ValueRange> Display::scaling() const {
    const auto valueOf = [&](double share) {
        return std::round(std::lerp(samples_->least, samples_->most, share));
    };
    return shown_ && samples_ ? ValueRange{valueOf(shown_->least), valueOf(shown_->most)} : shown_;
}

QList<double> Display::valuesAt(ImageView image, Position pixel) const {
    const FormatInfo& format = info(image.format);
    QList<double> values;
    for (int channel = 0; channel < format.channels; ++channel) {
        const unsigned sample =
            io::sampleAt(image.row(pixel.y), std::ptrdiff_t{pixel.x} * format.channels + channel,
                         format.bitsPerSample);
        values << (format.isFloat() ? double{std::bit_cast<float>(sample)}
                   : samples_       ? samples_->valueOf(static_cast<int>(sample),
                                                        (1 << format.bitsPerSample) - 1)
                                    : 1.0 * sample);
    }
    return values;
}

io::DisplayTransform Display::transformFor(PixelFormat format) const {
    const std::scoped_lock lock(mutex_);
    return transforms_.try_emplace(io::profileModelFor(format), profile_, format).first->second;
}

Image Display::toSrgb(ImageView image) const {
    if (shown_ && !info(image.format).hasPalette()) {
        const Image scaled = scaledTo(*shown_, image);
        return transformFor(scaled.format()).toSrgb(scaled.view(), {});
    }
    return transformFor(image.format).toSrgb(image, {});
}

QImage Display::toQImage(ImageView image, Purpose purpose) const {
    const QImage::Format withAlpha =
        purpose == Purpose::Painting ? QImage::Format_ARGB32_Premultiplied : QImage::Format_ARGB32;
    const QImage::Format format = hasTransparency(image) ? withAlpha : QImage::Format_RGB32;
    QImage result =
        image.format == PixelFormat::Rgb8 && !shown_ && !transformFor(image.format).isActive()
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
