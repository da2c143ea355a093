#include "tests/engine/real_twins.h"

#include <cmath>

namespace turnstone::test {
namespace {

/// Channels from 0 to 1, colour multiplied by alpha, and in linear light if that was asked for.
using Reals = std::array<double, 4>;

/// What has no weight takes no part, even if it is NaN.
void add(Reals& sum, const Reals& value, double weight) {
    for (int channel = 0; weight != 0 && channel < 4; ++channel) {
        sum[channel] += weight * value[channel];
    }
}

int floorOf(double value) {
    return static_cast<int>(std::floor(value));
}

double catmullRom(double distance) {
    const double t = std::abs(distance);
    return t < 1 ? 1.5 * t * t * t - 2.5 * t * t + 1 : -0.5 * t * t * t + 2.5 * t * t - 4 * t + 2;
}

/// The part of a convex outline where `side` is not negative.
std::vector<Point> clipped(const std::vector<Point>& outline,
                           const std::function<double(Point)>& side) {
    std::vector<Point> kept;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Point a = outline[i];
        const Point b = outline[(i + 1) % outline.size()];
        if (side(a) >= 0) {
            kept.push_back(a);
        }
        if ((side(a) >= 0) != (side(b) >= 0)) {
            const double t = side(a) / (side(a) - side(b));
            kept.push_back({std::lerp(a.x, b.x, t), std::lerp(a.y, b.y, t)});
        }
    }
    return kept;
}

double overlapWithPixel(std::vector<Point> outline, Position pixel) {
    outline = clipped(outline, [&](Point p) { return p.x - pixel.x; });
    outline = clipped(outline, [&](Point p) { return pixel.x + 1 - p.x; });
    outline = clipped(outline, [&](Point p) { return p.y - pixel.y; });
    outline = clipped(outline, [&](Point p) { return pixel.y + 1 - p.y; });
    double twice = 0;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Point next = outline[(i + 1) % outline.size()];
        twice += outline[i].x * next.y - next.x * outline[i].y;
    }
    return std::abs(twice) / 2;
}

/// Values for a rectangle of pixels.
class Grid {
public:
    Grid(Rect area, const std::function<Reals(Position)>& valueAt) : area_(area) {
        forEachPixel(area.size(), [&](Position at) {
            values_.push_back(valueAt({area.x + at.x, area.y + at.y}));
        });
    }

    [[nodiscard]] const Reals& at(Position pixel) const {
        return values_.at((pixel.y - area_.y) * area_.width + pixel.x - area_.x);
    }

private:
    Rect area_;
    std::vector<Reals> values_;
};

/// A sinc under a Kaiser window with β = 6, for a place `phase` 1024ths past tap 15.
const std::array<double, 32>& sincWeights(int phase) {
    static std::array<std::optional<std::array<double, 32>>, 1024> known;
    if (!known.at(phase)) {
        std::array<double, 32>& weights = known.at(phase).emplace();
        double total = 0;
        for (int tap = 0; tap < 32; ++tap) {
            const double d = tap - 15 - phase / 1024.0;
            weights[tap] = (d == 0 ? 1 : std::sin(std::numbers::pi * d) / (std::numbers::pi * d)) *
                           std::cyl_bessel_i(0, 6 * std::sqrt(1 - d * d / 256));
            weights[tap] = phase == 0 && d != 0 ? 0 : weights[tap];
            total += weights[tap];
        }
        std::ranges::transform(weights, weights.begin(), [&](double each) { return each / total; });
    }
    return *known.at(phase);
}

/// One shear by fractions of a pixel: line n is read at an offset of `slope` · (n + ½ − `pivot`) +
/// `move`, rounded to 1/1024 px.
struct SincShear {
    Axis axis;
    double slope;
    double pivot;
    double move;

    [[nodiscard]] int stepsFor(int line) const {
        return static_cast<int>(std::lround((slope * (line + 0.5 - pivot) + move) * 1024));
    }

    [[nodiscard]] Rect inputFor(Rect made) const {
        const bool across = axis == Axis::Horizontal;
        const int first = stepsFor(across ? made.y : made.x) >> 10;
        const int last = stepsFor(across ? made.bottom() : made.right()) >> 10;
        (across ? made.x : made.y) += std::min(first, last) - 15;
        (across ? made.width : made.height) += std::abs(first - last) + 31;
        return made;
    }

