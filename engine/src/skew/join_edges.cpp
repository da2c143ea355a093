// A rule is crossed by other rules, and a wall by branches. So each long piece in turn takes in the
// pieces that continue it, the nearest first, and its line is fitted anew after each.
#include "skew/edges.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

namespace turnstone::skew {
namespace {

class GrowingEdge {
public:
    explicit GrowingEdge(const Edge& seed) : edge_(seed), axis_(seed.axis()) {
        fit_.add(seed.line, seed.seen);
    }

    [[nodiscard]] const Edge& edge() const { return edge_; }

    bool takeIn(const Edge& piece) {
        const double half = edge_.length() / 2;
        const Extent own{axis_.along(edge_.line.from), axis_.along(edge_.line.to)};
        const double gap = -own.overlap({axis_.along(piece.line.from), axis_.along(piece.line.to)});
        // The further from the middle, the less sure the line is.
        const auto isOnLine = [&](Point end) {
            return std::abs(axis_.across(end)) <
                   0.8 + 0.4 * std::min(std::abs(axis_.along(end)) / half, 4.0);
        };
        if (gap < -2 || gap > 8 + std::min(0.5 * edge_.seen, 3.0 * piece.seen) ||
            !isOnLine(piece.line.from) || !isOnLine(piece.line.to)) {
            return false;
        }
        fit_.add(piece.line, piece.seen);
        const float share = piece.seen / (edge_.seen + piece.seen);
        edge_.seen += piece.seen;
        edge_.contrast += share * (piece.contrast - edge_.contrast);
        edge_.roughness += share * (piece.roughness - edge_.roughness);
        edge_.direction =
            edge_.direction + Angle::fromDegrees(degreesPast(fit_.direction(), edge_.direction));
        axis_ = Axis(edge_.direction, fit_.middle());
        edge_.line = {
            axis_.at(std::min(axis_.along(edge_.line.from), axis_.along(piece.line.from))),
            axis_.at(std::max(axis_.along(edge_.line.to), axis_.along(piece.line.to)))};
        return true;
    }

private:
    Edge edge_;
    Axis axis_;
    LineFit fit_;
};

/// The later pieces that might continue the one at `seed`, with their distances, the nearest first.
std::vector<std::pair<double, std::size_t>> piecesInLine(std::span<const Edge> pieces,
                                                         std::size_t seed) {
    const Edge& edge = pieces[seed];
    const Axis axis = edge.axis();
    const double widening = 0.004 + 1 / edge.seen;
    std::vector<std::pair<double, std::size_t>> found;
    for (std::size_t i = seed + 1; i < pieces.size(); ++i) {
        const Edge& piece = pieces[i];
        if (std::abs(piece.direction.degrees() - edge.direction.degrees()) < 6) {
            const double away = std::abs(axis.along(piece.middle()));
            if (std::abs(axis.across(piece.middle())) < 1.5 + widening * away &&
                piece.contrast * edge.contrast > 0) {
                found.emplace_back(away, i);
            }
        }
    }
    std::ranges::sort(found);
    return found;
}

/// Lossy compression leaves faint edges that follow the grid of pixels exactly.
bool isSeamOfBlocks(const Edge& edge) {
    return std::abs(edge.contrast) < 12 &&
           std::abs(degreesOffSquare(edge.direction)) < degreesOfRise(0.4, edge.length());
}

} // namespace

std::vector<Edge> joinEdges(std::span<const Edge> pieces) {
    constexpr int mostSeeds = 400;
    constexpr float shortestSeed = 16;
    std::vector<bool> isTaken(pieces.size());
    std::vector<Edge> edges;
    for (std::size_t seed = 0; seed < pieces.size(); ++seed) {
        if (isTaken[seed]) {
            continue;
        }
        GrowingEdge growing(pieces[seed]);
        if (edges.size() < mostSeeds && pieces[seed].seen >= shortestSeed) {
            for (const auto& [away, i] : piecesInLine(pieces, seed)) {
                isTaken[i] = isTaken[i] || growing.takeIn(pieces[i]);
            }
        }
        edges.push_back(growing.edge());
    }
    std::erase_if(edges, isSeamOfBlocks);
    std::ranges::stable_sort(edges, std::greater(), &Edge::seen);
    return edges;
}

} // namespace turnstone::skew
