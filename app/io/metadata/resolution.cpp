#include "app/io/metadata/resolution.h"

#include <cmath>

namespace turnstone::io {
namespace {

constexpr double centimetersPerInch = 2.54;

} // namespace

Resolution Resolution::in(Unit other) const {
    if (unit == other || unit == Unit::None || other == Unit::None) {
        return *this;
    }
    const double factor = other == Unit::Inch ? centimetersPerInch : 1 / centimetersPerInch;
    return {x * factor, y * factor, other};
}

std::optional<Resolution> Resolution::checked(double x, double y, Unit unit) {
    const bool usable = std::isfinite(x) && std::isfinite(y) && x > 0 && y > 0;
    return usable ? std::optional(Resolution{x, y, unit}) : std::nullopt;
}

std::optional<Resolution> Resolution::fromPerMeter(double x, double y) {
    const auto wholeDpi = [](double perMeter) {
        const double dpi = std::round(perMeter * centimetersPerInch / 100);
        return std::round(dpi * 100 / centimetersPerInch) == perMeter ? dpi : 0;
    };
    const auto inInches = checked(wholeDpi(x), wholeDpi(y), Unit::Inch);
    return inInches ? inInches : checked(x / 100, y / 100, Unit::Centimeter);
}

} // namespace turnstone::io
