#include "skew/marks.h"

#include "image/row_converter.h"
#include "support/tasks.h"

#include <deque>
#include <utility>

namespace turnstone {
namespace {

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

// Plain pointers, with which the compiler uses vectors.
void includeRow(const std::uint8_t* row, int width, std::uint8_t* darkest, std::uint8_t* lightest) {
    for (int x = 0; x < width; ++x) {
        const std::uint8_t level = row[x];
        darkest[x] = std::min(darkest[x], level);
        lightest[x] = std::max(lightest[x], level);
    }
}

/// One row of blocks.
struct Band {
    std::vector<std::vector<std::uint8_t>> rows{};
    std::vector<Levels> blocks{};
};

/// Gives a page band by band, as 8-bit grey with dark ink, so that no copy of the whole is needed.
class BandReader {
public:
    BandReader(ImageView page, const Reading& reading, int halvings)
        : page_(page), toGrey_(page.format, page.palette,
                               reading.range ? PixelFormat::GreyFloat32 : PixelFormat::Grey8),
          reading_(reading), halvings_(halvings) {}

    [[nodiscard]] Size size() const {
        return {page_.size.width >> halvings_, page_.size.height >> halvings_};
    }

    /// Outside the page, it has no rows and its blocks have no levels.
    [[nodiscard]] Band bandFrom(int top) const {
        const auto [width, height] = size();
        Band band{.blocks = std::vector<Levels>(width / blockSide + 1)};
        std::vector<std::uint8_t> darkest(width, 255);
        std::vector<std::uint8_t> lightest(width, 0);
        for (int y = std::max(top, 0); y < std::min(top + blockSide, height); ++y) {
            band.rows.push_back(rowAt(y));
            includeRow(band.rows.back().data(), width, darkest.data(), lightest.data());
        }
        for (int x = 0; x < width; ++x) {
            band.blocks[x / blockSide].include({darkest[x], lightest[x]});
        }
        return band;
    }

private:
    void readGrey(const std::uint8_t* from, std::span<std::uint8_t> to) const {
        const Span columns{0, static_cast<int>(to.size())};
        if (!reading_.range) {
            return toGrey_.convert(from, columns, to.data(), 0);
        }
        std::vector<float> values(to.size());
        toGrey_.convert(from, columns, reinterpret_cast<std::uint8_t*>(values.data()), 0);
        std::ranges::transform(values, to.begin(),
                               [&](float value) { return reading_.range->stretched(value); });
    }

    [[nodiscard]] std::vector<std::uint8_t> rowAt(int y) const {
        std::vector<std::uint8_t> row(size().width << halvings_);
        std::vector<int> sums(halvings_ > 0 ? size().width : 0);
        for (int from = y << halvings_; from < (y + 1) << halvings_; ++from) {
            readGrey(page_.row(from), row);
            for (int x = 0; !sums.empty() && x < std::ssize(row); ++x) {
                sums[x >> halvings_] += row[x];
            }
        }
        std::ranges::transform(sums, row.begin(), [&](int sum) { return sum >> 2 * halvings_; });
        if (reading_.ink == Ink::Light) {
            std::ranges::transform(row, row.begin(), std::bit_not<>());
        }
        return {row.begin(), row.begin() + size().width};
    }

