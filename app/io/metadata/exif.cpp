#include "app/io/metadata/exif.h"

#include "app/io/codec.h"

#include <libexif/exif-data.h>

#include <cmath>

namespace turnstone::io {
namespace {

/// libexif reads and writes the data with the prefix that it has in JPEG.
constexpr QByteArrayView exifPrefix("Exif\0\0", 6);

constexpr unsigned exifCentimeters = 3;

ExifIfd ifdOf(ExifDirectory directory) {
    constexpr std::array ifds{EXIF_IFD_0, EXIF_IFD_EXIF, EXIF_IFD_GPS};
    return ifds.at(static_cast<std::size_t>(directory));
}

/// A field, only if it has a value of that type.
ExifEntry* entryWith(ExifData* data, ExifIfd ifd, ExifTag tag, ExifFormat type) {
    ExifEntry* entry = exif_content_get_entry(data->ifd[ifd], tag);
    const bool usable = entry != nullptr && entry->format == type && entry->data != nullptr &&
                        entry->size >= exif_format_get_size(type);
    return usable ? entry : nullptr;
}

std::optional<unsigned> wholeNumber(ExifData* data, ExifTag tag) {
    if (const ExifEntry* entry = entryWith(data, EXIF_IFD_0, tag, EXIF_FORMAT_SHORT)) {
        return exif_get_short(entry->data, exif_data_get_byte_order(data));
    }
    if (const ExifEntry* entry = entryWith(data, EXIF_IFD_0, tag, EXIF_FORMAT_LONG)) {
        return exif_get_long(entry->data, exif_data_get_byte_order(data));
    }
    return std::nullopt;
}

double fraction(ExifData* data, ExifTag tag) {
    const ExifEntry* entry = entryWith(data, EXIF_IFD_0, tag, EXIF_FORMAT_RATIONAL);
    if (entry == nullptr) {
        return 0;
    }
    const ExifRational value = exif_get_rational(entry->data, exif_data_get_byte_order(data));
    return value.denominator == 0 ? 0 : static_cast<double>(value.numerator) / value.denominator;
}

/// A number too large for its field takes the field away, which is better than a wrong one.
void updateNumber(ExifData* data, ExifIfd ifd, ExifTag tag, double value) {
    const ExifByteOrder order = exif_data_get_byte_order(data);
    constexpr ExifLong denominator = 100;
    if (ExifEntry* entry = entryWith(data, ifd, tag, EXIF_FORMAT_SHORT);
        entry != nullptr && value <= UINT16_MAX) {
        exif_set_short(entry->data, order, static_cast<ExifShort>(value));
    } else if ((entry = entryWith(data, ifd, tag, EXIF_FORMAT_LONG)) != nullptr &&
               value <= UINT32_MAX) {
        exif_set_long(entry->data, order, static_cast<ExifLong>(value));
    } else if ((entry = entryWith(data, ifd, tag, EXIF_FORMAT_RATIONAL)) != nullptr &&
               value * denominator < UINT32_MAX) {
        exif_set_rational(entry->data, order,
                          {static_cast<ExifLong>(std::round(value * denominator)), denominator});
    } else if ((entry = exif_content_get_entry(data->ifd[ifd], tag)) != nullptr) {
        exif_content_remove_entry(data->ifd[ifd], entry);
    }
}

void dropThumbnail(ExifData* data) {
    ExifContent* fields = data->ifd[EXIF_IFD_1];
    while (fields->count > 0) {
        exif_content_remove_entry(fields, fields->entries[0]);
    }
    std::free(data->data); // libexif's default allocator is the C library's.
    data->data = nullptr;
    data->size = 0;
}

} // namespace

int exifTypeBytes(std::uint16_t type) {
    return exif_format_get_size(static_cast<ExifFormat>(type));
}

Exif::Exif(const QByteArray& bytes) : data_(exif_data_new(), exif_data_unref) {
    if (!data_) {
        throw std::bad_alloc();
    }
    // By default libexif drops fields that it does not know, and invents those that it misses.
    exif_data_unset_option(data_.get(), EXIF_DATA_OPTION_IGNORE_UNKNOWN_TAGS);
    exif_data_unset_option(data_.get(), EXIF_DATA_OPTION_FOLLOW_SPECIFICATION);
    if (!bytes.isEmpty()) {
        const QByteArray prefixed = exifPrefix.toByteArray() + bytes;
        exif_data_load_data(data_.get(), unsignedBytes(prefixed),
                            static_cast<unsigned>(prefixed.size()));
    }
}

QByteArray Exif::bytes() const {
    if (std::ranges::all_of(data_->ifd, [](const ExifContent* ifd) { return ifd->count == 0; })) {
        return {};
    }
    unsigned char* saved = nullptr;
    unsigned count = 0;
    exif_data_save_data(data_.get(), &saved, &count);
    const std::unique_ptr<void, void (*)(void*)> owner(saved, std::free);
    return copyOfBytes(saved, count).mid(exifPrefix.size());
}

Orientation Exif::orientation() const {
    const unsigned number = wholeNumber(data_.get(), EXIF_TAG_ORIENTATION).value_or(0);
    return number >= 1 && number <= 8 ? static_cast<Orientation>(number) : Orientation::Unchanged;
}

std::optional<Resolution> Exif::resolution() const {
    const unsigned unit = wholeNumber(data_.get(), EXIF_TAG_RESOLUTION_UNIT).value_or(2);
    if (unit == 1) {
        return std::nullopt;
    }
    return Resolution::checked(
        fraction(data_.get(), EXIF_TAG_X_RESOLUTION), fraction(data_.get(), EXIF_TAG_Y_RESOLUTION),
        unit == exifCentimeters ? Resolution::Unit::Centimeter : Resolution::Unit::Inch);
}

void Exif::describeUpright(Size size, const std::optional<Resolution>& resolution) {
    ExifData* data = data_.get();
    dropThumbnail(data);
    updateNumber(data, EXIF_IFD_0, EXIF_TAG_ORIENTATION, 1);
    updateNumber(data, EXIF_IFD_0, EXIF_TAG_IMAGE_WIDTH, size.width);
    updateNumber(data, EXIF_IFD_0, EXIF_TAG_IMAGE_LENGTH, size.height);
    updateNumber(data, EXIF_IFD_EXIF, EXIF_TAG_PIXEL_X_DIMENSION, size.width);
    updateNumber(data, EXIF_IFD_EXIF, EXIF_TAG_PIXEL_Y_DIMENSION, size.height);
    // Turning changes a resolution only if its two numbers differ.
    if (const auto own = this->resolution(); own && resolution && own->x != own->y) {
        const Resolution now = resolution->in(own->unit);
        updateNumber(data, EXIF_IFD_0, EXIF_TAG_X_RESOLUTION, now.x);
        updateNumber(data, EXIF_IFD_0, EXIF_TAG_Y_RESOLUTION, now.y);
    }
}

void Exif::setByteOrder(QSysInfo::Endian order) {
    exif_data_set_byte_order(data_.get(), order == QSysInfo::BigEndian ? EXIF_BYTE_ORDER_MOTOROLA
                                                                       : EXIF_BYTE_ORDER_INTEL);
}

QList<ExifField> Exif::fields(ExifDirectory directory) const {
    const ExifContent* content = data_->ifd[ifdOf(directory)];
    QList<ExifField> fields;
    for (const ExifEntry* entry : std::span(content->entries, content->count)) {
        const auto type = static_cast<std::uint16_t>(entry->format);
        if (const int bytes = exifTypeBytes(type); bytes > 0 && entry->data != nullptr) {
            fields.append({static_cast<std::uint16_t>(entry->tag), type, entry->size / bytes,
                           copyOfBytes(entry->data, entry->size)});
        }
    }
    std::ranges::sort(fields, {}, &ExifField::tag);
    return fields;
}

void Exif::add(ExifDirectory directory, const ExifField& field) {
    const std::unique_ptr<ExifEntry, void (*)(ExifEntry*)> entry(exif_entry_new(),
                                                                 exif_entry_unref);
    if (!entry || (entry->data = static_cast<unsigned char*>(
                       std::malloc(field.bytes.size() + 1))) == nullptr) {
        throw std::bad_alloc();
    }
    entry->tag = static_cast<ExifTag>(field.tag);
    entry->format = static_cast<ExifFormat>(field.type);
    entry->components = field.count;
    entry->size = static_cast<unsigned>(field.bytes.size());
    std::ranges::copy(field.bytes, entry->data);
    exif_content_add_entry(data_->ifd[ifdOf(directory)], entry.get());
}

} // namespace turnstone::io
