// The vector loops of scaling. A line of sums is a row of pixels with each sample as a float, and
// with colour multiplied by alpha. Formats have whole bytes and no palette.
#pragma once

#include "scale/tent_filter.h"

#include <turnstone/image.h>

namespace turnstone {

/// How many samples past the end of a row or a line the loops may touch, other than the target's.
inline constexpr int scaleOverrun = 64;

/// Whether a line holds the sums of earlier rows.
enum class LineSums { Fresh, Begun };

/// Adds each of `rows`, times its weight, to a line.
void addRows(ImageView rows, const float* weights, LineSums state, float* line);

/// `line` starts with the first input that `tent` uses, and has room for its padding.
void filterLine(const float* line, const TentFilter& tent, PixelFormat format, float* filtered);

void roundLine(const float* line, int width, PixelFormat format, std::uint8_t* pixels);

} // namespace turnstone
