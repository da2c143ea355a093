#include "app/io/metadata/metadata.h"

#include "app/io/messages.h"

namespace turnstone::io {

TextEntry TextEntry::ofUnknownEncoding(const QString& key, const QByteArray& bytes) {
    const QByteArray text(bytes.constData()); // Up to any terminator.
    return {key, text.isValidUtf8() ? QString::fromUtf8(text) : QString::fromLatin1(text), bytes};
}

void Metadata::omit(const QString& name, Omission::Weight weight) {
    if (!name.isEmpty() && !omissions.contains(Omission{name, weight})) {
        omissions.append({name, weight});
    }
}

void Metadata::omitRawParts(const std::function<bool(const RawPart&)>& leaves) {
    rawParts.removeIf([&](const RawPart& part) {
        const bool goes = leaves(part);
        if (goes && part.role != RawPart::Role::Coding) {
            omit(part.name);
        }
        return goes;
    });
}

const RawPart* Metadata::rawPart(FileFormat format, QByteArrayView key) const {
    const auto found = std::ranges::find_if(
        rawParts, [&](const RawPart& part) { return part.format == format && part.key == key; });
    return found == rawParts.end() ? nullptr : &*found;
}

void omitBands(Metadata& metadata) {
    if (metadata.tiff && !std::exchange(metadata.tiff->bandKinds, {}).empty()) {
        metadata.omit(Text::tr("the extra bands, such as infrared"), Omission::Weight::Picture);
    }
}

QString nameOfUnknownPart() {
    return Text::tr("another program's own data");
}

QString nameOfTrailingBytes() {
    return Text::tr("the data after the picture");
}

QString nameOfDamagedPart() {
    return Text::tr("metadata that is damaged");
}

QString nameOfColorPart() {
    return Text::tr("the description of the colour space");
}

QString nameOfProfile() {
    return Text::tr("colour profile");
}

QString nameOfThumbnail() {
    return Text::tr("the old thumbnail");
}

QString nameOfVideo() {
    return Text::tr("the motion photo's video");
}

QString nameOfCredentials() {
    return Text::tr("the content credentials, which would no longer be valid");
}

QString nameOfGainMap() {
    return Text::tr("the HDR gain map");
}

QString nameOfDepthMap() {
    return Text::tr("the depth map");
}

QString nameOfSecondPicture() {
    return Text::tr("a second picture");
}

QString nameOfValueRange() {
    return Text::tr("the range of the values");
}

QString nameOfPosition() {
    return Text::tr("the picture's place and scale");
}

QString nameOfRegions() {
    return Text::tr("the marked regions, such as faces");
}

} // namespace turnstone::io
