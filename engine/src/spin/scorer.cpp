#include "spin/scorer.h"

#include "image/pixel.h"
#include "support/tasks.h"

#include <numeric>

namespace turnstone {
namespace {

constexpr int samplesASide = 80;
constexpr int scoredRowsAtOnce = 64;

Point centerOf(Position pixel) {
    return {pixel.x + 0.5, pixel.y + 0.5};
}

using Errors = std::array<double, 4>;

/// One pixel of the original, and how the frame differs from it.
struct ComparedPixel {
    RealColor was{};
    Errors errors{};
};

/// Compares a pixel of the original with the frame's nearest to where it should be. Inks are
/// compared as they are, and all else as RGB, with alpha if the frame has it.
class PixelComparer {
public:
    PixelComparer(ImageView original, ImageView frame, const Turn& turn)
        : original_(original), frame_(frame), turn_(turn) {
        original_.format = withInksAsChannels(info(original.format)).format;
        frame_.format = withInksAsChannels(info(frame.format)).format;
        channels_ = hasTransparency(frame_) ? 4 : 3;
    }

    [[nodiscard]] ComparedPixel at(Position pixel) const {
        const Point place = turn_.apply(centerOf(pixel));
        const auto nearest = [](double value, int side) {
            return static_cast<int>(std::clamp(value, 0.0, side - 1.0));
        };
        ComparedPixel compared{colorAt(original_, pixel)};
        const RealColor is = colorAt(
            frame_, {nearest(place.x, frame_.size.width), nearest(place.y, frame_.size.height)});
        for (int channel = 0; channel < channels_; ++channel) {
            compared.errors[channel] = differenceOf(compared.was[channel], is[channel]);
        }
        return compared;
    }

    /// The mean over the channels, in 8-bit levels.
    [[nodiscard]] double squaredErrorAt(Position pixel) const {
        double sum = 0;
        for (const double error : at(pixel).errors) {
            sum += (255 * error) * (255 * error);
        }
        return sum / channels_;
    }

private:
    static RealColor colorAt(ImageView image, Position pixel) {
        return decodeReal(image.row(pixel.y), pixel.x, info(image.format), image.palette);
    }

    ImageView original_;
    ImageView frame_;
    Turn turn_;
    int channels_;
};

struct Tally {
    double inCircle = 0;
    double restoredInCircle = 0;
    double restored = 0;
    double squares = 0;
};

/// With d the difference between two neighbours, the detail that is in place is
/// 1 − Σ (d in the frame − d in the original)² / Σ (d in the original)².
struct DetailTally {
    double original = 0;
    double misplaced = 0;
    std::int64_t pixels = 0;
    std::int64_t changedPixels = 0;

    void add(const ComparedPixel& pixel) {
        ++pixels;
        changedPixels += pixel.errors == Errors{} ? 0 : 1;
    }

    void addPair(const ComparedPixel& pixel, const std::optional<ComparedPixel>& neighbor) {
        for (std::size_t channel = 0; neighbor && channel < pixel.errors.size(); ++channel) {
            const double step = differenceOf(pixel.was[channel], neighbor->was[channel]);
            const double miss = pixel.errors[channel] - neighbor->errors[channel];
            original += step * step;
            misplaced += miss * miss;
        }
    }

