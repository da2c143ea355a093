#include "skew/marks.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <functional>
#include <numeric>
#include <optional>
#include <utility>

namespace turnstone::skew {
namespace {

constexpr int blockSide = 16;

struct Levels {
    std::uint8_t darkest = 255;
    std::uint8_t lightest = 0;

    void include(Levels other) {
        darkest = std::min(darkest, other.darkest);
        lightest = std::max(lightest, other.lightest);
    }

    [[nodiscard]] std::uint8_t contrast() const {
        return static_cast<std::uint8_t>(lightest - darkest);
    }

    /// Nearer to the paper than to the ink, so that thin strokes hold together.
    [[nodiscard]] std::uint8_t threshold() const {
        constexpr int leastContrast = 24;
        return static_cast<std::uint8_t>(contrast() < leastContrast ? 0
                                                                    : darkest + contrast() * 5 / 8);
    }
};

// Plain pointers, with which the compiler uses vectors.
void includeRow(const std::uint8_t* row, int width, std::uint8_t* darkest, std::uint8_t* lightest) {
    for (int x = 0; x < width; ++x) {
        const std::uint8_t level = row[x];
        darkest[x] = std::min(darkest[x], level);
        lightest[x] = std::max(lightest[x], level);
    }
}

/// For each block of the page, the levels in it and in its neighbours.
class LevelMap {
public:
    explicit LevelMap(const GreyImage& page)
        : columns_(page.size().width / blockSide + 3),
          blocks_(columns_ * (page.size().height / blockSide + 3)) {
        const auto [width, height] = page.size();
        for (int top = 0; top < height; top += blockSide) {
            std::vector<std::uint8_t> darkest(width, 255);
            std::vector<std::uint8_t> lightest(width, 0);
            for (int y = top; y < std::min(top + blockSide, height); ++y) {
                includeRow(page.row(y), width, darkest.data(), lightest.data());
            }
            for (int left = 0; left < width; left += blockSide) {
                Levels own;
                for (int x = left; x < std::min(left + blockSide, width); ++x) {
                    own.include({darkest[x], lightest[x]});
                }
                for (int near = 0; near < 9; ++near) {
                    blocks_[indexOf({left, top}) + (near / 3 - 1) * columns_ + near % 3 - 1]
                        .include(own);
                }
            }
        }
    }

    [[nodiscard]] Levels near(Position pixel) const { return blocks_[indexOf(pixel)]; }

private:
    [[nodiscard]] int indexOf(Position pixel) const {
        return (pixel.y / blockSide + 1) * columns_ + pixel.x / blockSide + 1;
    }

    int columns_;
    std::vector<Levels> blocks_;
};

/// Finds where ink begins and ends in a row, 64 pixels at a time.
class InkBorders {
public:
    /// There is always paper past the end, so that every run ends.
    explicit InkBorders(int width)
        : isInk_((width / wordBits + 1) * wordBits), borders_(width + 1) {}

    /// The beginning and the end of each run in turn.
    [[nodiscard]] std::span<const std::int16_t> find(const std::uint8_t* row,
                                                     std::span<const std::uint8_t> thresholds) {
        std::transform(thresholds.begin(), thresholds.end(), row, isInk_.begin(), std::greater());
        std::int16_t* next = borders_.data();
        std::uint64_t before = 0;
        for (int x = 0; x < std::ssize(isInk_); x += wordBits) {
            const std::uint64_t ink = bitsOf(&isInk_[x]);
            for (std::uint64_t changes = ink ^ (ink << 1 | before); changes != 0;
                 changes &= changes - 1) {
                *next++ = static_cast<std::int16_t>(x + std::countr_zero(changes));
            }
            before = ink >> (wordBits - 1);
        }
        return {borders_.data(), next};
    }

private:
    static constexpr int wordBits = 64;

    /// One product gathers the lowest bits of eight bytes in its highest byte.
    static std::uint64_t bitsOf(const std::uint8_t* flags) {
        constexpr std::uint64_t gather =
            std::endian::native == std::endian::little ? 0x0102040810204080 : 0x8040201008040201;
        std::uint64_t bits = 0;
        for (int bit = 0; bit < wordBits; bit += 8) {
            std::uint64_t eight = 0;
            std::memcpy(&eight, flags + bit, sizeof eight);
            bits |= eight * gather >> 56 << bit;
        }
        return bits;
    }

