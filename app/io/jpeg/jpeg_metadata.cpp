#include "app/io/jpeg/jpeg_metadata.h"

#include "app/io/codec.h"
#include "app/io/metadata/exif.h"

#include <QtEndian>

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
    [[nodiscard]] JpegSegment with(const QByteArray& content) const {
        return {marker, QByteArrayView(prefix).toByteArray() + content};
    }
};

constexpr SegmentKind jfifSegment{firstApplicationMarker, "JFIF\0"sv};
constexpr SegmentKind exifSegment{firstApplicationMarker + 1, "Exif\0\0"sv};
constexpr SegmentKind xmpSegment{firstApplicationMarker + 1, "http://ns.adobe.com/xap/1.0/\0"sv};
constexpr SegmentKind profileSegment{firstApplicationMarker + 2, "ICC_PROFILE\0"sv};
constexpr SegmentKind morePicturesSegment{firstApplicationMarker + 2, "MPF\0"sv};
constexpr SegmentKind photoshopSegment{firstApplicationMarker + 13, "Photoshop 3.0\0"sv};
constexpr SegmentKind adobeSegment{firstApplicationMarker + 14, "Adobe"};
constexpr SegmentKind commentSegment{commentMarker, ""};

/// Photoshop's segment is a list of resources, each with a number, a name and a length. This is how
/// the one for IPTC starts when it has no name.
constexpr QByteArrayView iptcResourceStart("8BIM\x04\x04\0\0", 8);

void readPhotoshopResources(const QByteArray& resources, Metadata& metadata) {
    constexpr int nameOffset = 6;
    const auto even = [](qsizetype length) { return length + length % 2; };
    for (qsizetype at = 0; at + nameOffset < resources.size();) {
        const qsizetype lengthAt =
            at + nameOffset + even(1 + static_cast<uchar>(resources[at + nameOffset]));
        if (lengthAt + 4 > resources.size()) {
            return;
        }
        const qsizetype length = qFromBigEndian<quint32>(resources.constData() + lengthAt);
        if (resources.mid(at, nameOffset) == iptcResourceStart.first(nameOffset)) {
            metadata.iptc = resources.mid(lengthAt + 4, length);
        } else {
            metadata.unread << Text::tr("Photoshop's own data");
        }
        at = lengthAt + 4 + even(length);
    }
}

QByteArray asPhotoshopResource(const QByteArray& iptc) {
    const quint32_be length(static_cast<quint32>(iptc.size()));
    return iptcResourceStart.toByteArray() + copyOfBytes(&length, sizeof length) + iptc +
           QByteArray(iptc.size() % 2, '\0');
}

/// After the version come the unit, and pixels in a unit across and down.
std::optional<Resolution> jfifResolution(const QByteArray& jfif) {
    if (jfif.size() < 7 || static_cast<uchar>(jfif[2]) > 2) {
        return std::nullopt;
    }
    const auto unit = static_cast<Resolution::Unit>(jfif[2]);
    const int x = qFromBigEndian<quint16>(jfif.data() + 3);
    const int y = qFromBigEndian<quint16>(jfif.data() + 5);
    return unit == Resolution::Unit::None && x == y ? std::nullopt
                                                    : Resolution::checked(x, y, unit);
}

void readSegment(const JpegSegment& segment, Metadata& metadata) {
    if (const auto exif = exifSegment.contentOf(segment); exif && metadata.exif.isEmpty()) {
        metadata.exif = *exif;
    } else if (const auto xmp = xmpSegment.contentOf(segment); xmp && metadata.xmp.isEmpty()) {
        metadata.xmp = *xmp;
    } else if (const auto resources = photoshopSegment.contentOf(segment)) {
        readPhotoshopResources(*resources, metadata);
    } else if (const auto comment = commentSegment.contentOf(segment)) {
        metadata.text.append({"Comment", textOfUnknownEncoding(*comment)});
    } else if (const auto jfif = jfifSegment.contentOf(segment)) {
        metadata.resolution = jfifResolution(*jfif);
    } else if (morePicturesSegment.contentOf(segment)) {
        metadata.unread << Text::tr(
            "further pictures in the file, such as a gain map or a preview");
    } else if (!profileSegment.contentOf(segment) && !adobeSegment.contentOf(segment)) {
        metadata.unread
            << Text::tr("JPEG segment APP%1").arg(segment.marker - firstApplicationMarker);
    }
}