    [[nodiscard]] DetailTally operator+(const DetailTally& other) const {
        return {original + other.original, misplaced + other.misplaced, pixels + other.pixels,
                changedPixels + other.changedPixels};
    }
};

} // namespace

SpinScorer::SpinScorer(ImageView original, Rect home, ImageView staying, Point center)
    : original_(original), home_(home), staying_(staying), center_(center),
      radius_(std::min({center.x - home.x, home.right() - center.x, center.y - home.y,
                        home.bottom() - center.y})) {
    const int spacing = std::max(1, static_cast<int>(std::ceil(2 * radius_ / samplesASide)));
    for (int y = home.y + spacing / 2; radius_ > 0 && y < home.bottom(); y += spacing) {
        for (int x = home.x + spacing / 2; x < home.right(); x += spacing) {
            if (isInCircle({x, y}) && stays({x, y})) {
                samples_.push_back({{x, y}, Position{x, y}});
            }
        }
    }
}

bool SpinScorer::isInCircle(Position pixel) const {
    const double u = pixel.x + 0.5 - center_.x;
    const double v = pixel.y + 0.5 - center_.y;
    return radius_ > 0 && u * u + v * v <= radius_ * radius_;
}

bool SpinScorer::stays(Position pixel) const {
    return home_.contains(pixel) &&
           packedValue(staying_.row(pixel.y - home_.y), pixel.x - home_.x, 1) != 0;
}

void SpinScorer::follow(const Rotation& step) {
    for (Sample& sample : samples_) {
        sample.now = sample.now ? step.destinationOf(*sample.now) : std::nullopt;
    }
}

double SpinScorer::errorOf(ImageView frame, Angle total) const {
    const PixelComparer comparer(original_, frame, Turn(frame.size, total, center_));
    double sum = 0;
    for (const Sample& sample : samples_) {
        sum += comparer.squaredErrorAt(sample.start);
    }
    return samples_.empty() ? 0 : std::sqrt(sum / static_cast<double>(samples_.size()));
}

double SpinScorer::distanceAt(Angle total) const {
    const Turn turn(original_.size, total, center_);
    double sum = 0;
    int count = 0;
    for (const Sample& sample : samples_) {
        if (sample.now) {
            const Point due = turn.apply(centerOf(sample.start));
            const Point at = centerOf(*sample.now);
            sum += (at.x - due.x) * (at.x - due.x) + (at.y - due.y) * (at.y - due.y);
            ++count;
        }
    }
    return count == 0 ? 0 : std::sqrt(sum / count);
}

Verdict SpinScorer::verdictOn(ImageView frame, Angle total, const Execution& execution) const {
    const PixelComparer comparer(original_, frame, Turn(frame.size, total, center_));
    std::vector<Tally> rows(home_.height);
    forEachPiece(execution, rowsOf(home_), scoredRowsAtOnce, [&](Span band) {
        for (int y = band.begin; y < band.end; ++y) {
            Tally& row = rows[y - home_.y];
            for (int x = home_.x; x < home_.right(); ++x) {
                const double error = comparer.squaredErrorAt({x, y});
                const double inside = isInCircle({x, y}) ? 1 : 0;
                const double same = error == 0 ? 1 : 0;
                row = {row.inCircle + inside, row.restoredInCircle + inside * same,
                       row.restored + same, row.squares + inside * error};
            }
        }
    });
    Tally all;
    for (const Tally& row : rows) {
        all = {all.inCircle + row.inCircle, all.restoredInCircle + row.restoredInCircle,
               all.restored + row.restored, all.squares + row.squares};
    }
    return {all.inCircle == 0 ? 0 : all.restoredInCircle / all.inCircle,
            all.restored / home_.width / home_.height,
            all.squares == 0 ? std::numeric_limits<double>::infinity()
                             : 10 * std::log10(255.0 * 255 * all.inCircle / all.squares)};
}

Recovery SpinScorer::recoveryIn(ImageView frame, Angle total, const Execution& execution) const {
    const PixelComparer comparer(original_, frame, Turn(frame.size, total, center_));
    const auto compared = [&](Position pixel) {
        return stays(pixel) ? std::optional(comparer.at(pixel)) : std::nullopt;
    };
    std::vector<DetailTally> rows(home_.height);
    forEachPiece(execution, rowsOf(home_), scoredRowsAtOnce, [&](Span band) {
        // Before a column is passed, this holds the row above. The first entry is off the image.
        std::vector<std::optional<ComparedPixel>> line(home_.width + 1);
        for (int x = 0; x < home_.width; ++x) {
            line[x + 1] = compared({home_.x + x, band.begin - 1});
        }
        for (int y = band.begin; y < band.end; ++y) {
            DetailTally& row = rows[y - home_.y];
            for (int x = 0; x < home_.width; ++x) {
                const std::optional<ComparedPixel> pixel = compared({home_.x + x, y});
                if (pixel) {
                    row.add(*pixel);
                    row.addPair(*pixel, line[x]);
                    row.addPair(*pixel, line[x + 1]);
                }
                line[x + 1] = pixel;
            }
        }
    });
    const DetailTally all = std::accumulate(rows.begin(), rows.end(), DetailTally());
    if (all.pixels > 0 && all.changedPixels == 0) {
        return {true, 1};
    }
    return {false, all.misplaced < all.original ? 1 - all.misplaced / all.original : 0};
}

} // namespace turnstone
