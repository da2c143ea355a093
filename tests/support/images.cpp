#include "tests/support/images.h"

#include <cstring>

namespace turnstone::test {
namespace {

QString samplesText(const Samples& samples) {
    return QString("(%1 %2 %3 %4)").arg(samples[0]).arg(samples[1]).arg(samples[2]).arg(samples[3]);
}

QString shapeText(ImageView image) {
    return QString("%1 x %2 %3")
        .arg(image.size.width)
        .arg(image.size.height)
        .arg(info(image.format).name);
}

Palette randomPalette(Random& random, const FormatInfo& format) {
    const int most = 1 << format.bitsPerSample;
    Palette palette(random.oneIn(2) ? most : random.between(1, most));
    const bool opaque = random.oneIn(2);
    const auto level = [&] { return static_cast<std::uint8_t>(random.between(0, 255)); };
    for (Color& entry : palette) {
        entry = {level(), level(), level(), opaque ? std::uint8_t{255} : level()};
    }
    return palette;
}

} // namespace

Samples pixelAt(ImageView image, Position pixel) {
    const FormatInfo& format = info(image.format);
    const int bits = format.bitsPerSample;
    Samples samples{};
    for (int channel = 0; channel < format.channels; ++channel) {
        const int bit = (pixel.x * format.channels + channel) * bits;
        const std::uint8_t* byte = image.row(pixel.y) + bit / 8;
        if (format.isFloat()) {
            std::memcpy(&samples[channel], byte, sizeof(float));
        } else if (bits == 16) {
            std::uint16_t sample = 0;
            std::memcpy(&sample, byte, sizeof sample);
            samples[channel] = sample;
        } else {
            samples[channel] = (*byte >> (8 - bits - bit % 8)) & ((1 << bits) - 1);
        }
    }
    return samples;
}

void setPixel(MutableImageView image, Position pixel, const Samples& samples) {
    const FormatInfo& format = info(image.format);
    const int bits = format.bitsPerSample;
    for (int channel = 0; channel < format.channels; ++channel) {
        const int bit = (pixel.x * format.channels + channel) * bits;
        std::uint8_t* byte = image.row(pixel.y) + bit / 8;
        if (format.isFloat()) {
            std::memcpy(byte, &samples[channel], sizeof(float));
        } else if (bits == 16) {
            const auto sample = static_cast<std::uint16_t>(samples[channel]);
            std::memcpy(byte, &sample, sizeof sample);
        } else {
            const int shift = 8 - bits - bit % 8;
            const int others = *byte & ~(((1 << bits) - 1) << shift);
            *byte = static_cast<std::uint8_t>(others | samples[channel] << shift);
        }
    }
}

void forEachPixel(Size size, const std::function<void(Position)>& visit) {
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            visit({x, y});
        }
    }
}

int countPixels(ImageView image, const std::function<bool(const Samples&)>& matches) {
    int count = 0;
    forEachPixel(image.size, [&](Position at) { count += matches(pixelAt(image, at)) ? 1 : 0; });
    return count;
}

Image drawImage(Size size, PixelFormat format, const std::function<Samples(Position)>& samplesAt,
                Palette palette) {
    Image image(size, format, std::move(palette));
    forEachPixel(size, [&](Position at) { setPixel(image.mutableView(), at, samplesAt(at)); });
    return image;
}

Image flatImage(Size size, PixelFormat format, const Samples& samples) {
    return drawImage(size, format, [&](Position) { return samples; });
}

Image randomImage(Random& random, Size size, PixelFormat format) {
    const FormatInfo& layout = info(format);
    const Palette palette = layout.hasPalette() ? randomPalette(random, layout) : Palette();
    const int top = layout.isFloat() ? bitsOf(1)
                                     : (layout.hasPalette() ? static_cast<int>(palette.size())
                                                            : 1 << layout.bitsPerSample) -
                                           1;
    const auto noise = [&](Position at) {
        Samples samples{};
        for (int channel = 0; channel < layout.channels; ++channel) {
            const double beyond = channel == 3 ? 0 : 0.5;
            samples[channel] = layout.isFloat()
                                   ? bitsOf(static_cast<float>(random.real(-beyond, 1 + beyond)))
                                   : random.between(0, top);
        }
        const int patch = (at.x / 23 + at.y / 17) % 3;
        if (layout.hasAlphaChannel() && patch > 0) {
            samples[layout.channels - 1] = patch == 1 ? top : 0;
        }
        return samples;
    };
    return drawImage(size, format, noise, palette);
}

