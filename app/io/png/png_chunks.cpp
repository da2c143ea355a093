#include "app/io/png/png_chunks.h"

#include <QScopeGuard>

#include <zlib.h>

namespace turnstone::io {
namespace {

QByteArray checksumOf(const QByteArray& name, const QByteArray& data) {
    const uLong ofName = crc32_z(0, unsignedBytes(name), name.size());
    return bytesOfNumber(crc32_z(ofName, unsignedBytes(data), data.size()), 4, QSysInfo::BigEndian);
}

} // namespace

PngChunk PngChunk::at(QIODevice& device, qint64 start) {
    const QByteArray header = bytesAt(device, start, 8);
    PngChunk chunk{header.right(4), {start + 8, bigEndianAt(header, 0, 4)}};
    if (chunk.end() > device.size()) {
        throw truncatedFile();
    }
    return chunk;
}

std::optional<QByteArray> PngChunk::read(QIODevice& device) const {
    const QByteArray bytes = bytesAt(device, data.at, data.count);
    return device.read(4) == checksumOf(name, bytes) ? std::optional(bytes) : std::nullopt;
}

QByteArray pngChunk(const QByteArray& name, const QByteArray& data) {
    return bigEndian(data.size(), 4) + name + data + checksumOf(name, data);
}

std::optional<QByteArray> inflated(const QByteArray& packed) {
    constexpr qsizetype mostBytes = 64 << 20;
    z_stream stream{};
    if (inflateInit(&stream) != Z_OK) {
        throw std::bad_alloc();
    }
    const auto cleanUp = qScopeGuard([&] { inflateEnd(&stream); });
    stream.next_in = unsignedBytes(packed);
    stream.avail_in = static_cast<uInt>(packed.size());
    QByteArray bytes;
    std::array<Bytef, 1 << 14> piece{};
    int status = Z_OK;
    while (status == Z_OK && bytes.size() <= mostBytes) {
        stream.next_out = piece.data();
        stream.avail_out = piece.size();
        status = inflate(&stream, Z_NO_FLUSH);
        bytes += copyOfBytes(piece.data(), piece.size() - stream.avail_out);
    }
    return status == Z_STREAM_END ? std::optional(bytes) : std::nullopt;
}

QByteArray deflated(const QByteArray& bytes) {
    return qCompress(bytes).mid(4); // Qt puts the length first.
}

} // namespace turnstone::io
