// The portable bitmap, greymap and pixmap: P1 to P3 as text, P4 to P6 as bytes. A file may hold
// several, one after another. In a bitmap, 1 is black.
#include "app/io/codec.h"

namespace turnstone::io {
namespace {

bool isPnm(const QByteArray& start) {
    return start.size() > 2 && start[0] == 'P' && start[1] >= '1' && start[1] <= '6' &&
           (start[2] == '#' || start.mid(2, 1).trimmed().isEmpty());
}

int topLevelOf(PixelFormat format) {
    return (1 << info(format).bitsPerSample) - 1;
}

class PnmDecoder : public Decoder {
public:
    explicit PnmDecoder(QIODevice& device) : device_(device) {
        do {
            checkWithinMaxPages(std::ssize(starts_) + 1);
            starts_.push_back(device.pos());
            skipPixels(readHeader());
            end_ = device.pos();
            for (char next = 0; peek(next) && isSpace(next);) {
                device.skip(1);
            }
        } while (isPnm(device.peek(3)));
        end_ = device.atEnd() ? device.size() : end_;
    }

    [[nodiscard]] int pageCount() const override { return static_cast<int>(starts_.size()); }

    StoredPage describe(int index) override {
        device_.seek(starts_[index]);
        PageInfo page = readHeader();
        if (index + 1 == pageCount()) {
            readTrailer(device_, end_, FileFormat::Pnm, page.metadata);
        }
        return {page};
    }

    void decode(int index, Page& page, const ReadOptions& options) override {
        device_.seek(starts_[index]);
        const std::optional<SampleRange> range = readHeader().metadata.samples;
        const MutableImageView image = page.image.mutableView();
        const int top = topLevelOf(image.format);
        for (int y = 0; y < image.size.height; ++y) {
            throwIfStopped(options.stop);
            const std::span row = rowOf(image, y);
            if (isText_) {
                readTextRow(row, image);
            } else {
                std::ranges::copy(bytesAt(device_, device_.pos(), std::ssize(row)), row.begin());
            }
            if (top == 1) {
                invertBytes(row);
            } else if (top > UINT8_MAX) {
                swapBigEndianSamples(row);
            }
            if (range) {
                changeSamples(row, top, [&](int value) { return range->levelOf(value, top); });
            }
        }
    }

private:
    static bool isSpace(char character) {
        return character == ' ' || (character >= '\t' && character <= '\r');
    }

    bool peek(char& next) { return device_.peek(&next, 1) == 1; }

    /// A bitmap's digits need nothing between them.
    int readNumber(int mostDigits, QList<TextEntry>* comments = nullptr) {
        char next = 0;
        while (device_.getChar(&next) && (isSpace(next) || next == '#')) {
            if (next == '#') {
                const QByteArray line = device_.readLine().trimmed();
                if (comments) {
                    *comments << TextEntry::ofUnknownEncoding("Comment", line);
                }
            }
        }
        if (next < '0' || next > '9') {
            throw device_.atEnd() ? truncatedFile() : damagedFile(Text::tr("no picture"));
        }
        std::int64_t value = next - '0';
        for (; --mostDigits > 0 && device_.getChar(&next);
             value = std::min<std::int64_t>(10 * value + next - '0', INT32_MAX)) {
            if (next < '0' || next > '9') {
                device_.ungetChar(next);
                break;
            }
        }
        return static_cast<int>(value);
    }

    PageInfo readHeader() {
        const int kind = device_.read(2)[1] - '1';
        isText_ = kind < 3;
        PageInfo page{.format = PixelFormat::Grey1};
        QList<TextEntry>* comments = &page.metadata.text;
        page.size.width = readNumber(INT32_MAX, comments);
        page.size.height = readNumber(INT32_MAX, comments);
        if (kind % 3 != 0) {
            const int most = readNumber(INT32_MAX, comments);
            if (most < 1 || most > UINT16_MAX) {
                throw damagedFile(Text::tr("no picture"));
            }
            page.format = pixelFormatWith(kind % 3 == 1 ? ColorModel::Grey : ColorModel::Rgb,
                                          most > UINT8_MAX ? 16 : 8)
                              .value();
            if (most != topLevelOf(page.format)) {
                page.metadata.samples = SampleRange{0, most};
            }
        }
        device_.skip(isText_ ? 0 : 1);
        page.checkSize({UINT64_MAX});
        return page;
    }

