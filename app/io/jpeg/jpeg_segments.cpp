#include "app/io/jpeg/jpeg_segments.h"

#include "app/io/messages.h"

#include <QtEndian>

namespace turnstone::io {
namespace {

constexpr int endMarker = 0xD9;

/// Where the next marker starts. Within a scan, FF 00 stands for a byte of data, and restart
/// markers belong to the scan.
qsizetype nextMarker(const QByteArray& file, qsizetype from) {
    for (qsizetype at = file.indexOf('\xFF', from); at >= 0 && at + 1 < file.size();
         at = file.indexOf('\xFF', at + 1)) {
        const auto code = static_cast<uchar>(file[at + 1]);
        if (code > 1 && code != 0xFF && (code < 0xD0 || code > 0xD8)) {
            return at;
        }
    }
    throw truncatedFile();
}

} // namespace

JpegParts JpegParts::of(const QByteArray& file) {
    JpegParts parts;
    qsizetype codedFrom = 2;
    qsizetype at = nextMarker(file, codedFrom);
    for (int marker = 0; (marker = static_cast<uchar>(file[at + 1])) != endMarker;) {
        const int length =
            at + 4 <= file.size() ? qFromBigEndian<quint16>(file.data() + at + 2) : 0;
        const qsizetype end = at + 2 + std::max(length, 2);
        const qsizetype next = nextMarker(file, end);
        if (marker == commentMarker || (marker & 0xF0) == firstApplicationMarker) {
            parts.segments.append({marker, file.sliced(at + 4, end - at - 4)});
            parts.coded.emplace_back(file.data() + codedFrom, file.data() + at);
            codedFrom = next;
        }
        at = next;
    }
    parts.coded.emplace_back(file.data() + codedFrom, file.data() + at + 2);
    return parts;
}

QByteArray JpegParts::joined() const {
    QByteArray file("\xFF\xD8");
    for (const auto& [marker, content] : segments) {
        const quint32_be start(
            static_cast<quint32>((0xFF00U | marker) << 16 | (content.size() + 2)));
        file.append(reinterpret_cast<const char*>(&start), sizeof start).append(content);
    }
    for (const QByteArrayView part : coded) {
        file.append(part);
    }
    return file;
}

} // namespace turnstone::io
