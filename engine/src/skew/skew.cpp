// Seen along its lines, a page of text is a row of sharp steps: ink, paper, ink. So the marks are
// projected at many angles, and the angle whose profile changes most sharply wins, as Postl
// proposed. A sweep over a random sample of the ink finds that angle roughly and says how far it
// stands out. The tops and bottoms of the strokes then fix it to about a hundredth of a degree.
#include <turnstone/skew.h>

#include "image/checks.h"
#include "skew/marks.h"
#include "support/tasks.h"

#include <array>
#include <random>

namespace turnstone {
namespace {

constexpr double sweepLimitDegrees = 45;
constexpr double sweepStepDegrees = 0.25;
/// An angle further than this from the best is a rival, and not the same peak's flank.
constexpr double peakWidthDegrees = 4;
constexpr double leastConfidence = 0.7;
constexpr int fewestMarks = 16;

/// Weighted points, measured from the middle of the page.
struct WeightedPoints {
    std::vector<float> x{};
    std::vector<float> y{};
    std::vector<float> weight{};
    double radius = 0;

    explicit WeightedPoints(Size page)
        : radius(std::hypot(page.width, page.height) / 2 + 2), middle_(page.middle()) {}

    void add(Point point, float amount) {
        x.push_back(static_cast<float>(point.x - middle_.x));
        y.push_back(static_cast<float>(point.y - middle_.y));
        weight.push_back(amount);
    }

    /// The weight in each bin across lines that slope by `degrees`.
    [[nodiscard]] std::vector<float> profile(double degrees, double binSize) const {
        const double radians = Angle::fromDegrees(degrees).radians();
        const auto across = static_cast<float>(-std::sin(radians) / binSize);
        const auto down = static_cast<float>(std::cos(radians) / binSize);
        const auto half = static_cast<float>(radius / binSize);
        std::vector<float> bins(2 * static_cast<std::size_t>(half) + 3);
        // Finding the bins apart from filling them lets the compiler use vectors.
        constexpr std::size_t batch = 256;
        std::array<int, batch> places{};
        for (std::size_t first = 0; first < x.size(); first += batch) {
            const std::size_t count = std::min(batch, x.size() - first);
            for (std::size_t i = 0; i < count; ++i) {
                places[i] = static_cast<int>(x[first + i] * across + y[first + i] * down + half);
            }
            for (std::size_t i = 0; i < count; ++i) {
                bins[places[i]] += weight[first + i];
            }
        }
        return bins;
    }

private:
    Point middle_;
};

/// Random places, since points on the pixel grid would line up by themselves at 0° and 45°.
WeightedPoints sampleOfInk(const Marks& marks) {
    constexpr double sampleSize = 24'000;
    double ink = 0;
    for (const auto& row : marks.rows) {
        for (const Span run : row) {
            ink += run.length();
        }
    }
    std::minstd_rand random(1);
    const auto fraction = [&] { return static_cast<double>(random()) / std::minstd_rand::modulus; };
    WeightedPoints points(marks.size);
    double ahead = 0;
    for (int y = 0; y < marks.size.height; ++y) {
        for (const Span run : marks.rows[y]) {
            for (; ahead < run.length(); ahead += 2 * fraction() * ink / sampleSize) {
                points.add({run.begin + ahead, y + fraction()}, 1);
            }
            ahead -= run.length();
        }
    }
    return points;
}

/// Where ink starts (+) and ends (−) going down, in stretches short enough to count as points.
/// It stops at the row that brings them to `most`: the lines above are just as slanted.
WeightedPoints edgesOfInk(const Marks& marks, std::size_t most) {
    constexpr int longestStretch = 3;
    WeightedPoints points(marks.size);
    const auto addUncovered = [&](std::span<const Span> runs, std::span<const Span> covers, int y,
                                  float sign) {
        const auto add = [&](Span edge) {
            for (int x = edge.begin; x < edge.end; x += longestStretch) {
                const Span piece = edge.pieceFrom(x, longestStretch);
                points.add({(piece.begin + piece.end) / 2.0, 1.0 * y},
                           sign * static_cast<float>(piece.length()));
            }
        };
        for (Span run : runs) {
            for (; !covers.empty() && covers.front().begin < run.end; covers = covers.subspan(1)) {
                add({run.begin, covers.front().begin});
                run.begin = std::max(run.begin, covers.front().end);
                if (covers.front().end > run.end) {
                    break;
                }
            }
            add(run);
        }
    };
    for (int y = 1; y < marks.size.height && points.x.size() < most; ++y) {
        addUncovered(marks.rows[y], marks.rows[y - 1], y, 1);
        addUncovered(marks.rows[y - 1], marks.rows[y], y, -1);
    }
    return points;
}

double roughScore(const WeightedPoints& ink, double degrees) {
    constexpr double binsAcrossPage = 640;
    const std::vector<float> bins =
        ink.profile(degrees, std::max(1.0, 2 * ink.radius / binsAcrossPage));
    double score = 0;
    for (std::size_t i = 1; i < bins.size(); ++i) {
        score += (bins[i] - bins[i - 1]) * (bins[i] - bins[i - 1]);
    }
    return score;
}

// Narrow bins, blurred to about a pixel, favour no angle for lining up with the grid.
double fineScore(const WeightedPoints& edges, double degrees) {
    constexpr double binsPerPixel = 8;
    constexpr std::size_t blurBins = 16;
    std::vector<float> bins = edges.profile(degrees, 1 / binsPerPixel);
    for (std::size_t width = 1; width < blurBins; width *= 2) {
        for (int pass = 0; pass < 3; ++pass) {
            for (std::size_t i = 0; i + width < bins.size(); ++i) {
                bins[i] += bins[i + width];
            }
        }
    }
    double score = 0;
    for (const double value : bins) {
        score += value * value;
    }
    return score;
}

struct Sweep {
    double first;
    double step;
    std::vector<double> scores;

