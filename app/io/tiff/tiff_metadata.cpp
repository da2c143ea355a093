#include "app/io/tiff/tiff_metadata.h"

#include "app/io/tiff/exif_directory.h"

#include <QMap>

namespace turnstone::io {
namespace {

struct TextTag {
    std::uint16_t tag;
    const char* key;
};

constexpr std::array textTags{
    TextTag{TIFFTAG_DOCUMENTNAME, "Title"},
    TextTag{TIFFTAG_IMAGEDESCRIPTION, "Description"},
    TextTag{TIFFTAG_MAKE, "Make"},
    TextTag{TIFFTAG_MODEL, "Model"},
    TextTag{TIFFTAG_PAGENAME, "Page Name"},
    TextTag{TIFFTAG_SOFTWARE, "Software"},
    TextTag{TIFFTAG_DATETIME, "Creation Time"},
    TextTag{TIFFTAG_ARTIST, "Author"},
    TextTag{TIFFTAG_HOSTCOMPUTER, "Source"},
    TextTag{TIFFTAG_COPYRIGHT, "Copyright"},
};

struct BytesTag {
    std::uint16_t tag;
    QByteArray Metadata::*part;
};

constexpr std::array bytesTags{BytesTag{TIFFTAG_ICCPROFILE, &Metadata::profile},
                               BytesTag{TIFFTAG_XMLPACKET, &Metadata::xmp},
                               BytesTag{TIFFTAG_RICHTIFFIPTC, &Metadata::iptc}};

struct DirectoryTag {
    std::uint16_t tag;
    ExifDirectory directory;
};

constexpr std::array directoryTags{DirectoryTag{TIFFTAG_EXIFIFD, ExifDirectory::Photo},
                                   DirectoryTag{TIFFTAG_GPSIFD, ExifDirectory::Gps}};

/// In the order of `Resolution::Unit`.
constexpr std::array<std::uint16_t, 3> tiffUnits{RESUNIT_NONE, RESUNIT_INCH, RESUNIT_CENTIMETER};

/// Tags on how the pixels were coded, which the new file says afresh.
constexpr std::array<std::uint16_t, 14> codingTags{
    TIFFTAG_IMAGEWIDTH,       TIFFTAG_IMAGELENGTH,
    TIFFTAG_BITSPERSAMPLE,    TIFFTAG_COMPRESSION,
    TIFFTAG_PHOTOMETRIC,      TIFFTAG_SAMPLESPERPIXEL,
    TIFFTAG_ORIENTATION,      TIFFTAG_XRESOLUTION,
    TIFFTAG_YRESOLUTION,      TIFFTAG_RESOLUTIONUNIT,
    TIFFTAG_YCBCRPOSITIONING, TIFFTAG_YCBCRCOEFFICIENTS,
    TIFFTAG_YCBCRSUBSAMPLING, TIFFTAG_INKSET};

template <class Table>
bool hasTag(const Table& table, std::uint32_t tag) {
    return std::ranges::any_of(table, [&](const auto& row) { return row.tag == tag; });
}

bool isAccountedFor(std::uint32_t tag) {
    return hasTag(textTags, tag) || hasTag(bytesTags, tag) || hasTag(directoryTags, tag) ||
           std::ranges::count(codingTags, tag) > 0;
}

QString tagName(const TiffHandle& tiff, std::uint32_t tag) {
    const TIFFField* field = TIFFFindField(tiff.get(), tag, TIFF_ANY);
    const bool isNamed = field != nullptr && TIFFFieldIsAnonymous(field) == 0;
    return Text::tr("tag %1").arg(isNamed ? QString(TIFFFieldName(field)) : QString::number(tag));
}

std::optional<Resolution> tiffResolution(const TiffHandle& tiff) {
    const auto x = tiff.field<float>(TIFFTAG_XRESOLUTION);
    const auto* unit = std::ranges::find(tiffUnits, tiff.shortField(TIFFTAG_RESOLUTIONUNIT));
    if (!x || unit == tiffUnits.end()) {
        return std::nullopt;
    }
    return Resolution::checked(*x, tiff.field<float>(TIFFTAG_YRESOLUTION).value_or(*x),
                               static_cast<Resolution::Unit>(unit - tiffUnits.begin()));
}

// A camera's make and model belong with its other data, so where there is any, the text joins it.
void readTextAndExif(const TiffHandle& tiff, Metadata& metadata) {
    Exif exif;
    exif.setByteOrder(TIFFIsBigEndian(tiff.get()) != 0 ? QSysInfo::BigEndian
                                                       : QSysInfo::LittleEndian);
    for (const auto& [tag, directory] : directoryTags) {
        const auto offset = tiff.field<std::uint64_t>(tag);
        const auto fields = offset ? readExifDirectory(tiff, *offset) : QList<ExifField>();
        if (!fields) {
            metadata.unread << Text::tr("EXIF data that could not be understood");
        }
        for (const ExifField& field : fields.value_or(QList<ExifField>())) {
            exif.add(directory, field);
        }
    }
    const bool hasExif = !exif.bytes().isEmpty();
    for (const auto& [tag, key] : textTags) {
        const QByteArray text = tiff.field<const char*>(tag).value_or("");
        if (!text.isEmpty() && hasExif) {
            exif.add(ExifDirectory::Image,
                     {tag, TIFF_ASCII, static_cast<std::uint32_t>(text.size() + 1), text + '\0'});
        } else if (!text.isEmpty()) {
            metadata.text.append({key, textOfUnknownEncoding(text)});
        }
    }
    metadata.exif = exif.bytes();
}

void writeTextAndExif(const TiffHandle& tiff, const Metadata& metadata, QStringList& lost) {
    Exif exif(metadata.exif);
    exif.setByteOrder(QSysInfo::ByteOrder);
    QMap<std::uint16_t, QByteArray> texts;
    for (const ExifField& field : exif.fields(ExifDirectory::Image)) {
        if (hasTag(textTags, field.tag) && field.type == TIFF_ASCII) {
            texts[field.tag] = field.bytes.constData();
        } else if (!isAccountedFor(field.tag)) {
            lost << tagName(tiff, field.tag);
        }
    }
    // Text that has no tag of its own, or whose tag is taken, joins the description.
    QByteArrayList description;
    for (const TextEntry& entry : metadata.text) {
        const auto* row =
            std::ranges::find_if(textTags, [&](TextTag tag) { return entry.key == tag.key; });
        if (row != textTags.end() && !texts.contains(row->tag)) {
            texts[row->tag] = entry.value.toUtf8();
        } else {
            description << entry.asLine().toUtf8();
        }
    }
    if (!description.isEmpty()) {
        description.prepend(texts[TIFFTAG_IMAGEDESCRIPTION]);
        texts[TIFFTAG_IMAGEDESCRIPTION] = description.join('\n').trimmed();
    }
    for (auto text = texts.cbegin(); text != texts.cend(); ++text) {
        tiff.set(text.key(), text->constData());
    }
    for (const auto& [tag, directory] : directoryTags) {
        if (const QList<ExifField> fields = exif.fields(directory); !fields.isEmpty()) {
            tiff.set(tag, appendExifDirectory(tiff, fields));
        }
    }
}

} // namespace

Metadata readTiffMetadata(const TiffHandle& tiff) {
    Metadata metadata{tiffResolution(tiff)};
    for (const auto& [tag, part] : bytesTags) {
        metadata.*part = tiff.bytesField(tag);
    }
    readTextAndExif(tiff, metadata);
    for (int i = 0; i < TIFFGetTagListCount(tiff.get()); ++i) {
        if (const std::uint32_t tag = TIFFGetTagListEntry(tiff.get(), i); !isAccountedFor(tag)) {
            metadata.unread << tagName(tiff, tag);
        }
    }
    return metadata;
}

void writeTiffMetadata(const TiffHandle& tiff, const Metadata& metadata, Notices& notices) {
    if (const auto& resolution = metadata.resolution) {
        tiff.set(TIFFTAG_XRESOLUTION, resolution->x);
        tiff.set(TIFFTAG_YRESOLUTION, resolution->y);
        tiff.set(TIFFTAG_RESOLUTIONUNIT, tiffUnits.at(static_cast<std::size_t>(resolution->unit)));
    }
    for (const auto& [tag, part] : bytesTags) {
        if (const QByteArray& bytes = metadata.*part; !bytes.isEmpty()) {
            tiff.set(tag, static_cast<std::uint32_t>(bytes.size()), bytes.constData());
        }
    }
    QStringList lost;
    writeTextAndExif(tiff, metadata, lost);
    if (!lost.isEmpty()) {
        notices << Text::tr("Not carried over: %1.").arg(lost.join(", "));
    }
}

} // namespace turnstone::io
