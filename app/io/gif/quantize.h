// Making palette images.
#pragma once

#include <turnstone/image.h>

namespace turnstone::io {

/// GIF's pixels are opaque or clear, and nothing between.
[[nodiscard]] inline bool isClearInGif(Color color) {
    return color.alpha < 128;
}

/// A palette image with its indices at another depth, which holds them all.
[[nodiscard]] Image withIndexBits(ImageView image, int bits);

/// `Palette8` with the very same colours, if there are no more than 256.
[[nodiscard]] std::optional<Image> indexedExactly(ImageView image);

/// `Palette8` by median cut. Pixels become opaque or clear. There is no dithering, which would look
/// just like the diffusion that Turnstone's animations are made to show.
[[nodiscard]] Image quantized(ImageView image);

} // namespace turnstone::io
