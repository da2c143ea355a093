// The picture is reduced to about a megapixel of grey, each cue votes, and the votes are weighed.
#include <turnstone/skew.h>

#include "image/checks.h"
#include "skew/backdrop.h"
#include "skew/fill.h"
#include "skew/reduction.h"
#include "skew/weighing.h"
#include "support/tasks.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

namespace turnstone::skew {
namespace {

/// A page at 100 dpi still shows its letters, and gives its angle to a hundredth of a degree.
int reductionFor(Size size, MemoryLimit limit) {
    constexpr double usualArea = 1.1e6;
    constexpr double longestSide = 4096;
    constexpr double workingBytesPerPixel = 10;
    const double area = 1.0 * size.width * size.height;
    const auto bytes = static_cast<double>(std::max<std::uint64_t>(limit.bytes, 4 << 20));
    return static_cast<int>(std::max({std::round(std::sqrt(area / usualArea)),
                                      std::ceil(std::sqrt(area * workingBytesPerPixel / bytes)),
                                      std::ceil(std::max(size.width, size.height) / longestSide)}));
}

bool needsNoOtherCue(const Vote& text, SkewSearch search, const GreyImage& picture) {
    // Where the paper reaches the borders there is no outline to be offered either.
    return isDecisive(text) &&
           (search == SkewSearch::TextOnly ||
            (text.setting != Setting::Aslant && backdropOf(picture).shareOfRim > 0.7));
}

SkewReport reportOnReduced(const Reduction& reduction, SkewSearch search,
                           const Execution& execution) {
    const GreyImage& picture = reduction.grey;
    std::vector<Vote> votes{voteByText(picture, execution)};
    if (needsNoOtherCue(votes.front(), search, picture)) {
        return weigh(votes);
    }
    std::vector<Edge> edges = joinEdges(traceEdges(picture, execution));
    const Fill fill(picture, edges);
    if (fill.isFound()) {
        fill.dropEdgesFrom(edges);
        if (!isDecisive(votes.front())) {
            votes.front() = voteByText(fill.paintedOver(), execution);
        }
    }
    if (search == SkewSearch::TextOnly ||
        (votes.front().setting == Setting::Alone && weigh(votes).cue)) {
        return weigh(votes);
    }
    for (const auto voteBy : {voteByOutline, voteByMargins, voteByLines}) {
        throwIfStopped(execution);
        votes.push_back(voteBy(picture, edges));
    }
    if (std::ranges::none_of(votes, silencesScene)) {
        votes.push_back(voteByVerticals(picture, edges));
        throwIfStopped(execution);
        votes.push_back(voteByHorizon(reduction, fill.clearPart(), edges));
    }
    return weigh(votes, fill.vote());
}

/// The report on a reduced copy, in the pixels of the picture.
SkewReport inPicture(SkewReport report, int factor, Position origin = {}) {
    for (Line& line : report.evidence) {
        line = enlarged(line, factor, origin);
    }
    if (report.outline) {
        for (Point& corner : *report.outline) {
            corner = enlarged(corner, factor, origin);
        }
    }
    return report;
}

/// On a very large sheet the letters are lost in the reduction, so its middle is read more closely.
std::optional<SkewReport> reportOnSmallPrint(ImageView picture, MemoryLimit limit,
                                             const Execution& execution) {
    const auto [width, height] = picture.size;
    // In a packed format, a part must start a byte.
    const Rect middle{width / 3 / 8 * 8, height / 3, width / 3, height / 3};
    const int factor = reductionFor(middle.size(), limit);
    const Vote text =
        voteByText(reduced(partOf(picture, middle), factor, execution).grey, execution);
    return isDecisive(text) ? std::optional(inPicture(weigh({&text, 1}), factor, middle.topLeft()))
                            : std::nullopt;
}

SkewReport reportOn(ImageView picture, SkewSearch search, MemoryLimit limit,
                    const Execution& execution) {
    constexpr int shortestSide = 8;
    constexpr int factorThatLosesLetters = 6;
    const int factor = reductionFor(picture.size, limit);
    if (std::min(picture.size.width, picture.size.height) / factor < shortestSide) {
        return {};
    }
    SkewReport report =
        inPicture(reportOnReduced(reduced(picture, factor, execution), search, execution), factor);
    if (!report.cue && factor >= factorThatLosesLetters) {
        return reportOnSmallPrint(picture, limit, execution).value_or(report);
    }
    return report;
}

/// A smaller turn would blur the picture and level nothing.
bool movesACorner(Angle turn, Size size) {
    return std::hypot(size.width, size.height) * std::abs(std::sin(turn.radians() / 2)) >= 0.5;
}

} // namespace
} // namespace turnstone::skew

namespace turnstone {

SkewReport examineSkew(ImageView picture, SkewSearch search, const Execution& execution,
                       MemoryLimit limit) {
    checkSource(picture);
    throwIfStopped(execution);
    SkewReport report = skew::reportOn(picture, search, limit, withoutProgress(execution));
    if (auto& correction = report.skew.correction;
        correction && !skew::movesACorner(*correction, picture.size)) {
        correction = Angle();
    }
    if (execution.progress) {
        execution.progress(1);
    }
    return report;
}

Skew findSkew(ImageView page, const Execution& execution, MemoryLimit limit) {
    return examineSkew(page, SkewSearch::AnyCue, execution, limit).skew;
}

} // namespace turnstone
