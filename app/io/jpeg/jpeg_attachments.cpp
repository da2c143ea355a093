#include "app/io/jpeg/jpeg_attachments.h"

#include "app/io/metadata/exif.h"
#include "app/io/metadata/xmp.h"

#include <map>

namespace turnstone::io {
namespace {

/// Each entry has the picture's type, its length and its offset, in four bytes each.
constexpr Tag entriesTag = 0xB002;
constexpr int indexEntryBytes = 16;

constexpr QByteArrayView jpegStart = "\xFF\xD8\xFF";

struct Pointer {
    qsizetype length = 0;
    bool isPreview = false;
    QString semantic{};
    std::optional<int> indexEntry{};
    std::optional<int> containerItem{};
};

/// By where each starts.
using Pointers = std::map<qsizetype, Pointer>;

/// An index is believed only if all of it is right. Many editors leave a stale one.
Pointers pointersIn(const PictureIndex& index, const QByteArray& file, qsizetype end) {
    const Exif directory(index.bytes);
    const Field* entries = find(directory.fields(), entriesTag);
    Pointers pointers;
    for (int entry = 1;
         entries && (entry + 1) * qsizetype{indexEntryBytes} <= entries->bytes.size(); ++entry) {
        const auto number = [&](int field) {
            return static_cast<qsizetype>(numberAt(
                entries->bytes, entry * indexEntryBytes + field * 4, 4, directory.order()));
        };
        const qsizetype at = index.at + number(2);
        if (at < end || at + number(1) > file.size() ||
            !QByteArrayView(file).sliced(at, number(1)).startsWith(jpegStart)) {
            return {};
        }
        pointers[at] = {number(1), (number(0) >> 16 & 0xFF) == 1, {}, entry};
        end = at + number(1);
    }
    return pointers;
}

/// The items are counted back from the end of the file.
void addContainerItems(const Metadata& metadata, qsizetype at, Pointers& pointers) {
    const QList<ContainerItem> items = containerItems(metadata);
    for (auto item = static_cast<int>(items.size()) - 1; item > 0; --item) {
        at -= items[item].length + items[item].padding;
        if (items[item].length == 0) {
            continue;
        }
        // Some phones add data of their own at the end, so the index knows better.
        const auto indexed = std::ranges::find_if(pointers, [&](const auto& each) {
            return each.second.length == items[item].length && !each.second.containerItem;
        });
        Pointer& pointer =
            indexed != pointers.end()
                ? indexed->second
                : pointers.try_emplace(at, Pointer{items[item].length}).first->second;
        pointer.semantic = items[item].semantic;
        pointer.containerItem = item;
    }
}

QString nameOfPicture(const QString& semantic, const QByteArray& bytes) {
    constexpr int metadataBytes = 1 << 13;
    const QByteArray clues = (semantic.toLatin1() + bytes.left(metadataBytes)).toLower();
    return clues.contains("gainmap") || clues.contains("gain-map") || clues.contains("ts:21496")
               ? nameOfGainMap()
           : clues.contains("depth") ? nameOfDepthMap()
                                     : nameOfSecondPicture();
}

Attachment unexplained(const QByteArray& bytes) {
    using enum Attachment::Kind;
    if (bytes.contains("ftyp")) {
        return {Fixed, nameOfVideo(), bytes};
    }
    if (bytes.contains("\xFF\xD8\xFF\xDB") || bytes.contains("\xFF\xD8\xFF\xE0") ||
        bytes.contains("\xFF\xD8\xFF\xE1")) {
        return {Fixed, nameOfSecondPicture(), bytes};
    }
    const bool isPadding = bytes.count('\0') + bytes.count('\xFF') == bytes.size();
    return {Other, isPadding ? QString() : nameOfTrailingBytes(), bytes};
}

Attachment explained(const Pointer& pointer, const QByteArray& bytes) {
    using enum Attachment::Kind;
    Attachment attachment = pointer.isPreview ? Attachment{Preview, Text::tr("the preview"), bytes}
                            : bytes.startsWith(jpegStart) || bytes.startsWith("\x89PNG")
                                ? Attachment{Map, nameOfPicture(pointer.semantic, bytes), bytes}
                                : unexplained(bytes);
    attachment.indexEntry = pointer.indexEntry;
    attachment.containerItem = pointer.containerItem;
    return attachment;
}

} // namespace

QList<Attachment> attachmentsOf(const QByteArray& file, qsizetype end, const PictureIndex& index,
                                const Metadata& metadata) {
    Pointers pointers = pointersIn(index, file, end);
    addContainerItems(metadata, file.size(), pointers);
    QList<Attachment> attachments;
    const auto addUpTo = [&](qsizetype at) {
        if (at > end) {
            attachments << unexplained(file.sliced(end, at - end));
        }
    };
    for (const auto& [at, pointer] : pointers) {
        const auto next = pointers.upper_bound(at);
        const bool hidesIndexed =
            next != pointers.end() && next->second.indexEntry && at + pointer.length > next->first;
        if (at >= end && !hidesIndexed) {
            addUpTo(at);
            attachments << explained(pointer, file.sliced(at, pointer.length));
            end = at + pointer.length;
        }
    }
    addUpTo(file.size());
    return attachments;
}

QByteArray pointedAt(const QList<Attachment>& attachments, PictureIndex index,
                     qsizetype pictureBytes) {
    const Exif directory(index.bytes);
    const Field* entries = find(directory.fields(), entriesTag);
    const auto set = [&](int entry, int field, qsizetype value) {
        if (entries) {
            index.bytes.replace(entries->valueAt + qint64{entry} * indexEntryBytes +
                                    qint64{field} * 4,
                                4, bytesOfNumber(value, 4, directory.order()));
        }
    };
    set(0, 1, pictureBytes);
    qsizetype at = pictureBytes;
    for (const Attachment& attachment : attachments) {
        if (attachment.indexEntry) {
            set(*attachment.indexEntry, 1, attachment.bytes.size());
            set(*attachment.indexEntry, 2, at - index.at);
        }
        at += attachment.bytes.size();
    }
    return index.bytes;
}

} // namespace turnstone::io
