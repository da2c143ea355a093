// What each file format provides. Only this folder uses it: the way in is ImageFile, and the way
// out is writeImageFile.
#pragma once

#include "app/io/options.h"
#include "app/io/page.h"

#include <QIODevice>

#include <functional>

namespace turnstone::io {

/// A page as it is stored.
struct StoredPage {
    Page page;
    /// What sets it upright. With none, the page's EXIF data decides.
    std::optional<Orientation> orientation{};
};

/// Borrows an open device that can seek. One thread uses it at a time.
class Decoder {
public:
    Decoder() = default;
    Decoder(const Decoder&) = delete;
    Decoder& operator=(const Decoder&) = delete;
    virtual ~Decoder() = default;

    [[nodiscard]] virtual int pageCount() const { return 1; }
    [[nodiscard]] virtual StoredPage read(int index, const ReadOptions& options) = 0;
};

/// Where one page goes. The page already has a pixel format and metadata that the format can hold.
struct Sink {
    QIODevice& device;
    const WriteOptions& options;
    Notices& notices;

    /// Throws unless all of it is written.
    void write(QByteArrayView bytes) const {
        if (device.write(bytes.data(), bytes.size()) != bytes.size()) {
            throw FileError(device.errorString());
        }
    }
};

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