Image withOddFloats(Random& random, Image image) {
    constexpr int signallingNan = 0x7F80'0001;
    constexpr std::array odd{bitsOf(INFINITY), bitsOf(-INFINITY), bitsOf(NAN), ~0,
                             signallingNan,    bitsOf(-0.0F)};
    const FormatInfo& format = info(image.format());
    const auto [width, height] = image.size();
    for (int i = 0; format.isFloat() && i <= width * height / 2000; ++i) {
        const Position at{random.between(0, width - 1), random.between(0, height - 1)};
        Samples samples = pixelAt(image.view(), at);
        const int channel = random.between(0, format.channels - 1);
        samples[channel] = random.pick(odd);
        setPixel(image.mutableView(), at, samples);
    }
    return image;
}

Image numberedImage(Size size) {
    return drawImage(size, PixelFormat::Rgb8, [&](Position at) {
        const int number = at.y * size.width + at.x + 1;
        return Samples{number >> 16, number >> 8 & 255, number & 255};
    });
}

std::optional<Position> numberedPosition(const Samples& samples, Size size) {
    const int index = (samples[0] << 16 | samples[1] << 8 | samples[2]) - 1;
    if (index < 0 || index >= size.width * size.height) {
        return std::nullopt;
    }
    return Position{index % size.width, index / size.width};
}

Image pageOfMarks() {
    Random random;
    Image page = flatImage({1200, 1600}, PixelFormat::Grey1, {1});
    for (int baseline = 180; baseline < 1450; baseline += 32) {
        for (int left = 140; left < 1050; left += random.oneIn(5) ? 22 : random.between(10, 13)) {
            const int height = random.oneIn(4) ? 18 : 12;
            forEachPixel({8, height}, [&](Position at) {
                if (at.x < 2 || at.x > 5 || at.y < 2) {
                    setPixel(page.mutableView(), {left + at.x, baseline - at.y}, {});
                }
            });
        }
    }
    return page;
}

Image middleOf(ImageView image, Size size) {
    const Position corner{(image.size.width - size.width) / 2,
                          (image.size.height - size.height) / 2};
    return drawImage(
        size, image.format,
        [&](Position at) {
            return pixelAt(image, {corner.x + at.x, corner.y + at.y});
        },
        Palette(image.palette.begin(), image.palette.end()));
}

QString difference(ImageView actual, ImageView expected) {
    if (actual.size != expected.size || actual.format != expected.format) {
        return shapeText(actual) + ", not " + shapeText(expected);
    }
    if (!std::ranges::equal(actual.palette, expected.palette)) {
        return "another palette";
    }
    const std::ptrdiff_t rowBytes = info(actual.format).rowBytes(actual.size.width);
    for (int y = 0; y < actual.size.height; ++y) {
        if (std::memcmp(actual.row(y), expected.row(y), rowBytes) == 0) {
            continue;
        }
        for (int x = 0; x < actual.size.width; ++x) {
            if (pixelAt(actual, {x, y}) != pixelAt(expected, {x, y})) {
                return QString("%1, not %2, at %3, %4")
                    .arg(samplesText(pixelAt(actual, {x, y})),
                         samplesText(pixelAt(expected, {x, y})))
                    .arg(x)
                    .arg(y);
            }
        }
    }
    return {};
}

QString describe(const Request& request, ImageView source) {
    const Point center = request.center.value_or(source.size.middle());
    return QString("%1 by %2 on %3 about %4, %5 of %6")
        .arg(info(request.method.value_or(defaultMethod(source.format))).name)
        .arg(request.angle.degrees(), 0, 'g', 17)
        .arg(info(request.canvas).name)
        .arg(center.x)
        .arg(center.y)
        .arg(shapeText(source));
}

std::vector<MethodInfo> methodsForAnyImage() {
    std::vector<MethodInfo> rows(methods().begin(), methods().end());
    std::erase_if(rows, [](const MethodInfo& row) { return row.method == Method::Reversible; });
    return rows;
}

std::optional<ErrorCode> errorFrom(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.code();
    }
    return std::nullopt;
}

} // namespace turnstone::test
