#include "app/io/metadata/maker_note.h"

namespace turnstone::io {
namespace {

constexpr int entryBytes = 12;

/// These count from the start of the note, and can be moved as they are.
bool isSelfContained(const QByteArray& note) {
    using namespace std::string_view_literals;
    return std::ranges::any_of(
        std::array{"Apple iOS"sv, "FUJIFILM"sv, "GENERALE"sv, "Nikon\0\2"sv, "OLYMPUS\0"sv,
                   "OM SYSTEM"sv, "PENTAX \0"sv, "RICOH\0II"sv, "RICOH\0MM"sv, "LEICA\0\1"sv,
                   "LEICA\0\4"sv, "LEICA\0\5"sv, "LEICA\0\6"sv, "LEICA\0\7"sv, "LEICA0"sv},
        [&](std::string_view start) { return note.startsWith(QByteArrayView(start)); });
}

class NoteGatherer {
public:
    NoteGatherer(Field& note, QIODevice& file, std::vector<ByteRange>& ranges)
        : note_(note), file_(file), ranges_(ranges), length_(note.bytes.size()),
          base_(note.valueAt) {}

    /// A directory follows the maker's name, which has one of a few lengths.
    void gather() {
        const ByteOrder other =
            note_.order == QSysInfo::BigEndian ? QSysInfo::LittleEndian : QSysInfo::BigEndian;
        for (const int start : {0, 6, 8, 10, 12, 14, 18}) {
            for (const ByteOrder order : {note_.order, other}) {
                note_.innerOffsets.order = order;
                if (isDirectory(start)) {
                    takeCanonsFooter();
                    return gatherDirectory(start, 0);
                }
            }
        }
    }

private:
    [[nodiscard]] qint64 number(qsizetype at, int count) const {
        return static_cast<qint64>(numberAt(note_.bytes, at, count, note_.innerOffsets.order));
    }

    [[nodiscard]] bool isDirectory(qsizetype at) const {
        const qint64 count = number(at, 2);
        qint64 typed = 0;
        for (qint64 i = 0; i < count && at + 2 + count * entryBytes <= note_.bytes.size(); ++i) {
            typed += bytesPerValue(static_cast<FieldType>(number(at + 4 + i * entryBytes, 2))) > 0
                         ? 1
                         : 0;
        }
        return count > 0 && typed > count * 9 / 10;
    }

    void setOffset(qsizetype place, qint64 within) {
        note_.bytes.replace(place, 4, bytesOfNumber(within, 4, note_.innerOffsets.order));
        note_.innerOffsets.places.push_back(place);
    }

    /// Canon ends a note with where it first stood, which is what its offsets go by.
    void takeCanonsFooter() {
        constexpr int footerBytes = 8;
        if (DirectoryLayout::of(note_.bytes.right(footerBytes))) {
            base_ = number(length_ - 4, 4);
            setOffset(length_ - 4, 0);
        }
    }

    /// Where in the note a value is, once it has been brought in. None if it is not in the file.
    std::optional<qint64> bringIn(qint64 offset, qint64 length) {
        constexpr qint64 mostBytes = 1 << 20;
        if (offset >= base_ && offset + length <= base_ + length_) {
            return offset - base_;
        }
        const qint64 at = offset - base_ + note_.valueAt;
        if (offset == 0 || at < 0 || at + length > file_.size() ||
            note_.bytes.size() + length > length_ + mostBytes) {
            return std::nullopt;
        }
        note_.bytes += bytesAt(file_, at, length);
        ranges_.push_back({at, length});
        return note_.bytes.size() - length;
    }

    // NOLINTNEXTLINE(misc-no-recursion): two deep.
    void gatherDirectory(qsizetype at, int depth) {
        constexpr std::size_t mostOffsets = 4096;
        for (qint64 i = 0, count = number(at, 2);
             i < count && note_.innerOffsets.places.size() < mostOffsets; ++i) {
            const qsizetype entry = at + 2 + i * entryBytes;
            const auto type = static_cast<FieldType>(number(entry + 2, 2));
            const qint64 length = number(entry + 4, 4) * bytesPerValue(type);
            const bool isOffset = length > 4 || type == FieldType::Pointer;
            if (const auto within =
                    isOffset ? bringIn(number(entry + 8, 4), length) : std::nullopt) {
                setOffset(entry + 8, *within);
                // Olympus keeps further directories under these tags.
                const qint64 tag = number(entry, 2);
                if (depth == 0 && tag >= 0x2010 && tag <= 0x3000 &&
                    note_.bytes.startsWith("OLYMP") && isDirectory(*within)) {
                    gatherDirectory(*within, 1);
                }
            }
        }
    }

    Field& note_;
    QIODevice& file_;
    std::vector<ByteRange>& ranges_;
    qint64 length_;
    qint64 base_;
};

} // namespace

void gatherMakerNote(Field& note, QIODevice& file, std::vector<ByteRange>& ranges) {
    if (bytesPerValue(note.type) == 1 && !isSelfContained(note.bytes)) {
        NoteGatherer(note, file, ranges).gather();
    }
}

} // namespace turnstone::io
