// From a PNG's packed rows to pixels, and back.
#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

/// Decodes, through libpng, the file that starts with `start` and goes on from where `rest` stands.
/// If the image has an alpha channel that the file lacks, the file's clear colour fills it.
void decodePng(const QByteArray& start, QIODevice& rest, MutableImageView image, Metadata& metadata,
               const std::stop_token& stop);

/// Filters and packs the rows, and gives `take` the stream in pieces.
void encodePng(ImageView image, const WriteOptions& options,
               const std::function<void(const QByteArray&)>& take);

} // namespace turnstone::io
