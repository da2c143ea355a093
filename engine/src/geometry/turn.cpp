#include "geometry/turn.h"

#include <turnstone/request.h>

#include <cmath>

namespace turnstone {
namespace {

long double preciseRadians(Angle angle) {
    return angle.reduced().degrees() * std::numbers::pi_v<long double> / 180;
}

Angle checkedAngle(Angle angle) {
    if (!std::isfinite(angle.degrees())) {
        throw Error(ErrorCode::InvalidAngle, "the angle is not a finite number");
    }
    return angle.reduced();
}

double checkedCoordinate(double coordinate) {
    if (!std::isfinite(coordinate) || std::abs(coordinate) > maxCenterDistance) {
        throw Error(ErrorCode::InvalidCenter,
                    "the centre must be a finite point within " +
                        std::to_string(maxCenterDistance) + " px of the top left corner",
                    {maxCenterDistance});
    }
    constexpr double stepsPerPixel = 65536;
    return std::round(coordinate * stepsPerPixel) / stepsPerPixel;
}

} // namespace

double sine(Angle angle) {
    return static_cast<double>(std::sin(preciseRadians(angle)));
}

double cosine(Angle angle) {
    return static_cast<double>(std::cos(preciseRadians(angle)));
}

double tangent(Angle angle) {
    return static_cast<double>(std::tan(preciseRadians(angle)));
}

Turn::Turn(Size source, Angle angle, std::optional<Point> center)
    : source_(source), angle_(checkedAngle(angle)),
      center_(center ? Point{checkedCoordinate(center->x), checkedCoordinate(center->y)}
                     : source.middle()),
      sin_(sine(angle_)), cos_(cosine(angle_)) {}

std::optional<int> Turn::quarterTurns() const {
    if (!angle_.isMultipleOf90()) {
        return std::nullopt;
    }
    return (static_cast<int>(angle_.degrees() / 90) + 4) % 4;
}

} // namespace turnstone
