#include "app/io/metadata/directory.h"

#include "app/io/metadata/maker_note.h"

#include <bit>
#include <cmath>
#include <numeric>

namespace turnstone::io {
namespace {

constexpr Tag interoperabilityTag = 0xA005;
constexpr Tag globalParametersTag = 400;
constexpr Tag subImagesTag = 330;

/// Sub-images are pictures of their own, and are read as such.
bool isPointer(const Field& field) {
    constexpr std::array pointers{exifDirectoryTag, gpsDirectoryTag, interoperabilityTag,
                                  globalParametersTag};
    return field.tag != subImagesTag &&
           (field.type == FieldType::Pointer || field.type == FieldType::Pointer8 ||
            std::ranges::count(pointers, field.tag) > 0);
}

class DirectoryReader {
public:
    DirectoryReader(QIODevice& device, DirectoryLayout layout,
                    const std::function<bool(Tag)>& wants)
        : device_(device), layout_(layout), wants_(wants), budget_(2 * device.size()) {}

    // NOLINTNEXTLINE(misc-no-recursion): it goes no deeper than `deepest`.
    StoredDirectory read(qint64 at, int depth = 0) {
        constexpr qint64 mostFields = 65535;
        const qint64 count = number(spend(at, layout_.countBytes()), 0, layout_.countBytes());
        if (count < 0 || count > mostFields) {
            throw damagedFile(Text::tr("impossible tags"));
        }
        StoredDirectory result{.at = at, .linkAt = at + layout_.linkAfter(count)};
        const QByteArray entries = spend(at + layout_.countBytes(), count * layout_.entryBytes());
        // Some writers end the last directory without a link.
        result.next = number(device_.read(layout_.offsetBytes()), 0, layout_.offsetBytes());
        result.ranges.push_back({at, layout_.linkAfter(count) + layout_.offsetBytes()});
        for (qint64 i = 0; i < count; ++i) {
            try {
                Field field =
                    readField(entries.sliced(i * layout_.entryBytes(), layout_.entryBytes()),
                              at + layout_.linkAfter(i), result);
                if (isPointer(field) && !readInner(field, depth, result)) {
                    continue;
                }
                result.fields.push_back(std::move(field));
            } catch (const FileError&) {
                result.isDamaged = true;
            }
        }
        return result;
    }

private:
    [[nodiscard]] qint64 number(QByteArrayView bytes, qsizetype at, int count) const {
        return static_cast<qint64>(numberAt(bytes, at, count, layout_.order));
    }

    /// Fields can share their bytes, so a small file could otherwise ask for any amount of memory.
    QByteArray spend(qint64 at, qint64 count) {
        if (count <= device_.size() && (budget_ -= count) < 0) {
            throw damagedFile(Text::tr("impossible tags"));
        }
        return bytesAt(device_, at, count);
    }

    Field readField(const QByteArray& entry, qint64 entryAt, StoredDirectory& whole) {
        const int width = layout_.offsetBytes();
        Field field{.tag = static_cast<Tag>(number(entry, 0, 2)),
                    .type = static_cast<FieldType>(number(entry, 2, 2)),
                    .order = layout_.order,
                    .entryAt = entryAt,
                    .valueAt = entryAt + 4 + width};
        const qint64 count = number(entry, 4, width);
        if (bytesPerValue(field.type) == 0 || count < 0 || count > device_.size()) {
            throw truncatedFile();
        }
        const qint64 length = count * bytesPerValue(field.type);
        if (length <= width) {
            field.bytes = entry.sliced(4 + width, length);
            return field;
        }
        field.valueAt = number(entry, 4 + width, width);
        if (!wants_ || wants_(field.tag) || field.tag == makerNoteTag) {
            field.bytes = spend(field.valueAt, length);
        }
        whole.ranges.push_back({field.valueAt, length});
        if (field.tag == makerNoteTag) {
            gatherMakerNote(field, device_, whole.ranges);
        }
        return field;
    }

    // NOLINTNEXTLINE(misc-no-recursion)
    bool readInner(Field& pointer, int depth, StoredDirectory& whole) {
        constexpr int deepest = 3;
        if (pointer.whole() == 0) {
            return false;
        }
        if (depth == deepest || pointer.count() != 1) {
            throw truncatedFile();
        }
        StoredDirectory inner = read(pointer.whole(), depth + 1);
        pointer.fields = std::move(inner.fields);
        whole.isDamaged = whole.isDamaged || inner.isDamaged;
        std::ranges::copy(inner.ranges, std::back_inserter(whole.ranges));
        return !pointer.fields.empty();
    }

