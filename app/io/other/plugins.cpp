#include "app/io/other/plugins.h"

#include "app/io/other/gif.h"
#include "app/io/other/headers.h"
#include "app/io/other/quantize.h"
#include "app/io/other/webp.h"

#include <QBuffer>
#include <QImageReader>
#include <QImageWriter>
#include <QtEndian>

#include <cmath>
#include <mutex>

namespace turnstone::io {
namespace {

/// Qt's readers stop without complaint where a file is cut short. This notices for them.
class WatchedBytes : public QBuffer {
public:
    explicit WatchedBytes(const QByteArray& bytes) {
        setData(bytes);
        open(ReadOnly);
    }

    [[nodiscard]] bool ranOut() const { return ranOut_; }

protected:
    qint64 readData(char* bytes, qint64 count) override {
        const qint64 got = QBuffer::readData(bytes, count);
        ranOut_ = ranOut_ || got < count;
        return got;
    }

private:
    bool ranOut_ = false;
};

ImageView viewOf(const QImage& image, PixelFormat format, const Palette& palette = {}) {
    return {
        image.constBits(), {image.width(), image.height()}, image.bytesPerLine(), format, palette};
}

Image fromQt(QImage image) {
    if (image.format() == QImage::Format_Grayscale8) {
        return Image::copyOf(viewOf(image, PixelFormat::Grey8));
    }
    if (image.colorCount() == 0) {
        const bool hasAlpha = image.hasAlphaChannel();
        image.convertTo(hasAlpha ? QImage::Format_RGBA8888 : QImage::Format_RGB888);
        if (image.isNull()) {
            throw std::bad_alloc();
        }
        return Image::copyOf(viewOf(image, hasAlpha ? PixelFormat::Rgba8 : PixelFormat::Rgb8));
    }
    Palette palette;
    for (const QRgb color : image.colorTable()) {
        const auto level = [](int value) { return static_cast<std::uint8_t>(value); };
        palette.push_back(
            {level(qRed(color)), level(qGreen(color)), level(qBlue(color)), level(qAlpha(color))});
    }
    if (image.depth() == 1) {
        image.convertTo(QImage::Format_Mono);
        palette.resize(2);
    }
    return Image::copyOf(
        viewOf(image, image.depth() == 1 ? PixelFormat::Palette1 : PixelFormat::Palette8, palette));
}

class PluginDecoder : public Decoder {
public:
    PluginDecoder(QIODevice& device, FileFormat format) : format_(format), file_(device.readAll()) {
        pageCount_ = format == FileFormat::Gif    ? checkedGifFrameCount(file_)
                     : format == FileFormat::WebP ? checkedWebPFrameCount(file_)
                                                  : 1;
        if (pageCount_ > maxPages) {
            throw tooManyPages();
        }
        checkWithinLimitsOfQt(file_, format);
        // The caller's limit is checked instead.
        static std::once_flag once;
        std::call_once(once, QImageReader::setAllocationLimit, 0);
    }

    [[nodiscard]] int pageCount() const override { return pageCount_; }

    StoredPage read(int index, const ReadOptions& options) override {
        // Each frame is drawn over those before it, so going back means starting again.
        if (!reader_ || index < nextFrame_) {
            start(options);
        }
        QImage frame;
        for (; nextFrame_ <= index; ++nextFrame_) {
            throwIfStopped(options.stop);
            frame = readFrame();
        }
        Page page{fromQt(std::move(frame))};
        restoreWhatQtDrops(page);
        if (pageCount_ > 1) {
            page.metadata.unread << Text::tr("the animation's timing");
        }
        return {std::move(page)};
    }

private:
    void start(const ReadOptions& options) {
        reader_.reset();
        bytes_.emplace(file_);
        QImageReader& reader = reader_.emplace(&*bytes_);
        reader.setDecideFormatFromContent(true);
        nextFrame_ = 0;
        if (format_ == FileFormat::WebP &&
            !QImageReader::supportedImageFormats().contains("webp")) {
            reader_.reset();
            throw FileError(Text::tr("Qt's plug-in for WebP is not installed"));
        }
        // Made only for its checks. Qt holds most images at four bytes a pixel.
        const QSize size = reader.size();
        const bool isSmall = QImage::toPixelFormat(reader.imageFormat()).bitsPerPixel() <= 8 &&
                             format_ != FileFormat::Gif;
        try {
            if (size.isValid()) {
                std::ignore = options.allocate({size.width(), size.height()},
                                               isSmall ? PixelFormat::Grey8 : PixelFormat::Rgba8);
            }
        } catch (...) {
            reader_.reset();
            throw;
        }
    }

