// The weights of each method, for a vector of places. `x` and `y`, from 0 to 1, say how far a place
// is past the least that has the same square of source pixels. Weights run across, then down.
// A weight that should be zero is no further from it than its method's `noise`.
#include "support/simd-inl.h"

#include <turnstone/geometry.h>

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {

using FloatVector = hn::Vec<Floats>;

template <std::size_t Side>
using Weights = std::array<FloatVector, Side * Side>;

HWY_INLINE FloatVector all(double value) {
    return hn::Set(Floats(), static_cast<float>(value));
}

template <std::size_t Side>
HWY_INLINE Weights<Side> outerProduct(const std::array<FloatVector, Side>& across,
                                      const std::array<FloatVector, Side>& down) {
    Weights<Side> weights{};
    unrolled<Side * Side>([&](int i)
                              HWY_ATTR { weights[i] = hn::Mul(across[i % Side], down[i / Side]); });
    return weights;
}

struct SubPixelWeights {
    static constexpr int side = 2;
    static constexpr double noise = 0;
    int steps;

    HWY_INLINE Weights<side> operator()(FloatVector x, FloatVector y) const {
        const auto along = [&](FloatVector t) HWY_ATTR {
            const FloatVector share = hn::Mul(hn::Floor(hn::Mul(t, all(steps))), all(1.0 / steps));
            return std::array{hn::Sub(all(1), share), share};
        };
        return outerProduct(along(x), along(y));
    }
};

struct CubicWeights {
    static constexpr int side = 4;
    static constexpr double noise = 0;

    HWY_INLINE Weights<side> operator()(FloatVector x, FloatVector y) const {
        const auto along = [](FloatVector t) HWY_ATTR {
            const auto cubic = [&](double a, double b, double c, double d) HWY_ATTR {
                return mulThenAdd(mulThenAdd(mulThenAdd(all(a), t, all(b)), t, all(c)), t, all(d));
            };
            return std::array{cubic(-0.5, 1, -0.5, 0), cubic(1.5, -2.5, 0, 1),
                              cubic(-1.5, 2, 0.5, 0), cubic(0.5, -0.5, 0, 0)};
        };
        return outerProduct(along(x), along(y));
    }
};

/// The overlaps of a turned unit square with 3 × 3 pixels.
class OverlapWeights {
public:
    static constexpr int side = 3;
    static constexpr double noise = 0x1p-20;

    /// `direction` is that of the square's top edge.
    explicit OverlapWeights(Point direction) {
        // An edge is never quite level, so that its slope can be divided by.
        const auto notZero = [](double value) {
            return std::copysign(std::max(std::abs(value), 1e-12), value);
        };
        Point along{notZero(direction.x), notZero(direction.y)};
        for (Edge& edge : edges_) {
            edge = {{(along.y - along.x) / 2, -(along.x + along.y) / 2}, along};
            along = {-along.y, along.x};
        }
    }

    // Each overlap is a difference of four areas that reach up and to the left from a grid point.
    HWY_INLINE Weights<side> operator()(FloatVector x, FloatVector y) const {
        Weights<side> areas{};
        for (int i = 0; i < side * side; ++i) {
            areas[i] =
                areaBefore(hn::Sub(all(i % side), x), hn::Sub(all(static_cast<int>(i / side)), y));
        }
        for (int i = side * side - 1; i >= side; --i) {
            areas[i] = hn::Sub(areas[i], areas[i - side]);
        }
        for (int i = side * side - 1; i > 0; --i) {
            areas[i] = i % side == 0 ? areas[i] : hn::Sub(areas[i], areas[i - 1]);
        }
        return areas;
    }

private:
    struct Edge {
        Point start; ///< From the square's centre.
        Point along;
    };

    // By Green's theorem: the integral of (x − right) dy along the parts of the outline that lie
    // left of `right` and above `bottom`. The cuts themselves add nothing to it.
    [[nodiscard]] HWY_INLINE FloatVector areaBefore(FloatVector right, FloatVector bottom) const {
        FloatVector area = all(0);
        for (const Edge& edge : edges_) {
            FloatVector from = all(0);
            FloatVector to = all(1);
            const auto clip = [&](FloatVector limit, double start, double along) HWY_ATTR {
                const FloatVector crossing = hn::Mul(hn::Sub(limit, all(start)), all(1 / along));
                if (along > 0) {
                    to = hn::Max(hn::Min(to, crossing), from);
                } else {
                    from = hn::Min(hn::Max(from, crossing), to);
                }
            };
            clip(right, edge.start.x, edge.along.x);
            clip(bottom, edge.start.y, edge.along.y);
            const FloatVector meanX = mulThenAdd(hn::Add(from, to), all(edge.along.x / 2),
                                                 hn::Sub(all(edge.start.x), right));
            area = mulThenAdd(hn::Mul(hn::Sub(to, from), all(edge.along.y)), meanX, area);
        }
        return area;
    }

    std::array<Edge, 4> edges_{};
};

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
