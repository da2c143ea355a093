#include "app/io/jpeg/jpeg_metadata.h"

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

    [[nodiscard]] std::optional<QByteArray> contentOf(const jpeg_marker_struct& segment) const {
        const QByteArray bytes = copyOfBytes(segment.data, segment.data_length);
        if (segment.marker != marker || !bytes.startsWith(QByteArrayView(prefix))) {
            return std::nullopt;
        }
        return bytes.mid(std::ssize(prefix));
    }
};

constexpr SegmentKind exifSegment{JPEG_APP0 + 1, "Exif\0\0"sv};
constexpr SegmentKind xmpSegment{JPEG_APP0 + 1, "http://ns.adobe.com/xap/1.0/\0"sv};
constexpr SegmentKind profileSegment{JPEG_APP0 + 2, "ICC_PROFILE\0"sv};
constexpr SegmentKind morePicturesSegment{JPEG_APP0 + 2, "MPF\0"sv};
constexpr SegmentKind photoshopSegment{JPEG_APP0 + 13, "Photoshop 3.0\0"sv};
constexpr SegmentKind adobeSegment{JPEG_APP0 + 14, "Adobe"};
constexpr SegmentKind commentSegment{JPEG_COM, ""};

constexpr int largestSegment = 65533;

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

void readSegment(const jpeg_marker_struct& segment, Metadata& metadata) {
    if (const auto exif = exifSegment.contentOf(segment); exif && metadata.exif.isEmpty()) {
        metadata.exif = *exif;
    } else if (const auto xmp = xmpSegment.contentOf(segment); xmp && metadata.xmp.isEmpty()) {
        metadata.xmp = *xmp;
    } else if (const auto resources = photoshopSegment.contentOf(segment)) {
        readPhotoshopResources(*resources, metadata);
    } else if (const auto comment = commentSegment.contentOf(segment)) {
        metadata.text.append({"Comment", textOfUnknownEncoding(*comment)});
    } else if (morePicturesSegment.contentOf(segment)) {
        metadata.unread << Text::tr(
            "further pictures in the file, such as a gain map or a preview");
    } else if (!profileSegment.contentOf(segment) && !adobeSegment.contentOf(segment)) {
        metadata.unread << Text::tr("JPEG segment APP%1").arg(segment.marker - JPEG_APP0);
    }
}

std::optional<Resolution> jfifResolution(const jpeg_decompress_struct& state) {
    constexpr std::array units{Resolution::Unit::None, Resolution::Unit::Inch,
                               Resolution::Unit::Centimeter};
    const bool saysNothing = state.density_unit == 0 && state.X_density == state.Y_density;
    if (state.saw_JFIF_marker == 0 || state.density_unit >= units.size() || saysNothing) {
        return std::nullopt;
    }
    return Resolution::checked(state.X_density, state.Y_density, units[state.density_unit]);
}

double roundingError(const Resolution& resolution) {
    const auto error = [](double value) {
        return std::abs(std::clamp(std::round(value), 1.0, 65535.0) / value - 1);
    };
    return std::max(error(resolution.x), error(resolution.y));
}

} // namespace

Metadata readJpegMetadata(JpegInput& input) {
    const jpeg_decompress_struct& state = input.state;
    Metadata metadata;
    for (jpeg_saved_marker_ptr segment = state.marker_list; segment != nullptr;
         segment = segment->next) {
        readSegment(*segment, metadata);
    }
    JOCTET* profile = nullptr;
    unsigned profileBytes = 0;
    input.guard.run([&] { jpeg_read_icc_profile(&input.state, &profile, &profileBytes); });
    const std::unique_ptr<void, void (*)(void*)> owner(profile, std::free);
    metadata.profile = copyOfBytes(profile, profileBytes);

    metadata.resolution = jfifResolution(state);
    if (!metadata.resolution) {
        metadata.resolution = Exif(metadata.exif).resolution();
    }
    metadata.jpeg = {state.num_components > 1 &&
                         state.max_h_samp_factor * state.max_v_samp_factor >
                             state.comp_info[1].h_samp_factor * state.comp_info[1].v_samp_factor,
                     state.progressive_mode != 0};
    return metadata;
}

void setJpegResolution(JpegOutput& output, const std::optional<Resolution>& resolution,
                       Notices& notices) {
    jpeg_compress_struct& state = output.state;
    state.density_unit = 0;
    state.X_density = state.Y_density = 1;
    if (!resolution) {
        return;
    }
    // JFIF has whole numbers only, so the other unit may serve better.
    const std::array choices{*resolution, resolution->in(Resolution::Unit::Inch),
                             resolution->in(Resolution::Unit::Centimeter)};
    const Resolution best = *std::ranges::min_element(choices, {}, roundingError);
    // A JFIF segment also declares three channels to be YCbCr, so RGB must not have one.
    state.write_JFIF_header = state.jpeg_color_space != JCS_RGB ? TRUE : FALSE;
    state.density_unit = static_cast<UINT8>(best.unit);
    state.X_density = static_cast<UINT16>(std::clamp(std::round(best.x), 1.0, 65535.0));
    state.Y_density = static_cast<UINT16>(std::clamp(std::round(best.y), 1.0, 65535.0));
    constexpr double unnoticed = 0.0005;
    if (state.write_JFIF_header == 0) {
        notices << Text::tr("Not carried over: %1.").arg(Text::tr("resolution"));
    } else if (roundingError(best) > unnoticed) {
        notices << Text::tr("The resolution was rounded to a whole number, as JPEG requires.");
    }
}

void writeJpegSegments(JpegOutput& output, const Metadata& metadata, Notices& notices) {
    const auto write = [&](const SegmentKind& kind, const QByteArray& content,
                           const QString& name) {
        const QByteArray bytes = QByteArrayView(kind.prefix).toByteArray() + content;
        if (bytes.size() > largestSegment) {
            notices << Text::tr("Left out, as it is too long for JPEG: %1.").arg(name);
        } else if (!content.isEmpty()) {
            output.guard.run([&] {
                jpeg_write_marker(&output.state, kind.marker, unsignedBytes(bytes),
                                  static_cast<unsigned>(bytes.size()));
            });
        }
    };
    write(exifSegment, metadata.exif, "EXIF");
    write(xmpSegment, metadata.xmp, "XMP");
    // A profile is split over numbered segments, and the number is one byte.
    constexpr qsizetype largestProfile = qsizetype{255} * (largestSegment - 14);
    if (metadata.profile.size() > largestProfile) {
        notices << Text::tr("Left out, as it is too long for JPEG: %1.")
                       .arg(Text::tr("colour profile"));
    } else if (!metadata.profile.isEmpty()) {
        output.guard.run([&] {
            jpeg_write_icc_profile(&output.state, unsignedBytes(metadata.profile),
                                   static_cast<unsigned>(metadata.profile.size()));
        });
    }
    if (!metadata.iptc.isEmpty()) {
        write(photoshopSegment, asPhotoshopResource(metadata.iptc), "IPTC");
    }
    for (const TextEntry& entry : metadata.text) {
        write(commentSegment, entry.asLine().toUtf8(), entry.key);
    }
}

} // namespace turnstone::io
