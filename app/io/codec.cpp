#include "app/io/codec.h"

#include <mutex>

namespace turnstone::io {
namespace {

constexpr const char* trailerKey = "trailer";

} // namespace

void Sink::write(QByteArrayView bytes) const {
    if (!bytes.isEmpty() && device.write(bytes.data(), bytes.size()) != bytes.size()) {
        throw FileError(device.errorString());
    }
}

void Sink::writeAt(qint64 at, QByteArrayView bytes) const {
    const qint64 end = device.pos();
    device.seek(at);
    write(bytes);
    device.seek(end);
}

void Sink::writeRows(int count, const std::function<QByteArray(int)>& row) const {
    constexpr qsizetype bytesAtOnce = 1 << 18;
    QByteArray rows;
    for (int index = 0; index < count; ++index) {
        rows += row(index);
        if (rows.size() >= bytesAtOnce || index + 1 == count) {
            throwIfStopped(options.stop);
            write(rows);
            rows.resize(0);
        }
    }
}

void Sink::writeTrailer(const Metadata& metadata, FileFormat format) const {
    if (const RawPart* trailer = metadata.rawPart(format, trailerKey)) {
        write(trailer->data);
    }
}

bool holdsData(QIODevice& device, qint64 from, qint64 to) {
    constexpr qint64 bytesAtOnce = 1 << 16;
    to = std::min(to, device.size());
    for (qint64 at = from; at < to; at += bytesAtOnce) {
        const QByteArray bytes = bytesAt(device, at, std::min(bytesAtOnce, to - at));
        if (bytes.count('\0') != bytes.size()) {
            return true;
        }
    }
    return false;
}

void readTrailer(QIODevice& device, qint64 at, FileFormat format, Metadata& metadata) {
    constexpr qint64 mostKept = qint64{1} << 28;
    if (!holdsData(device, at, device.size())) {
        return;
    }
    if (const qint64 count = device.size() - at; count > mostKept) {
        metadata.omit(nameOfTrailingBytes(), Omission::Weight::Picture);
    } else {
        metadata.rawParts.append(
            {format, trailerKey, bytesAt(device, at, count), nameOfTrailingBytes()});
    }
}

void checkWithinMaxPages(qint64 count) {
    if (count > maxPages) {
        throw FileError(Text::tr("the file is past the limit of %1 pages").arg(maxPages));
    }
}

void throwIfAboutMemory(const QString& message) {
    for (const char* words :
         {"out of memory", "insufficient memory", "not enough memory", "no space",
          "failed to allocate", "cannot allocate", "unable to allocate"}) {
        if (message.contains(words, Qt::CaseInsensitive)) {
            throw std::bad_alloc();
        }
    }
}

FileError sideTooLong(FileFormat format) {
    return FileError(Text::tr("%1 is limited to %2 px a side")
                         .arg(info(format).title)
                         .arg(info(format).longestSide));
}

FileError cameraRawFile() {
    return FileError(Text::tr("it is a camera raw file: develop it first, with a program such as "
                              "darktable or RawTherapee, and export it as TIFF"));
}

Size sizeFromFile(qint64 width, qint64 height) {
    const auto side = [](qint64 length) {
        return static_cast<int>(std::clamp<qint64>(length, 0, INT32_MAX));
    };
    return {side(width), side(height)};
}

PixelFormat opaqueFormatFor(PixelFormat format) {
    return info(format).channels <= 2 && !info(format).hasPalette() ? PixelFormat::Grey8
                                                                    : PixelFormat::Rgb8;
}

void noteRoundedTiming(PageInfo& page, int perSecond) {
    const std::optional<FrameTiming>& frame = page.metadata.frame;
    if (frame && qint64{frame->ticks} * perSecond % frame->ticksPerSecond != 0) {
        page.notices << Text::tr("Each frame's time was rounded to a multiple of %1 ms.")
                            .arg(1000 / perSecond);
    }
}

void forEachPart(const WriteOptions& options, int count, const std::function<void(int)>& work) {
    std::mutex mutex;
    std::exception_ptr failure;
    const auto guarded = [&](int index) {
        try {
            throwIfStopped(options.stop);
            work(index);
        } catch (...) {
            const std::scoped_lock lock(mutex);
            failure = std::current_exception();
        }
    };
    if (options.parallelFor && count > 1) {
        options.parallelFor(count, guarded);
    } else {
        for (int index = 0; index < count && !failure; ++index) {
            guarded(index);
        }
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace turnstone::io
