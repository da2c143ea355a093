#pragma once

#include "app/io/page.h"

namespace turnstone::io {

/// The most pages, or frames of an animation, in one file.
inline constexpr int maxPages = 10'000;

inline constexpr int defaultJpegQuality = 92;

struct ReadOptions {
    MemoryLimit limit{};
    std::stop_token stop{};
};

/// Stripping leaves only what affects how the picture shows: resolution and colour.
enum class MetadataUse { Keep, Strip };

struct WriteOptions {
    /// From 1 to 100. With none, JPEG has `defaultJpegQuality` and WebP is lossless.
    std::optional<int> quality{};
    /// With none, a TIFF page keeps the compression that it had.
    std::optional<TiffCompression> compression{};
    MetadataUse metadata = MetadataUse::Keep;
    MemoryLimit limit{};
    std::stop_token stop{};
};

} // namespace turnstone::io
