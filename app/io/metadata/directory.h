// The directories of tagged fields that TIFF, EXIF and JPEG's multi-picture index share. libtiff
// and libexif both rebuild the values that they know and drop the rest, so fields are handled here,
// as the bytes that they are.
#pragma once

#include "app/io/bytes.h"

#include <functional>
#include <optional>
#include <vector>

namespace turnstone::io {

enum class FieldType : std::uint16_t {
    Byte = 1,
    Ascii,
    Short,
    Long,
    Rational,
    SignedByte,
    Undefined,
    SignedShort,
    SignedLong,
    SignedRational,
    Float,
    Double,
    Pointer,
    Long8 = 16,
    SignedLong8,
    Pointer8,
    Utf8 = 129,
};

/// Zero for a type that is not known.
[[nodiscard]] int bytesPerValue(FieldType type);

using Tag = std::uint16_t;

inline constexpr Tag exifDirectoryTag = 0x8769;
inline constexpr Tag gpsDirectoryTag = 0x8825;
inline constexpr Tag makerNoteTag = 0x927C;

/// Offsets within a field's bytes that count from the start of the file, and so must change if the
/// field moves. In `Field::bytes` they count from the field's own start.
struct InnerOffsets {
    std::vector<qsizetype> places{};
    ByteOrder order = QSysInfo::LittleEndian;
};

struct Field { // NOLINT(misc-no-recursion): directories nest only a few deep.
    Tag tag = 0;
    FieldType type = FieldType::Undefined;
    QByteArray bytes{};
    ByteOrder order = QSysInfo::LittleEndian;
    /// The directory that it points to, if it is a pointer.
    std::vector<Field> fields{};
    InnerOffsets innerOffsets{};
    /// Where it was read.
    qint64 entryAt = 0;
    qint64 valueAt = 0;

    [[nodiscard]] static Field ofWholes(Tag tag, FieldType type, const std::vector<qint64>& values);
    [[nodiscard]] static Field ofDoubles(Tag tag, const std::vector<double>& values);
    [[nodiscard]] static Field ofFraction(Tag tag, double value);
    [[nodiscard]] static Field ofText(Tag tag, const QByteArray& text);

    [[nodiscard]] qsizetype count() const { return bytes.size() / bytesPerValue(type); }
    /// These give zero for a value that is not there.
    [[nodiscard]] qint64 whole(qsizetype index = 0) const;
    [[nodiscard]] double number(qsizetype index = 0) const;
    /// Without its last terminator.
    [[nodiscard]] QByteArray text() const {
        return bytes.endsWith('\0') ? bytes.chopped(1) : bytes;
    }
    [[nodiscard]] QByteArray bytesIn(ByteOrder wanted) const;
};

using Directory = std::vector<Field>;

/// Null if there is none.
[[nodiscard]] const Field* find(const Directory& directory, Tag tag);
[[nodiscard]] qint64 wholeIn(const Directory& directory, Tag tag, qint64 otherwise = 0);
/// Takes it out, and gives it if it was there.
std::optional<Field> take(Directory& directory, Tag tag);
/// Replaces any that has the same tag.
void put(Directory& directory, Field field);

struct DirectoryLayout {
    ByteOrder order = QSysInfo::LittleEndian;
    bool isBig = false; ///< BigTIFF widens counts and offsets to 64 bits.

    [[nodiscard]] int offsetBytes() const { return isBig ? 8 : 4; }
    [[nodiscard]] int countBytes() const { return isBig ? 8 : 2; }
    [[nodiscard]] int entryBytes() const { return 4 + 2 * offsetBytes(); }
    /// How far into a directory of that many fields the offset of the next one stands.
    [[nodiscard]] qint64 linkAfter(qint64 fields) const {
        return countBytes() + fields * entryBytes();
    }
    /// A file's first bytes, up to the offset of its first directory.
    [[nodiscard]] QByteArray signature() const;
    /// None unless a file starts so.
    [[nodiscard]] static std::optional<DirectoryLayout> of(const QByteArray& start);
};

struct ByteRange {
    qint64 at = 0;
    qint64 count = 0;
};

struct StoredDirectory {
    Directory fields{};
    qint64 at = 0;
    qint64 linkAt = 0;
    qint64 next = 0;
    /// Whether fields were passed over, for having no known type or lying outside the file.
    bool isDamaged = false;
    /// All the bytes that it and the directories within it take.
    std::vector<ByteRange> ranges{};
};

/// The fields for which `wants` is false come without their bytes. Throws if there is no directory
/// at that offset.
[[nodiscard]] StoredDirectory readDirectory(QIODevice& device, DirectoryLayout layout, qint64 at,
                                            const std::function<bool(Tag)>& wants = {});

/// The offset of the first directory.
[[nodiscard]] qint64 firstDirectoryOf(QIODevice& device, DirectoryLayout layout);

/// A directory, with its values and the directories within it, to be stored at an even offset. No
/// other follows it.
[[nodiscard]] QByteArray encodedDirectory(Directory directory, DirectoryLayout layout, qint64 at);

} // namespace turnstone::io
