#include "app/io/plugins/headers.h"

#include "app/io/codec.h"

#include <QRegularExpression>
#include <QtEndian>

#include <bit>

namespace turnstone::io {

BmpHeader::BmpHeader(const QByteArray& file) {
    const QByteArray start = file.left(66).leftJustified(66, '\0');
    const auto number = [&](int at) { return qFromLittleEndian<qint32>(start.constData() + at); };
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

AnymapHeader::AnymapHeader(const QByteArray& file) {
    static const QRegularExpression pattern(
        QString(R"(^P([1-6])%1%1(?:%1)?)").arg(R"((?:\s|#[^\n]*\n)+(\d{1,9}))"));
    constexpr int headerBytes = 4096;
    const auto found = pattern.match(QString::fromLatin1(file.left(headerBytes)));
    const auto number = [&](int index) { return found.captured(index).toInt(); };
    size = {number(2), number(3)};
    // A bitmap has no largest level.
    isDeep = number(1) != 1 && number(1) != 4 && number(4) > 255;
}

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

} // namespace turnstone::io
