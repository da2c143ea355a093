#include "app/io/jpeg/jpeg_metadata.h"

#include "app/io/jpeg/jpeg_attachments.h"
#include "app/io/metadata/exif.h"
#include "app/io/metadata/photoshop.h"
#include "app/io/metadata/xmp.h"

#include <cmath>

namespace turnstone::io {
namespace {

using namespace std::string_view_literals;

/// A segment is known by its marker and the text that it starts with.
struct SegmentKind {
    int marker;
    std::string_view prefix;

    [[nodiscard]] bool matches(const JpegSegment& segment) const {
        return segment.marker == marker && segment.content.startsWith(QByteArrayView(prefix));
    }
    [[nodiscard]] std::optional<QByteArray> contentOf(const JpegSegment& segment) const {
        return matches(segment) ? std::optional(segment.content.mid(std::ssize(prefix)))
                                : std::nullopt;
    }
    [[nodiscard]] qsizetype room() const { return largestSegment - std::ssize(prefix); }
    [[nodiscard]] JpegSegment with(const QByteArray& content) const {
        return {marker, QByteArrayView(prefix).toByteArray() + content};
    }
};

constexpr SegmentKind jfifSegment{firstApplicationMarker, "JFIF\0"sv};
constexpr SegmentKind thumbnailSegment{firstApplicationMarker, "JFXX\0"sv};
constexpr SegmentKind exifSegment{firstApplicationMarker + 1, "Exif\0\0"sv};
constexpr SegmentKind xmpSegment{firstApplicationMarker + 1, "http://ns.adobe.com/xap/1.0/\0"sv};
constexpr SegmentKind moreXmpSegment{firstApplicationMarker + 1,
                                     "http://ns.adobe.com/xmp/extension/\0"sv};
constexpr SegmentKind profileSegment{firstApplicationMarker + 2, "ICC_PROFILE\0"sv};
constexpr SegmentKind indexSegment{firstApplicationMarker + 2, "MPF\0"sv};
constexpr SegmentKind boxSegment{firstApplicationMarker + 11, "JP"};
constexpr SegmentKind photoshopSegment{firstApplicationMarker + 13, "Photoshop 3.0\0"sv};
constexpr SegmentKind adobeSegment{firstApplicationMarker + 14, "Adobe"};
constexpr SegmentKind commentSegment{commentMarker, ""};

/// A piece of extended XMP starts with the whole's name and length, and its own offset.
constexpr int xmpNameBytes = 32;
constexpr int xmpPieceHeader = xmpNameBytes + 8;
/// A piece of a profile starts with its number and their count.
constexpr int profilePieceHeader = 2;

/// The keys of raw parts. Those of other programs' segments are their markers.
constexpr const char* indexKey = "index";
constexpr const char* noJfifKey = "no JFIF";
constexpr const char* rgbKey = "RGB";

/// Takes the segments of one kind out, and gives their contents.
QByteArrayList takeAll(QList<JpegSegment>& segments, const SegmentKind& kind,
                       const std::function<bool(const QByteArray&)>& wants = {}) {
    QByteArrayList contents;
    for (JpegSegment& segment : segments) {
        if (const auto content = kind.contentOf(segment); content && (!wants || wants(*content))) {
            contents << *content;
            segment.marker = 0;
        }
    }
    segments.removeIf([](const JpegSegment& segment) { return segment.marker == 0; });
    return contents;
}

QByteArray takeFirst(QList<JpegSegment>& segments, const SegmentKind& kind) {
    bool isFirst = true;
    return takeAll(segments, kind, [&](const QByteArray&) { return std::exchange(isFirst, false); })
        .join();
}

/// Their headers sort them.
QByteArray joinedPieces(QByteArrayList pieces, int headerBytes) {
    std::ranges::sort(pieces);
    QByteArray whole;
    for (const QByteArray& piece : pieces) {
        whole += piece.mid(headerBytes);
    }
    return whole;
}

/// After the version come the unit, and pixels in a unit across and down.
std::optional<Resolution> jfifResolution(const QByteArray& jfif) {
    const auto unit = static_cast<Resolution::Unit>(std::min<qint64>(bigEndianAt(jfif, 2, 1), 2));
    const auto x = static_cast<double>(bigEndianAt(jfif, 3, 2));
    const auto y = static_cast<double>(bigEndianAt(jfif, 5, 2));
    return bigEndianAt(jfif, 2, 1) > 2 || (unit == Resolution::Unit::None && x == y)
               ? std::nullopt
               : Resolution::checked(x, y, unit);
}

void readJfif(QList<JpegSegment>& segments, Metadata& metadata) {
    constexpr int bytesWithoutThumbnail = 9;
    const QByteArrayList jfif = takeAll(segments, jfifSegment);
    const QByteArray adobe = takeAll(segments, adobeSegment).value(0);
    metadata.resolution = jfifResolution(jfif.value(0));
    if (!takeAll(segments, thumbnailSegment).isEmpty() ||
        bigEndianAt(jfif.value(0), bytesWithoutThumbnail - 1, 1) > 0) {
        metadata.omit(nameOfThumbnail());
    }
    if (jfif.isEmpty()) {
        metadata.rawParts.append({FileFormat::Jpeg,
                                  adobe.endsWith('\0') ? rgbKey : noJfifKey,
                                  {},
                                  {},
                                  RawPart::Role::Coding});
    }
}

void readOthers(const QList<JpegSegment>& segments, Metadata& metadata) {
    const bool isSigned = std::ranges::any_of(segments, [](const JpegSegment& segment) {
        return boxSegment.matches(segment) && segment.content.contains("c2pa");
    });
    for (const JpegSegment& segment : segments) {
        if (commentSegment.matches(segment)) {
            metadata.text << TextEntry::ofUnknownEncoding("Comment", segment.content);
        } else if (isSigned && boxSegment.matches(segment)) {
            metadata.omit(nameOfCredentials());
        } else {
            metadata.rawParts.append({FileFormat::Jpeg, bigEndian(segment.marker, 1),
                                      segment.content, nameOfUnknownPart()});
        }
    }
}

double wholeResolution(double value) {
    return std::clamp(std::round(value), 1.0, 65535.0);
}

double roundingError(const Resolution& resolution) {
    const auto error = [](double value) { return std::abs(wholeResolution(value) / value - 1); };
    return std::max(error(resolution.x), error(resolution.y));
}

/// JFIF has whole numbers only, so the other unit may serve better.
Resolution bestForJfif(const Resolution& resolution) {
    const std::array choices{resolution, resolution.in(Resolution::Unit::Inch),
                             resolution.in(Resolution::Unit::Centimeter)};
    return *std::ranges::min_element(choices, {}, roundingError);
}

JpegSegment jfifWith(const std::optional<Resolution>& resolution) {
    const Resolution best =
        bestForJfif(resolution.value_or(Resolution{1, 1, Resolution::Unit::None}));
    const auto whole = [](double value) { return bigEndian(qRound(wholeResolution(value)), 2); };
    return jfifSegment.with("\1\1" + bigEndian(static_cast<int>(best.unit), 1) + whole(best.x) +
                            whole(best.y) + QByteArray(2, '\0'));
}

/// In as many segments as it takes. `header` is given each piece's offset.
void addPieces(
    QList<JpegSegment>& segments, const SegmentKind& kind, const QByteArray& whole,
    const std::function<QByteArray(qsizetype)>& header = [](qsizetype) { return QByteArray(); }) {
    const qsizetype room = kind.room() - header(0).size();
    for (qsizetype at = 0; at < whole.size(); at += room) {
        segments << kind.with(header(at) + whole.mid(at, room));
    }
}

qsizetype profilePiecesFor(qsizetype bytes) {
    const qsizetype room = profileSegment.room() - profilePieceHeader;
    return (bytes + room - 1) / room;
}

QList<JpegSegment> segmentsOf(Metadata metadata) {
    QList<JpegSegment> segments;
    pointXmpAtAttachments(metadata);
    const QByteArray xmpName = splitExtendedXmp(metadata, xmpSegment.room());
    addPieces(segments, exifSegment, metadata.exif);
    addPieces(segments, xmpSegment, metadata.xmp);
    addPieces(segments, moreXmpSegment, metadata.extendedXmp, [&](qsizetype at) {
        return xmpName + bigEndian(metadata.extendedXmp.size(), 4) + bigEndian(at, 4);
    });
    addPieces(segments, profileSegment, metadata.profile, [&](qsizetype at) {
        return bigEndian(profilePiecesFor(at) + 1, 1) +
               bigEndian(profilePiecesFor(metadata.profile.size()), 1);
    });
    for (const RawPart& part : metadata.rawParts) {
        if (part.key.size() == 1) {
            segments.append({static_cast<uchar>(part.key[0]), part.data});
        }
    }
    addPieces(segments, photoshopSegment, photoshopResourcesWithIptc(metadata));
    for (const TextEntry& entry : metadata.text) {
        addPieces(segments, commentSegment, entry.asLine());
    }
    return segments;
}

} // namespace

Metadata readJpegMetadata(const QByteArray& file, const JpegParts& parts) {
    QList<JpegSegment> segments = parts.segments;
    Metadata metadata;
    readJfif(segments, metadata);
    metadata.exif = takeFirst(segments, exifSegment);
    metadata.exif += takeAll(segments, exifSegment, [](const QByteArray& more) {
                         return !DirectoryLayout::of(more);
                     }).join();
    metadata.resolution =
        metadata.resolution ? metadata.resolution : Exif(metadata.exif).resolution();
    metadata.xmp = takeFirst(segments, xmpSegment);
    metadata.extendedXmp =
        joinedPieces(takeAll(segments, moreXmpSegment,
                             [&](const QByteArray& piece) {
                                 return piece.size() >= xmpPieceHeader &&
                                        metadata.xmp.contains(piece.first(xmpNameBytes));
                             }),
                     xmpPieceHeader);
    metadata.profile = joinedPieces(takeAll(segments, profileSegment), profilePieceHeader);
    readPhotoshopResources(takeAll(segments, photoshopSegment).join(), metadata);

    const auto found =
        std::ranges::find_if(segments, std::bind_front(&SegmentKind::matches, indexSegment));
    const qsizetype indexAt =
        found == segments.end() ? 0 : found->at + std::ssize(indexSegment.prefix);
    const PictureIndex index{takeAll(segments, indexSegment).value(0), indexAt};
    metadata.attachments = attachmentsOf(file, parts.end.value_or(file.size()), index, metadata);
    metadata.rawParts.append({FileFormat::Jpeg, indexKey, index.bytes, {}, RawPart::Role::Coding});

    readOthers(segments, metadata);
    if (parts.hasStrayBytes) {
        metadata.omit(Text::tr("stray bytes between the parts of the file"));
    }
    return metadata;
}

void settleJpegMetadata(PageInfo& page, const WriteOptions& /*options*/) {
    Metadata& metadata = page.metadata;
    constexpr double unnoticed = 0.0005;
    if (metadata.resolution && !Exif(metadata.exif).resolution()) {
        if (page.format == PixelFormat::Rgb8 && metadata.rawPart(FileFormat::Jpeg, rgbKey)) {
            metadata.omit(Text::tr("resolution"));
        } else if (roundingError(bestForJfif(*metadata.resolution)) > unnoticed) {
            page.notices << Text::tr(
                "The resolution was rounded to a whole number, as JPEG requires.");
        }
    }
    if (profilePiecesFor(metadata.profile.size()) > UINT8_MAX) {
        metadata.profile.clear();
        metadata.omit(nameOfProfile());
    }
    if (metadata.exif.size() > exifSegment.room()) {
        page.notices << Text::tr("The EXIF data is longer than JPEG provides for. It is all kept, "
                                 "but some programs will read only part of it.");
    }
}

QByteArray withJpegMetadata(const QByteArray& picture, const PageInfo& page) {
    const Metadata& metadata = page.metadata;
    JpegParts parts = JpegParts::of(picture);
    // Adobe's segment says what the channels are. A JFIF segment would overrule it if they are RGB.
    const bool hadJfif = !takeAll(parts.segments, jfifSegment).isEmpty();
    const QByteArray adobe = takeAll(parts.segments, adobeSegment).value(0);
    const bool isRgb = page.format == PixelFormat::Rgb8 && !hadJfif && adobe.endsWith('\0');
    const bool exifSuffices = metadata.rawPart(FileFormat::Jpeg, noJfifKey) != nullptr &&
                              !metadata.exif.isEmpty() &&
                              (!metadata.resolution || Exif(metadata.exif).resolution());
    parts.segments = segmentsOf(metadata);
    addPieces(parts.segments, adobeSegment, adobe);
    if (!isRgb && !exifSuffices) {
        parts.segments.prepend(jfifWith(metadata.resolution));
    }
    if (const RawPart* index = metadata.rawPart(FileFormat::Jpeg, indexKey);
        index && std::ranges::any_of(metadata.attachments, [](const Attachment& each) {
            return each.indexEntry.has_value();
        })) {
        const qsizetype at = parts.placeOf(parts.segments.size()) + std::ssize(indexSegment.prefix);
        parts.segments << indexSegment.with(index->data);
        parts.segments.last() = indexSegment.with(
            pointedAt(metadata.attachments, {index->data, at}, parts.joinedSize()));
    }
    QByteArray file = parts.joined();
    for (const Attachment& attachment : metadata.attachments) {
        file += attachment.bytes;
    }
    return file;
}

} // namespace turnstone::io