    template <class Score>
    Sweep(double middle, double reach, double stepDegrees, const Execution& execution, Score score)
        : first(middle - reach), step(stepDegrees),
          scores(static_cast<std::size_t>(std::lround(2 * reach / step)) + 1) {
        forEachPiece(execution, {0, static_cast<int>(scores.size())}, 4, [&](Span part) {
            for (int i = part.begin; i < part.end; ++i) {
                scores[i] = score(degreesAt(i));
            }
        });
    }

    [[nodiscard]] double degreesAt(double index) const { return first + index * step; }
    [[nodiscard]] int best() const {
        return static_cast<int>(std::ranges::max_element(scores) - scores.begin());
    }

    /// The top of the parabola through the best score and its neighbours.
    [[nodiscard]] double peak() const {
        const int i = best();
        if (i == 0 || i + 1 == std::ssize(scores)) {
            return degreesAt(i);
        }
        const double bend = scores[i - 1] - 2 * scores[i] + scores[i + 1];
        return degreesAt(i + (bend < 0 ? (scores[i - 1] - scores[i + 1]) / (2 * bend) : 0));
    }

    [[nodiscard]] double confidence() const {
        const int winner = best();
        double rival = 0;
        for (int i = 0; i < std::ssize(scores); ++i) {
            rival =
                std::abs(i - winner) * step > peakWidthDegrees ? std::max(rival, scores[i]) : rival;
        }
        return 1 - rival / scores[winner];
    }
};

// A run takes 28 bytes until the letters are chosen. Then it takes 8, and an edge up to 28. Bands,
// lists of rows and profiles take up to 256 bytes for each pixel of width and height.
MarkBudget budgetFor(MemoryLimit limit) {
    const std::uint64_t bytes = std::clamp<std::uint64_t>(limit.bytes, 4 << 20, UINT32_MAX);
    return {.runs = bytes / 64, .sides = bytes / 1024};
}

Skew skewOf(ImageView page, const Reading& reading, MarkBudget budget, const Execution& execution) {
    const Marks marks = findMarks(page, reading, budget, execution);
    if (marks.count < fewestMarks) {
        return {};
    }
    const WeightedPoints sample = sampleOfInk(marks);
    const Sweep rough(0, sweepLimitDegrees, sweepStepDegrees, execution,
                      [&](double at) { return roughScore(sample, at); });
    if (rough.confidence() < leastConfidence) {
        return {std::nullopt, rough.confidence()};
    }
    const WeightedPoints edges = edgesOfInk(marks, budget.runs);
    const auto score = [&](double at) { return fineScore(edges, at); };
    const Sweep fine(rough.peak(), 0.6, 0.05, execution, score);
    const Sweep finest(fine.peak(), 0.04, 0.02, execution, score);
    return {Angle::fromDegrees(-finest.peak()), rough.confidence()};
}

} // namespace

Skew findSkew(ImageView page, const Execution& execution, MemoryLimit limit) {
    checkSource(page);
    std::vector<Reading> readings{{Ink::Dark}, {Ink::Light}};
    if (const std::optional<LevelRange> range = ownRangeOf(page)) {
        readings.insert(readings.end(), {{Ink::Dark, range}, {Ink::Light, range}});
    }
    Skew skew;
    for (auto reading = readings.begin(); !skew.correction && reading != readings.end();
         ++reading) {
        const Skew found = skewOf(page, *reading, budgetFor(limit), withoutProgress(execution));
        skew = found.confidence > skew.confidence ? found : skew;
    }
    if (execution.progress) {
        execution.progress(1);
    }
    return skew;
}

} // namespace turnstone
