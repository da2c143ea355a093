#pragma once

#include "app/io/page.h"

namespace turnstone::io {

/// The most pages, or frames of an animation, in one file. The longest run has fewer.
inline constexpr int maxPages = 250'000;

inline constexpr int defaultJpegQuality = 92;

struct ReadOptions {
    MemoryLimit limit{};
    std::stop_token stop{};
};

/// Stripping leaves only what affects how the picture shows: resolution and colour.
enum class MetadataUse { Keep, Strip };

enum class JpegTables {
    Usual,  ///< Those of the quality. With none, no coarser than the source's or the default.
    Source, ///< The source's own quantisation tables and subsampling.
};

/// What a right angle or a flip does to a JPEG whose size is not a whole number of blocks.
enum class JpegEdges {
    Encode, ///< It is decoded and encoded again.
    Trim,   ///< The part-filled blocks are cut off, and the rest is moved without loss.
    Tag,    ///< Only its orientation tag changes.
};

/// When the saved file is said to have been modified.
enum class FileTime { Now, Source };

/// Whether a file may be replaced by one that holds less picture.
enum class Loss { Refuse, Allow };

struct WriteOptions {
    /// From 1 to 100. With none, JPEG and AVIF have their defaults, and WebP is lossless.
    std::optional<int> quality{};
    /// With none, a TIFF page keeps the compression that it had.
    std::optional<TiffCompression> compression{};
    MetadataUse metadata = MetadataUse::Keep;
    JpegTables tables = JpegTables::Usual;
    JpegEdges edges = JpegEdges::Encode;
    FileTime time = FileTime::Now;
    Loss loss = Loss::Refuse;
    MemoryLimit limit{};
    std::stop_token stop{};
    ParallelFor parallelFor{};
};

} // namespace turnstone::io
