// Methods differ at sharp edges. An overview of the page names an edge in each of its cells, the
// page's own pixels tell which of those are sharpest, and a detail about each of these is then
// really turned by the methods. A clean edge among calm areas shows jagged beside soft far better
// than gravel or a halftone does, although those differ by more.
#include "app/desktop/rendering/telling_spot.h"

#include "app/desktop/jobs/job_queue.h"
#include "app/desktop/rendering/detail.h"

namespace turnstone::desktop {
namespace {

constexpr int overviewSide = 800;
constexpr int cellsAlong = 24;
constexpr int searchedSide = 40;
constexpr std::size_t mostCandidates = 40;
constexpr int detailSide = 56;
constexpr Size judgedSize{36, 36};

struct Candidate {
    QPointF spot;
    double strength = 0;
};

/// Corners may be cut off, and the very edge of a scan is often a black border.
double centrality(QPointF share) {
    const double reach = 2 * std::max(std::abs(share.x() - 0.5), std::abs(share.y() - 0.5));
    return 1 - std::pow(reach, 3);
}

/// Of 32-bit pixels. Qt's own conversion takes longer to set up than a small detail is worth.
QImage greyOf(const QImage& image) {
    QImage grey(image.size(), QImage::Format_Grayscale8);
    for (int y = 0; y < image.height(); ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(image.constScanLine(y));
        std::transform(row, row + image.width(), grey.scanLine(y),
                       [](QRgb color) { return static_cast<uchar>(qGray(color)); });
    }
    return grey;
}

Candidate sharpestNear(QPointF spot, const Picture& whole, const app::Display& display) {
    const Picture detail = detailOf(whole, spot, searchedSide);
    const QImage grey = greyOf(display.toQImage(detail.image->view()));
    const auto [pixel, contrast] = strongestEdge(grey, grey.rect());
    const QPointF found = Layer(detail).areaOf({pixel.x(), pixel.y(), 1, 1}).center();
    const QSizeF size = whole.bounds().size();
    return {found, contrast * centrality({found.x() / size.width(), found.y() / size.height()})};
}

std::vector<Candidate> candidatesOn(const Scene& scene, const Execution& execution) {
    const Orientation orientation = scene.edit.recipe.orientation;
    const Picture whole = scene.page->prepared({orientation}, execution)->full();
    const QImage overview = greyOf(scene.page->overview(orientation, overviewSide, execution));
    const double scale = whole.bounds().width() / overview.width();
    const int cell = std::max(8, std::max(overview.width(), overview.height()) / cellsAlong);
    // On a blank page, the middle stays first.
    std::vector<Candidate> candidates{{whole.bounds().center()}};
    for (int y = 0; y < overview.height(); y += cell) {
        for (int x = 0; x < overview.width(); x += cell) {
            const QPointF edge = strongestEdge(overview, {x, y, cell, cell}).first;
            candidates.push_back(
                sharpestNear((edge + QPointF(0.5, 0.5)) * scale, whole, scene.page->display));
        }
    }
    std::ranges::stable_sort(candidates, std::greater(), &Candidate::strength);
    candidates.resize(std::min(candidates.size(), mostCandidates));
    return candidates;
}

double visibleDifference(const QImage& first, const QImage& second) {
    constexpr int unnoticed = 12;
    const QSize size = first.size().boundedTo(second.size());
    double squares = 0;
    double calm = 0;
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x) {
            const int difference = first.constScanLine(y)[x] - second.constScanLine(y)[x];
            squares += difference * difference;
            calm += std::abs(difference) < unnoticed ? 1 : 0;
        }
    }
    return std::sqrt(squares) * calm / (size.width() * size.height());
}

/// The first two that differ, or else the two classic ones.
std::pair<Method, Method> methodsToJudge(const PaneMethods& methods) {
    std::optional<Method> first;
    for (const PaneId pane : methods.panes()) {
        const std::optional<Method> method = methods[pane];
        if (first && method && method != first) {
            return {*first, *method};
        }
        first = first ? first : method;
    }
    return {Method::Shear, Method::Area};
}

} // namespace

std::pair<QPoint, int> strongestEdge(const QImage& grey, QRect area) {
    std::pair strongest((area & grey.rect()).center(), 0);
    area &= grey.rect().adjusted(1, 1, -1, -1);
    for (int y = area.top(); y <= area.bottom(); ++y) {
        const uchar* row = grey.constScanLine(y);
        for (int x = area.left(); x <= area.right(); ++x) {
            const int contrast =
                std::abs(row[x + 1] - row[x - 1]) +
                std::abs(grey.constScanLine(y + 1)[x] - grey.constScanLine(y - 1)[x]);
            if (contrast > strongest.second) {
                strongest = {{x, y}, contrast};
            }
        }
    }
    return strongest;
}

QPointF findTellingSpot(const Scene& scene, const Execution& execution) {
    const std::vector<Candidate> candidates = candidatesOn(scene, execution);
    const auto turned = [&](Method method, QPointF spot) {
        const TurnedDetail detail(scene, method, spot, detailSide, {});
        return greyOf(scene.page->display.toQImage(detail.around(judgedSize, {}).view()));
    };
    const std::pair<Method, Method> pair = methodsToJudge(scene.methods);
    Candidate best{candidates.front().spot};
    // If a method refuses the page, the strongest edge will do.
    std::ignore = failureOf([&] {
        for (const auto& [spot, strength] : candidates) {
            const double visible =
                visibleDifference(turned(pair.first, spot), turned(pair.second, spot)) * strength;
            best = visible > best.strength ? Candidate{spot, visible} : best;
        }
    });
    return best.spot;
}

} // namespace turnstone::desktop
