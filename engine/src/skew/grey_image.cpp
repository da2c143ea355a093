#include "skew/grey_image.h"

#include <turnstone/orient.h>

#include <algorithm>
#include <functional>

namespace turnstone::skew {

GreyImage GreyImage::halved() const {
    GreyImage half({size_.width / 2, size_.height / 2});
    const int width = half.size_.width;
    for (int y = 0; y < half.size_.height; ++y) {
        const std::uint8_t* upper = row(2 * y);
        const std::uint8_t* lower = row(2 * y + 1);
        std::uint8_t* to = half.row(y);
        for (int x = 0; x < width; ++x) {
            to[x] = static_cast<std::uint8_t>(
                (upper[2 * x] + upper[2 * x + 1] + lower[2 * x] + lower[2 * x + 1] + 2) / 4);
        }
    }
    return half;
}

GreyImage GreyImage::inverted() const {
    GreyImage negative(size_);
    std::ranges::transform(levels_, negative.levels_.begin(), std::bit_not<>());
    return negative;
}

GreyImage GreyImage::transposed() const {
    GreyImage result(size_.transposed());
    orient(ImageView{row(0), size_, size_.width}, Orientation::Transpose,
           MutableImageView{result.row(0), result.size_, size_.height});
    return result;
}

} // namespace turnstone::skew
