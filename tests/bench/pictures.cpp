#include "tests/bench/pictures.h"

#include <cmath>
#include <random>

namespace turnstone::bench {
namespace {

Image page(Size size) {
    constexpr int lineHeight = 50;
    constexpr int letterHeight = 22;
    constexpr int strokeWidth = 8;
    Image image(size, PixelFormat::Grey1);
    const MutableImageView view = image.mutableView();
    const int margin = size.width / 10 / strokeWidth;
    const auto rowBytes = static_cast<int>(info(view.format).rowBytes(size.width));
    for (int y = 0; y < size.height; ++y) {
        std::fill_n(view.row(y), rowBytes, 0xFF);
        const bool inLine = y % lineHeight < letterHeight && y > size.height / 12 &&
                            y < size.height - size.height / 12;
        std::minstd_rand strokes(y / (letterHeight / 2) + 1);
        for (int x = margin; inLine && x < rowBytes - margin; ++x) {
            view.row(y)[x] = strokes() / 7 % 3 == 0 ? 0x00 : 0xFF;
        }
    }
    return image;
}

Image photograph(Size size) {
    Image image(size, PixelFormat::Rgba8);
    std::vector<double> across(size.width);
    for (int x = 0; x < size.width; ++x) {
        across[x] = std::sin(x / 61.0) + std::sin(x / 17.0) / 2;
    }
    std::minstd_rand grain(1);
    for (int y = 0; y < size.height; ++y) {
        std::uint8_t* sample = image.mutableView().row(y);
        const std::array down{std::sin(y / 43.0), std::cos(y / 29.0), std::sin(y / 97.0)};
        for (const double wave : across) {
            const auto speck = static_cast<double>(grain() % 5);
            for (const double strength : down) {
                *sample++ = static_cast<std::uint8_t>(126 + 75 * wave * strength + speck);
            }
            *sample++ = 255;
        }
    }
    return image;
}

/// Alpha that varies everywhere, which is the most work for a method that weights by it.
void addSoftAlpha(MutableImageView rgba) {
    for (int y = 0; y < rgba.size.height; ++y) {
        for (int x = 0; x < rgba.size.width; ++x) {
            rgba.row(y)[4 * x + 3] = static_cast<std::uint8_t>(128 + std::abs((x + y) % 254 - 127));
        }
    }
}

} // namespace

Image picture(Size size, PixelFormat format, Opacity opacity) {
    if (format == PixelFormat::Grey1) {
        return page(size);
    }
    Image image = photograph(size);
    if (opacity == Opacity::Varying) {
        addSoftAlpha(image.mutableView());
    }
    return convert(image.view(), format);
}

} // namespace turnstone::bench
