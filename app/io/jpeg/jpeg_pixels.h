// Decoding and encoding, through libjpeg.
#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

/// Size, pixel format and `Metadata::jpeg`.
[[nodiscard]] PageInfo readJpegHeader(const QByteArray& file);
Notices decodeJpeg(const QByteArray& file, MutableImageView image, const std::stop_token& stop);

/// The result has no metadata.
[[nodiscard]] QByteArray encodedJpeg(ImageView image, const JpegStyle& style,
                                     const WriteOptions& options);

} // namespace turnstone::io