    std::vector<std::uint8_t> isInk_;
    std::vector<std::int16_t> borders_;
};

/// In reading order. None if there are more than any writing has.
std::vector<InkRun> runsOfInk(const GreyImage& page, const LevelMap& levels) {
    const auto [width, height] = page.size();
    const std::size_t most = page.area() / 8;
    std::vector<InkRun> runs;
    runs.reserve(most + width);
    std::vector<std::uint8_t> thresholds(width);
    InkBorders finder(width);
    for (int y = 0; y < height; ++y) {
        for (int x = 0; y % blockSide == 0 && x < width; x += blockSide) {
            std::fill_n(&thresholds[x], std::min(blockSide, width - x),
                        levels.near({x, y}).threshold());
        }
        const std::span<const std::int16_t> borders = finder.find(page.row(y), thresholds);
        for (std::size_t i = 0; i < borders.size(); i += 2) {
            const std::int16_t begin = borders[i];
            runs.push_back({static_cast<std::int16_t>(y), begin, borders[i + 1], thresholds[begin],
                            levels.near({begin, y}).contrast()});
        }
        if (runs.size() > most) {
            return {};
        }
    }
    return runs;
}

/// For each run, the first of the runs that it is connected with.
std::vector<int> rootsOf(std::span<const InkRun> runs) {
    std::vector<int> parents(runs.size());
    std::iota(parents.begin(), parents.end(), 0);
    const auto rootOf = [&](int run) {
        while (parents[run] != run) {
            run = parents[run] = parents[parents[run]];
        }
        return run;
    };
    int above = 0;
    for (int own = 0; own < std::ssize(runs); ++own) {
        const InkRun run = runs[own];
        while (runs[above].y < run.y - 1 ||
               (runs[above].y < run.y && runs[above].end < run.begin)) {
            ++above;
        }
        int root = own;
        for (int other = above; runs[other].y < run.y && runs[other].begin <= run.end; ++other) {
            const int its = rootOf(other);
            parents[std::max(root, its)] = std::min(root, its);
            root = std::min(root, its);
        }
    }
    for (int& parent : parents) {
        parent = parents[parent];
    }
    return parents;
}

/// Puts connected runs together, and gives where each group ends.
std::vector<int> groupRuns(std::vector<InkRun>& runs) {
    const std::vector<int> roots = rootsOf(runs);
    std::vector<int> places(runs.size());
    for (const int root : roots) {
        ++places[root];
    }
    std::exclusive_scan(places.begin(), places.end(), places.begin(), 0);
    std::vector<InkRun> grouped(runs.size());
    for (std::size_t run = 0; run < runs.size(); ++run) {
        grouped[places[roots[run]]++] = runs[run];
    }
    runs = std::move(grouped);
    return places;
}

/// In a texture the lightest level is rare, and on a page it is all around each letter.
float clearanceOf(Rect bounds, const GreyImage& page, const LevelMap& levels) {
    const Rect ring = grown(bounds, 2).intersected(Rect::of(page.size()));
    // The levels are those of a wide neighbourhood, so one place speaks for the whole ring.
    const Levels near = levels.near({ring.x + ring.width / 2, ring.y + ring.height / 2});
    const int paper = near.lightest - near.contrast() / 4 - 4;
    constexpr int perSide = 4;
    int clear = 0;
    for (int i = 0; i < perSide; ++i) {
        const int x = ring.x + ring.width * (2 * i + 1) / (2 * perSide);
        const int y = ring.y + ring.height * (2 * i + 1) / (2 * perSide);
        for (const Position at :
             {Position{x, ring.y}, {x, ring.bottom() - 1}, {ring.x, y}, {ring.right() - 1, y}}) {
            clear += page.row(at.y)[at.x] >= paper ? 1 : 0;
        }
    }
    return static_cast<float>(clear) / (4 * perSide);
}

std::optional<Mark> markOf(std::span<const InkRun> runs, const GreyImage& page,
                           const LevelMap& levels) {
    constexpr double thinnest = 1.6;
    constexpr double broadest = 80;
    constexpr double leastClearance = 0.35;
    LineFit ink;
    Span columns;
    for (const InkRun run : runs) {
        ink.addLevel({(run.begin + run.end) / 2.0, run.y + 0.5}, run.end - run.begin);
        columns = columns.hull({run.begin, run.end});
    }
    // The sides of a solid rectangle with the same moments.
    const double length = std::sqrt(12 * squared(ink.spreadAlong()) + 1);
    const double breadth = std::sqrt(12 * squared(ink.spreadAcross()) + 1);
    if (length < 3 || breadth < thinnest || breadth > broadest || length > 20 * breadth ||
        ink.weight() < length * breadth / 12) {
        return std::nullopt;
    }
    const float clearance =
        clearanceOf(rectOf(columns, {runs.front().y, runs.back().y + 1}), page, levels);
    if (clearance < leastClearance) {
        return std::nullopt;
    }
    return Mark{{},
                ink.middle(),
                ink.direction(),
                static_cast<float>(length),
                static_cast<float>(breadth),
                clearance,
                0};
}

double detailOf(std::span<const InkRun> runs) {
    return std::accumulate(runs.begin(), runs.end(), 0.0,
                           [](double sum, InkRun run) { return sum + run.contrast; });
}

} // namespace

Marks findMarks(const GreyImage& page) {
    const LevelMap levels(page);
    Marks found{runsOfInk(page, levels)};
    found.detail = detailOf(found.runs);
    const std::size_t most = page.area() / 64;
    int begin = 0;
    for (const int end : groupRuns(found.runs)) {
        if (end - begin >= 2 && found.marks.size() < most) {
            const auto runs = std::span(found.runs).subspan(begin, end - begin);
            if (std::optional<Mark> mark = markOf(runs, page, levels)) {
                mark->runs = {begin, end};
                mark->detail = static_cast<float>(detailOf(runs));
                found.marks.push_back(*mark);
            }
        }
        begin = end;
    }
    return found;
}

} // namespace turnstone::skew
