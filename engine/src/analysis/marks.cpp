#include "analysis/marks.h"

#include "image/checks.h"
#include "tasks.h"

#include <bit>
#include <numeric>

namespace turnstone {
namespace {

using RowRuns = std::vector<std::vector<Span>>;

constexpr int blockSide = 16;

/// Where the levels nearby differ by less than this, there is only paper.
constexpr int leastContrast = 48;

struct Levels {
    std::uint8_t darkest = 255;
    std::uint8_t lightest = 0;

    void include(Levels other) {
        darkest = std::min(darkest, other.darkest);
        lightest = std::max(lightest, other.lightest);
    }
};

int blockCount(int pixels) {
    return (pixels + blockSide - 1) / blockSide;
}

// Plain pointers, with which the compiler uses vectors.
void includeRow(const std::uint8_t* row, int width, std::uint8_t* darkest, std::uint8_t* lightest) {
    for (int x = 0; x < width; ++x) {
        const std::uint8_t level = row[x];
        darkest[x] = std::min(darkest[x], level);
        lightest[x] = std::max(lightest[x], level);
    }
}

std::vector<std::vector<Levels>> levelsOfBlocks(ImageView grey) {
    std::vector blocks(blockCount(grey.size.height),
                       std::vector<Levels>(blockCount(grey.size.width)));
    const int width = grey.size.width;
    std::vector<std::uint8_t> darkest(width);
    std::vector<std::uint8_t> lightest(width);
    for (int top = 0; top < grey.size.height; top += blockSide) {
        std::ranges::fill(darkest, 255);
        std::ranges::fill(lightest, 0);
        for (int y = top; y < std::min(top + blockSide, grey.size.height); ++y) {
            includeRow(grey.row(y), width, darkest.data(), lightest.data());
        }
        for (int x = 0; x < width; ++x) {
            blocks[top / blockSide][x / blockSide].include({darkest[x], lightest[x]});
        }
    }
    return blocks;
}

/// For each column of one row of blocks, the level below which a pixel is dark ink.
std::vector<std::uint8_t> thresholdsOfRow(const std::vector<std::vector<Levels>>& blocks, int row) {
    const Span rows = Span{row - 1, row + 2}.within({0, static_cast<int>(blocks.size())});
    const Span allColumns{0, static_cast<int>(blocks[row].size())};
    std::vector<std::uint8_t> thresholds;
    for (int column = 0; column < allColumns.end; ++column) {
        const Span columns = Span{column - 1, column + 2}.within(allColumns);
        Levels near;
        for (int y = rows.begin; y < rows.end; ++y) {
            for (int x = columns.begin; x < columns.end; ++x) {
                near.include(blocks[y][x]);
            }
        }
        const bool isPaper = near.lightest - near.darkest < leastContrast;
        thresholds.insert(
            thresholds.end(), blockSide,
            static_cast<std::uint8_t>(isPaper ? 0 : (near.darkest + near.lightest + 1) / 2));
    }
    return thresholds;
}

RowRuns runsOfDarkInk(ImageView grey, const Execution& execution) {
    const auto blocks = levelsOfBlocks(grey);
    const int width = grey.size.width;
    RowRuns runs(grey.size.height);
    forEachPiece(execution, {0, grey.size.height}, blockSide, [&](Span rows) {
        const std::vector<std::uint8_t> thresholds =
            thresholdsOfRow(blocks, rows.begin / blockSide);
        // A byte for each pixel, so that the C library's fast search can find the ends of runs.
        std::string isInk(width, 0);
        for (int y = rows.begin; y < rows.end; ++y) {
            std::transform(grey.row(y), grey.row(y) + width, thresholds.begin(), isInk.begin(),
                           std::less());
            for (std::size_t begin = isInk.find('\1'); begin != std::string::npos;) {
                const std::size_t end = std::min(isInk.find('\0', begin), isInk.size());
                runs[y].push_back({static_cast<int>(begin), static_cast<int>(end)});
                begin = isInk.find('\1', end);
            }
        }
    });
    return runs;
}

/// Which runs touch, with runs numbered in reading order.
class Components {
public:
    explicit Components(const RowRuns& rows) {
        int above = 0;
        for (int y = 0; y < std::ssize(rows); ++y) {
            const auto first = static_cast<int>(parents_.size());
            for (const Span run : rows[y]) {
                const auto number = static_cast<int>(parents_.size());
                parents_.push_back(number);
                bounds_.push_back(rectOf(run, Span::at(y)));
                runs_.push_back(run);
                while (above < first && runs_[above].end < run.begin) {
                    ++above;
                }
                for (int other = above; other < first && runs_[other].begin <= run.end; ++other) {
                    join(other, number);
                }
            }
            above = first;
        }
    }

    [[nodiscard]] int rootOf(int run) {
        while (parents_[run] != run) {
            run = parents_[run] = parents_[parents_[run]];
        }
        return run;
    }

    [[nodiscard]] Size sizeOf(int root) const { return bounds_[root].size(); }

private:
    void join(int a, int b) {
        const int kept = rootOf(a);
        const int merged = rootOf(b);
        parents_[merged] = kept;
        bounds_[kept] = rectOf(columnsOf(bounds_[kept]).hull(columnsOf(bounds_[merged])),
                               rowsOf(bounds_[kept]).hull(rowsOf(bounds_[merged])));
    }

    std::vector<int> parents_;
    std::vector<Span> runs_;
    std::vector<Rect> bounds_;
};

} // namespace

Marks findMarks(ImageView page, Ink ink, const Execution& execution) {
    Image grey = convert(page, PixelFormat::Grey8, noMemoryLimit);
    for (int y = 0; ink == Ink::Light && y < page.size.height; ++y) {
        const std::span row(grey.mutableView().row(y), page.size.width);
        std::ranges::transform(
            row, row.begin(), [](std::uint8_t level) { return static_cast<std::uint8_t>(~level); });
    }
    Marks marks{runsOfDarkInk(grey.view(), execution)};

    constexpr int smallestLetter = 3;
    const int longestWord = std::max(page.size.width, page.size.height) / 8;
    Components components(marks.rows);
    int number = 0;
    for (std::vector<Span>& row : marks.rows) {
        std::size_t kept = 0;
        for (const Span run : row) {
            const int root = components.rootOf(number);
            const int extent =
                std::max(components.sizeOf(root).width, components.sizeOf(root).height);
            if (extent >= smallestLetter && extent <= longestWord) {
                row[kept++] = run;
                marks.count += root == number ? 1 : 0;
            }
            ++number;
        }
        row.resize(kept);
    }
    return marks;
}

} // namespace turnstone
