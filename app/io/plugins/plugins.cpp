#include "app/io/plugins/plugins.h"

#include "app/io/gif/gif.h"
#include "app/io/gif/quantize.h"
#include "app/io/metadata/exif.h"
#include "app/io/plugins/headers.h"
#include "app/io/webp/webp.h"

#include <turnstone/rotate.h>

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
    explicit PluginDecoder(QIODevice& device)
        : format_(formatOfContent(device)), file_(device.readAll()) {
        const FileFormat format = format_;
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

    // Qt tells a page's pixel format only by decoding it.
    StoredPage describe(int index, MemoryLimit limit) override {
        const Page& page = decoded(index, limit);
        return {page.info(), Exif(page.metadata.exif).orientation()};
    }

    Notices decode(int index, MutableImageView image, const ReadOptions& options) override {
        Rotation(decoded(index, options.limit).image.view(), Request()).render(image, {});
        return {};
    }

private:
    const Page& decoded(int index, MemoryLimit limit) {
        if (last_ && index + 1 == nextFrame_) {
            return *last_;
        }
        last_.reset();
        // Each frame is drawn over those before it, so going back means starting again.
        if (!reader_ || index < nextFrame_) {
            start(limit);
        }
        QImage frame;
        for (; nextFrame_ <= index; ++nextFrame_) {
            frame = readFrame();
        }
        Page page{fromQt(std::move(frame))};
        restoreWhatQtDrops(page);
        if (pageCount_ > 1) {
            page.metadata.unread << Text::tr("the animation's timing");
        }
        return last_.emplace(std::move(page));
    }

    void start(MemoryLimit limit) {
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
                PageInfo{{size.width(), size.height()},
                         isSmall ? PixelFormat::Grey8 : PixelFormat::Rgba8}
                    .checkSize(limit);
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
    std::optional<Page> last_;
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

template <FileFormat Format>
class PluginEncoder : public Encoder {
public:
    using Encoder::Encoder;

    void add(const Page& page) override {
        const PixelFormat pixels = page.image.format();
        std::optional<Image> unpacked;
        if (pixels == PixelFormat::Palette2 || pixels == PixelFormat::Palette4) {
            unpacked = withIndexBits(page.image.view(), 8);
        }
        const char* anymap = pixels == PixelFormat::Grey1   ? "pbm"
                             : pixels == PixelFormat::Grey8 ? "pgm"
                                                            : "ppm";
        QImageWriter writer(&sink.device, Format == FileFormat::Bmp ? "bmp" : anymap);
        if (!writer.write(borrowedByQt((unpacked ? *unpacked : page.image).view()))) {
            throw FileError(sink.device.errorString());
        }
        if (Format == FileFormat::Bmp) {
            setBmpResolution(sink, page.metadata.resolution);
        }
    }
};

PixelFormat bmpPixelFormat(const PageInfo& page, const Destination& /*destination*/) {
    const bool isIndexed = page.format == PixelFormat::Grey1 || info(page.format).hasPalette();
    return isIndexed && !hasTransparency(page.shape()) ? page.format : opaqueFormatFor(page.format);
}

/// A portable anymap's suffix can ask for one of its three kinds.
PixelFormat pnmPixelFormat(const PageInfo& page, const Destination& destination) {
    const QString suffix = shown(destination.path.extension()).toLower();
    if (suffix == ".pgm" || suffix == ".ppm") {
        return suffix == ".pgm" ? PixelFormat::Grey8 : PixelFormat::Rgb8;
    }
    return suffix == ".pbm" || page.format == PixelFormat::Grey1 ? PixelFormat::Grey1
                                                                 : opaqueFormatFor(page.format);
}

bool isPnm(const QByteArray& start) {
    return start.size() > 2 && start[0] == 'P' && start[1] >= '1' && start[1] <= '6' &&
           QChar::isSpace(static_cast<uchar>(start[2]));
}

} // namespace

std::unique_ptr<Decoder> pluginDecoder(QIODevice& device) {
    return std::make_unique<PluginDecoder>(device);
}

FileFormatInfo bmpFormat() {
    return {FileFormat::Bmp,
            "bmp",
            "BMP",
            "bmp",
            Holds::Resolution,
            maxSide,
            [](const QByteArray& start) { return start.startsWith("BM"); },
            pluginDecoder,
            bmpPixelFormat,
            nullptr,
            newEncoder<PluginEncoder<FileFormat::Bmp>>};
}

FileFormatInfo pnmFormat() {
    return {FileFormat::Pnm,
            "pnm",
            "PNM",
            "pnm pbm pgm ppm",
            {},
            maxSide,
            isPnm,
            pluginDecoder,
            pnmPixelFormat,
            nullptr,
            newEncoder<PluginEncoder<FileFormat::Pnm>>};
}

} // namespace turnstone::io
