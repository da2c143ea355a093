// A steep edge crosses each row once, where the slope of the smoothed levels peaks; a parabola
// places the peak to a fraction of a pixel. Peaks in neighbouring rows are linked into trails, and
// each trail is cut at its furthest point from the chord until the pieces are straight. Flat edges
// are the steep ones of the transposed picture.
#include "skew/edges.h"

#include "skew/statistics.h"
#include "support/span.h"
#include "support/tasks.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <numbers>
#include <string>
#include <utility>

namespace turnstone::skew {
namespace {

/// The slope that the filters below give for a step of one level.
constexpr int slopePerLevel = 48;
constexpr int faintestStep = 5;
constexpr int shortestEdge = 10;
constexpr int filterReach = 2;

struct Peak {
    float x;
    std::int16_t slope;
    std::int16_t trailLength; ///< Zero once the trail goes on in the next row.
    int previous;
};

class RowFilter {
public:
    explicit RowFilter(const GreyImage& picture)
        : picture_(picture), smooth_(picture.size().width), slopes_(picture.size().width),
          isPeak_(picture.size().width, 0) {}

    void addPeaksOf(int y, std::vector<Peak>& peaks) {
        filter(y);
        for (std::size_t x = isPeak_.find('\1'); x != std::string::npos;
             x = isPeak_.find('\1', x + 1)) {
            const int slope = slopes_[x];
            // Edges at 45° belong to both passes, or noise would tear them.
            if (4 * std::abs(slopeDownAt(static_cast<int>(x), y)) <= 5 * std::abs(slope)) {
                const double place = static_cast<double>(x) + 0.5 +
                                     vertexOffset(slopes_[x - 1], slope, slopes_[x + 1]);
                peaks.push_back({static_cast<float>(place), slopes_[x], 1, -1});
            }
        }
    }

private:
    // Plain pointers, with which the compiler uses vectors.
    void filter(int y) {
        const int width = picture_.size().width;
        const std::uint8_t* row = picture_.row(y);
        std::int16_t* smooth = smooth_.data();
        std::int16_t* slopes = slopes_.data();
        char* isPeak = isPeak_.data();
        for (int x = 0; x < width; ++x) {
            smooth[x] =
                static_cast<std::int16_t>(row[x - 2 * width] + row[x + 2 * width] +
                                          4 * (row[x - width] + row[x + width]) + 6 * row[x]);
        }
        for (int x = filterReach; x < width - filterReach; ++x) {
            slopes[x] = static_cast<std::int16_t>(2 * (smooth[x + 1] - smooth[x - 1]) +
                                                  smooth[x + 2] - smooth[x - 2]);
        }
        for (int x = filterReach + 1; x < width - filterReach - 1; ++x) {
            constexpr std::int16_t least = faintestStep * slopePerLevel;
            const std::int16_t before = slopes[x - 1];
            const std::int16_t after = slopes[x + 1];
            const bool rises =
                slopes[x] > std::max(std::max(before, least), static_cast<std::int16_t>(after - 1));
            const bool falls =
                slopes[x] < std::min(std::min(before, static_cast<std::int16_t>(-least)),
                                     static_cast<std::int16_t>(after + 1));
            isPeak[x] = static_cast<char>(rises != falls);
        }
    }

    [[nodiscard]] int slopeDownAt(int x, int y) const {
        const auto smoothAt = [&](int row) {
            const std::uint8_t* at = picture_.row(row) + x;
            return at[-2] + at[2] + 4 * (at[-1] + at[1]) + 6 * at[0];
        };
        return 2 * (smoothAt(y + 1) - smoothAt(y - 1)) + smoothAt(y + 2) - smoothAt(y - 2);
    }