double roundingError(const Resolution& resolution) {
    const auto error = [](double value) {
        return std::abs(std::clamp(std::round(value), 1.0, 65535.0) / value - 1);
    };
    return std::max(error(resolution.x), error(resolution.y));
}

/// JFIF has whole numbers only, so the other unit may serve better.
JpegSegment jfifWith(const Resolution& resolution, Notices& notices) {
    const std::array choices{resolution, resolution.in(Resolution::Unit::Inch),
                             resolution.in(Resolution::Unit::Centimeter)};
    const Resolution best = *std::ranges::min_element(choices, {}, roundingError);
    constexpr double unnoticed = 0.0005;
    if (roundingError(best) > unnoticed) {
        notices << Text::tr("The resolution was rounded to a whole number, as JPEG requires.");
    }
    const auto whole = [](double value) {
        return quint16_be(static_cast<quint16>(std::clamp(std::round(value), 1.0, 65535.0)));
    };
    const std::array fields{whole(best.x), whole(best.y), quint16_be(0)};
    return jfifSegment.with(QByteArray("\1\1") + static_cast<char>(best.unit) +
                            copyOfBytes(fields.data(), sizeof fields));
}

} // namespace

Metadata readJpegMetadata(const QList<JpegSegment>& segments) {
    Metadata metadata;
    // A profile is split over segments, each of which starts with its number and their count.
    QByteArrayList profile;
    for (const JpegSegment& segment : segments) {
        readSegment(segment, metadata);
        profile << profileSegment.contentOf(segment).value_or("");
    }
    std::ranges::sort(profile);
    for (const QByteArray& piece : profile) {
        metadata.profile += piece.mid(2);
    }
    if (!metadata.resolution) {
        metadata.resolution = Exif(metadata.exif).resolution();
    }
    return metadata;
}

void setJpegMetadata(JpegParts& picture, const PageInfo& page, Notices& notices) {
    const Metadata& metadata = page.metadata;
    QList<JpegSegment>& segments = picture.segments;
    // Adobe's segment says what the channels are. A JFIF segment would overrule it if they are RGB.
    const bool hadJfif =
        std::ranges::any_of(segments, std::bind_front(&SegmentKind::matches, jfifSegment));
    segments.removeIf([](const JpegSegment& segment) { return !adobeSegment.matches(segment); });
    const bool isRgb = page.format == PixelFormat::Rgb8 && !hadJfif && !segments.isEmpty() &&
                       segments[0].content.endsWith('\0');
    const auto add = [&](const SegmentKind& kind, const QByteArray& content, const QString& name) {
        if (std::ssize(kind.prefix) + content.size() > largestSegment) {
            notices << Text::tr("Left out, as it is too long for JPEG: %1.").arg(name);
        } else if (!content.isEmpty()) {
            segments << kind.with(content);
        }
    };
    add(exifSegment, metadata.exif, "EXIF");
    add(xmpSegment, metadata.xmp, "XMP");
    constexpr qsizetype pieceBytes = largestSegment - 14;
    const qsizetype pieces = (metadata.profile.size() + pieceBytes - 1) / pieceBytes;
    for (qsizetype piece = 0; piece < pieces; ++piece) {
        const std::array numbers{static_cast<char>(piece + 1), static_cast<char>(pieces)};
        add(profileSegment,
            pieces > 255 ? metadata.profile
                         : copyOfBytes(numbers.data(), 2) +
                               metadata.profile.mid(piece * pieceBytes, pieceBytes),
            Text::tr("colour profile"));
    }
    if (!metadata.iptc.isEmpty()) {
        add(photoshopSegment, asPhotoshopResource(metadata.iptc), "IPTC");
    }
    for (const TextEntry& entry : metadata.text) {
        add(commentSegment, entry.asLine().toUtf8(), entry.key);
    }
    if (!isRgb) {
        segments.prepend(jfifWith(
            metadata.resolution.value_or(Resolution{1, 1, Resolution::Unit::None}), notices));
    } else if (metadata.resolution && !Exif(metadata.exif).resolution()) {
        notices << Text::tr("Not carried over: %1.").arg(Text::tr("resolution"));
    }
}

} // namespace turnstone::io
