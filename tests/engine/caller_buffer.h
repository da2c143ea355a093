#pragma once

#include "tests/support/images.h"

#include <vector>

namespace turnstone::test {

/// An image as awkward as a caller may make it: unaligned, with little or nothing between its rows,
/// sometimes bottom-up, and ending where its allocation does, so that a sanitiser sees any overrun.
class CallerBuffer {
public:
    CallerBuffer(Random& random, Size size, PixelFormat format, Palette palette)
        : palette_(std::move(palette)) {
        const std::ptrdiff_t rowBytes = info(format).rowBytes(size.width);
        const std::ptrdiff_t stride = rowBytes + random.between(0, 3);
        const int lead = random.between(0, 3);
        bytes_.assign(lead + stride * (size.height - 1) + rowBytes, untouched);
        view_ = {bytes_.data() + lead, size, stride, format, palette_};
        if (random.oneIn(4)) {
            view_ = {view_.row(size.height - 1), size, -stride, format, palette_};
        }
    }

    CallerBuffer(Random& random, ImageView image)
        : CallerBuffer(random, image.size, image.format,
                       Palette(image.palette.begin(), image.palette.end())) {
        forEachPixel(image.size, [&](Position at) { setPixel(view_, at, pixelAt(image, at)); });
    }

    [[nodiscard]] MutableImageView view() const { return view_; }

    /// Whether every bit outside the pixels is as it was. Spoils the pixels.
    [[nodiscard]] bool surroundingsAreIntact() {
        const int bits = info(view_.format).bitsPerSample;
        const int sample = untouched * 0x0101'0101 >> (32 - bits);
        // The pattern repeats every two bits, so only 1-bit pixels alternate.
        forEachPixel(view_.size, [&](Position at) {
            const int value = bits == 1 ? at.x % 2 : sample;
            setPixel(view_, at, {value, value, value, value});
        });
        return std::ranges::all_of(bytes_, [](std::uint8_t byte) { return byte == untouched; });
    }

private:
    static constexpr std::uint8_t untouched = 0x55;

    Palette palette_;
    std::vector<std::uint8_t> bytes_;
    MutableImageView view_;
};

} // namespace turnstone::test