    const GreyImage& picture_;
    std::vector<std::int16_t> smooth_;
    std::vector<std::int16_t> slopes_;
    std::string isPeak_;
};

/// Links each peak of the last row, which begins at `above.end`, to one above it.
void linkPeaks(std::vector<Peak>& peaks, Span above) {
    constexpr float widestStep = 1.4F;
    for (Peak& peak : std::span(peaks).subspan(above.end)) {
        while (!above.empty() && peaks[above.begin].x < peak.x - widestStep) {
            ++above.begin;
        }
        for (int i = above.begin; i < above.end && peaks[i].x <= peak.x + widestStep; ++i) {
            if (peaks[i].trailLength > 0 && (peaks[i].slope > 0) == (peak.slope > 0)) {
                peak.trailLength = static_cast<std::int16_t>(
                    std::exchange(peaks[i].trailLength, std::int16_t()) + 1);
                peak.previous = i;
                break;
            }
        }
    }
}

/// `trail` has a peak for each row from `top` down.
Edge edgeThrough(std::span<const Peak> trail, int top) {
    LineFit fit;
    double slopes = 0;
    double y = top + 0.5;
    for (const Peak& peak : trail) {
        fit.add({peak.x, y++});
        slopes += peak.slope;
    }
    const Angle direction =
        Angle::fromDegrees(90 + degreesPast(fit.direction(), Angle::fromDegrees(90)));
    const Axis axis(direction, fit.middle());
    const double half = fit.spreadAlong() * std::numbers::sqrt3;
    return {{axis.at(-half), axis.at(half)},
            direction,
            static_cast<float>(2 * half),
            static_cast<float>(fit.spreadAcross()),
            static_cast<float>(slopes / fit.weight() / slopePerLevel)};
}

void addStraightPieces(std::span<const Peak> trail, int top, std::vector<Edge>& edges) {
    for (std::vector<Span> parts{{0, static_cast<int>(trail.size())}}; !parts.empty();) {
        const Span part = parts.back();
        parts.pop_back();
        if (part.length() < shortestEdge) {
            continue;
        }
        const double lean =
            1.0 * (trail[part.last()].x - trail[part.begin].x) / (part.length() - 1);
        int bend = part.begin;
        double furthest = 0;
        for (int i = part.begin; i < part.end; ++i) {
            const double away =
                std::abs(trail[i].x - trail[part.begin].x - lean * (i - part.begin));
            bend = away > furthest ? i : bend;
            furthest = std::max(furthest, away);
        }
        // Lenses and paper bend long edges a little.
        if (furthest > 1.1 + part.length() / 300.0) {
            parts.insert(parts.end(), {{part.begin, bend}, {bend + 1, part.end}});
        } else {
            // The ends are often rounded by a corner.
            edges.push_back(edgeThrough(trail.subspan(part.begin + 1, part.length() - 2),
                                        top + part.begin + 1));
        }
    }
}

void keepLongest(std::vector<Edge>& edges, std::size_t most) {
    std::ranges::stable_sort(edges, std::greater(), &Edge::seen);
    edges.resize(std::min(edges.size(), most));
}

std::vector<Edge> steepEdgesOf(const GreyImage& picture) {
    const auto [width, height] = picture.size();
    // These bound the memory. Only noise has more peaks, and the shortest edges matter least.
    const std::size_t mostPeaks = picture.area() / 3;
    const std::size_t mostEdges = std::min(picture.area() / 300 + 200, 3000);
    RowFilter filter(picture);
    std::vector<Peak> peaks;
    peaks.reserve(mostPeaks + width);
    std::vector<Edge> edges;
    std::vector<Peak> trail;
    Span above;
    for (int y = filterReach; y <= height - filterReach && peaks.size() <= mostPeaks; ++y) {
        if (y < height - filterReach) {
            filter.addPeaksOf(y, peaks);
            linkPeaks(peaks, above);
        }
        for (int end = above.begin; end < above.end; ++end) {
            if (const int length = peaks[end].trailLength; length >= shortestEdge) {
                trail.resize(length);
                for (int i = length - 1, at = end; i >= 0; --i, at = peaks[at].previous) {
                    trail[i] = peaks[at];
                }
                addStraightPieces(trail, y - length, edges);
            }
        }
        if (edges.size() > 2 * mostEdges) {
            keepLongest(edges, mostEdges);
        }
        above = {above.end, static_cast<int>(peaks.size())};
    }
    // An edge along the border is the rim of the picture, and no part of what it shows.
    std::erase_if(edges, [right = width](const Edge& edge) {
        const auto [left, far] = std::minmax(edge.line.from.x, edge.line.to.x);
        return std::abs(edge.direction.degrees() - 90) >= 45 || far < 5 || left > right - 5;
    });
    keepLongest(edges, mostEdges);
    return edges;
}

} // namespace

std::vector<Edge> traceEdges(const GreyImage& picture, const Execution& execution) {
    throwIfStopped(execution);
    std::vector<Edge> edges = steepEdgesOf(picture);
    throwIfStopped(execution);
    for (Edge edge : steepEdgesOf(picture.transposed())) {
        std::swap(edge.line.from.x, edge.line.from.y);
        std::swap(edge.line.to.x, edge.line.to.y);
        edge.direction = Angle::fromDegrees(90 - edge.direction.degrees());
        edges.push_back(edge);
    }
    keepLongest(edges, edges.size());
    return edges;
}

} // namespace turnstone::skew