    [[nodiscard]] Grid applied(const Grid& input, Rect made) const {
        return {made, [&](Position at) {
                    int& along = axis == Axis::Horizontal ? at.x : at.y;
                    const int steps = stepsFor(axis == Axis::Horizontal ? at.y : at.x);
                    along += (steps >> 10) - 15;
                    Reals sum{};
                    for (const double weight : sincWeights(steps & 1023)) {
                        add(sum, input.at(at), weight);
                        ++along;
                    }
                    return sum;
                }};
    }
};

int reflected(int index, int count) {
    const int folded = (index % (2 * count) + 2 * count) % (2 * count);
    return std::min(folded, 2 * count - 1 - folded);
}

/// Where the definition gives a number, so must the engine. It may give one elsewhere too, since a
/// weight can be too small for single precision.
bool floatsAreNear(const Reals& actual, const Reals& expected) {
    return !std::isfinite(expected[3]) ||
           std::ranges::equal(actual, expected, [](double is, double due) {
               return !std::isfinite(due) || std::abs(is - due) < 1e-5;
           });
}

class RealTwin {
public:
    /// `area` is in the source's coordinates, as all pixels and places are here.
    RealTwin(const TwinJob& job, Rect area)
        : job_(job), format_(info(job.source.format)),
          top_(format_.isFloat() ? 1 : (1 << format_.bitsPerSample) - 1),
          linear_(job.request.light == Light::Linear && format_.model != ColorModel::Cmyk &&
                  !format_.isFloat()),
          center_(job.request.center.value_or(job.source.size.middle())),
          sin_(sinOf(job.request.angle.degrees())), cos_(sinOf(job.request.angle.degrees() + 90)) {
        if (job.request.method == Method::Sinc) {
            sheared_ = shearedBySinc(area);
        }
    }

    [[nodiscard]] Reals expectedAt(Position pixel) const {
        const Point place = placeOf(pixel);
        switch (job_.request.method.value()) {
        case Method::Cubic: return cubicAt(place);
        case Method::AreaExact: return overlapAt(place);
        // Sinc takes only its border from area mapping.
        case Method::Sinc: return areaAt(place, 16, [&](Position) { return sheared_->at(pixel); });
        default:
            return areaAt(place, job_.request.method == Method::AreaFast ? 4 : 16,
                          [&](Position at) { return valueAt(at); });
        }
    }

    /// Half a level is for rounding, and half for the engine's single precision.
    [[nodiscard]] bool isNear(const Samples& samples, Reals expected) const {
        if (format_.isFloat()) {
            return floatsAreNear(decoded(samples), expected);
        }
        const double alpha = format_.hasAlphaChannel() ? expected[colors()] : 1;
        for (int channel = 0; channel < format_.channels; ++channel) {
            const bool isColor = channel < colors();
            if (isColor && alpha * top_ < 0.5) {
                continue;
            }
            double value = std::clamp(expected[channel] / (isColor ? alpha : 1), 0.0, 1.0);
            if (isColor && linear_) {
                value =
                    value <= 0.0031308 ? value * 12.92 : 1.055 * std::pow(value, 1 / 2.4) - 0.055;
            }
            const double excess = std::abs(value * top_ - samples[channel]) - 0.5;
            if (excess * (isColor ? std::min(alpha, 1.0) : 1) > 0.5) {
                return false;
            }
        }
        return true;
    }

private:
    [[nodiscard]] int colors() const {
        return format_.channels - (format_.hasAlphaChannel() ? 1 : 0);
    }

    [[nodiscard]] Reals decoded(const Samples& samples) const {
        Reals value{};
        for (int channel = 0; channel < format_.channels; ++channel) {
            double level = valueOf(samples[channel], format_) / top_;
            if (channel < colors() && linear_) {
                level = level <= 0.04045 ? level / 12.92 : std::pow((level + 0.055) / 1.055, 2.4);
            }
            const double alpha = channel < colors() && format_.hasAlphaChannel()
                                     ? valueOf(samples[colors()], format_) / top_
                                     : 1;
            value[channel] = alpha == 0 ? 0 : level * alpha;
        }
        return value;
    }

    /// The pixel's centre mapped back: a term for its column and one for its row, each rounded to
    /// 2⁻¹⁶ px. On 16-bit noise that rounding is worth a few levels.
    [[nodiscard]] Point placeOf(Position pixel) const {
        const auto rounded = [](double term) { return std::round(term * 65536) / 65536; };
        const double u = pixel.x + 0.5 - center_.x;
        const double v = pixel.y + 0.5 - center_.y;
        return {rounded(u * cos_) + rounded(center_.x + v * sin_),
                rounded(-u * sin_) + rounded(center_.y + v * cos_)};
    }

