#pragma once

#include <turnstone/image.h>

namespace turnstone::bench {

enum class Opacity { Opaque, Varying };

/// For 1 bit, a page of word-like marks; else smooth shapes with a little grain, as in a
/// photograph. Some peers skip blank words of a page, so noise would be unfair to them.
[[nodiscard]] Image picture(Size size, PixelFormat format, Opacity opacity = Opacity::Opaque);

} // namespace turnstone::bench