    ImageView page_;
    RowConverter toGrey_;
    Reading reading_;
    int halvings_;
};

/// For each column of the middle band, the level below which a pixel is ink.
std::vector<std::uint8_t> thresholdsOf(const std::array<Band, 3>& bands) {
    const auto blocks = static_cast<int>(bands[1].blocks.size());
    std::vector<std::uint8_t> thresholds;
    for (int block = 0; block < blocks; ++block) {
        Levels near;
        for (const Band& band : bands) {
            for (int x = std::max(block - 1, 0); x < std::min(block + 2, blocks); ++x) {
                near.include(band.blocks[x]);
            }
        }
        const bool isPaper = near.lightest - near.darkest < leastContrast;
        thresholds.insert(
            thresholds.end(), blockSide,
            static_cast<std::uint8_t>(isPaper ? 0 : (near.darkest + near.lightest + 1) / 2));
    }
    return thresholds;
}

std::vector<Span> runsBelow(std::span<const std::uint8_t> thresholds,
                            std::span<const std::uint8_t> row) {
    // A byte for each pixel, so that the C library's fast search can find the ends of runs.
    std::string isInk(row.size(), 0);
    std::transform(row.begin(), row.end(), thresholds.begin(), isInk.begin(), std::less());
    std::vector<Span> runs;
    for (std::size_t begin = isInk.find('\1'); begin != std::string::npos;) {
        const std::size_t end = std::min(isInk.find('\0', begin), isInk.size());
        runs.push_back({static_cast<int>(begin), static_cast<int>(end)});
        begin = isInk.find('\1', end);
    }
    runs.shrink_to_fit();
    return runs;
}

/// Which runs touch, with runs numbered in reading order.
class Components {
public:
    /// Adds the next row. `above` is the one that was added last.
    void add(int y, std::span<const Span> row, std::span<const Span> above) {
        int first = count() - static_cast<int>(above.size());
        for (const Span run : row) {
            const int number = count();
            nodes_.push_back({number, rectOf(run, Span::at(y))});
            for (; !above.empty() && above.front().end < run.begin; above = above.subspan(1)) {
                ++first;
            }
            for (int i = 0; i < std::ssize(above) && above[i].begin <= run.end; ++i) {
                join(first + i, number);
            }
        }
    }

    [[nodiscard]] int count() const { return static_cast<int>(nodes_.size()); }

    [[nodiscard]] int rootOf(int run) {
        while (nodes_[run].parent != run) {
            run = nodes_[run].parent = nodes_[nodes_[run].parent].parent;
        }
        return run;
    }

    [[nodiscard]] int extentOf(int root) const {
        return std::max(nodes_[root].bounds.width, nodes_[root].bounds.height);
    }

private:
    struct Node {
        int parent;
        Rect bounds; ///< Of the whole component, if this is its root.
    };

    void join(int a, int b) {
        Node& kept = nodes_[rootOf(a)];
        Node& merged = nodes_[rootOf(b)];
        merged.parent = kept.parent;
        kept.bounds = rectOf(columnsOf(kept.bounds).hull(columnsOf(merged.bounds)),
                             rowsOf(kept.bounds).hull(rowsOf(merged.bounds)));
    }

    std::deque<Node> nodes_; ///< Unlike a vector, it never needs room for two copies.
};

Marks onlyLetters(Marks marks, Components& components) {
    constexpr int smallestLetter = 3;
    const int longestWord = std::max(marks.size.width, marks.size.height) / 8;
    int number = 0;
    for (std::vector<Span>& row : marks.rows) {
        std::size_t kept = 0;
        for (const Span run : row) {
            const int root = components.rootOf(number);
            if (const int extent = components.extentOf(root);
                extent >= smallestLetter && extent <= longestWord) {
                row[kept++] = run;
                marks.count += root == number ? 1 : 0;
            }
            ++number;
        }
        row.resize(kept);
    }
    return marks;
}

/// None if they are past the budget.
std::optional<Marks> marksFrom(const BandReader& reader, MarkBudget budget,
                               const Execution& execution) {
    Marks marks{reader.size()};
    if (std::cmp_greater(marks.size.width + marks.size.height, budget.sides)) {
        return std::nullopt;
    }
    if (marks.size.width == 0) {
        return Marks();
    }
    Components components;
    std::array<Band, 3> bands{Band(), reader.bandFrom(-blockSide), reader.bandFrom(0)};
    for (int y = 0; y < marks.size.height;) {
        throwIfStopped(execution);
        bands = {std::move(bands[1]), std::move(bands[2]), reader.bandFrom(y + blockSide)};
        const std::vector<std::uint8_t> thresholds = thresholdsOf(bands);
        for (const std::vector<std::uint8_t>& row : bands[1].rows) {
            marks.rows.push_back(runsBelow(thresholds, row));
            components.add(y, marks.rows[y], y > 0 ? marks.rows[y - 1] : std::span<Span>());
            ++y;
            if (std::cmp_greater(components.count(), budget.runs)) {
                return std::nullopt;
            }
        }
    }
    return onlyLetters(std::move(marks), components);
}

} // namespace

Marks findMarks(ImageView page, const Reading& reading, MarkBudget budget,
                const Execution& execution) {
    std::optional<Marks> marks;
    for (int halvings = 0; !marks; ++halvings) {
        marks = marksFrom(BandReader(page, reading, halvings), budget, execution);
    }
    return std::move(*marks);
}

} // namespace turnstone