    [[nodiscard]] bool isInside(Position at) const {
        return Rect::of(job_.source.size).contains(at);
    }
    [[nodiscard]] Reals valueAt(Position at) const {
        return decoded(isInside(at) ? pixelAt(job_.source, at) : job_.fill);
    }

    [[nodiscard]] Reals areaAt(Point place, double n,
                               const std::function<Reals(Position)>& inside) const {
        place = {floorOf(place.x * n + 0.5) / n, floorOf(place.y * n + 0.5) / n};
        Reals sum{};
        forEachPixel({2, 2}, [&](Position corner) {
            const Position at{floorOf(place.x - 0.5) + corner.x, floorOf(place.y - 0.5) + corner.y};
            add(sum, isInside(at) ? inside(at) : decoded(job_.fill),
                (1 - std::abs(at.x + 0.5 - place.x)) * (1 - std::abs(at.y + 0.5 - place.y)));
        });
        return sum;
    }

    [[nodiscard]] Reals cubicAt(Point place) const {
        Reals sum{};
        forEachPixel({4, 4}, [&](Position tap) {
            const Position at{floorOf(place.x - 1.5) + tap.x, floorOf(place.y - 1.5) + tap.y};
            add(sum, valueAt(at),
                catmullRom(at.x + 0.5 - place.x) * catmullRom(at.y + 0.5 - place.y));
        });
        return sum;
    }

    [[nodiscard]] Reals overlapAt(Point place) const {
        std::vector<Point> square;
        for (const auto [u, v] : {Point{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}}) {
            square.push_back({place.x + u * cos_ + v * sin_, place.y - u * sin_ + v * cos_});
        }
        Reals sum{};
        forEachPixel({3, 3}, [&](Position tap) {
            const Position at{floorOf(place.x) - 1 + tap.x, floorOf(place.y) - 1 + tap.y};
            add(sum, valueAt(at), overlapWithPixel(square, at));
        });
        return sum;
    }

    /// The nearest quarter turns, and then three shears of the mirrored source.
    [[nodiscard]] Grid shearedBySinc(Rect area) const {
        const int quarters = floorOf(job_.request.angle.degrees() / 90 + 0.5);
        Image turned = Image::copyOf(job_.source);
        Point from = center_;
        for (int i = 0; i < (quarters & 3); ++i) {
            from = {turned.size().height - from.y, from.x};
            turned = orientTwin(turned.view(), Orientation::QuarterTurnClockwise);
        }
        const double rest = job_.request.angle.degrees() - 90.0 * quarters;
        const SincShear first{Axis::Horizontal, tanOf(rest / 2), from.y, from.x - center_.x};
        const SincShear second{Axis::Vertical, -sinOf(rest), center_.x, from.y - center_.y};
        const SincShear third{Axis::Horizontal, tanOf(rest / 2), center_.y, 0};

        const Rect afterSecond = third.inputFor(area);
        const Rect afterFirst = second.inputFor(afterSecond);
        const Grid source(first.inputFor(afterFirst), [&](Position at) {
            return decoded(pixelAt(turned.view(), {reflected(at.x, turned.size().width),
                                                   reflected(at.y, turned.size().height)}));
        });
        return third.applied(second.applied(first.applied(source, afterFirst), afterSecond), area);
    }

    const TwinJob& job_;
    FormatInfo format_;
    double top_;
    bool linear_;
    Point center_;
    double sin_;
    double cos_;
    std::optional<Grid> sheared_;
};

} // namespace

bool worksInRealNumbers(const Request& request, PixelFormat format) {
    const Method method = request.method.value();
    if (method == Method::Area || method == Method::AreaFast) {
        return info(format).isFloat() ||
               (request.light == Light::Linear && info(format).model != ColorModel::Cmyk);
    }
    return info(method).kind == MethodKind::Blends;
}

QString differenceFromRealTwin(ImageView result, Rect part, const TwinJob& job) {
    const Rect area = Rect::of(part.size(), {job.canvas.x + part.x, job.canvas.y + part.y});
    const RealTwin twin(job, area);
    QString fault;
    forEachPixel(part.size(), [&](Position at) {
        if (!twin.isNear(pixelAt(result, {part.x + at.x, part.y + at.y}),
                         twin.expectedAt({area.x + at.x, area.y + at.y}))) {
            fault = QString("a wrong value at %1, %2").arg(part.x + at.x).arg(part.y + at.y);
        }
    });
    return fault;
}

} // namespace turnstone::test
