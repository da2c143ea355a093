// Decoding and encoding, through libjpeg.
#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

/// Size, pixel format and `Metadata::jpeg`.
[[nodiscard]] PageInfo readJpegHeader(const QByteArray& file);

/// Whether a file had its end marker. If not, it is read only if all of its pixels are there.
enum class JpegEnding { Own, Supplied };

Notices decodeJpeg(const QByteArray& file, JpegEnding ending, MutableImageView image,
                   const std::stop_token& stop);

/// The style has a table for each channel. The result has no metadata.
[[nodiscard]] QByteArray encodedJpeg(ImageView image, const JpegStyle& style,
                                     const std::stop_token& stop);

/// libjpeg's for a quality: one for brightness and one for colour.
[[nodiscard]] std::array<JpegStyle::Table, 2> standardJpegTables(int quality);
/// From a stream that has only tables, as TIFF stores them.
[[nodiscard]] JpegStyle readJpegTables(const QByteArray& stream);

} // namespace turnstone::io
