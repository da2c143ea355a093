#include "app/io/tiff/tiff_metadata.h"

#include "app/io/metadata/exif.h"
#include "app/io/metadata/photoshop.h"
#include "app/io/tiff/tiff_fields.h"

#include <tiff.h>

namespace turnstone::io {
namespace {

constexpr std::array<std::pair<Tag, const char*>, 10> textTags{{
    {TIFFTAG_DOCUMENTNAME, "Title"},
    {TIFFTAG_IMAGEDESCRIPTION, "Description"},
    {TIFFTAG_MAKE, "Make"},
    {TIFFTAG_MODEL, "Model"},
    {TIFFTAG_PAGENAME, "Page Name"},
    {TIFFTAG_SOFTWARE, "Software"},
    {TIFFTAG_DATETIME, "Creation Time"},
    {TIFFTAG_ARTIST, "Author"},
    {TIFFTAG_HOSTCOMPUTER, "Source"},
    {TIFFTAG_COPYRIGHT, "Copyright"},
}};

struct BytesTag {
    Tag tag;
    FieldType type;
    QByteArray Metadata::*part;
};

constexpr std::array bytesTags{
    BytesTag{TIFFTAG_ICCPROFILE, FieldType::Undefined, &Metadata::profile},
    BytesTag{TIFFTAG_XMLPACKET, FieldType::Byte, &Metadata::xmp},
    BytesTag{TIFFTAG_RICHTIFFIPTC, FieldType::Undefined, &Metadata::iptc},
    BytesTag{TIFFTAG_PHOTOSHOP, FieldType::Byte, &Metadata::photoshop}};

/// `Metadata` has these in another form, and sub-images and free space are not carried.
bool isSaidAfresh(const Field& field) {
    constexpr std::array<Tag, 8> tags{
        TIFFTAG_ORIENTATION, TIFFTAG_XRESOLUTION,  TIFFTAG_YRESOLUTION, TIFFTAG_RESOLUTIONUNIT,
        TIFFTAG_SUBIFD,      TIFFTAG_OSUBFILETYPE, TIFFTAG_FREEOFFSETS, TIFFTAG_FREEBYTECOUNTS};
    return isCodingTag(field.tag) || std::ranges::count(tags, field.tag) > 0;
}

/// Text that has no tag of its own, or whose tag is taken, joins the description.
void putText(Directory& fields, const QList<TextEntry>& text) {
    QByteArrayList description;
    for (const TextEntry& entry : text) {
        const auto* row = std::ranges::find_if(
            textTags, [&](const auto& each) { return entry.key == each.second; });
        if (row != textTags.end() && !find(fields, row->first)) {
            put(fields, Field::ofText(row->first, entry.bytes()));
        } else {
            description << entry.asLine();
        }
    }
    if (!description.isEmpty()) {
        const Field* own = find(fields, TIFFTAG_IMAGEDESCRIPTION);
        description.prepend(own ? own->text() : QByteArray());
        put(fields, Field::ofText(TIFFTAG_IMAGEDESCRIPTION, description.join('\n').trimmed()));
    }
}

} // namespace

bool isCodingTag(Tag tag) {
    constexpr std::array<Tag, 23> tags{
        TIFFTAG_IMAGEWIDTH,      TIFFTAG_IMAGELENGTH,     TIFFTAG_BITSPERSAMPLE,
        TIFFTAG_COMPRESSION,     TIFFTAG_PHOTOMETRIC,     TIFFTAG_FILLORDER,
        TIFFTAG_STRIPOFFSETS,    TIFFTAG_SAMPLESPERPIXEL, TIFFTAG_ROWSPERSTRIP,
        TIFFTAG_STRIPBYTECOUNTS, TIFFTAG_PLANARCONFIG,    TIFFTAG_GROUP3OPTIONS,
        TIFFTAG_GROUP4OPTIONS,   TIFFTAG_PREDICTOR,       TIFFTAG_COLORMAP,
        TIFFTAG_EXTRASAMPLES,    TIFFTAG_SAMPLEFORMAT,    TIFFTAG_JPEGTABLES,
        TIFFTAG_MATTEING,        TIFFTAG_DATATYPE,        TIFFTAG_IMAGEDEPTH,
        TIFFTAG_TILEDEPTH,       TIFFTAG_LERC_PARAMETERS};
    return std::ranges::count(tags, tag) > 0 ||
           (tag >= TIFFTAG_TILEWIDTH && tag <= TIFFTAG_CONSECUTIVEBADFAXLINES) ||
           (tag >= TIFFTAG_JPEGPROC && tag <= TIFFTAG_REFERENCEBLACKWHITE);
}

Metadata readTiffMetadata(Directory fields, ByteOrder order) {
    Metadata metadata{resolutionIn(fields)};
    std::erase_if(fields, isSaidAfresh);
    // They are runs of bytes, whatever type the field claims.
    for (const auto& [tag, type, part] : bytesTags) {
        metadata.*part = take(fields, tag).value_or(Field()).bytes;
    }
    readPhotoshopResources(QByteArray(metadata.photoshop), metadata);
    Directory exif;
    for (const Tag tag : {exifDirectoryTag, gpsDirectoryTag}) {
        if (auto pointer = take(fields, tag)) {
            exif.push_back(std::move(*pointer));
        }
    }
    // A camera's make and model belong with its other data, so where there is any, the text joins
    // it.
    const bool hasExif = !exif.empty();
    for (const auto& [tag, key] : textTags) {
        const Field* text = find(fields, tag);
        if (!text || text->type != FieldType::Ascii || describesStack(*text)) {
            continue;
        }
        if (hasExif) {
            exif.push_back(*text);
        } else if (!text->text().isEmpty()) {
            metadata.text << TextEntry::ofUnknownEncoding(key, text->text());
        }
        take(fields, tag);
    }
    metadata.exif = hasExif ? Exif::of(exif, order) : QByteArray();
    metadata.tiffFields = std::move(fields);
    return metadata;
}

Directory tiffFieldsOf(const Metadata& metadata) {
    Directory fields = Exif(metadata.exif).fields();
    std::erase_if(fields, isSaidAfresh);
    for (const Field& field : metadata.tiffFields) {
        put(fields, field);
    }
    putText(fields, metadata.text);
    for (const auto& [tag, type, part] : bytesTags) {
        if (!(metadata.*part).isEmpty()) {
            put(fields, {tag, type, metadata.*part});
        }
    }
    if (const auto& resolution = metadata.resolution) {
        put(fields, Field::ofFraction(TIFFTAG_XRESOLUTION, resolution->x));
        put(fields, Field::ofFraction(TIFFTAG_YRESOLUTION, resolution->y));
        put(fields, Field::ofWholes(TIFFTAG_RESOLUTIONUNIT, FieldType::Short,
                                    {static_cast<int>(resolution->unit) + 1}));
    }
    if (metadata.orientation != Orientation::Unchanged) {
        put(fields, Field::ofWholes(TIFFTAG_ORIENTATION, FieldType::Short,
                                    {static_cast<int>(metadata.orientation)}));
    }
    return fields;
}

} // namespace turnstone::io
