#include "app/io/jpeg/jpeg_segments.h"

#include "app/io/bytes.h"

namespace turnstone::io {
namespace {

constexpr int endMarker = 0xD9;
constexpr int scanMarker = 0xDA;
constexpr int headerBytes = 4; ///< A marker and a length.

/// Where the next marker starts, or the file ends. Within a scan, FF 00 stands for a byte of data,
/// and restart markers belong to the scan.
qsizetype nextMarker(const QByteArray& file, qsizetype from) {
    for (qsizetype at = file.indexOf('\xFF', from); at >= 0 && at + 1 < file.size();
         at = file.indexOf('\xFF', at + 1)) {
        const auto code = static_cast<uchar>(file[at + 1]);
        if (code > 1 && code != 0xFF && (code < 0xD0 || code > 0xD8)) {
            return at;
        }
    }
    return file.size();
}

} // namespace

JpegParts JpegParts::of(const QByteArray& file) {
    JpegParts parts;
    for (qsizetype at = nextMarker(file, 2); at < file.size();) {
        const int marker = static_cast<uchar>(file[at + 1]);
        if (marker == endMarker) {
            parts.end = at + 2;
            return parts;
        }
        const qsizetype end = at + 2 + std::max<qsizetype>(bigEndianAt(file, at + 2, 2), 2);
        const qsizetype next = nextMarker(file, end);
        if (end > file.size() || (next == file.size() && marker != scanMarker)) {
            break;
        }
        if (marker == commentMarker || (marker & 0xF0) == firstApplicationMarker) {
            parts.segments.append(
                {marker, file.sliced(at + headerBytes, end - at - headerBytes), at + headerBytes});
        } else {
            parts.coded.emplace_back(file.data() + at,
                                     file.data() + (marker == scanMarker ? next : end));
        }
        parts.hasStrayBytes |= marker != scanMarker &&
                               std::any_of(file.data() + end, file.data() + next, [](char byte) {
                                   return byte != '\0' && byte != '\xFF';
                               });
        if (next == file.size()) {
            return parts;
        }
        at = next;
    }
    throw truncatedFile();
}

qsizetype JpegParts::placeOf(qsizetype segment) const {
    qsizetype at = 2 + headerBytes;
    for (qsizetype before = 0; before < segment; ++before) {
        at += segments[before].content.size() + headerBytes;
    }
    return at;
}

qsizetype JpegParts::joinedSize() const {
    qsizetype size = placeOf(segments.size()) - headerBytes + jpegEnd.size();
    for (const QByteArrayView part : coded) {
        size += part.size();
    }
    return size;
}

QByteArray JpegParts::joined() const {
    QByteArray file("\xFF\xD8");
    file.reserve(joinedSize());
    for (const JpegSegment& segment : segments) {
        file += bigEndian(0xFF00 | segment.marker, 2) + bigEndian(segment.content.size() + 2, 2) +
                segment.content;
    }
    for (const QByteArrayView part : coded) {
        file.append(part);
    }
    return file.append(jpegEnd);
}

} // namespace turnstone::io
