#include "app/io/metadata/exif.h"

#include <QBuffer>

namespace turnstone::io {
namespace {

constexpr Tag widthTag = 0x0100;
constexpr Tag heightTag = 0x0101;
constexpr Tag stripOffsetsTag = 0x0111;
constexpr Tag stripLengthsTag = 0x0117;
constexpr Tag xResolutionTag = 0x011A;
constexpr Tag yResolutionTag = 0x011B;
constexpr Tag resolutionUnitTag = 0x0128;
constexpr Tag thumbnailOffsetTag = 0x0201;
constexpr Tag thumbnailLengthTag = 0x0202;
constexpr Tag subjectAreaTag = 0x9214;
constexpr Tag pixelWidthTag = 0xA002;
constexpr Tag pixelHeightTag = 0xA003;
constexpr Tag sensorXResolutionTag = 0xA20E;
constexpr Tag sensorYResolutionTag = 0xA20F;
constexpr Tag subjectLocationTag = 0xA214;

} // namespace

Orientation orientationIn(const Directory& fields) {
    const qint64 number = wholeIn(fields, orientationTag);
    return number >= 1 && number <= 8 ? static_cast<Orientation>(number) : Orientation::Unchanged;
}

std::optional<Resolution> resolutionIn(const Directory& fields) {
    const Field* x = find(fields, xResolutionTag);
    const Field* y = find(fields, yResolutionTag);
    const qint64 unit = wholeIn(fields, resolutionUnitTag, 2);
    if (!x || unit < 1 || unit > 3) {
        return std::nullopt;
    }
    return Resolution::checked(x->number(), (y ? y : x)->number(),
                               static_cast<Resolution::Unit>(unit - 1));
}

std::vector<qint64> followedSubjectArea(std::vector<qint64> area, const Movement& movement) {
    if (area.size() < 2 || area.size() > 4) {
        return {};
    }
    const auto at = [&](std::size_t index) { return static_cast<double>(area[index]); };
    QRectF rect({}, area.size() == 4 ? QSizeF(at(2), at(3)) : QSizeF(0, 0));
    rect.moveCenter({at(0), at(1)});
    const std::optional<QRectF> moved = movement.follow(rect);
    if (!moved || std::max(moved->right(), moved->bottom()) > UINT16_MAX) {
        return {};
    }
    std::vector<qint64> result{qRound(moved->center().x()), qRound(moved->center().y()),
                               area.size() == 3 ? area[2] : qRound(moved->width()),
                               qRound(moved->height())};
    result.resize(area.size());
    return result;
}

QString nameOfSubjectArea() {
    return Text::tr("the place that the camera focused on");
}

Exif::Exif(QByteArray bytes) : bytes_(std::move(bytes)) {
    parse();
}

void Exif::parse() {
    first_ = {.isDamaged = !bytes_.isEmpty()};
    second_ = {};
    const std::optional<DirectoryLayout> layout = DirectoryLayout::of(bytes_);
    if (!layout || layout->isBig) {
        return;
    }
    layout_ = *layout;
    QBuffer device(&bytes_);
    device.open(QIODevice::ReadOnly);
    try {
        first_ = readDirectory(device, layout_, firstDirectoryOf(device, layout_));
        if (first_.next != 0 && first_.next != first_.at) {
            second_ = readDirectory(device, layout_, first_.next);
        }
    } catch (const FileError&) {
        first_.isDamaged = true;
    }
}

QByteArray Exif::of(const Directory& fields, ByteOrder order) {
    constexpr int headerBytes = 8;
    const DirectoryLayout layout{order};
    return layout.signature() + bytesOfNumber(headerBytes, 4, order) +
           encodedDirectory(fields, layout, headerBytes);
}

std::optional<Resolution> Exif::resolution() const {
    const std::optional<Resolution> own = resolutionIn(fields());
    return own && own->unit != Resolution::Unit::None ? own : std::nullopt;
}

Directory Exif::photoFields() const {
    const Field* pointer = find(fields(), exifDirectoryTag);
    return pointer ? pointer->fields : Directory();
}

void Exif::setWhole(const Directory& directory, Tag tag, qint64 value) {
    const Field* field = find(directory, tag);
    if (field && field->whole() != value) {
        const FieldType type = field->type == FieldType::Short && value <= UINT16_MAX
                                   ? FieldType::Short
                                   : FieldType::Long;
        write(field->entryAt + 2,
              bytesOfNumber(static_cast<int>(type), 2, order()) + bytesOfNumber(1, 4, order()) +
                  bytesOfNumber(value, bytesPerValue(type), order()).leftJustified(4, '\0'));
    }
}

void Exif::swapValues(const Directory& directory, Tag first, Tag second) {
    const Field* a = find(directory, first);
    const Field* b = find(directory, second);
    if (a && b && a->bytes.size() == b->bytes.size()) {
        write(a->valueAt, b->bytes);
        write(b->valueAt, a->bytes);
    }
}

void Exif::followArea(Tag tag, Metadata& page) {
    const Directory photo = photoFields();
    const Field* field = find(photo, tag);
    if (!field) {
        return;
    }
    std::vector<qint64> area;
    while (std::ssize(area) < field->count()) {
        area.push_back(field->whole(std::ssize(area)));
    }
    if (area = followedSubjectArea(area, page.movement); !area.empty()) {
        return write(field->valueAt, Field::ofWholes(tag, field->type, area).bytesIn(order()));
    }
    // The entries that follow, and the link, close up over this one.
    const qint64 start = wholeIn(fields(), exifDirectoryTag);
    const auto count = static_cast<qint64>(numberAt(bytes_, start, 2, order()));
    const qint64 next = field->entryAt + layout_.entryBytes();
    write(field->entryAt, bytes_.mid(next, start + layout_.linkAfter(count) + 4 - next));
    write(start, bytesOfNumber(count - 1, 2, order()));
    page.omit(nameOfSubjectArea());
    parse();
}

// To gain a field, the first directory is written again at the end. Its values stay where they are.
void Exif::setOrientation(Orientation orientation) {
    const Field tag =
        Field::ofWholes(orientationTag, FieldType::Short, {static_cast<int>(orientation)});
    if (find(fields(), orientationTag) || orientation == Orientation::Unchanged) {
        return setWhole(fields(), orientationTag, tag.whole());
    }
    if (first_.at == 0) {
        bytes_ = of({tag}, order());
        return;
    }
    QByteArray entries = bytes_.mid(first_.at + 2, first_.linkAt - first_.at - 2);
    const auto later = std::ranges::find_if(
        fields(), [](const Field& field) { return field.tag > orientationTag; });
    entries.insert(later == fields().end() ? entries.size() : later->entryAt - first_.at - 2,
                   encodedDirectory({tag}, layout_, 0).mid(2, layout_.entryBytes()));
    bytes_.append(bytes_.size() % 2, '\0');
    write(4, bytesOfNumber(bytes_.size(), 4, order()));
    bytes_ += bytesOfNumber(entries.size() / layout_.entryBytes(), 2, order()) + entries +
              bytesOfNumber(first_.next, 4, order());
}

void Exif::follow(Metadata& page) {
    const Movement& movement = page.movement;
    if (!movement.isNone()) {
        followArea(subjectAreaTag, page);
        followArea(subjectLocationTag, page);
    }
    const Directory photo = photoFields();
    setWhole(fields(), widthTag, movement.to.width);
    setWhole(fields(), heightTag, movement.to.height);
    setWhole(photo, pixelWidthTag, movement.to.width);
    setWhole(photo, pixelHeightTag, movement.to.height);
    if (movement.swapsAxes()) {
        swapValues(photo, sensorXResolutionTag, sensorYResolutionTag);
    }
    // Turning changes a resolution only if its two numbers differ.
    if (const auto own = resolution(); own && page.resolution && own->x != own->y) {
        const Resolution now = page.resolution->in(own->unit);
        for (const auto& [tag, value] :
             {std::pair(xResolutionTag, now.x), {yResolutionTag, now.y}}) {
            if (const Field* field = find(fields(), tag); field->type == FieldType::Rational) {
                write(field->valueAt, Field::ofFraction(tag, value).bytesIn(order()));
            }
        }
    }
    setWhole(second_.fields, orientationTag, static_cast<int>(page.orientation));
    setOrientation(page.orientation);
    parse();
}

QByteArray Exif::thumbnail() const {
    const qint64 offset = wholeIn(second_.fields, thumbnailOffsetTag);
    const qint64 length = wholeIn(second_.fields, thumbnailLengthTag);
    return offset > 0 && length > 0 ? bytes_.mid(offset, length) : QByteArray();
}

void Exif::setThumbnail(const QByteArray& jpeg) {
    const Directory& old = second_.fields;
    const bool isJpeg = find(old, thumbnailOffsetTag) != nullptr;
    const qint64 offset = wholeIn(old, isJpeg ? thumbnailOffsetTag : stripOffsetsTag);
    const qint64 length = std::min(wholeIn(old, isJpeg ? thumbnailLengthTag : stripLengthsTag),
                                   bytes_.size() - std::max<qint64>(offset, 0));
    // A faulty offset must not cost the fields that lie there.
    const auto isClearOf = [&](const StoredDirectory& directory, qint64 end) {
        return std::ranges::none_of(directory.ranges, [&](ByteRange range) {
            return range.at < end && range.at + range.count > offset;
        });
    };
    if (offset > 0 && length > 0 && isClearOf(first_, offset + length) &&
        isClearOf(second_, offset + length)) {
        write(offset, QByteArray(length, '\0'));
        if (bytes_.sliced(offset).count('\0') == bytes_.size() - offset &&
            isClearOf(first_, bytes_.size()) && isClearOf(second_, bytes_.size())) {
            bytes_.truncate(offset);
        }
    }
    if (jpeg.isEmpty() || !isJpeg) {
        write(first_.linkAt, QByteArray(4, '\0'));
    } else {
        setWhole(old, thumbnailOffsetTag, bytes_.size());
        setWhole(old, thumbnailLengthTag, jpeg.size());
        bytes_ += jpeg;
    }
    parse();
}

} // namespace turnstone::io
