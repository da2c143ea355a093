#include "tests/engine/sprite_twin.h"

#include <cmath>

namespace turnstone::test {
namespace {

Position stepped(Position pixel, int x, int y) {
    return {pixel.x + x, pixel.y + y};
}

Position pixelHolding(Point point) {
    return {static_cast<int>(std::floor(point.x)), static_cast<int>(std::floor(point.y))};
}

class SpriteTwin {
public:
    explicit SpriteTwin(const TwinJob& job)
        : job_(job), ranks_(static_cast<std::size_t>(job.canvas.width) * job.canvas.height),
          result_(job.canvas.size(), job.source.format) {}

    Image run() {
        forEachPixel(job_.canvas.size(), [&](Position at) {
            const Point center{at.x + job_.canvas.x + 0.5, at.y + job_.canvas.y + 0.5};
            setPixel(result_.mutableView(), at, groundAt(turned(center, -1)));
        });
        const Size size = job_.source.size;
        forEachPixel({size.width + 4, size.height + 4}, [&](Position at) {
            if (isOnLine(stepped(at, -2, -2))) {
                drawFrom(stepped(at, -2, -2));
            }
        });
        return std::move(result_);
    }

private:
    [[nodiscard]] bool isInside(Position p) const { return Rect::of(job_.source.size).contains(p); }
    [[nodiscard]] Samples at(Position p) const {
        return isInside(p) ? pixelAt(job_.source, p) : job_.fill;
    }
    [[nodiscard]] bool continues(Position p, int x, int y) const {
        return at(stepped(p, x, y)) == at(p);
    }
    [[nodiscard]] bool isClear(Position p) const { return !isInside(p) || at(p)[3] == 0; }

    [[nodiscard]] Point turned(Point point, int sign) const {
        const Point center = job_.request.center.value_or(job_.source.size.middle());
        const double sin = sign * sinOf(job_.request.angle.degrees());
        const double cos = sinOf(job_.request.angle.degrees() + 90);
        const double u = point.x - center.x;
        const double v = point.y - center.y;
        return {center.x + u * cos - v * sin, center.y + u * sin + v * cos};
    }

    [[nodiscard]] std::vector<Position> linked(Position p) const {
        std::vector<Position> links;
        for (int y = -1; y <= 1; ++y) {
            for (int x = -1; x <= 1; ++x) {
                const bool isSide = (x == 0) != (y == 0);
                if (continues(p, x, y) &&
                    (isSide || (!continues(p, x, 0) && !continues(p, 0, y)))) {
                    links.push_back(stepped(p, x, y));
                }
            }
        }
        return links;
    }

    [[nodiscard]] bool isThin(Position p) const {
        for (const int x : {-1, 1}) {
            for (const int y : {-1, 1}) {
                if (continues(p, x, 0) && continues(p, 0, y) && continues(p, x, y)) {
                    return false;
                }
            }
        }
        const Samples right = at(stepped(p, 1, 0));
        const std::size_t count = linked(p).size();
        return count > 0 ? count < 4
                         : at(stepped(p, -1, 0)) == right && at(stepped(p, 0, 1)) == right &&
                               at(stepped(p, 0, -1)) == right;
    }

    [[nodiscard]] bool isOnLine(Position p) const {
        return isThin(p) || std::ranges::any_of(linked(p), [&](Position q) { return isThin(q); });
    }

    [[nodiscard]] int rankOf(Position p) const {
        if (isClear(p)) {
            return 1;
        }
        const bool borders = isClear(stepped(p, 1, 0)) || isClear(stepped(p, -1, 0)) ||
                             isClear(stepped(p, 0, 1)) || isClear(stepped(p, 0, -1));
        const bool isLine =
            isThin(p) && std::ranges::all_of(linked(p), [&](Position q) { return isThin(q); });
        return (borders ? 2000 : 0) + (isLine ? 1000 : 0) + 999 - at(p)[0] - at(p)[1] - at(p)[2];
    }

    [[nodiscard]] bool isStair(Position p, Position a, Position b) const {
        const bool armsGoOn =
            continues(a, a.x - p.x, a.y - p.y) && continues(b, b.x - p.x, b.y - p.y);
        const bool isElbow = std::abs(a.x - b.x) == 1 && std::abs(a.y - b.y) == 1;
        return isElbow ? !armsGoOn : (a.x - p.x) * (b.x - p.x) + (a.y - p.y) * (b.y - p.y) < 0;
    }

    [[nodiscard]] Point vertexOf(Position p) const {
        Point vertex{p.x + 0.5, p.y + 0.5};
        const std::vector<Position> ends = linked(p);
        if (isThin(p) && ends.size() == 2 && isStair(p, ends[0], ends[1])) {
            vertex = {(ends[0].x + 2 * p.x + ends[1].x) / 4.0 + 0.5,
                      (ends[0].y + 2 * p.y + ends[1].y) / 4.0 + 0.5};
        }
        return turned(vertex, 1);
    }

    [[nodiscard]] Samples groundAt(Point place) const {
        const Position own = pixelHolding(place);
        const int x = place.x < own.x + 0.5 ? -1 : 1;
        const int y = place.y < own.y + 0.5 ? -1 : 1;
        std::array four{own, stepped(own, x, 0), stepped(own, 0, y), stepped(own, x, y)};
        if (isThin(own)) {
            std::ranges::sort(four, {}, [&](Position p) {
                return std::pair(isThin(p), std::hypot(p.x + 0.5 - place.x, p.y + 0.5 - place.y));
            });
            return at(four[0]);
        }
        const bool isInCorner =
            std::abs(place.x - own.x - 0.5) + std::abs(place.y - own.y - 0.5) > 0.5;
        const bool cuts = at(four[1]) == at(four[2]) && !isThin(four[1]) &&
                          (continues(own, x, -y) || continues(own, -x, y));
        return at(isInCorner && cuts ? four[1] : own);
    }

    void plot(Point point, Position from, int rank) {
        const Position to = stepped(pixelHolding(point), -job_.canvas.x, -job_.canvas.y);
        if (Rect::of(result_.size()).contains(to) &&
            rank > ranks_[to.y * job_.canvas.width + to.x]) {
            ranks_[to.y * job_.canvas.width + to.x] = rank;
            setPixel(result_.mutableView(), to, at(from));
        }
    }

    void drawFrom(Position p) {
        const Point a = vertexOf(p);
        if (!isThin(p) || linked(p).size() < 2) {
            plot(a, p, rankOf(p));
        }
        for (const Position q : linked(p)) {
            if (!isOnLine(q) || std::pair(q.y, q.x) < std::pair(p.y, p.x)) {
                continue;
            }
            const Point b = vertexOf(q);
            for (int k = -2; k <= 2; ++k) {
                for (const double share : {(std::floor(a.x) + k + 0.5 - a.x) / (b.x - a.x),
                                           (std::floor(a.y) + k + 0.5 - a.y) / (b.y - a.y)}) {
                    if (share >= 0 && share <= 1) {
                        plot({std::lerp(a.x, b.x, share), std::lerp(a.y, b.y, share)}, p,
                             std::max(rankOf(p), rankOf(q)));
                    }
                }
            }
        }
    }

    const TwinJob& job_;
    std::vector<int> ranks_;
    Image result_;
};

} // namespace

Image spriteTwin(const TwinJob& job) {
    return SpriteTwin(job).run();
}

} // namespace turnstone::test
