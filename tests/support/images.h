// Images for tests, and slow, plain ways to look at their pixels.
#pragma once

#include <turnstone/rotate.h>

#include <QString>

#include <bit>
#include <functional>
#include <random>

namespace turnstone::test {

/// Seeded, and the same with every standard library.
class Random {
public:
    explicit Random(unsigned seed = 1) : engine_(seed) {}

    /// Both ends included.
    int between(int low, int high) {
        return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1));
    }
    double real(double low, double high) {
        return low + (high - low) * between(0, 1 << 30) / (1 << 30);
    }
    bool oneIn(int count) { return between(1, count) == 1; }

    template <class Range>
    auto pick(const Range& choices) {
        return std::data(choices)[between(0, static_cast<int>(std::size(choices)) - 1)];
    }

private:
    std::mt19937 engine_;
};

/// A pixel's channels, or its palette index. Unused channels are zero. A float is given by its
/// bits, so that equal samples are the very same.
using Samples = std::array<int, 4>;

[[nodiscard]] constexpr int bitsOf(float value) {
    return std::bit_cast<int>(value);
}
[[nodiscard]] constexpr float floatOf(int bits) {
    return std::bit_cast<float>(bits);
}

/// A sample as a number, in any format.
[[nodiscard]] constexpr double valueOf(int sample, const FormatInfo& format) {
    return format.isFloat() ? double{floatOf(sample)} : sample;
}

[[nodiscard]] Samples pixelAt(ImageView image, Position pixel);
void setPixel(MutableImageView image, Position pixel, const Samples& samples);

void forEachPixel(Size size, const std::function<void(Position)>& visit);
[[nodiscard]] int countPixels(ImageView image, const std::function<bool(const Samples&)>& matches);

[[nodiscard]] Image drawImage(Size size, PixelFormat format,
                              const std::function<Samples(Position)>& samplesAt,
                              Palette palette = {});
[[nodiscard]] Image flatImage(Size size, PixelFormat format, const Samples& samples);

/// Noise. Alpha comes in opaque, clear and mixed patches, and palettes are full or not by chance.
/// Floats are finite, and their colours run from −0.5 to 1.5.
[[nodiscard]] Image randomImage(Random& random, Size size, PixelFormat format);

/// Gives a few samples of an image of floats the values that arithmetic would spread or alter:
/// infinities, NaNs of several kinds, and −0. Any other image stays as it is.
[[nodiscard]] Image withOddFloats(Random& random, Image image);

/// RGB in which each pixel holds its own number, counting from one. `numberedPosition` reads it.
[[nodiscard]] Image numberedImage(Size size);
[[nodiscard]] std::optional<Position> numberedPosition(const Samples& samples, Size size);

/// A level 1-bit page whose lines of small marks stand for text.
[[nodiscard]] Image pageOfMarks();

/// The middle of `image`.
[[nodiscard]] Image middleOf(ImageView image, Size size);

/// Empty if size, format, palette and pixels are the same; else says where they first differ.
[[nodiscard]] QString difference(ImageView actual, ImageView expected);

[[nodiscard]] QString describe(const Request& request, ImageView source);

/// All but `Reversible`, which takes few formats and canvases, and so has tests of its own.
[[nodiscard]] std::vector<MethodInfo> methodsForAnyImage();

[[nodiscard]] constexpr Angle degrees(double value) {
    return Angle::fromDegrees(value);
}

/// The code of the engine's error that `action` throws, if it throws one.
[[nodiscard]] std::optional<ErrorCode> errorFrom(const std::function<void()>& action);

} // namespace turnstone::test

/// Fails with the first difference between two images.
#define COMPARE_IMAGES(actual, expected)                                                           \
    QCOMPARE(turnstone::test::difference(actual, expected), QString())
