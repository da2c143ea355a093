#include "skew/level_range.h"

#include "image/row_converter.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <vector>

namespace turnstone::skew {

// The plain least and greatest would not do. The value in the corner may be fill, or may stand for
// missing data, and lie far from all of the page's own. So may a few stray pixels.
std::optional<LevelRange> ownRangeOf(ImageView page) {
    constexpr int sampleSize = 16'384;
    constexpr std::size_t oneStrayIn = 200;
    if (info(page.format).bitsPerSample <= 8) {
        return std::nullopt;
    }
    const RowConverter toGrey(page.format, {}, PixelFormat::GreyFloat32);
    const auto valueAt = [&](int x, int y) {
        float value = 0;
        toGrey.convert(page.row(y), Span::at(x), reinterpret_cast<std::uint8_t*>(&value), 0);
        return value;
    };
    const float corner = valueAt(0, 0);
    std::minstd_rand random(1);
    std::vector<float> values;
    for (int i = 0; i < sampleSize; ++i) {
        const auto x = static_cast<int>(random() % page.size.width);
        const auto y = static_cast<int>(random() % page.size.height);
        if (const float value = valueAt(x, y); std::isfinite(value) && value != corner) {
            values.push_back(value);
        }
    }
    if (values.empty()) {
        return std::nullopt;
    }
    std::ranges::sort(values);
    const std::size_t strays = values.size() / oneStrayIn;
    const float low = values[strays];
    const float high = values[values.size() - 1 - strays];
    // With only one other value, the corner is the paper.
    const LevelRange range = low < high || !std::isfinite(corner)
                                 ? LevelRange{low, high}
                                 : LevelRange{std::min(low, corner), std::max(low, corner)};
    const double span = range.white - range.black;
    const bool isOrdinary = range.black >= 0 && range.white <= 1 && span > 0.5;
    return span > 0 && !isOrdinary ? std::optional(range) : std::nullopt;
}

} // namespace turnstone::skew
