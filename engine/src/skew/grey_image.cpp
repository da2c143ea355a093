#include "skew/grey_image.h"

#include "skew/plane.h"

#include <turnstone/orient.h>

#include <algorithm>
#include <functional>
#include <numeric>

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

GreyImage GreyImage::shrunk(Rect part, double factor) const {
    GreyImage small(
        {static_cast<int>(part.width / factor), static_cast<int>(part.height / factor)});
    std::vector<float> columns(part.width);
    std::vector<double> before(part.width + 2);
    const auto sumUpTo = [&](double x) {
        const auto whole = static_cast<int>(x);
        return before[whole] + (x - whole) * (before[whole + 1] - before[whole]);
    };
    for (int y = 0; y < small.size_.height; ++y) {
        const Extent rows{y * factor, std::min<double>((y + 1) * factor, part.height)};
        std::ranges::fill(columns, 0.0F);
        for (auto from = static_cast<int>(rows.low); from < rows.high; ++from) {
            const auto share =
                static_cast<float>(rows.overlap({1.0 * from, from + 1.0}) / squared(factor));
            const std::uint8_t* levels = row(part.y + from) + part.x;
            std::transform(levels, levels + part.width, columns.begin(), columns.begin(),
                           [share](float level, float sum) { return sum + share * level; });
        }
        std::inclusive_scan(columns.begin(), columns.end(), before.begin() + 1, std::plus(), 0.0);
        before.back() = before[part.width];
        for (int x = 0; x < small.size_.width; ++x) {
            small.row(y)[x] =
                static_cast<std::uint8_t>(sumUpTo((x + 1) * factor) - sumUpTo(x * factor) + 0.49);
        }
    }
    return small;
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
