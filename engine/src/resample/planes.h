// Methods that work in floating point see an image as one plane for each channel, with values from
// 0 to 1, colour multiplied by alpha, and in linear light if that was asked for. Samples that are
// floats already keep their range.
#pragma once

#include "support/scratch.h"

#include <turnstone/request.h>

namespace turnstone {

/// Floats in the widest vector.
inline constexpr int floatsPerLine = cacheLine / sizeof(float);

/// The same place in each channel's plane.
struct PlaneRow {
    float* first = nullptr;
    std::ptrdiff_t step = 0; ///< From one plane to the next.

    [[nodiscard]] float* operator[](int channel) const { return first + channel * step; }
    [[nodiscard]] PlaneRow from(int x) const { return {first + x, step}; }
};

/// Rows have room for a vector past their end.
class Planes {
public:
    Planes(Size size, int channels)
        : height_(size.height),
          memory_(std::ptrdiff_t{size.width + floatsPerLine} * std::ptrdiff_t{sizeof(float)},
                  size.height * channels) {}

    [[nodiscard]] std::ptrdiff_t stride() const {
        return memory_.stride() / std::ptrdiff_t{sizeof(float)};
    }
    [[nodiscard]] PlaneRow row(int y = 0) {
        return {reinterpret_cast<float*>(memory_.row(y)), height_ * stride()};
    }

private:
    int height_;
    Scratch memory_;
};

/// The format has whole bytes and no palette. Whole vectors of floats are written or read, but no
/// byte outside the `count` pixels is touched.
void decodeRow(const std::uint8_t* pixels, int count, PixelFormat format, Light light, PlaneRow to);

/// Overshoot is clamped, unless the format has floats.
void encodeRow(PlaneRow from, int count, PixelFormat format, Light light, std::uint8_t* pixels);

} // namespace turnstone
