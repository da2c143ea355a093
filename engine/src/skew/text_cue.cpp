// Rows or columns of writing, dark or light, at any size. The rows that agree give the direction
// roughly, and the edges of their strokes fix it. Marks count as writing if there are many in rows,
// as on a page, or if they are most of what the picture shows, as in a cut-out word. A sign in a
// street is neither, and it says little about how the camera was held.
#include "skew/cues.h"
#include "skew/statistics.h"
#include "skew/text_direction.h"
#include "support/tasks.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace turnstone::skew {
namespace {

/// How sure it is that the rows are writing: by their number, or by being all that there is.
struct Likelihood {
    double asPage = 0;
    double asWords = 0;
    /// How far the rows are too long, or hold too many of the marks, to have come about by chance.
    double beyondChance = 0;
    /// The share of the picture's detail that is in the rows.
    double share = 0;
    /// How often a row of pixels usually crosses a mark. It is 1 for plain blobs, such as the holes
    /// of a lattice, and more for letters.
    double strokesPerRow = 0;

    [[nodiscard]] double best() const { return std::max(asPage, asWords); }
};

Likelihood likelihoodOf(const Writing& writing, const Marks& marks) {
    double detail = 0;
    double clearance = 0;
    double strokes = 0;
    double count = 0;
    for (const TextRow& row : writing.rows) {
        for (const int mark : row.marks) {
            detail += marks.marks[mark].detail;
            clearance += marks.marks[mark].clearance;
            const std::span<const InkRun> runs = marks.runsOf(marks.marks[mark]);
            strokes += static_cast<double>(runs.size()) / (runs.back().y - runs.front().y + 1);
            ++count;
        }
    }
    if (count == 0) {
        return {};
    }
    clearance /= count;
    detail /= marks.detail;
    const double inRows = count / static_cast<double>(marks.marks.size());
    const double asPrint = ramp(writing.letters, 20, 120) * ramp(inRows, 0.15, 0.4) *
                           ramp(detail, 0.02, 0.12) * ramp(clearance, 0.45, 0.62);
    const double asNotes = ramp(writing.letters, 12, 45) * ramp(inRows, 0.1, 0.25) *
                           ramp(detail, 0.05, 0.2) * ramp(clearance, 0.75, 0.9);
    // A broken rule makes a long row too, of very few marks.
    return {std::max(asPrint, asNotes) * ramp(writing.length / writing.height, 4, 7) *
                ramp(count, 10, 30),
            ramp(detail, 0.25, 0.55) * ramp(count, 2, 4.5) * ramp(inRows, 0.1, 0.3) *
                ramp(clearance, 0.55, 0.72) * ramp(writing.height, 3, 6),
            std::max(ramp(writing.length / writing.height, 10, 15), ramp(inRows, 0.33, 0.55)),
            detail, strokes / count};
}

/// A camera is often tipped over a page. Its columns then converge, and only the middle one stands
/// upright.
bool mayLean(const Writing& writing, Size page) {
    if (std::abs(degreesPast(writing.direction, {})) <= 45) {
        return false;
    }
    const Axis middle(writing.direction, page.middle());
    WeightedValues places;
    for (const TextRow& row : writing.rows) {
        places.add(middle.across(partWay(row.line, 0.5)), row.weight());
    }
    return writing.fan > 0.5 || std::abs(places.midmean()) > 0.15 * page.width;
}

Setting settingOf(const Writing& writing, const Likelihood& likelihood, Size page) {
    // A page of text would hide its outline and rules in the small share that is left.
    if (likelihood.share > 0.85 && writing.letters < 15) {
        return Setting::Alone;
    }
    return mayLean(writing, page) ? Setting::Aslant : Setting::Usual;
}

/// `scale` is how many of the picture's pixels one of the page's is wide.
Vote voteByMarks(const Marks& marks, const GreyImage& page, double scale) {
    Writing writing;
    Likelihood likelihood;
    for (const Angle rough : likelyDirections(marks)) {
        if (likelihood.asPage < 1 || writing.error > 0.05) {
            Writing other = writingAlong(marks, rough);
            const Likelihood its = likelihoodOf(other, marks);
            if (std::pair(its.best(), -other.error) >
                std::pair(likelihood.best(), -writing.error)) {
                writing = std::move(other);
                likelihood = its;
            }
        }
    }
    if (likelihood.best() == 0) {
        return {SkewCue::Text};
    }
    const auto [direction, error, gain] = exactDirectionOf(writing, marks, page);
    const double sharp = ramp(gain, 1.3, 1.9);
    // Any few things of one size may stand in a row, but only letters line up to a hair.
    likelihood.asWords *= std::max(ramp(gain, 1.6, 2.8), ramp(writing.letters, 8, 18));
    // So do some of the many strokes of hatching.
    likelihood.asPage *= std::max(sharp * ramp(writing.fan, 0.9, 0.35), likelihood.beyondChance);
    // Unless enough marks line up as sharply as print, they must look like letters.
    const double likeLetters = ramp(likelihood.strokesPerRow, 1.04, 1.15);
    const double lettered = std::max(sharp * ramp(writing.letters, 1, 4), likeLetters);
    const double tilt = degreesOffSquare(direction);
    // Pages are seldom far from level, but patterns run any way. So a large tilt is believed of
    // many letters, or of a few sharp ones that are all there is.
    const double plausible = std::max(
        {ramp(std::abs(tilt), std::lerp(18, 28, sharp), 14),
         ramp(writing.letters * std::lerp(0.5, 1, sharp), 40, 150),
         sharp * likeLetters * ramp(likelihood.share, 0.4, 0.7) * ramp(writing.letters, 4, 8)});
    Vote vote{SkewCue::Text, Angle::fromDegrees(tilt), error,
              lettered * plausible * likelihood.best()};
    vote.setting = settingOf(writing, likelihood, page.size());
    for (const TextRow& row : writing.rows) {
        vote.evidence.push_back(enlarged(row.line, scale));
    }
    return vote;
}

/// Of two readings, a much finer one is worth a little strength.
double meritOf(const Vote& vote) {
    return vote.strength / (1 + vote.error.degrees() / 2);
}

} // namespace

Vote voteByText(const GreyImage& picture, const Execution& execution) {
    constexpr double meritEnough = 0.88;
    constexpr double smallestSide = 48;
    Vote best{SkewCue::Text};
    double finerDetail = 0;
    double mostDetail = 0;
    const auto read = [&](const GreyImage& page, double scale) {
        throwIfStopped(execution);
        Marks marks = findMarks(page);
        mostDetail = std::max(mostDetail, marks.detail * scale);
        // Large letters keep their detail when they are reduced. A scene loses most of its own, and
        // what is left must not pass for all that there was.
        marks.detail = std::max(marks.detail, 0.7 * finerDetail / scale);
        if (Vote vote = voteByMarks(marks, page, scale); meritOf(vote) > meritOf(best)) {
            best = std::move(vote);
        }
        return meritOf(best) >= meritEnough;
    };
    std::optional<GreyImage> reduced;
    for (int scale = 1;; scale *= 2) {
        const GreyImage& page = reduced ? *reduced : picture;
        if (read(page, scale) || read(page.inverted(), scale) || page.side() < 2 * smallestSide) {
            return best;
        }
        finerDetail = mostDetail;
        reduced = page.halved();
    }
}

} // namespace turnstone::skew