    /// If they are not all there, decoding says so, once the limits have had their say.
    void skipPixels(const PageInfo& page) {
        if (!isText_) {
            device_.seek(
                std::min(device_.size(), device_.pos() + page.shape().stride * page.size.height));
            return;
        }
        for (qint64 left = qint64{page.size.width} * page.size.height * info(page.format).channels;
             left > 0; --left) {
            readNumber(page.format == PixelFormat::Grey1 ? 1 : INT32_MAX);
        }
    }

    /// Into the bytes that the other kind of file would have.
    void readTextRow(std::span<std::uint8_t> row, ImageView image) {
        const int bits = info(image.format).bitsPerSample;
        for (int index = 0; index < image.size.width * info(image.format).channels; ++index) {
            setPackedSample(
                row.data(), index, bits,
                std::min(readNumber(bits == 1 ? 1 : INT32_MAX), topLevelOf(image.format)));
        }
    }

    QIODevice& device_;
    std::vector<qint64> starts_;
    qint64 end_ = 0;
    bool isText_ = false;
};

class PnmEncoder : public Encoder {
public:
    using Encoder::Encoder;

    void add(const Page& page) override {
        const ImageView image = page.image.view();
        const std::optional<SampleRange>& range = page.metadata.samples;
        const int top = topLevelOf(image.format);
        QByteArray bytes = top == 1 ? "P4\n" : info(image.format).channels == 1 ? "P5\n" : "P6\n";
        for (const TextEntry& entry : page.metadata.text) {
            bytes += "# " + entry.asLine().replace('\r', ' ').replace('\n', "\n# ") + '\n';
        }
        bytes += QByteArray::number(image.size.width) + ' ' +
                 QByteArray::number(image.size.height) + '\n' +
                 (top == 1 ? QByteArray() : QByteArray::number(range ? range->most : top) + '\n');
        sink.write(bytes);
        sink.writeRows(image.size.height, [&](int y) {
            QByteArray copy = copyOfBytes(image.row(y), rowOf(image, y).size());
            const std::span row(reinterpret_cast<std::uint8_t*>(copy.data()), copy.size());
            if (range) {
                changeSamples(row, top, [&](int level) { return range->valueOf(level, top); });
            }
            if (top == 1) {
                invertBytes(row);
            } else if (top > UINT8_MAX) {
                swapBigEndianSamples(row);
            }
            return copy;
        });
        sink.writeTrailer(page.metadata, FileFormat::Pnm);
    }
};

/// The suffix can ask for one of the three kinds.
PixelFormat pnmPixelFormat(const PageInfo& page, const Destination& destination) {
    const QString suffix = shown(destination.path.extension()).toLower();
    if (suffix == ".pbm" ||
        (page.format == PixelFormat::Grey1 && suffix != ".pgm" && suffix != ".ppm")) {
        return PixelFormat::Grey1;
    }
    const bool isGrey = suffix == ".pgm" ||
                        (suffix != ".ppm" && opaqueFormatFor(page.format) == PixelFormat::Grey8);
    return pixelFormatWith(isGrey ? ColorModel::Grey : ColorModel::Rgb,
                           info(page.format).bitsPerSample > 8 ? 16 : 8)
        .value();
}

} // namespace

FileFormatInfo pnmFormat() {
    return {.format = FileFormat::Pnm,
            .name = "pnm",
            .title = "PNM",
            .suffixes = "pnm pbm pgm ppm",
            .holds = Holds::Pages | Holds::Text,
            .recognizes = isPnm,
            .decoder = newDecoder<PnmDecoder>,
            .storedFormat = pnmPixelFormat,
            .holdsSamples = [](SampleRange range) { return range.least == 0; },
            .encoder = newEncoder<PnmEncoder>};
}

} // namespace turnstone::io
