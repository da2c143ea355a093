#include <turnstone/compare.h>

#include "compare/ssim.h"
#include "image/checks.h"
#include "rotation/plan.h"
#include "support/tasks.h"

#include <climits>

namespace turnstone {
namespace {

/// Bands are tall enough that SSIM's ten extra rows cost little, and narrow enough that its rows of
/// doubles stay in the cache.
constexpr Size scoreTile{1024, 118};

Position cornerIn(const Rotation& side, Size common) {
    return {(side.size().width - common.width) / 2, (side.size().height - common.height) / 2};
}

/// `area` is within the common part.
Image partIn(const Rotation& side, Size common, Rect area, PixelFormat format) {
    const Position corner = cornerIn(side, common);
    Image part(area.size(), side.format(), side.palette(), noMemoryLimit);
    side.render(part.mutableView(), {corner.x + area.x, corner.y + area.y});
    return side.format() == format ? std::move(part) : convert(part.view(), format, noMemoryLimit);
}

Span pictureInRow(const Rotation& side, Size common, int y) {
    const Layout& layout = Plan::of(side).layout;
    const Position corner = cornerIn(side, common);
    const int left = layout.canvas.x + corner.x;
    return layout.mapping->touchedInRow({left, left + common.width}, layout.canvas.y + corner.y + y)
        .shifted(-left);
}

Span pictureInRow(const Rotation& first, const Rotation& second, Size common, int y) {
    const auto isCopy = [](const Rotation& side) {
        return side.report().technique == Technique::Copy;
    };
    if (isCopy(first) != isCopy(second)) {
        return pictureInRow(isCopy(first) ? second : first, common, y);
    }
    return pictureInRow(first, common, y).hull(pictureInRow(second, common, y));
}

template <class Function>
void withSampleType(PixelFormat format, Function function) {
    if (info(format).isFloat()) {
        function(float());
    } else if (info(format).bitsPerSample == 16) {
        function(std::uint16_t());
    } else {
        function(std::uint8_t());
    }
}

/// Images that the engine allocated have aligned rows.
template <class Sample>
const Sample* samplesOf(const Image& image, int y) {
    return reinterpret_cast<const Sample*>(image.view().row(y));
}

/// The highest level of 16 bits, and a float of 1.
constexpr int deepPeak = 65535;

int peakOf(const FormatInfo& format) {
    return format.bitsPerSample == 8 ? 255 : deepPeak;
}

// In levels.
int errorBetween(int first, int second) {
    return first - second;
}

double errorBetween(float first, float second) {
    return differenceOf(first, second) * deepPeak;
}

int wholeLevels(int error) {
    return error;
}

/// Away from zero, so that no difference is lost.
int wholeLevels(double error) {
    return static_cast<int>(
        std::copysign(std::min<double>(std::ceil(std::abs(error)), INT_MAX), error));
}

struct Totals {
    Scores scores{};
    double absolute = 0;
    double squares = 0;
    double similarity = 0;
    double windows = 0;

    void add(const Totals& other) {
        scores.maxError = std::max(scores.maxError, other.scores.maxError);
        std::ranges::transform(scores.histogram, other.scores.histogram, scores.histogram.begin(),
                               std::plus());
        absolute += other.absolute;
        squares += other.squares;
        similarity += other.similarity;
        windows += other.windows;
    }

