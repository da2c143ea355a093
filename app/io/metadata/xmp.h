// Edits to XMP packets.
#pragma once

#include "app/io/metadata/metadata.h"

#include <QMap>

namespace turnstone::io {

inline constexpr const char* rdfNamespace = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
inline constexpr const char* depthNamespace = "http://ns.google.com/photos/1.0/depthmap/";

/// Turnstone's own properties, by name, in its own namespace.
using OwnProperties = QMap<QString, QString>;

[[nodiscard]] OwnProperties ownProperties(const Metadata& metadata);

/// Replaces all of them. A packet is made if there is none, and dropped if only they were in it.
void setOwnProperties(Metadata& metadata, const OwnProperties& properties);

/// Joins the extended packet to the first, for the formats that have room for it there.
void joinExtendedXmp(Metadata& metadata);

/// Moves a packet that is longer than this into an extended one, and makes the first name it. Gives
/// that name, or nothing if there is no extended packet.
QByteArray splitExtendedXmp(Metadata& metadata, qsizetype longest);

/// One of the files that Google's container directory lists. The first is the picture itself.
struct ContainerItem {
    QString semantic;
    qint64 length = 0;
    qint64 padding = 0;
};

[[nodiscard]] QList<ContainerItem> containerItems(const Metadata& metadata);
/// Makes the directory true of the attachments as they are now.
void pointXmpAtAttachments(Metadata& metadata);
/// Leaves them out by name, with all that points to them.
void omitAttachments(Metadata& metadata);

/// Gives each picture that the XMP holds, such as a depth map, to `change`, and stores the answer.
void changePicturesInXmp(Metadata& metadata,
                         const std::function<QByteArray(const QByteArray&)>& change);
/// Leaves them out by name.
void omitPicturesInXmp(Metadata& metadata);

/// Makes sizes and places follow the page's movement. What cannot is left out by name.
void followInXmp(Metadata& metadata, Notices& notices);

} // namespace turnstone::io
