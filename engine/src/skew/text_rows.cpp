// Whatever the script, letters stand nearer to their neighbours in the row than to other rows, and
// are about as tall as those. So pairs of marks vote for a direction, each mark is linked to the
// one that best follows it that way, and the chains are cut where they bend.
#include "skew/text_rows.h"

#include "skew/point_grid.h"
#include "skew/statistics.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <span>
#include <utility>

namespace turnstone::skew {
namespace {

constexpr int directionBins = 90;
using DirectionVotes = std::array<double, directionBins>;

void vote(DirectionVotes& votes, Angle direction, double weight) {
    const int bin = static_cast<int>(std::lround(direction.degrees() / 180 * directionBins));
    for (int near = -2; near <= 2; ++near) {
        votes[wrapped(bin + near, directionBins)] += weight * (3 - std::abs(near));
    }
}

/// What a mark takes up, along the rows and across them.
struct Box {
    Extent along;
    Extent across;

    [[nodiscard]] double height() const { return across.length(); }
    [[nodiscard]] Point middle() const { return {along.middle(), across.middle()}; }
};

Box boxOf(std::span<const InkRun> runs, const Axis& axis) {
    Box box;
    for (const InkRun run : runs) {
        for (const double x : {run.begin + 0.5, run.end - 0.5}) {
            box.along.include(axis.along({x, run.y + 0.5}));
            box.across.include(axis.across({x, run.y + 0.5}));
        }
    }
    return {{box.along.low - 0.5, box.along.high + 0.5},
            {box.across.low - 0.5, box.across.high + 0.5}};
}

/// How ill `next` follows `box` in a row. Infinite if it cannot.
double misfit(const Box& box, const Box& next) {
    const double taller = std::max(box.height(), next.height());
    const double shorter = std::min(box.height(), next.height());
    const double gap = next.along.low - box.along.high;
    if (next.along.low <= box.along.low || next.along.high <= box.along.high || gap > 2 * taller ||
        taller > 2.5 * shorter || box.across.overlap(next.across) < 0.55 * shorter) {
        return HUGE_VAL;
    }
    return (gap + std::abs(box.across.middle() - next.across.middle()) + (taller - shorter) / 2) /
           taller;
}

/// For each box, the one that follows it, or −1. None follows two.
std::vector<int> successorsOf(std::span<const Box> boxes) {
    struct Link {
        int from = -1;
        double misfit = HUGE_VAL;
    };
    std::vector<Point> starts;
    for (const Box& box : boxes) {
        starts.push_back({box.along.low, box.across.middle()});
    }
    const PointGrid index(starts, 16);
    std::vector<Link> into(boxes.size());
    for (int from = 0; from < std::ssize(boxes); ++from) {
        const Box& box = boxes[from];
        int best = -1;
        double least = HUGE_VAL;
        index.forEachWithin({box.along.low, box.along.high + 2.5 * box.height()},
                            {box.across.low - box.height() / 4, box.across.high + box.height() / 4},
                            [&](int next) {
                                if (const double value = misfit(box, boxes[next]); value < least) {
                                    least = value;
                                    best = next;
                                }
                            });
        if (best >= 0 && least < into[best].misfit) {
            into[best] = {from, least};
        }
    }
    std::vector<int> successors(boxes.size(), -1);
    for (int next = 0; next < std::ssize(boxes); ++next) {
        if (into[next].from >= 0) {
            successors[into[next].from] = next;
        }
    }
    return successors;
}

class RowCutter {
public:
    RowCutter(std::span<const Box> boxes, Angle direction) : boxes_(boxes), direction_(direction) {}

    void addRowsOf(std::span<const int> chain, std::vector<TextRow>& rows) const {
        constexpr std::size_t fewestMarks = 3;
        // A word that stands alone may be short. Among many marks, a short row is mere chance.
        const double fewestLetters = 2 * chain.size() > boxes_.size() ? 1.5 : 3;
        for (std::vector<std::span<const int>> parts{chain}; !parts.empty();) {
            const std::span<const int> part = parts.back();
            parts.pop_back();
            if (part.size() < fewestMarks) {
                continue;
            }
            LineFit fit;
            WeightedValues heights;
            for (const int mark : part) {
                const double weight = boxes_[mark].along.length();
                fit.add(boxes_[mark].middle(), weight);
                heights.add(boxes_[mark].height(), weight);
            }
            const double height = heights.midmean();
            if (fit.spreadAcross() > 0.3 * height) {
                const std::size_t bend = bendOf(part);
                parts.insert(parts.end(), {part.first(bend), part.subspan(bend)});
            } else if (TextRow row = rowOf(part, fit, height); row.letters() >= fewestLetters) {
                rows.push_back(std::move(row));
            }
        }
    }

private:
    /// The inner mark that lies furthest from the line between the ends.
    [[nodiscard]] std::size_t bendOf(std::span<const int> chain) const {
        LineFit ends;
        ends.add(boxes_[chain.front()].middle());
        ends.add(boxes_[chain.back()].middle());
        const Axis chord = ends.axis();
        return std::ranges::max_element(
                   chain.begin() + 1, chain.end() - 1, {},
                   [&](int mark) { return std::abs(chord.across(boxes_[mark].middle())); }) -
               chain.begin();
    }

