#include "app/io/fit_metadata.h"

#include "app/io/companions.h"
#include "app/io/metadata/exif.h"
#include "app/io/metadata/photoshop.h"
#include "app/io/metadata/xmp.h"
#include "app/io/tiff/tiff_fields.h"

namespace turnstone::io {
namespace {

/// Details go as was asked. Only the pictures among what goes are worth a notice.
void strip(Metadata& metadata) {
    omitAttachments(metadata);
    omitPicturesInXmp(metadata);
    omitTiffFields(metadata, [](const Field&) { return true; });
    for (QByteArray* part : {&metadata.exif, &metadata.xmp, &metadata.extendedXmp, &metadata.iptc,
                             &metadata.photoshop}) {
        part->clear();
    }
    metadata.text.clear();
    metadata.omitRawParts([](const RawPart& part) { return part.role == RawPart::Role::Note; });
    metadata.omissions.removeIf(
        [](const Omission& each) { return each.weight == Omission::Weight::Detail; });
}

void omitWhatIsNotHeld(Metadata& metadata, const FileFormatInfo& file) {
    const auto check = [&]<class Part>(Holds kind, Part& part, const QString& name) {
        if (!file.holds.testFlag(kind) && !std::exchange(part, {}).isEmpty()) {
            metadata.omit(name);
        }
    };
    if (!file.holds.testFlag(Holds::Resolution) && metadata.resolution &&
        !(file.holds.testFlag(Holds::ExifAndXmp) && Exif(metadata.exif).resolution())) {
        metadata.resolution.reset();
        metadata.omit(Text::tr("resolution"));
    }
    if (!file.holds.testFlag(Holds::Animation) && std::exchange(metadata.frame, {})) {
        metadata.omit(Text::tr("the animation's timing"));
    }
    if (file.format != FileFormat::Jpeg) {
        omitAttachments(metadata);
        joinExtendedXmp(metadata);
    }
    if (!file.holds.testFlag(Holds::ExifAndXmp)) {
        omitPicturesInXmp(metadata);
    }
    check(Holds::Profile, metadata.profile, nameOfProfile());
    check(Holds::ExifAndXmp, metadata.exif, Text::tr("the camera's data (EXIF)"));
    check(Holds::ExifAndXmp, metadata.xmp, Text::tr("descriptions and ratings (XMP)"));
    check(Holds::Iptc, metadata.iptc, Text::tr("captions and keywords (IPTC)"));
    check(Holds::Iptc, metadata.photoshop, Text::tr("Photoshop's own data"));
    check(Holds::Text, metadata.text, Text::tr("text"));
    metadata.omitRawParts([&](const RawPart& part) { return part.format != file.format; });
    if (file.format != FileFormat::Tiff) {
        omitTiffFields(metadata, [](const Field&) { return true; });
        omitBands(metadata);
        metadata.tiff.reset();
    }
}

QString namesOf(const QList<Omission>& omissions) {
    QStringList names;
    for (const Omission& omission : omissions) {
        names << omission.name;
    }
    names.removeDuplicates();
    return names.join("; ");
}

} // namespace

Notices noticeOfOmissions(const QList<Omission>& omissions) {
    return omissions.isEmpty() ? Notices()
                               : Notices(Text::tr("Not carried over: %1.").arg(namesOf(omissions)));
}

void fitMetadata(PageInfo& page, const Destination& destination) {
    Metadata& metadata = page.metadata;
    const FileFormatInfo& file = info(destination.format);
    if (destination.options.metadata == MetadataUse::Strip) {
        strip(metadata);
    }
    const QList<Omission> unread = std::exchange(metadata.omissions, {});
    omitWhatIsNotHeld(metadata, file);
    const QList<Omission> notHeld = std::exchange(metadata.omissions, unread);

    page.move(QTransform(), page.size); // A page that has not moved has no sizes there yet.
    Exif exif(metadata.exif);
    exif.follow(metadata);
    metadata.exif = exif.bytes();
    followInXmp(metadata, page.notices);
    followInPhotoshop(metadata);
    if (file.settleMetadata) {
        file.settleMetadata(page, destination.options);
    }
    planCompanions(page, destination.options);

    if (!notHeld.isEmpty()) {
        page.notices << Text::tr("Left out, as %1 cannot hold it here: %2.")
                            .arg(file.title, namesOf(notHeld));
    }
    page.notices += noticeOfOmissions(metadata.omissions);
    metadata.omissions += notHeld;
}

} // namespace turnstone::io
