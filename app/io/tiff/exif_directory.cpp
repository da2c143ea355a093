#include "app/io/tiff/exif_directory.h"

#include <QDataStream>

namespace turnstone::io {
namespace {

/// It points to a directory that is not copied, and says only which rules the file follows.
constexpr std::uint16_t interoperabilityTag = 0xA005;

/// Far more than any camera writes.
constexpr quint64 mostDirectoryBytes = 1 << 20;

/// BigTIFF widens counts and offsets to 64 bits.
class DirectoryStream : public QDataStream {
public:
    DirectoryStream(const TiffHandle& tiff, QIODevice* device)
        : QDataStream(device), big_(TIFFIsBigTIFF(tiff.get()) != 0) {
        setByteOrder(TIFFIsBigEndian(tiff.get()) != 0 ? BigEndian : LittleEndian);
    }

    [[nodiscard]] int offsetBytes() const { return big_ ? 8 : 4; }
    [[nodiscard]] int fieldBytes() const { return 4 + 2 * offsetBytes(); }
    [[nodiscard]] int countBytes() const { return big_ ? 8 : 2; }

    template <class Narrow>
    quint64 readNumber() {
        Narrow narrow = 0;
        quint64 wide = 0;
        big_ ? *this >> wide : *this >> narrow;
        return wide + narrow;
    }

    template <class Narrow>
    void writeNumber(quint64 value) {
        big_ ? *this << value : *this << static_cast<Narrow>(value);
    }

private:
    bool big_;
};

} // namespace

std::optional<QList<ExifField>> readExifDirectory(const TiffHandle& tiff, std::uint64_t offset) {
    QIODevice& device = tiff.device();
    const auto seekTo = [&](quint64 place) {
        return place < static_cast<quint64>(device.size()) &&
               device.seek(static_cast<qint64>(place));
    };
    DirectoryStream stream(tiff, &device);
    if (!seekTo(offset)) {
        return std::nullopt;
    }
    const quint64 count = stream.readNumber<quint16>();
    QList<ExifField> fields;
    quint64 total = 0;
    for (quint64 i = 0; i < count; ++i) {
        ExifField field;
        if (!seekTo(offset + stream.countBytes() + i * stream.fieldBytes())) {
            return std::nullopt;
        }
        stream >> field.tag >> field.type;
        field.count = static_cast<std::uint32_t>(stream.readNumber<quint32>());
        const qint64 bytes = qint64{field.count} * exifTypeBytes(field.type);
        total += bytes + stream.fieldBytes();
        if (total > mostDirectoryBytes ||
            (bytes > stream.offsetBytes() && !seekTo(stream.readNumber<quint32>()))) {
            return std::nullopt;
        }
        field.bytes = device.read(bytes);
        if (field.bytes.size() != bytes || stream.status() != QDataStream::Ok) {
            return std::nullopt;
        }
        if (bytes > 0 && field.tag != interoperabilityTag) {
            fields.append(field);
        }
    }
    return fields;
}

std::uint64_t appendExifDirectory(const TiffHandle& tiff, const QList<ExifField>& fields) {
    QIODevice& device = tiff.device();
    DirectoryStream stream(tiff, &device);
    const auto append = [&](const QByteArray& bytes) {
        stream.writeRawData(bytes.constData(), static_cast<int>(bytes.size()));
    };
    device.seek(device.size());
    append(QByteArray(device.size() % 2, '\0')); // Everything starts at an even offset.

    const qint64 start = device.pos();
    const qint64 valuesStart =
        start + stream.countBytes() + fields.size() * stream.fieldBytes() + stream.offsetBytes();
    QByteArray values;
    stream.writeNumber<quint16>(fields.size());
    for (const ExifField& field : fields) {
        stream << field.tag << field.type;
        stream.writeNumber<quint32>(field.count);
        if (field.bytes.size() <= stream.offsetBytes()) {
            append(field.bytes.leftJustified(stream.offsetBytes(), '\0'));
        } else {
            stream.writeNumber<quint32>(valuesStart + values.size());
            values += field.bytes + QByteArray(field.bytes.size() % 2, '\0');
        }
    }
    stream.writeNumber<quint32>(0); // No directory follows.
    append(values);
    if (stream.status() != QDataStream::Ok) {
        throw FileError(device.errorString());
    }
    return start;
}

} // namespace turnstone::io
