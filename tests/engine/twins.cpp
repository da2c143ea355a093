#include "tests/engine/twins.h"

#include <cmath>

namespace turnstone::test {
namespace {

long double radiansOf(double angle) {
    return angle * std::numbers::pi_v<long double> / 180;
}

int roundHalfToZero(double value) {
    return static_cast<int>(std::copysign(std::ceil(std::abs(value) - 0.5), value));
}

/// A slide of rows or columns, or with no axis a half turn about the middle.
struct Step {
    std::optional<Axis> axis{};
    double slope = 0;
    double pivot = 0;
    double move = 0;
    int direction = 1;

    [[nodiscard]] Position apply(Position at, Size size) const {
        if (!axis) {
            return {size.width - 1 - at.x, size.height - 1 - at.y};
        }
        const int line = axis == Axis::Horizontal ? at.y : at.x;
        const int shift = static_cast<int>(move) +
                          roundHalfToZero(slope * (line + 0.5 - pivot) + std::fmod(move, 1));
        (axis == Axis::Horizontal ? at.x : at.y) += direction * shift;
        return at;
    }
};

std::vector<Step> clockwiseSteps(double angle, Method method, Point center, Point middle) {
    if (method == Method::Shear2 || (method == Method::Shear && radiansOf(angle) <= 0.05L)) {
        return {{Axis::Horizontal, -tanOf(angle), center.y},
                {Axis::Vertical, tanOf(angle), center.x}};
    }
    if (angle <= 90) {
        const Step rows{Axis::Horizontal, -tanOf(angle / 2), center.y};
        return {rows, {Axis::Vertical, sinOf(angle), center.x}, rows};
    }
    const Point move{2 * (middle.x - center.x), 2 * (middle.y - center.y)};
    const double lean = -tanOf((angle - 180) / 2);
    return {{Axis::Horizontal, lean, center.y},
            {Axis::Vertical, sinOf(angle - 180), center.x, move.y},
            {Axis::Horizontal, lean, center.y + move.y, move.x},
            {}};
}

Image carry(const TwinJob& job, const std::vector<Step>& steps) {
    const Size size = job.source.size;
    const bool clips = job.request.method == Method::ShearInPlace;
    Image result = drawImage(
        job.canvas.size(), job.source.format, [&](Position) { return job.fill; },
        Palette(job.source.palette.begin(), job.source.palette.end()));
    forEachPixel(size, [&](Position from) {
        Position at = from;
        for (const Step& step : steps) {
            at = step.apply(at, size);
            if (job.request.canvas == Canvas::Wrap) {
                at = {(at.x % size.width + size.width) % size.width,
                      (at.y % size.height + size.height) % size.height};
            } else if (clips && !job.canvas.contains(at)) {
                return;
            }
        }
        if (job.canvas.contains(at)) {
            setPixel(result.mutableView(), {at.x - job.canvas.x, at.y - job.canvas.y},
                     pixelAt(job.source, from));
        }
    });
    return result;
}

Samples sourceOrFill(const TwinJob& job, Position at) {
    return Rect::of(job.source.size).contains(at) ? pixelAt(job.source, at) : job.fill;
}

/// `place` counts `n`ths of a pixel from the centre of the top left pixel.
Samples blendAt(const TwinJob& job, Position place, int n) {
    if (n == 1) {
        return sourceOrFill(job, place);
    }
    const FormatInfo& format = info(job.source.format);
    const int p = (place.x % n + n) % n;
    const int q = (place.y % n + n) % n;
    const Position a{(place.x - p) / n, (place.y - q) / n};
    const std::array<int, 4> overlaps{(n - p) * (n - q), p * (n - q), (n - p) * q, p * q};
    const std::array<Samples, 4> pixels{sourceOrFill(job, a), sourceOrFill(job, {a.x + 1, a.y}),
                                        sourceOrFill(job, {a.x, a.y + 1}),
                                        sourceOrFill(job, {a.x + 1, a.y + 1})};
    const int alpha = format.channels - 1;
    Samples result{};
    for (int channel = 0; channel < format.channels; ++channel) {
        std::int64_t plain = 0;
        std::int64_t weighted = 0;
        std::int64_t weights = 0;
        for (int corner = 0; corner < 4; ++corner) {
            const Samples& pixel = pixels[corner];
            const std::int64_t overlap = overlaps[corner];
            plain += overlap * pixel[channel];
            weighted += overlap * pixel[alpha] * pixel[channel];
            weights += overlap * pixel[alpha];
        }
        const bool byAlpha = format.hasAlphaChannel() && channel != alpha && weights > 0;
        const int area = n * n;
        result[channel] = static_cast<int>(byAlpha ? (2 * weighted + weights) / (2 * weights)
                                                   : (plain + area / 2) / area);
    }
    return result;
}

} // namespace

double sinOf(double angle) {
    return static_cast<double>(std::sin(radiansOf(angle)));
}

double tanOf(double angle) {
    return static_cast<double>(std::tan(radiansOf(angle)));
}

Image orientTwin(ImageView source, Orientation orientation) {
    const int right = source.size.width - 1;
    const int bottom = source.size.height - 1;
    const int number = static_cast<int>(orientation);
    const auto sourceOf = [&](Position at) {
        const auto [x, y] = at;
        const std::array<Position, 8> places{{{x, y},
                                              {right - x, y},
                                              {right - x, bottom - y},
                                              {x, bottom - y},
                                              {y, x},
                                              {y, bottom - x},
                                              {right - y, bottom - x},
                                              {right - y, x}}};
        return pixelAt(source, places[number - 1]);
    };
    return drawImage(number > 4 ? source.size.transposed() : source.size, source.format, sourceOf,
                     Palette(source.palette.begin(), source.palette.end()));
}

Image shearTwin(const TwinJob& job) {
    const double angle = job.request.angle.reduced().degrees();
    const Point middle = job.source.size.middle();
    std::vector<Step> steps = clockwiseSteps(std::abs(angle), job.request.method.value(),
                                             job.request.center.value_or(middle), middle);
    if (angle < 0) {
        std::ranges::reverse(steps);
        for (Step& step : steps) {
            step.direction = -1;
        }
    }
    return carry(job, steps);
}

Image oneShearTwin(const TwinJob& job, Axis axis) {
    const double slope = tanOf(job.request.angle.degrees());
    const Point center = job.request.center.value_or(job.source.size.middle());
    return carry(job, {axis == Axis::Horizontal ? Step{axis, -slope, center.y}
                                                : Step{axis, slope, center.x}});
}

QString differenceFromSampleTwin(ImageView result, const TwinJob& job) {
    const Point center = job.request.center.value_or(job.source.size.middle());
    const long double sin = std::sin(radiansOf(job.request.angle.degrees()));
    const long double cos = std::cos(radiansOf(job.request.angle.degrees()));
    const Method method = job.request.method.value();
    const int n = method == Method::Area ? 16 : method == Method::AreaFast ? 4 : 1;
    const auto rounded = [&](double place) { return static_cast<int>(std::lround(place * n)); };
    constexpr double slack = 1.0 / 512;

    QString fault;
    forEachPixel(result.size, [&](Position at) {
        const long double u = job.canvas.x + at.x + 0.5L - center.x;
        const long double v = job.canvas.y + at.y + 0.5L - center.y;
        const auto x = static_cast<double>(center.x + u * cos + v * sin - 0.5L);
        const auto y = static_cast<double>(center.y - u * sin + v * cos - 0.5L);
        for (int down = rounded(y - slack); down <= rounded(y + slack); ++down) {
            for (int across = rounded(x - slack); across <= rounded(x + slack); ++across) {
                if (blendAt(job, {across, down}, n) == pixelAt(result, at)) {
                    return;
                }
            }
        }
        fault = QString("a wrong value at %1, %2").arg(at.x).arg(at.y);
    });
    return fault;
}

} // namespace turnstone::test
