// Small edits to an XMP packet. They are made in its text, so that all else stays byte for byte.
#pragma once

#include <turnstone/geometry.h>

#include <QByteArray>
#include <QMap>

namespace turnstone::io {

/// The packet made true of an upright picture of this size, with no thumbnail of the old one.
[[nodiscard]] QByteArray uprightXmp(const QByteArray& xmp, Size size);

/// Turnstone's own properties, by name, in its own namespace.
using OwnProperties = QMap<QString, QString>;

[[nodiscard]] OwnProperties ownProperties(const QByteArray& xmp);

/// Replaces all of them. A packet is made if there is none, and dropped if only they were in it.
[[nodiscard]] QByteArray withOwnProperties(const QByteArray& xmp, const OwnProperties& properties);

} // namespace turnstone::io
