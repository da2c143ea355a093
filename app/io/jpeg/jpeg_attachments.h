// What follows the picture in a JPEG file. Two kinds of pointer say what it is: the multi-picture
// index (CIPA DC-007), and Google's container directory in the XMP.
#pragma once

#include "app/io/metadata/metadata.h"

namespace turnstone::io {

/// The multi-picture index, from its byte order mark on, and where that stands in the file.
struct PictureIndex {
    QByteArray bytes{};
    qsizetype at = 0;
};

/// Every byte from `end` on belongs to one of them.
[[nodiscard]] QList<Attachment> attachmentsOf(const QByteArray& file, qsizetype end,
                                              const PictureIndex& index, const Metadata& metadata);

/// The index made true of attachments that follow a picture of that many bytes.
[[nodiscard]] QByteArray pointedAt(const QList<Attachment>& attachments, PictureIndex index,
                                   qsizetype pictureBytes);

} // namespace turnstone::io
