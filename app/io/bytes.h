// Numbers and runs of bytes in files.
#pragma once

#include "app/io/messages.h"

#include <QIODevice>
#include <QSysInfo>

#include <span>

namespace turnstone::io {

using ByteOrder = QSysInfo::Endian;

/// A whole number of `count` bytes. Bytes that are not there read as zero.
[[nodiscard]] inline std::uint64_t numberAt(QByteArrayView bytes, qsizetype at, int count,
                                            ByteOrder order) {
    std::uint64_t value = 0;
    for (int i = 0; i < count; ++i) {
        const qsizetype index = at + (order == QSysInfo::BigEndian ? i : count - 1 - i);
        value = value << 8 |
                (index >= 0 && index < bytes.size() ? static_cast<uchar>(bytes[index]) : 0U);
    }
    return value;
}

/// These are for up to four bytes.
[[nodiscard]] inline qint64 bigEndianAt(QByteArrayView bytes, qsizetype at, int count) {
    return static_cast<qint64>(numberAt(bytes, at, count, QSysInfo::BigEndian));
}
[[nodiscard]] inline qint64 littleEndianAt(QByteArrayView bytes, qsizetype at, int count) {
    return static_cast<qint64>(numberAt(bytes, at, count, QSysInfo::LittleEndian));
}

[[nodiscard]] inline QByteArray bytesOfNumber(std::uint64_t value, int count, ByteOrder order) {
    QByteArray bytes(count, '\0');
    for (int i = 0; i < count; ++i, value >>= 8) {
        bytes[order == QSysInfo::BigEndian ? count - 1 - i : i] = static_cast<char>(value);
    }
    return bytes;
}
[[nodiscard]] inline QByteArray bigEndian(qint64 value, int count) {
    return bytesOfNumber(value, count, QSysInfo::BigEndian);
}
[[nodiscard]] inline QByteArray littleEndian(qint64 value, int count) {
    return bytesOfNumber(value, count, QSysInfo::LittleEndian);
}

/// Throws, before anything is allocated, if they are not all there.
[[nodiscard]] inline QByteArray bytesAt(QIODevice& device, qint64 at, qint64 count) {
    if (at < 0 || count < 0 || at > device.size() || count > device.size() - at) {
        throw truncatedFile();
    }
    QByteArray bytes = device.seek(at) ? device.read(count) : QByteArray();
    if (bytes.size() != count) {
        throw FileError(device.errorString());
    }
    return bytes;
}

[[nodiscard]] inline QByteArray copyOfBytes(const void* bytes, std::size_t count) {
    return {static_cast<const char*>(bytes), static_cast<qsizetype>(count)};
}

[[nodiscard]] inline const std::uint8_t* unsignedBytes(const QByteArray& bytes) {
    return reinterpret_cast<const std::uint8_t*>(bytes.constData());
}

inline void invertBytes(std::span<std::uint8_t> bytes) {
    for (std::uint8_t& byte : bytes) {
        byte = static_cast<std::uint8_t>(~byte);
    }
}

} // namespace turnstone::io
