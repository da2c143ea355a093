#include "app/io/bmp/bmp.h"

#include <bit>

namespace turnstone::io {
namespace {

constexpr int os2HeaderBytes = 12;
constexpr int codedByAlphaMasks = 6;

class BmpDecoder : public Decoder {
public:
    explicit BmpDecoder(QIODevice& device);

    StoredPage describe(int /*index*/) override { return {page_}; }
    void decode(int index, Page& page, const ReadOptions& options) override;

private:
    [[nodiscard]] qint64 field(int at, int bytes = 4) const {
        return littleEndianAt(header_, at, bytes);
    }
    [[nodiscard]] bool isRunLength() const {
        return (compression_ == 1 && bits_ == 8) || (compression_ == 2 && bits_ == 4);
    }
    [[nodiscard]] std::uint8_t* storedRow(MutableImageView image, int index) const {
        return image.row(isTopDown_ ? index : image.size.height - 1 - index);
    }

    /// These give the offset at which what they read ends.
    qint64 readPalette(qint64 at, int entryBytes);
    qint64 readMasks(qint64 headerEnd);
    qint64 readColorSpace();
    void unmask(const QByteArray& stored, std::uint8_t* row) const;
    void decodeRuns(MutableImageView image);

    QIODevice& device_;
    QByteArray header_;
    PageInfo page_;
    int bits_ = 0;
    qint64 compression_ = 0;
    bool isTopDown_ = false;
    std::array<std::uint32_t, 4> masks_{};
};

BmpDecoder::BmpDecoder(QIODevice& device)
    : device_(device), header_(bytesAt(device, 0, bmp::width)) {
    const qint64 headerBytes = field(bmp::header);
    const bool isOs2 = headerBytes == os2HeaderBytes;
    if (headerBytes < os2HeaderBytes || headerBytes > bmp::fullHeaderBytes) {
        throw damagedFile(Text::tr("no picture"));
    }
    header_ = bytesAt(device, 0, bmp::header + headerBytes);
    const qint64 height =
        isOs2 ? field(bmp::width + 2, 2) : static_cast<qint32>(field(bmp::height));
    isTopDown_ = height < 0;
    page_.size = sizeFromFile(static_cast<std::uint32_t>(field(bmp::width, isOs2 ? 2 : 4)),
                              static_cast<std::uint32_t>(std::abs(height)));
    bits_ = static_cast<int>(field(isOs2 ? bmp::bitsPerPixel - 4 : bmp::bitsPerPixel, 2));
    compression_ = field(bmp::compression);
    const bool isIndexed = bits_ <= 8 && std::has_single_bit(static_cast<unsigned>(bits_));
    const bool hasMasks = compression_ == bmp::codedByMasks || compression_ == codedByAlphaMasks;
    if ((!isIndexed && bits_ != 16 && bits_ != 24 && bits_ != 32) ||
        (compression_ != 0 && !isRunLength() && (isIndexed || !hasMasks))) {
        throw FileError(Text::tr("this kind of BMP is not supported"));
    }
    const qint64 tablesEnd =
        isIndexed ? readPalette(header_.size(), isOs2 ? 3 : 4) : readMasks(header_.size());
    page_.checkSize({UINT64_MAX});
    page_.metadata.resolution =
        Resolution::fromPerMeter(static_cast<qint32>(field(bmp::resolution)),
                                 static_cast<qint32>(field(bmp::resolution + 4)));
    const qint64 pixelsAt = field(bmp::pixelsAt);
    const qint64 end =
        pixelsAt + (!isRunLength() ? bmp::rowBytes(page_.size.width, bits_) * page_.size.height
                    : field(bmp::pixelBytes) > 0 ? field(bmp::pixelBytes)
                                                 : device.size());
    const qint64 profileEnd = readColorSpace();
    const qint64 profileAt = profileEnd - field(bmp::profileBytes);
    if (holdsData(device, tablesEnd,
                  profileEnd > 0 && profileAt < pixelsAt ? profileAt : pixelsAt) ||
        holdsData(device, end, profileEnd > 0 ? profileAt : 0)) {
        page_.metadata.omit(nameOfUnknownPart());
    }
    readTrailer(device, std::max(end, profileEnd), FileFormat::Bmp, page_.metadata);
}

qint64 BmpDecoder::readPalette(qint64 at, int entryBytes) {
    const qint64 most =
        std::min<qint64>(1 << bits_, std::max<qint64>(1, (field(bmp::pixelsAt) - at) / entryBytes));
    const qint64 count = field(bmp::colorCount) > 0 ? std::min(field(bmp::colorCount), most) : most;
    const QByteArray table = bytesAt(device_, at, count * entryBytes);
    for (const std::uint8_t* entry = unsignedBytes(table); std::ssize(page_.palette) < count;
         entry += entryBytes) {
        page_.palette.push_back({entry[2], entry[1], entry[0]});
    }
    page_.format = pixelFormatWith(ColorModel::Palette, bits_).value();
    return at + std::max(count, field(bmp::colorCount)) * entryBytes;
}

qint64 BmpDecoder::readMasks(qint64 headerEnd) {
    masks_ = bits_ == 16 ? std::array{0x7C00U, 0x3E0U, 0x1FU, 0U}
                         : std::array{0xFF0000U, 0xFF00U, 0xFFU, 0U};
    if (compression_ != 0) {
        const bool hasAlpha = compression_ == codedByAlphaMasks || headerEnd >= bmp::masks + 16;
        const QByteArray stored = bytesAt(device_, bmp::masks, hasAlpha ? 16 : 12);
        for (int channel = 0; channel < 4; ++channel) {
            masks_.at(channel) = static_cast<std::uint32_t>(littleEndianAt(stored, 4 * channel, 4));
        }
        headerEnd = std::max(headerEnd, bmp::masks + stored.size());
    }
    const bool isDeep =
        std::ranges::any_of(masks_, [](std::uint32_t mask) { return std::popcount(mask) > 8; });
    page_.format =
        pixelFormatWith(masks_[3] != 0 ? ColorModel::Rgba : ColorModel::Rgb, isDeep ? 16 : 8)
            .value();
    // A palette here is only advice for old screens.
    return headerEnd + 4 * field(bmp::colorCount);
}

qint64 BmpDecoder::readColorSpace() {
    Metadata& metadata = page_.metadata;
    const QByteArray space = header_.size() < bmp::intent
                                 ? QByteArray()
                                 : header_.mid(bmp::colorSpace, bmp::intent - bmp::colorSpace);
    const qint64 profileAt = bmp::header + field(bmp::profileAt);
    if (space.startsWith("DEBM")) {
        metadata.profile = bytesAt(device_, profileAt, field(bmp::profileBytes));
    } else if (space.startsWith("KNIL")) {
        metadata.omit(Text::tr("the link to a colour profile"));
    } else {
        if (littleEndianAt(space, 0, 4) == 0 && space.count('\0') < space.size()) {
            metadata.rawParts.append({FileFormat::Bmp, bmp::colorSpaceKey, space, nameOfColorPart(),
                                      RawPart::Role::Color});
        }
        return 0;
    }
    return profileAt + field(bmp::profileBytes);
}

void BmpDecoder::unmask(const QByteArray& stored, std::uint8_t* row) const {
    const FormatInfo& format = info(page_.format);
    const std::uint64_t top = (1U << format.bitsPerSample) - 1;
    const int pixelBytes = bits_ / 8;
    for (int channel = 0; channel < format.channels; ++channel) {
        const std::uint32_t mask = masks_.at(channel);
        const int shift = mask == 0 ? 0 : std::countr_zero(mask);
        const std::uint64_t most = std::max(1U, mask >> shift);
        if (most == UINT8_MAX && top == most && shift % 8 == 0 && shift < bits_) {
            for (int x = 0; x < page_.size.width; ++x) {
                row[x * format.channels + channel] =
                    unsignedBytes(stored)[x * pixelBytes + shift / 8];
            }
            continue;
        }
        for (int x = 0; x < page_.size.width; ++x) {
            const std::uint64_t value =
                (numberAt(stored, x * pixelBytes, pixelBytes, QSysInfo::LittleEndian) & mask) >>
                shift;
            setSample(row, x * format.channels + channel, format.bitsPerSample,
                      static_cast<unsigned>((value * top + most / 2) / most));
        }
    }
}

// A pair of bytes is a count and the value to repeat. With no count, the value is a command: end
// the row, end the picture, jump, or take that many pixels as they are.
void BmpDecoder::decodeRuns(MutableImageView image) {
    const qint64 start = field(bmp::pixelsAt);
    const QByteArray runs = bytesAt(device_, start, device_.size() - start);
    qsizetype at = 0;
    const auto take = [&](qsizetype count) {
        if ((at += count) > runs.size()) {
            throw truncatedFile();
        }
        return unsignedBytes(runs) + at - count;
    };
    Position next;
    const auto draw = [&](unsigned index) {
        if (next.x < image.size.width) {
            setSample(storedRow(image, next.y), next.x++, bits_, index);
        }
    };
    while (next.y < image.size.height) {
        const std::uint8_t* pair = take(2);
        for (int i = 0; i < pair[0]; ++i) {
            draw(sampleAt(pair + 1, i % (8 / bits_), bits_));
        }
        if (pair[0] > 0) {
            continue;
        }
        if (pair[1] < 2) {
            next = {0, pair[1] == 0 ? next.y + 1 : image.size.height};
        } else if (pair[1] == 2) {
            const std::uint8_t* jump = take(2);
            next = {std::min(next.x + jump[0], image.size.width), next.y + jump[1]};
        } else {
            const std::uint8_t* pixels = take((pair[1] * bits_ + 15) / 16 * 2);
            for (int i = 0; i < pair[1]; ++i) {
                draw(sampleAt(pixels, i, bits_));
            }
        }
    }
}

void BmpDecoder::decode(int /*index*/, Page& page, const ReadOptions& options) {
    const MutableImageView image = page.image.mutableView();
    if (isRunLength()) {
        return decodeRuns(image);
    }
    const qint64 stride = bmp::rowBytes(image.size.width, bits_);
    for (int index = 0; index < image.size.height; ++index) {
        throwIfStopped(options.stop);
        const QByteArray stored = bytesAt(device_, field(bmp::pixelsAt) + index * stride,
                                          (qint64{image.size.width} * bits_ + 7) / 8);
        if (bits_ <= 8) {
            std::ranges::copy(stored, storedRow(image, index));
        } else {
            unmask(stored, storedRow(image, index));
        }
    }
}

} // namespace

std::unique_ptr<Decoder> newBmpDecoder(QIODevice& device) {
    return std::make_unique<BmpDecoder>(device);
}

} // namespace turnstone::io
