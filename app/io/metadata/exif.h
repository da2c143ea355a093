#pragma once

#include "app/io/page.h"

#include <QSysInfo>

struct _ExifData; // NOLINT(bugprone-reserved-identifier, readability-identifier-naming): libexif's.

namespace turnstone::io {

/// One entry of a TIFF-style directory. Its numbers are in the byte order of its `Exif`.
struct ExifField {
    std::uint16_t tag = 0;
    std::uint16_t type = 0;
    std::uint32_t count = 0;
    QByteArray bytes{};
};

enum class ExifDirectory { Image, Photo, Gps };

/// Bytes in one value of a TIFF field's type, or zero if EXIF has no such type.
[[nodiscard]] int exifTypeBytes(std::uint16_t type);

/// EXIF data, held by libexif. Damaged data reads as empty.
class Exif {
public:
    explicit Exif(const QByteArray& bytes = {});

    /// Empty if there are no fields.
    [[nodiscard]] QByteArray bytes() const;

    [[nodiscard]] Orientation orientation() const;
    [[nodiscard]] std::optional<Resolution> resolution() const;

    /// Makes the data true of an upright picture of this size, and drops the thumbnail, which would
    /// show the old one. No field is added.
    void describeUpright(Size size, const std::optional<Resolution>& resolution);

    void setByteOrder(QSysInfo::Endian order);
    [[nodiscard]] QList<ExifField> fields(ExifDirectory directory) const;
    void add(ExifDirectory directory, const ExifField& field);

private:
    std::unique_ptr<_ExifData, void (*)(_ExifData*)> data_;
};

} // namespace turnstone::io
