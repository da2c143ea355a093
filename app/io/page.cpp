#include "app/io/page.h"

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

QString textOfUnknownEncoding(const QByteArray& bytes) {
    const QByteArray text(bytes.constData()); // Up to any terminator.
    return text.isValidUtf8() ? QString::fromUtf8(text) : QString::fromLatin1(text);
}

void Metadata::orient(Orientation orientation) {
    if (resolution && swapsAxes(orientation)) {
        std::swap(resolution->x, resolution->y);
    }
}

ImageView PageInfo::shape() const {
    static constexpr std::uint8_t noPixels = 0;
    return {&noPixels, size, info(format).rowBytes(size.width), format, palette};
}

// The engine's limits and their wording stand in one place, which is where it allocates.
void PageInfo::checkSize(MemoryLimit limit) const {
    const bool isUsual = size.width > 0 && size.height > 0 &&
                         std::max(size.width, size.height) <= maxSide &&
                         std::cmp_less_equal(shape().stride * size.height, limit.bytes);
    if (!isUsual) {
        std::ignore = Image(size, format, palette, limit);
    }
}

} // namespace turnstone::io
