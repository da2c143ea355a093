#include "app/desktop/documents/formula.h"

#include "app/io/messages.h"
#include "app/operations/threads.h"

namespace turnstone::desktop {
namespace {

constexpr double patternRadius = 250;
constexpr double fadeWidth = 24;
/// In cycles a pixel. Pixels can hold up to a half.
constexpr double finestDetail = 0.4;

/// Rises smoothly from 0 at `from` to 1 at `from + fadeWidth`.
double fadeIn(double radius, double from) {
    const double share = std::clamp((radius - from) / fadeWidth, 0.0, 1.0);
    return share * share * (3 - 2 * share);
}

/// The swing stops short of black and white, so that no method gains from clamping.
double framed(double wave, double radius) {
    return std::lerp(0.5 + 0.45 * wave, 1.0, fadeIn(radius, patternRadius - fadeWidth));
}

} // namespace

double zonePlate(Point offset) {
    const double squared = offset.x * offset.x + offset.y * offset.y;
    return framed(std::cos(std::numbers::pi * finestDetail * squared / patternRadius),
                  std::sqrt(squared));
}

double siemensStar(Point offset) {
    constexpr double spokes = 72;
    constexpr double hub = spokes / (2 * std::numbers::pi * finestDetail);
    const double radius = std::sqrt(offset.x * offset.x + offset.y * offset.y);
    return framed(std::cos(spokes * std::atan2(offset.y, offset.x)) * fadeIn(radius, hub), radius);
}

Image drawFormula(Formula formula, const Request& turn, Point origin, Size size,
                  const Execution& execution) {
    const Point middle = formulaSize.middle();
    const Point center = turn.center.value_or(middle);
    const double cos = std::cos(turn.angle.reduced().radians());
    const double sin = std::sin(turn.angle.reduced().radians());
    Image image(size, PixelFormat::Grey8);
    app::forEachInParallel(size.height, [&](int y) {
        io::throwIfStopped(execution.stop);
        const double v = origin.y + y + 0.5 - center.y;
        for (int x = 0; x < size.width; ++x) {
            const double u = origin.x + x + 0.5 - center.x;
            const Point offset{u * cos + v * sin + center.x - middle.x,
                               v * cos - u * sin + center.y - middle.y};
            image.mutableView().row(y)[x] =
                static_cast<std::uint8_t>(std::lround(255 * formula(offset)));
        }
    });
    return image;
}

} // namespace turnstone::desktop
