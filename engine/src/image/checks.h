// What the front door checks about images, so that kernels need check nothing.
#pragma once

#include <turnstone/image.h>

namespace turnstone {

void checkSize(Size size);
void checkPalette(PixelFormat format, std::span<const Color> palette);
void checkSource(ImageView source);

/// For a result that is no larger than a source which already exists.
inline constexpr MemoryLimit noMemoryLimit{UINT64_MAX};

/// A target needs no palette of its own.
void checkTarget(ImageView target, Size size, PixelFormat format, ImageView source);

} // namespace turnstone