    QIODevice& device_;
    DirectoryLayout layout_;
    const std::function<bool(Tag)>& wants_;
    qint64 budget_;
};

QByteArray bytesWhenAt(const Field& field, ByteOrder order, qint64 at) {
    QByteArray bytes = field.bytesIn(order);
    const auto& [places, innerOrder] = field.innerOffsets;
    for (const qsizetype place : places) {
        bytes.replace(place, 4,
                      bytesOfNumber(numberAt(bytes, place, 4, innerOrder) + at, 4, innerOrder));
    }
    return bytes;
}

} // namespace

int bytesPerValue(FieldType type) {
    constexpr std::array sizes{0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};
    const auto index = static_cast<std::size_t>(type);
    return type == FieldType::Utf8 ? 1 : index < sizes.size() ? sizes.at(index) : 0;
}

Field Field::ofWholes(Tag tag, FieldType type, const std::vector<qint64>& values) {
    Field field{tag, type};
    for (const qint64 value : values) {
        field.bytes += littleEndian(value, bytesPerValue(type));
    }
    return field;
}

Field Field::ofDoubles(Tag tag, const std::vector<double>& values) {
    Field field{tag, FieldType::Double};
    for (const double value : values) {
        field.bytes += littleEndian(std::bit_cast<qint64>(value), sizeof value);
    }
    return field;
}

Field Field::ofFraction(Tag tag, double value) {
    qint64 denominator = 1;
    while (denominator < 1'000'000'000 &&
           value * static_cast<double>(denominator) < UINT32_MAX / 10.0) {
        denominator *= 10;
    }
    const qint64 numerator =
        std::llround(std::min<double>(value * static_cast<double>(denominator), UINT32_MAX));
    const qint64 common = std::gcd(numerator, denominator);
    return {tag, FieldType::Rational,
            littleEndian(numerator / common, 4) + littleEndian(denominator / common, 4)};
}

Field Field::ofText(Tag tag, const QByteArray& text) {
    return {tag, FieldType::Ascii, text + '\0'};
}

qint64 Field::whole(qsizetype index) const {
    return static_cast<qint64>(
        numberAt(bytes, index * bytesPerValue(type), bytesPerValue(type), order));
}

double Field::number(qsizetype index) const {
    if (type == FieldType::Rational) {
        const auto part = [&](int which) {
            return static_cast<double>(numberAt(bytes, 8 * index + 4 * which, 4, order));
        };
        return part(1) == 0 ? 0 : part(0) / part(1);
    }
    return type == FieldType::Double ? std::bit_cast<double>(whole(index))
           : type == FieldType::Float
               ? std::bit_cast<float>(static_cast<std::uint32_t>(whole(index)))
               : static_cast<double>(whole(index));
}

QByteArray Field::bytesIn(ByteOrder wanted) const {
    const bool isFraction = type == FieldType::Rational || type == FieldType::SignedRational;
    const int width = isFraction ? 4 : bytesPerValue(type);
    QByteArray result = bytes;
    for (qsizetype at = 0; wanted != order && width > 1 && at < result.size(); at += width) {
        std::reverse(result.begin() + at, result.begin() + at + width);
    }
    return result;
}

const Field* find(const Directory& directory, Tag tag) {
    const auto found = std::ranges::find(directory, tag, &Field::tag);
    return found == directory.end() ? nullptr : &*found;
}

qint64 wholeIn(const Directory& directory, Tag tag, qint64 otherwise) {
    const Field* field = find(directory, tag);
    return field ? field->whole() : otherwise;
}

std::optional<Field> take(Directory& directory, Tag tag) {
    const Field* field = find(directory, tag);
    std::optional<Field> taken = field ? std::optional(*field) : std::nullopt;
    std::erase_if(directory, [&](const Field& each) { return each.tag == tag; });
    return taken;
}

void put(Directory& directory, Field field) {
    take(directory, field.tag);
    directory.push_back(std::move(field));
}

QByteArray DirectoryLayout::signature() const {
    return (order == QSysInfo::BigEndian ? "MM" : "II") + bytesOfNumber(isBig ? 43 : 42, 2, order) +
           (isBig ? bytesOfNumber(8, 2, order) + QByteArray(2, '\0') : QByteArray());
}

std::optional<DirectoryLayout> DirectoryLayout::of(const QByteArray& start) {
    for (const bool isBig : {false, true}) {
        for (const ByteOrder order : {QSysInfo::LittleEndian, QSysInfo::BigEndian}) {
            if (const DirectoryLayout layout{order, isBig}; start.startsWith(layout.signature())) {
                return layout;
            }
        }
    }
    return std::nullopt;
}

StoredDirectory readDirectory(QIODevice& device, DirectoryLayout layout, qint64 at,
                              const std::function<bool(Tag)>& wants) {
    return DirectoryReader(device, layout, wants).read(at);
}

qint64 firstDirectoryOf(QIODevice& device, DirectoryLayout layout) {
    const int width = layout.offsetBytes();
    return static_cast<qint64>(numberAt(bytesAt(device, width, width), 0, width, layout.order));
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the directories that were read.
QByteArray encodedDirectory(Directory directory, DirectoryLayout layout, qint64 at) {
    std::ranges::stable_sort(directory, {}, &Field::tag);
    const int width = layout.offsetBytes();
    const auto number = [&](qint64 value, int count) {
        return bytesOfNumber(value, count, layout.order);
    };
    const qint64 valuesAt = at + layout.linkAfter(std::ssize(directory)) + width;
    QByteArray entries = number(std::ssize(directory), layout.countBytes());
    QByteArray values;
    for (const Field& field : directory) {
        const qint64 place = valuesAt + values.size();
        const bool points = !field.fields.empty();
        const FieldType pointerType = layout.isBig                       ? FieldType::Pointer8
                                      : field.type == FieldType::Pointer ? field.type
                                                                         : FieldType::Long;
        const QByteArray bytes = points ? encodedDirectory(field.fields, layout, place)
                                        : bytesWhenAt(field, layout.order, place);
        entries += number(field.tag, 2) +
                   number(static_cast<qint64>(points ? pointerType : field.type), 2) +
                   number(points ? 1 : field.count(), width);
        if (bytes.size() <= width) {
            entries += bytes.leftJustified(width, '\0');
        } else {
            entries += number(place, width);
            values += bytes + QByteArray(bytes.size() % 2, '\0');
        }
    }
    return entries + number(0, width) + values;
}

} // namespace turnstone::io
