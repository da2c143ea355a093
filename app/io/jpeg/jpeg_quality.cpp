#include "app/io/jpeg/jpeg_quality.h"

#include "app/io/jpeg/jpeg_pixels.h"

#include <numeric>

namespace turnstone::io {
namespace {

/// From here up, halving the colour's resolution would lose more than quantising does.
constexpr int fullColorQuality = 90;
/// A JPEG's blocks come in groups of at most ten, two of which are colour.
constexpr int mostLumaBlocks = 8;

} // namespace

void settleJpegCoding(PageInfo& page, const WriteOptions& options) {
    const JpegStyle source = page.metadata.jpeg.value_or(JpegStyle());
    const bool matchesSource = options.tables == JpegTables::Source && !source.tables.empty();
    const int quality =
        matchesSource ? qualityOf(source) : options.quality.value_or(defaultJpegQuality);
    const auto standard = standardJpegTables(quality);
    const auto [across, down] = source.lumaPerChroma;
    const bool isHalved = quality < fullColorQuality || std::min(across, down) > 1;
    JpegStyle style{matchesSource && across * down <= mostLumaBlocks ? source.lumaPerChroma
                    : isHalved                                       ? Size{2, 2}
                                                                     : Size{1, 1},
                    source.progressive};
    for (int channel = 0; channel < info(page.format).channels; ++channel) {
        const bool isColor = channel > 0 && page.format == PixelFormat::Rgb8;
        JpegStyle::Table& table = style.tables.emplace_back(standard.at(isColor ? 1 : 0));
        if (!options.quality && channel < std::ssize(source.tables)) {
            std::ranges::transform(table, source.tables[channel], table.begin(),
                                   [&](unsigned usual, unsigned own) {
                                       return matchesSource ? own : std::min(usual, own);
                                   });
        }
    }
    if (options.tables == JpegTables::Source && !matchesSource) {
        page.notices << Text::tr("The source is not a JPEG, so it has no quality to match.");
    }
    if (!options.quality && !matchesSource) {
        page.notices << Text::tr("JPEG is lossy: the picture is encoded at quality %1.")
                            .arg(qualityOf(style));
    }
    page.metadata.jpeg = style;
}

int qualityOf(const JpegStyle& style) {
    const auto sum = [](const JpegStyle::Table& table) {
        return std::accumulate(table.begin(), table.end(), 0U);
    };
    std::array<int, 99> qualities{};
    std::iota(qualities.begin(), qualities.end(), 1);
    const auto* const fineEnough = std::ranges::partition_point(qualities, [&](int quality) {
        return sum(standardJpegTables(quality)[0]) > sum(style.tables.at(0));
    });
    return static_cast<int>(fineEnough - qualities.data()) + 1;
}

} // namespace turnstone::io
