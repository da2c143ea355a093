#include "app/io/tiff/tiff_fields.h"

#include "app/io/metadata/exif.h"
#include "app/io/metadata/xml.h"
#include "app/io/tiff/georeference.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <tiff.h>

namespace turnstone::io {
namespace {

constexpr Tag layersTag = 37724;
constexpr Tag imageJLengthsTag = 50838;
constexpr Tag imageJDataTag = 50839;

bool isOneOf(const Field& field, std::initializer_list<Tag> tags) {
    return std::ranges::count(tags, field.tag) > 0;
}

bool isImageJs(const Field& field) {
    return isOneOf(field, {imageJLengthsTag, imageJDataTag});
}

bool givesValueRange(const Field& field) {
    return isOneOf(field, {TIFFTAG_MINSAMPLEVALUE, TIFFTAG_MAXSAMPLEVALUE, TIFFTAG_SMINSAMPLEVALUE,
                           TIFFTAG_SMAXSAMPLEVALUE});
}

bool givesCurves(const Field& field) {
    return isOneOf(field,
                   {TIFFTAG_TRANSFERFUNCTION, TIFFTAG_GRAYRESPONSECURVE, TIFFTAG_GRAYRESPONSEUNIT});
}

/// Empty if it says nothing that a person could miss.
QString nameOf(const Field& field) {
    if (field.tag == TIFFTAG_PAGENUMBER) {
        return field.whole(0) > 0 || field.whole(1) > 1 ? Text::tr("the page number") : QString();
    }
    if (field.tag == TIFFTAG_SUBFILETYPE ||
        (field.tag == TIFFTAG_INKSET && field.whole() == INKSET_CMYK)) {
        return {};
    }
    for (const auto& [applies, words] :
         {std::pair(isGeoreference(field.tag), Text::tr("the map coordinates")),
          {describesStack(field), Text::tr("the description of the image stack")},
          {isImageJs(field), Text::tr("ImageJ's selections, labels and colour tables")},
          {field.tag == layersTag, Text::tr("Photoshop's layers")},
          {givesValueRange(field), nameOfValueRange()},
          {isOneOf(field, {TIFFTAG_XPOSITION, TIFFTAG_YPOSITION}), nameOfPosition()},
          {givesCurves(field) ||
               isOneOf(field, {TIFFTAG_WHITEPOINT, TIFFTAG_PRIMARYCHROMATICITIES}),
           nameOfColorPart()}}) {
        if (applies) {
            return words;
        }
    }
    return nameOfUnknownPart();
}

void followPhysicalSize(XmlDocument& document, const XmlNode& pixels, Metadata& metadata) {
    const Movement& movement = metadata.movement;
    const auto valueOf = [&](const char* name) {
        return pixels.below(name) ? pixels.below(name)->value : QString();
    };
    const std::array pairs{std::pair("PhysicalSizeX", "PhysicalSizeY"),
                           std::pair("PhysicalSizeXUnit", "PhysicalSizeYUnit")};
    if (movement.keepsAxes() || std::ranges::all_of(pairs, [&](auto pair) {
            return valueOf(pair.first) == valueOf(pair.second);
        })) {
        return;
    }
    const bool canSwap = movement.swapsAxes() && std::ranges::all_of(pairs, [&](auto pair) {
                             return valueOf(pair.first).isEmpty() == valueOf(pair.second).isEmpty();
                         });
    for (const auto& [across, down] : pairs) {
        if (canSwap) {
            document.set(pixels.below(across), valueOf(down));
            document.set(pixels.below(down), valueOf(across));
        } else {
            document.remove(pixels.below(across));
            document.remove(pixels.below(down));
            metadata.omit(
                Text::tr("the physical size of a pixel, which is not the same both ways"));
        }
    }
}

/// None if it cannot be understood, or describes pages of another size too.
std::optional<QByteArray> followedOme(const QByteArray& xml, Metadata& metadata) {
    const Movement& movement = metadata.movement;
    XmlDocument document(xml);
    for (const XmlNode& node : document.nodes()) {
        if (node.name == "Pixels") {
            const XmlNode* width = node.below("SizeX");
            const XmlNode* height = node.below("SizeY");
            if (width == nullptr || height == nullptr ||
                Size{width->value.toInt(), height->value.toInt()} != movement.from) {
                return std::nullopt;
            }
            document.set(width, QString::number(movement.to.width));
            document.set(height, QString::number(movement.to.height));
            followPhysicalSize(document, node, metadata);
        } else if (node.name == "ROI" || node.name == "ROIRef") {
            document.remove(&node);
            metadata.omit(nameOfRegions());
        }
    }
    return document.isUnderstood() ? std::optional(document.bytes()) : std::nullopt;
}

/// tifffile lists the lengths of all axes. The last two before any channels are the page's.
std::optional<QByteArray> followedShape(const QByteArray& json, const Movement& movement) {
    QJsonObject object = QJsonDocument::fromJson(json).object();
    QJsonArray shape = object.value("shape").toArray();
    for (qsizetype at = shape.size() - 2; at >= 0; --at) {
        if (Size{shape.at(at + 1).toInt(), shape.at(at).toInt()} == movement.from) {
            shape[at] = movement.to.height;
            shape[at + 1] = movement.to.width;
            object["shape"] = shape;
            return QJsonDocument(object).toJson(QJsonDocument::Compact);
        }
    }
    return std::nullopt;
}

void followStack(Metadata& metadata) {
    const Field* description = find(metadata.tiffFields, TIFFTAG_IMAGEDESCRIPTION);
    if (!description || !describesStack(*description) || isImageJStack(metadata)) {
        return;
    }
    const QByteArray text = description->text();
    if (const auto followed = text.startsWith('{') ? followedShape(text, metadata.movement)
                                                   : followedOme(text, metadata)) {
        put(metadata.tiffFields, Field::ofText(TIFFTAG_IMAGEDESCRIPTION, *followed));
    } else {
        leaveStack(metadata);
    }
}

/// ImageJ's data starts with a list of the kinds that it holds, in the file's byte order.
bool holdsImageJSelections(const Directory& fields) {
    const Field* data = find(fields, imageJDataTag);
    const QByteArray kinds =
        data ? data->bytes.left(wholeIn(fields, imageJLengthsTag)) : QByteArray();
    return std::ranges::any_of(std::array{"roi ", " ior", "over", "revo"},
                               [&](const char* kind) { return kinds.contains(kind); });
}

} // namespace

bool describesStack(const Field& field) {
    return field.tag == TIFFTAG_IMAGEDESCRIPTION &&
           (field.bytes.startsWith("ImageJ=") ||
            field.bytes.contains("openmicroscopy.org/Schemas/OME") ||
            (field.bytes.startsWith('{') && field.bytes.contains(R"("shape":)")));
}

bool isImageJStack(const Metadata& metadata) {
    const Field* description = find(metadata.tiffFields, TIFFTAG_IMAGEDESCRIPTION);
    return description != nullptr && description->bytes.startsWith("ImageJ=");
}

void omitTiffFields(Metadata& metadata, const std::function<bool(const Field&)>& leaves) {
    std::erase_if(metadata.tiffFields, [&](const Field& field) {
        const bool goes = leaves(field);
        if (goes) {
            metadata.omit(nameOf(field), field.tag == layersTag ? Omission::Weight::Picture
                                                                : Omission::Weight::Detail);
        }
        return goes;
    });
}

void leaveStack(Metadata& metadata) {
    omitTiffFields(metadata,
                   [](const Field& field) { return describesStack(field) || isImageJs(field); });
}

void settleTiffMetadata(PageInfo& page, const WriteOptions& /*options*/) {
    Metadata& metadata = page.metadata;
    if (Exif exif(metadata.exif); exif.hasThumbnail()) {
        exif.setThumbnail({});
        metadata.exif = exif.bytes();
        metadata.omit(nameOfThumbnail());
    } else if (exif.isDamaged()) {
        metadata.omit(nameOfDamagedPart());
    }
    if (metadata.tiff && metadata.tiff->format != page.format) {
        omitTiffFields(metadata, [](const Field& field) {
            return givesValueRange(field) || givesCurves(field);
        });
        leaveStack(metadata);
    }
    if (!metadata.movement.isNone()) {
        followStack(metadata);
        followGeoreference(metadata.tiffFields, metadata.movement);
        const bool hasSelections = holdsImageJSelections(metadata.tiffFields);
        omitTiffFields(metadata, [&](const Field& field) {
            return field.tag == layersTag || (hasSelections && isImageJs(field)) ||
                   cannotFollow(field.tag, metadata.movement);
        });
    }
}

} // namespace turnstone::io
