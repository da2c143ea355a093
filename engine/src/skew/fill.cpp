#include "skew/fill.h"

#include "skew/statistics.h"

#include <algorithm>
#include <cmath>

namespace turnstone::skew {
namespace {

/// How far the levels of a flat colour may differ, as after JPEG.
constexpr int flatWithin = 3;

/// Whether `edge` cuts off `corner`, with nothing but one level on that side of it.
bool cutsOff(Point corner, const Edge& edge, const GreyImage& picture) {
    const Axis axis = edge.axisFacing(picture.size().middle());
    const double depth = axis.across(corner);
    if (std::abs(degreesOffSquare(edge.direction)) < 0.2 || depth < 2.5) {
        return false;
    }
    const Line cut{axis.crossing(Axis({}, corner)),
                   axis.crossing(Axis(Angle::fromDegrees(90), corner))};
    const auto isNearPicture = [&](Point end) {
        const Point middle = picture.size().middle();
        return std::abs(end.x - middle.x) < 1.1 * middle.x &&
               std::abs(end.y - middle.y) < 1.1 * middle.y;
    };
    if (!isNearPicture(cut.from) || !isNearPicture(cut.to) ||
        edge.seen < distanceBetween(cut.from, cut.to) / 4 ||
        axis.along(cut.from) * axis.along(cut.to) > 0) {
        return false;
    }
    constexpr int steps = 24;
    for (int i = 1; i < steps; ++i) {
        for (const double way : {0.3, 0.6, 1.0}) {
            const Point at =
                partWay({corner, partWay(cut, 1.0 * i / steps)}, way * (1 - 2.5 / depth));
            if (picture.contains(at) &&
                std::abs(picture.levelAt(at) - picture.levelAt(corner)) > flatWithin) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

Fill::Fill(const GreyImage& picture, std::span<const Edge> edges) : picture_(picture) {
    const double right = picture.size().width - 0.5;
    const double bottom = picture.size().height - 0.5;
    WeightedValues turns;
    for (const Point corner : {Point{0.5, 0.5}, {right, 0.5}, {right, bottom}, {0.5, bottom}}) {
        const auto cut = std::ranges::find_if(edges, [&](const Edge& edge) {
            const bool isLikeOthers =
                cuts_.empty() ||
                (isFillAt(corner) &&
                 std::abs(degreesOffSquare(edge.direction, tilt_)) < 0.3 + edge.error());
            return edge.seen > 0.12 * picture.side() && std::abs(edge.contrast) > 4 * flatWithin &&
                   isLikeOthers && cutsOff(corner, edge, picture);
        });
        if (cut != edges.end()) {
            cuts_.push_back(*cut);
            turns.add(degreesOffSquare(cut->direction, cuts_.front().direction), cut->seen);
            tilt_ = Angle::fromDegrees(
                degreesOffSquare(cuts_.front().direction + Angle::fromDegrees(turns.midmean())));
            level_ = picture.levelAt(corner);
        }
    }
}

bool Fill::isFillAt(Point point) const {
    return !picture_.contains(point) || std::abs(picture_.levelAt(point) - level_) <= flatWithin;
}

Vote Fill::vote() const {
    Vote vote{SkewCue::Outline, tilt_, Angle::fromDegrees(0.05), cuts_.size() >= 3 ? 0.9 : 0};
    const Axis axis(tilt_, picture_.size().middle());
    Point half;
    for (const Edge& cut : cuts_) {
        vote.evidence.push_back(cut.line);
        if (std::abs(degreesPast(cut.direction, tilt_)) < 45) {
            half.y = std::abs(axis.across(cut.middle()));
        } else {
            half.x = std::abs(axis.along(cut.middle()));
        }
    }
    if (half.x > 0 && half.y > 0) {
        vote.outline = {axis.at(-half.x, -half.y), axis.at(half.x, -half.y),
                        axis.at(half.x, half.y), axis.at(-half.x, half.y)};
    }
    return vote;
}

// Where the picture is as light as the fill, only stretches of a side can be seen.
void Fill::dropEdgesFrom(std::vector<Edge>& edges) const {
    std::erase_if(edges, [&](const Edge& edge) {
        if (std::abs(degreesOffSquare(edge.direction, tilt_)) > 0.3 + edge.error()) {
            return false;
        }
        const Axis axis = edge.axisFacing(picture_.size().middle());
        for (int away = 3; picture_.contains(axis.at(0, away)); away += 2) {
            if (!isFillAt(axis.at(0, away))) {
                return false;
            }
        }
        return true;
    });
}

Rect Fill::clearPart() const {
    const Rect whole = Rect::of(picture_.size());
    if (!isFound()) {
        return whole;
    }
    const Point middle = picture_.size().middle();
    double share = 1;
    for (const Edge& cut : cuts_) {
        const Axis axis(cut.direction, middle);
        const double corner =
            std::max(std::abs(axis.across({0, 0})), std::abs(axis.across({2 * middle.x, 0})));
        share = std::min(share, std::max(std::abs(axis.across(cut.middle())) - 2, 0.0) / corner);
    }
    const Position inset{static_cast<int>((1 - share) * middle.x),
                         static_cast<int>((1 - share) * middle.y)};
    return {inset.x, inset.y, whole.width - 2 * inset.x, whole.height - 2 * inset.y};
}

GreyImage Fill::paintedOver() const {
    WeightedValues levels;
    for (const Edge& cut : cuts_) {
        const Axis axis = cut.axisFacing(picture_.size().middle());
        for (int i = -8; i <= 8; ++i) {
            if (const Point at = axis.at(cut.length() * i / 16, -3); picture_.contains(at)) {
                levels.add(picture_.levelAt(at), 1);
            }
        }
    }
    const auto usual = static_cast<std::uint8_t>(levels.midmean());
    GreyImage painted = picture_;
    const Point middle = picture_.size().middle();
    for (const Edge& cut : cuts_) {
        // The picture was turned about its middle, so the opposite side is as far away.
        const Axis axis(cut.direction, middle);
        const double reach = std::abs(axis.across(cut.middle())) - 1.5;
        for (int y = 0; y < picture_.size().height; ++y) {
            const auto isOutside = [&](int x) {
                return std::abs(axis.across({x + 0.5, y + 0.5})) > reach;
            };
            int left = 0;
            for (; left < picture_.size().width && isOutside(left); ++left) {
                painted.row(y)[left] = usual;
            }
            for (int x = picture_.size().width - 1; x > left && isOutside(x); --x) {
                painted.row(y)[x] = usual;
            }
        }
    }
    return painted;
}

} // namespace turnstone::skew
