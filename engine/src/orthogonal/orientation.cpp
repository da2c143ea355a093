#include "orthogonal/orientation.h"

#include "support/table.h"

#include <array>

namespace turnstone {
namespace {

constexpr std::array stepsTable{
    OrientSteps{Orientation::Unchanged, false, false, false},
    OrientSteps{Orientation::FlipLeftRight, false, true, false},
    OrientSteps{Orientation::HalfTurn, false, true, true},
    OrientSteps{Orientation::FlipTopBottom, false, false, true},
    OrientSteps{Orientation::Transpose, true, false, false},
    OrientSteps{Orientation::QuarterTurnClockwise, true, true, false},
    OrientSteps{Orientation::Transverse, true, true, true},
    OrientSteps{Orientation::QuarterTurnAnticlockwise, true, false, true},
};

static_assert(isInOrder(stepsTable, &OrientSteps::orientation));

} // namespace

const OrientSteps& stepsOf(Orientation orientation) {
    return rowFor<OrientSteps>(stepsTable, orientation, "orientation", Orientation::Unchanged);
}

Orientation orientationOfQuarterTurns(int count) {
    constexpr std::array turns{Orientation::Unchanged, Orientation::QuarterTurnClockwise,
                               Orientation::HalfTurn, Orientation::QuarterTurnAnticlockwise};
    return turns[count & 3];
}

Orientation combine(Orientation first, Orientation second) {
    const OrientSteps& a = stepsOf(first);
    const OrientSteps& b = stepsOf(second);
    const bool mirrorsX = b.mirrorsX != (b.transposes ? a.mirrorsY : a.mirrorsX);
    const bool mirrorsY = b.mirrorsY != (b.transposes ? a.mirrorsX : a.mirrorsY);
    return std::ranges::find_if(stepsTable,
                                [&](const OrientSteps& row) {
                                    return row.transposes == (a.transposes != b.transposes) &&
                                           row.mirrorsX == mirrorsX && row.mirrorsY == mirrorsY;
                                })
        ->orientation;
}

Size orientedSize(Size size, Orientation orientation) {
    return stepsOf(orientation).transposes ? size.transposed() : size;
}

Point orientedPoint(Point point, Size size, Orientation orientation) {
    const OrientSteps& steps = stepsOf(orientation);
    const Point swapped = steps.transposes ? Point{point.y, point.x} : point;
    const Size result = orientedSize(size, orientation);
    return {steps.mirrorsX ? result.width - swapped.x : swapped.x,
            steps.mirrorsY ? result.height - swapped.y : swapped.y};
}

} // namespace turnstone
