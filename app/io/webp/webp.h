// A WebP file is a list of chunks, and so is each frame of an animation. libwebp's muxer and
// demuxer hold every frame in memory, so the chunks are handled here and only the pixels there.
#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

inline constexpr std::array<std::pair<const char*, QByteArray Metadata::*>, 3> webPMetadataChunks{
    {{"ICCP", &Metadata::profile}, {"EXIF", &Metadata::exif}, {"XMP ", &Metadata::xmp}}};

/// The keys of the raw parts that are not chunks.
inline constexpr const char* webPLossyKey = "lossy";
inline constexpr const char* webPBackgroundKey = "background";

inline constexpr int riffHeaderBytes = 12;
inline constexpr int chunkHeaderBytes = 8;
/// The flags of the chunk that starts an extended file.
inline constexpr int webPAnimationFlag = 0x02;
inline constexpr int webPAlphaFlag = 0x10;
/// The flags of a frame.
inline constexpr int webPDisposeFlag = 1;
inline constexpr int webPNoBlendFlag = 2;

[[nodiscard]] std::unique_ptr<Decoder> newWebPDecoder(QIODevice& device);

} // namespace turnstone::io
