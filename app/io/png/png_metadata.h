// Metadata in a PNG file's chunks.
#pragma once

#include "app/io/options.h"

namespace turnstone::io {

/// For any chunk that is not about the pixels themselves.
void readPngChunk(const QByteArray& name, const QByteArray& data, Metadata& metadata);

/// Notes the pixel format that some of those chunks depend on.
void notePngFormat(PageInfo& page);
/// Leaves out by name the chunks that are not true of the page any more.
void settlePngMetadata(PageInfo& page, const WriteOptions& options);

/// All the chunks before the pixels. `palette` is the chunks of that, which stand among them.
[[nodiscard]] QByteArray pngChunksOf(const Metadata& metadata, const QByteArray& palette);

} // namespace turnstone::io