    QImage readFrame() {
        QImage frame = reader_->read();
        const bool cutShort = bytes_->ranOut() && (format_ == FileFormat::Bmp || frame.isNull());
        if (frame.isNull() || cutShort) {
            const QString reason = reader_->errorString();
            reader_.reset();
            throw cutShort ? truncatedFile() : damagedFile(reason);
        }
        return frame;
    }

    void restoreWhatQtDrops(Page& page) const {
        Image& image = page.image;
        if (format_ == FileFormat::Bmp) {
            const BmpHeader header(file_);
            page.metadata.resolution = header.resolution;
            if (header.bitsPerPixel == 4 && image.format() == PixelFormat::Palette8) {
                image = withIndexBits(image.view(), 4);
            } else if (header.bitsPerPixel == 16 && info(image.format()).channels >= 3) {
                stretchToFullRange(image.mutableView(), header.channelBits);
            }
        } else if (format_ == FileFormat::WebP) {
            page.metadata = readWebPMetadata(file_);
        } else if (format_ == FileFormat::Gif) {
            if (auto indexed = indexedExactly(image.view())) {
                image = std::move(*indexed);
            }
        } else if (image.format() == PixelFormat::Palette1) {
            image = convert(image.view(), PixelFormat::Grey1);
        } else if (AnymapHeader(file_).isDeep) {
            page.notices << Text::tr(
                "This PNM has more than 8 bits a sample. It was reduced to 8.");
        }
    }

    FileFormat format_;
    QByteArray file_;
    int pageCount_ = 1;
    int nextFrame_ = 0;
    std::optional<WatchedBytes> bytes_;
    std::optional<QImageReader> reader_;
};

QImage borrowedByQt(ImageView image) {
    const FormatInfo& format = info(image.format);
    QImage result(image.pixels, image.size.width, image.size.height, image.stride,
                  format.bitsPerPixel() == 1 ? QImage::Format_Mono
                  : format.hasPalette()      ? QImage::Format_Indexed8
                  : format.channels == 1     ? QImage::Format_Grayscale8
                                             : QImage::Format_RGB888);
    QList<QRgb> colors;
    for (const Color color : image.palette) {
        colors << qRgb(color.red, color.green, color.blue);
    }
    if (format.bitsPerPixel() == 1) {
        colors = format.hasPalette() ? colors : QList{qRgb(0, 0, 0), qRgb(255, 255, 255)};
        colors.resize(2, qRgb(0, 0, 0));
    }
    if (!colors.isEmpty()) {
        result.setColorTable(colors);
    }
    return result;
}

/// Qt invents a resolution for a BMP that has none, so the field is written afterwards.
void setBmpResolution(const Sink& sink, const std::optional<Resolution>& resolution) {
    constexpr int fieldOffset = 38;
    std::array<qint32_le, 2> perMeter{qint32_le(0), qint32_le(0)};
    if (resolution && resolution->unit != Resolution::Unit::None) {
        const Resolution metric = resolution->in(Resolution::Unit::Centimeter);
        const auto whole = [](double perCentimeter) {
            return qint32_le(
                static_cast<qint32>(std::min<double>(std::round(perCentimeter * 100), INT32_MAX)));
        };
        perMeter = {whole(metric.x), whole(metric.y)};
    }
    sink.device.seek(fieldOffset);
    sink.write(copyOfBytes(perMeter.data(), sizeof perMeter));
}

} // namespace

std::unique_ptr<Decoder> pluginDecoder(QIODevice& device, FileFormat format) {
    return std::make_unique<PluginDecoder>(device, format);
}

void writeWithPlugin(const Sink& sink, FileFormat format, const Page& page) {
    const PixelFormat pixels = page.image.format();
    std::optional<Image> unpacked;
    if (pixels == PixelFormat::Palette2 || pixels == PixelFormat::Palette4) {
        unpacked = withIndexBits(page.image.view(), 8);
    }
    const char* anymap = pixels == PixelFormat::Grey1   ? "pbm"
                         : pixels == PixelFormat::Grey8 ? "pgm"
                                                        : "ppm";
    QImageWriter writer(&sink.device, format == FileFormat::Bmp ? "bmp" : anymap);
    if (!writer.write(borrowedByQt((unpacked ? *unpacked : page.image).view()))) {
        throw FileError(sink.device.errorString());
    }
    if (format == FileFormat::Bmp) {
        setBmpResolution(sink, page.metadata.resolution);
    }
}

} // namespace turnstone::io
