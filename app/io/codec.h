// What each file format provides. Only this folder uses it: the way in is ImageFile, and the way
// out is ImageWriter.
#pragma once

#include "app/io/file_format.h"
#include "app/io/samples.h"

#include <functional>

namespace turnstone::io {

[[nodiscard]] FileFormatInfo pngFormat();
[[nodiscard]] FileFormatInfo jpegFormat();
[[nodiscard]] FileFormatInfo tiffFormat();
[[nodiscard]] FileFormatInfo webPFormat();
[[nodiscard]] FileFormatInfo gifFormat();
[[nodiscard]] FileFormatInfo bmpFormat();
[[nodiscard]] FileFormatInfo pnmFormat();
/// These two need libheif.
[[nodiscard]] FileFormatInfo avifFormat();
[[nodiscard]] FileFormatInfo heicFormat();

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
    [[nodiscard]] virtual StoredPage describe(int index) = 0;
    /// Fills a page whose images are blank and as described. It may add notices.
    virtual void decode(int index, Page& page, const ReadOptions& options) = 0;
    /// Set if this format's encoder can make that move without decoding the stored page.
    [[nodiscard]] virtual std::optional<StoredMove>
    planTransfer(int /*index*/, Orientation /*move*/, const WriteOptions& /*options*/) {
        return std::nullopt;
    }
};

/// Where a file's pages go. The device can seek and read too.
struct Sink {
    QIODevice& device;
    const WriteOptions& options;
    int pageCount;
    Notices& notices;

    /// Throws unless all of it is written.
    void write(QByteArrayView bytes) const;
    /// Over what was written before. Writing then goes on at the end.
    void writeAt(qint64 at, QByteArrayView bytes) const;
    void writeRows(int count, const std::function<QByteArray(int)>& row) const;
    /// What `readTrailer` has kept.
    void writeTrailer(const Metadata& metadata, FileFormat format) const;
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
    virtual void transfer(Decoder& /*source*/, int /*index*/, Orientation /*move*/,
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

/// Whether any of those bytes is more than padding.
[[nodiscard]] bool holdsData(QIODevice& device, qint64 from, qint64 to);
/// Keeps whatever follows the end of a file's own structure.
void readTrailer(QIODevice& device, qint64 at, FileFormat format, Metadata& metadata);

void checkWithinMaxPages(qint64 count);
/// For the libraries that tell of a lack of memory only in words.
void throwIfAboutMemory(const QString& message);
[[nodiscard]] FileError sideTooLong(FileFormat format);
[[nodiscard]] FileError cameraRawFile();

/// A file's sides may not fit in an int. They stay too long, so the engine still names its limit.
[[nodiscard]] Size sizeFromFile(qint64 width, qint64 height);

/// `Grey8` or `Rgb8`, whichever loses less.
[[nodiscard]] PixelFormat opaqueFormatFor(PixelFormat format);

/// For a format that counts a frame's time in such parts of a second.
void noteRoundedTiming(PageInfo& page, int perSecond);

/// On several threads, if the options have them. The work may throw.
void forEachPart(const WriteOptions& options, int count, const std::function<void(int)>& work);

} // namespace turnstone::io
