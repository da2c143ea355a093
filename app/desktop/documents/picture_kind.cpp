#include "app/desktop/documents/picture_kind.h"

#include "app/operations/plan.h"

#include <numeric>
#include <set>

namespace turnstone::desktop {
namespace {

/// Of pixels spread evenly over an image.
struct Census {
    double count = 0;
    double likeTheirNeighbors = 0;
    double colorful = 0;
    std::array<double, 256> ofLightness{};
    std::set<QRgb> colors{};

    void add(QRgb color, QRgb neighbor) {
        constexpr int strongColor = 70;
        const auto [least, most] = std::minmax({qRed(color), qGreen(color), qBlue(color)});
        ++count;
        likeTheirNeighbors += color == neighbor ? 1 : 0;
        colorful += most - least > strongColor ? 1 : 0;
        ++ofLightness[qGray(color)];
        colors.insert(color);
    }

    /// Whether most of it is one light, dull tone, and a little of it is darker.
    [[nodiscard]] bool isInkOnPaper() const {
        constexpr int tone = 56;
        constexpr int darkestPaper = 110;
        const auto shareOf = [&](int from, int to) {
            return std::accumulate(ofLightness.begin() + from, ofLightness.begin() + to, 0.0) /
                   count;
        };
        for (int from = 256 - tone; from >= darkestPaper; from -= 4) {
            if (shareOf(from, from + tone) > 0.65 && shareOf(0, from) > 0.002) {
                return colorful < 0.1 * count;
            }
        }
        return false;
    }
};

Census censusOf(ImageView image, const app::Display& display) {
    constexpr int mostAlong = 96;
    const Rotation whole(image, Request());
    const int width = image.size.width;
    Census census;
    for (int y = 0; y < image.size.height; y += 1 + image.size.height / mostAlong) {
        const QImage row = display.toQImage(app::renderPart(whole, {0, y, width, 1}).view());
        for (int x = 0; x < width; x += 1 + width / mostAlong) {
            census.add(row.pixel(x, 0), row.pixel(std::min(x + 1, width - 1), 0));
        }
    }
    return census;
}

} // namespace

PictureKind kindOf(ImageView image, const app::Display& display) {
    constexpr int largestSprite = 256;
    constexpr std::size_t mostSpriteColors = 64;
    const Census census = censusOf(image, display);
    if (std::max(image.size.width, image.size.height) <= largestSprite &&
        census.colors.size() <= mostSpriteColors) {
        return PictureKind::Sprite;
    }
    if (info(image.format).bitsPerPixel() == 1) {
        return PictureKind::BlackAndWhitePage;
    }
    if (census.isInkOnPaper()) {
        return PictureKind::Page;
    }
    return census.likeTheirNeighbors > 0.7 * census.count ? PictureKind::Drawing
                                                          : PictureKind::Photograph;
}

} // namespace turnstone::desktop
