#include "app/io/other/plugins.h"

#include "app/io/other/gif.h"
#include "app/io/other/quantize.h"
#include "app/io/other/webp.h"

#include <QBuffer>
#include <QImageReader>
#include <QImageWriter>
#include <QRegularExpression>
#include <QtEndian>

#include <bit>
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

/// The fields of a BMP's header that Qt does not pass on.
struct BmpHeader {
    Size size;
    int bitsPerPixel = 0;
    std::array<int, 3> channelBits{5, 5, 5}; ///< At 16 bits a pixel.
    std::optional<Resolution> resolution{};

    explicit BmpHeader(const QByteArray& file) {
        const QByteArray start = file.left(66).leftJustified(66, '\0');
        const auto number = [&](int at) {
            return qFromLittleEndian<qint32>(start.constData() + at);
        };
        constexpr int os2HeaderBytes = 12;
        const bool isOs2 = number(14) == os2HeaderBytes;
        const auto side = [](qint64 value) { return static_cast<std::uint32_t>(std::abs(value)); };
        size = isOs2 ? Size{number(18) & 0xFFFF, number(20) & 0xFFFF}
                     : sizeFromFile(side(number(18)), side(number(22)));
        bitsPerPixel = number(isOs2 ? 24 : 28) & 0xFFFF;
        resolution = isOs2 ? std::nullopt : Resolution::fromPerMeter(number(38), number(42));
        constexpr int codedByMasks = 3;
        for (int channel = 0; channel < 3 && number(30) == codedByMasks; ++channel) {
            channelBits.at(channel) =
                std::clamp(std::popcount(static_cast<unsigned>(number(54 + 4 * channel))), 1, 8);
        }
    }
};

/// Qt widens a channel of few bits by adding zeros, which leaves white at 248.
void stretchToFullRange(MutableImageView image, const std::array<int, 3>& channelBits) {
    const int channels = info(image.format).channels;
    for (int y = 0; y < image.size.height; ++y) {
        for (int channel = 0; channel < 3; ++channel) {
            const int bits = channelBits.at(channel);
            const int top = (1 << bits) - 1;
            for (int x = 0; x < image.size.width; ++x) {
                std::uint8_t& level = image.row(y)[x * channels + channel];
                level = static_cast<std::uint8_t>(((level >> (8 - bits)) * 255 + top / 2) / top);
            }
        }
    }
}

struct AnymapHeader {
    Size size;
    bool isDeep = false;

    explicit AnymapHeader(const QByteArray& file) {
        static const QRegularExpression pattern(
            QString(R"(^P([1-6])%1%1(?:%1)?)").arg(R"((?:\s|#[^\n]*\n)+(\d{1,9}))"));
        constexpr int headerBytes = 4096;
        const auto found = pattern.match(QString::fromLatin1(file.left(headerBytes)));
        const auto number = [&](int index) { return found.captured(index).toInt(); };
        size = {number(2), number(3)};
        // A bitmap has no largest level.
        isDeep = number(1) != 1 && number(1) != 4 && number(4) > 255;
    }
};

/// Qt has limits of its own, and would call a file that is past them damaged.
void checkWithinLimitsOfQt(const QByteArray& file, FileFormat format) {
    constexpr int longestAnymapSide = 32'767;
    constexpr std::int64_t mostBmpPixels = 16'384 * 16'384;
    if (format == FileFormat::Pnm) {
        if (const Size size = AnymapHeader(file).size;
            std::max(size.width, size.height) > longestAnymapSide) {
            throw FileError(
                Text::tr("%1 is limited to %2 px a side").arg("PNM").arg(longestAnymapSide));
        }
    } else if (format == FileFormat::Bmp) {
        if (const Size size = BmpHeader(file).size;
            std::int64_t{size.width} * size.height > mostBmpPixels) {
            throw FileError(Text::tr("%1 is limited to %2 pixels").arg("BMP").arg(mostBmpPixels));
        }
    }
}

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