    [[nodiscard]] TextRow rowOf(std::span<const int> chain, const LineFit& fit,
                                double height) const {
        const Axis turned(direction_);
        const Angle direction = direction_ + fit.direction();
        const Axis axis(direction, turned.at(fit.middle().x, fit.middle().y));
        const double from = boxes_[chain.front()].along.low - fit.middle().x;
        const double to = boxes_[chain.back()].along.high - fit.middle().x;
        const double scatter = std::max(fit.spreadAcross(), 0.08 * height);
        return {{chain.begin(), chain.end()},
                {axis.at(from), axis.at(to)},
                direction,
                to - from,
                height,
                degreesOfRise(scatter, fit.spreadAlong() * std::sqrt(chain.size() - 2))};
    }

    std::span<const Box> boxes_;
    Angle direction_;
};

DirectionVotes votesOf(std::span<const Mark> marks) {
    constexpr std::size_t mostVoters = 250;
    std::vector<Point> middles;
    for (const Mark& mark : marks) {
        middles.push_back(mark.middle);
    }
    const PointGrid index(middles, 24);
    DirectionVotes votes{};
    for (std::size_t i = 0; i < marks.size(); i += marks.size() / mostVoters + 1) {
        const Mark& mark = marks[i];
        const double x = mark.middle.x;
        const double y = mark.middle.y;
        const double reach = std::min(2.0 * mark.length + 3.0 * mark.breadth, 300.0);
        index.forEachWithin({x - reach, x + reach}, {y - reach, y + reach}, [&](int near) {
            const Mark& other = marks[near];
            const double distance = distanceBetween(mark.middle, other.middle);
            if (distance > 0.6 * mark.length && distance < reach &&
                other.breadth < 2 * mark.breadth && mark.breadth < 2 * other.breadth) {
                vote(votes, Angle::fromRadians(std::atan2(other.middle.y - y, other.middle.x - x)),
                     mark.clearance * other.clearance * mark.breadth * (1.2 - distance / reach));
            }
        });
        // A word whose letters are joined points along its row.
        if (mark.length > 2.5 * mark.breadth && mark.breadth > 3) {
            vote(votes, mark.direction, 1.0 * mark.clearance * mark.breadth);
        }
    }
    return votes;
}

} // namespace

std::vector<Angle> likelyDirections(const Marks& marks) {
    DirectionVotes votes = votesOf(marks.marks);
    const double mean = std::accumulate(votes.begin(), votes.end(), 0.0) / directionBins;
    const double top = std::ranges::max(votes);
    std::vector<Angle> directions;
    while (directions.size() < 2) {
        const auto best = static_cast<int>(std::ranges::max_element(votes) - votes.begin());
        if (votes[best] - mean <= 0.4 * (top - mean)) {
            break;
        }
        const auto near = [&](int by) -> double& {
            return votes[wrapped(best + by, directionBins)];
        };
        directions.push_back(Angle::fromDegrees((best + vertexOffset(near(-1), near(0), near(1))) *
                                                180 / directionBins));
        for (int by = -8; by <= 8; ++by) {
            near(by) = 0;
        }
    }
    return directions;
}

std::vector<TextRow> findRows(const Marks& marks, Angle direction) {
    const Axis axis(direction);
    std::vector<Box> boxes;
    boxes.reserve(marks.marks.size());
    for (const Mark& mark : marks.marks) {
        boxes.push_back(boxOf(marks.runsOf(mark), axis));
    }
    const std::vector<int> successors = successorsOf(boxes);
    std::vector<bool> follows(boxes.size());
    for (const int next : successors) {
        if (next >= 0) {
            follows[next] = true;
        }
    }
    const RowCutter cutter(boxes, direction);
    std::vector<TextRow> rows;
    std::vector<int> chain;
    for (int first = 0; first < std::ssize(boxes); ++first) {
        chain.clear();
        for (int mark = first; mark >= 0 && !follows[first]; mark = successors[mark]) {
            chain.push_back(mark);
        }
        cutter.addRowsOf(chain, rows);
    }
    return rows;
}

} // namespace turnstone::skew