    template <class Sample>
    void addErrors(const Sample* first, const Sample* second, Span columns, int channels) {
        using Sum = std::conditional_t<std::is_integral_v<Sample>, std::int64_t, double>;
        Sum rowAbsolute = 0;
        Sum rowSquares = 0;
        for (int x = columns.begin; x < columns.end; ++x) {
            int worst = 0;
            for (int i = x * channels; i < (x + 1) * channels; ++i) {
                const auto error = std::abs(errorBetween(first[i], second[i]));
                worst = std::max(worst, wholeLevels(error));
                rowAbsolute += error;
                rowSquares += Sum{error} * error;
            }
            scores.maxError = std::max(scores.maxError, worst);
            const int entry = sizeof(Sample) == 1 ? worst : (std::min(worst, deepPeak) + 256) / 257;
            ++scores.histogram[entry];
        }
        absolute += static_cast<double>(rowAbsolute);
        squares += static_cast<double>(rowSquares);
    }
};

/// One rectangle of both images, with the border that SSIM's window needs where there is one.
struct Patch {
    Rect area;
    Image first;
    Image second;
};

/// Gives SSIM a row of one channel, in levels. It must see finite values only.
template <class Sample>
void feedRow(const Sample* first, const Sample* second, int width, int channels, SsimRows& ssim) {
    for (int x = 0; x < width; ++x, first += channels, second += channels) {
        const double level = std::isfinite(*second) ? errorBetween(*second, Sample()) : 0;
        ssim.first()[x] = level + errorBetween(*first, *second);
        ssim.second()[x] = level;
    }
    ssim.advance();
}

/// `counted` has the columns that count in each row of `tile`.
template <class Sample>
void scorePatch(const Patch& patch, Rect tile, std::span<const Span> counted, Totals& totals) {
    const int channels = info(patch.first.format()).channels;
    const Rect area = patch.area;
    const auto columnsAt = [&](int y) {
        return counted[y - tile.y].within(columnsOf(tile)).shifted(-area.x);
    };
    for (int y = tile.y; y < tile.bottom(); ++y) {
        totals.addErrors(samplesOf<Sample>(patch.first, y - area.y),
                         samplesOf<Sample>(patch.second, y - area.y), columnsAt(y), channels);
    }
    if (std::min(area.width, area.height) < ssimSide) {
        return;
    }
    SsimRows ssim(area.width, peakOf(info(patch.first.format())));
    for (int channel = 0; channel < channels; ++channel) {
        for (int y = 0; y < area.height; ++y) {
            feedRow(samplesOf<Sample>(patch.first, y) + channel,
                    samplesOf<Sample>(patch.second, y) + channel, area.width, channels, ssim);
            if (const int middle = area.y + y - ssimRadius;
                y >= ssimSide - 1 && rowsOf(tile).contains(middle)) {
                const Span columns =
                    columnsAt(middle).within({ssimRadius, area.width - ssimRadius});
                totals.similarity += ssim.sumOver(columns);
                totals.windows += columns.length();
            }
        }
    }
}

Scores finished(const Totals& totals, const FormatInfo& format) {
    Scores scores = totals.scores;
    for (const std::int64_t count : scores.histogram) {
        scores.pixels += count;
    }
    scores.differingPixels = scores.pixels - scores.histogram[0];
    const double samples = std::max(1.0, static_cast<double>(scores.pixels) * format.channels);
    const double peak = peakOf(format);
    scores.meanError = totals.absolute / samples;
    scores.psnr = totals.squares == 0 ? std::numeric_limits<double>::infinity()
                                      : 10 * std::log10(peak * peak * samples / totals.squares);
    if (totals.windows > 0) {
        scores.ssim = totals.similarity / totals.windows;
    }
    return scores;
}

} // namespace

Comparison::Comparison(Rotation first, Rotation second)
    : first_(std::move(first)),
      second_(std::move(second)), size_{std::min(first_.size().width, second_.size().width),
                                        std::min(first_.size().height, second_.size().height)},
      format_(formatForBoth(unpackedFormat(first_.format(), first_.palette()),
                            unpackedFormat(second_.format(), second_.palette()))) {}

Comparison::Comparison(ImageView first, ImageView second)
    : Comparison(Rotation(first, Request()), Rotation(second, Request())) {}

Point Comparison::origin() const {
    const Position corner = cornerIn(first_, size_);
    return {first_.origin().x + corner.x, first_.origin().y + corner.y};
}

Scores Comparison::score(Scope scope, const Execution& execution) const {
    // Summed in order afterwards, so that the figures do not depend on the threads.
    std::vector<Totals> bands((size_.height + scoreTile.height - 1) / scoreTile.height);
    forEachPiece(execution, {0, size_.height}, scoreTile.height, [&](Span rows) {
        std::vector<Span> counted;
        Span columns;
        for (int y = rows.begin; y < rows.end; ++y) {
            counted.push_back(scope == Scope::Whole ? Span{0, size_.width}
                                                    : pictureInRow(first_, second_, size_, y));
            columns = columns.hull(counted.back());
        }
        for (int x = columns.begin; x < columns.end; x += scoreTile.width) {
            throwIfStopped(execution);
            const Rect tile = rectOf(columns.pieceFrom(x, scoreTile.width), rows);
            const Rect area = grown(tile, ssimRadius).intersected(Rect::of(size_));
            const Patch patch{area, partIn(first_, size_, area, format_),
                              partIn(second_, size_, area, format_)};
            withSampleType(format_, [&]<class Sample>(Sample) {
                scorePatch<Sample>(patch, tile, counted, bands[rows.begin / scoreTile.height]);
            });
        }
    });
    Totals totals;
    for (const Totals& band : bands) {
        totals.add(band);
    }
    return finished(totals, info(format_));
}

std::vector<int> Comparison::differences(Rect area) const {
    if (!Rect::of(size_).contains(area)) {
        throw Error(ErrorCode::InvalidTarget, "the rectangle asked for is not within both images");
    }
    const Image first = partIn(first_, size_, area, format_);
    const Image second = partIn(second_, size_, area, format_);
    const int channels = info(format_).channels;
    std::vector<int> result(static_cast<std::size_t>(area.width) * area.height);
    withSampleType(format_, [&]<class Sample>(Sample) {
        int* to = result.data();
        for (int y = 0; y < area.height; ++y) {
            const auto* a = samplesOf<Sample>(first, y);
            const auto* b = samplesOf<Sample>(second, y);
            for (int x = 0; x < area.width; ++x) {
                int high = 0;
                int low = 0;
                for (int channel = 0; channel < channels; ++channel, ++a, ++b) {
                    const int error = wholeLevels(errorBetween(*a, *b));
                    high = std::max(high, error);
                    low = std::min(low, error);
                }
                *to++ = high >= -low ? high : low;
            }
        }
    });
    return result;
}

} // namespace turnstone
