// What each file format provides. Only this folder uses it: the way in is ImageFile, and the way
// out is ImageWriter.
#pragma once

#include "app/io/file_format.h"

#include <functional>

namespace turnstone::io {

[[nodiscard]] FileFormatInfo pngFormat();
[[nodiscard]] FileFormatInfo jpegFormat();
[[nodiscard]] FileFormatInfo tiffFormat();
[[nodiscard]] FileFormatInfo webPFormat();
[[nodiscard]] FileFormatInfo gifFormat();
[[nodiscard]] FileFormatInfo bmpFormat();
[[nodiscard]] FileFormatInfo pnmFormat();

struct StoredPage {
    PageInfo info;
    Orientation orientation = Orientation::Unchanged; ///< What sets it upright.
};

/// Borrows an open device that can seek. One thread uses it at a time.
class Decoder {
public:
    Decoder() = default;
    Decoder(const Decoder&) = delete;
    Decoder& operator=(const Decoder&) = delete;
    virtual ~Decoder() = default;

    [[nodiscard]] virtual int pageCount() const { return 1; }
    [[nodiscard]] virtual StoredPage describe(int index, MemoryLimit limit) = 0;
    /// Fills a blank image that is as described, and tells what only decoding could find.
    virtual Notices decode(int index, MutableImageView image, const ReadOptions& options) = 0;
    /// Whether this format's encoder can remap the stored page without decoding it.
    [[nodiscard]] virtual bool canTransfer(int /*index*/, Orientation /*orientation*/,
                                           const WriteOptions& /*options*/) {
        return false;
    }
};

/// Where a file's pages go. The device can seek and read too.
struct Sink {
    QIODevice& device;
    const WriteOptions& options;
    int pageCount;
    Notices& notices;

    /// Throws unless all of it is written.
    void write(QByteArrayView bytes) const {
        if (device.write(bytes.data(), bytes.size()) != bytes.size()) {
            throw FileError(device.errorString());
        }
    }
};

/// Each page that it is given has already been adapted to the format.
class Encoder {
public:
    explicit Encoder(const Sink& to) : sink(to) {}
    Encoder(const Encoder&) = delete;
    Encoder& operator=(const Encoder&) = delete;
    virtual ~Encoder() = default;

    virtual void add(const Page& page) = 0;
    /// Only where the decoder, which is this format's own, has allowed it.
    virtual void transfer(Decoder& /*source*/, int /*index*/, Orientation /*orientation*/,
                          const PageInfo& /*result*/) {
        throw std::logic_error("this format has no transfer");
    }
    virtual void finish() {}

protected:
    Sink sink;
};

template <class Kind>
std::unique_ptr<Decoder> newDecoder(QIODevice& device) {
    return std::make_unique<Kind>(device);
}

template <class Kind>
std::unique_ptr<Encoder> newEncoder(const Sink& sink) {
    return std::make_unique<Kind>(sink);
}

/// `Grey8` or `Rgb8`, whichever loses less.
[[nodiscard]] inline PixelFormat opaqueFormatFor(PixelFormat format) {
    return info(format).channels <= 2 && !info(format).hasPalette() ? PixelFormat::Grey8
                                                                    : PixelFormat::Rgb8;
}

[[nodiscard]] inline QString lossyJpegNotice(int quality) {
    return Text::tr("JPEG is lossy: the picture is encoded at quality %1.").arg(quality);
}

[[nodiscard]] inline FileError sideTooLong(FileFormat format) {
    return FileError(Text::tr("%1 is limited to %2 px a side")
                         .arg(info(format).title)
                         .arg(info(format).longestSide));
}

[[nodiscard]] inline FileError tooManyPages() {
    return FileError(Text::tr("the file is past the limit of %1 pages").arg(maxPages));
}

[[nodiscard]] inline QByteArray copyOfBytes(const void* bytes, std::size_t count) {
    return {static_cast<const char*>(bytes), static_cast<qsizetype>(count)};
}

[[nodiscard]] inline const std::uint8_t* unsignedBytes(const QByteArray& bytes) {
    return reinterpret_cast<const std::uint8_t*>(bytes.constData());
}

/// A file's sides may not fit in an int. They stay too long, so the engine still names its limit.
[[nodiscard]] inline Size sizeFromFile(std::uint32_t width, std::uint32_t height) {
    constexpr std::uint32_t most = INT32_MAX;
    return {static_cast<int>(std::min(width, most)), static_cast<int>(std::min(height, most))};
}

inline void invertBytes(std::span<std::uint8_t> bytes) {
    for (std::uint8_t& byte : bytes) {
        byte = static_cast<std::uint8_t>(~byte);
    }
}

/// The bytes of a row's pixels.
template <class Byte>
[[nodiscard]] std::span<Byte> rowOf(BasicImageView<Byte> image, int y) {
    return {image.row(y), static_cast<std::size_t>(info(image.format).rowBytes(image.size.width))};
}

} // namespace turnstone::io
