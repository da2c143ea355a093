#include "tests/engine/real_twins.h"

#include <cmath>
#include <map>

namespace turnstone::test {
namespace {

/// Channels from 0 to 1, colour multiplied by alpha, and in linear light if that was asked for.
using Reals = std::array<double, 4>;

void add(Reals& sum, const Reals& value, double weight) {
    for (int channel = 0; channel < 4; ++channel) {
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

/// A line read at `place`, through 32 taps of a sinc under a Kaiser window with β = 6.
Reals sincAt(double place, const std::function<Reals(int)>& line) {
    static std::map<double, double> weights;
    place = std::round(place * 1024) / 1024;
    Reals sum{};
    double total = 0;
    for (int at = floorOf(place) - 15; at <= floorOf(place) + 16; ++at) {
        const double d = at - place;
        const auto [weight, isNew] = weights.try_emplace(d);
        if (isNew) {
            weight->second =
                (d == 0 ? 1 : std::sin(std::numbers::pi * d) / (std::numbers::pi * d)) *
                std::cyl_bessel_i(0, 6 * std::sqrt(1 - d * d / 256));
        }
        add(sum, line(at), weight->second);
        total += weight->second;
    }
    Reals result{};
    std::ranges::transform(sum, result.begin(), [&](double each) { return each / total; });
    return result;
}

int reflected(int index, int count) {
    while (index < 0 || index >= count) {
        index = index < 0 ? -1 - index : 2 * count - 1 - index;
    }
    return index;
}

class RealTwin {
public:
    explicit RealTwin(const TwinJob& job)
        : job_(job), format_(info(job.source.format)), top_((1 << format_.bitsPerSample) - 1),
          linear_(job.request.light == Light::Linear && format_.model != ColorModel::Cmyk),
          center_(job.request.center.value_or(job.source.size.middle())),
          turned_(Image::copyOf(job.source)), turnedCenter_(center_) {
        const int quarters = floorOf(job.request.angle.degrees() / 90 + 0.5);
        rest_ = (job.request.angle + degrees(-90.0 * quarters)).radians();
        for (int i = 0; i < (quarters & 3); ++i) {
            turnedCenter_ = {turned_.size().height - turnedCenter_.y, turnedCenter_.x};
            turned_ = orientTwin(turned_.view(), Orientation::QuarterTurnClockwise);
        }
    }

    /// `pixel` is in the source's coordinates.
    bool allows(const Samples& samples, Position pixel) {
        const Point place = backwards({pixel.x + 0.5, pixel.y + 0.5});
        const Method method = job_.request.method.value();
        if (method == Method::Cubic || method == Method::AreaExact) {
            return isNear(samples, method == Method::Cubic ? cubicAt(place) : overlapOf(pixel));
        }
        const double n = method == Method::AreaFast ? 4 : 16;
        for (const double down : {-1.0 / 512, 1.0 / 512}) {
            for (const double across : {-1.0 / 512, 1.0 / 512}) {
                const Point rounded{std::round((place.x + across) * n) / n,
                                    std::round((place.y + down) * n) / n};
                // Sinc takes only its border from area mapping.
                const auto inside = [&](Position at) {
                    return method == Method::Sinc ? sincOf(pixel) : valueAt(at);
                };
                if (isNear(samples, areaAt(rounded, inside))) {
                    return true;
                }
            }
        }
        return false;
    }

private:
    [[nodiscard]] int colors() const {
        return format_.channels - (format_.hasAlphaChannel() ? 1 : 0);
    }

    [[nodiscard]] Reals decoded(const Samples& samples) const {
        Reals value{};
        for (int channel = 0; channel < format_.channels; ++channel) {
            double level = samples[channel] / top_;
            if (channel < colors() && linear_) {
                level = level <= 0.04045 ? level / 12.92 : std::pow((level + 0.055) / 1.055, 2.4);
            }
            value[channel] = channel < colors() && format_.hasAlphaChannel()
                                 ? level * samples[colors()] / top_
                                 : level;
        }
        return value;
    }

    [[nodiscard]] bool isNear(const Samples& samples, Reals expected) const {
        // Where sRGB's curve is steepest, a level is 2.3 times as much light.
        const double tolerance = (linear_ ? 2.3 : 1) / top_ + 1.0 / 1024;
        const double alpha = format_.hasAlphaChannel() ? expected[colors()] : 1;
        const Reals actual = decoded(samples);
        for (int channel = 0; channel < format_.channels; ++channel) {
            const double color =
                channel < colors() ? std::clamp(expected[channel] / std::max(alpha, 1e-9), 0.0, 1.0)
                                   : 1;
            if (std::abs(color * std::clamp(alpha, 0.0, 1.0) - actual[channel]) > tolerance) {
                return false;
            }
        }
        return true;
    }

    [[nodiscard]] Point backwards(Point point) const {
        const double angle = job_.request.angle.radians();
        const double u = point.x - center_.x;
        const double v = point.y - center_.y;
        return {center_.x + u * std::cos(angle) + v * std::sin(angle),
                center_.y - u * std::sin(angle) + v * std::cos(angle)};
    }

    [[nodiscard]] bool isInside(Position at) const {
        return Rect::of(job_.source.size).contains(at);
    }
    [[nodiscard]] Reals valueAt(Position at) const {
        return decoded(isInside(at) ? pixelAt(job_.source, at) : job_.fill);
    }

    [[nodiscard]] Reals areaAt(Point place, const std::function<Reals(Position)>& inside) const {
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

    [[nodiscard]] Reals overlapOf(Position pixel) const {
        const double x = pixel.x;
        const double y = pixel.y;
        const std::vector<Point> square{backwards({x, y}), backwards({x + 1, y}),
                                        backwards({x + 1, y + 1}), backwards({x, y + 1})};
        const Point middle = backwards({x + 0.5, y + 0.5});
        Reals sum{};
        forEachPixel({3, 3}, [&](Position tap) {
            const Position at{floorOf(middle.x) - 1 + tap.x, floorOf(middle.y) - 1 + tap.y};
            add(sum, valueAt(at), overlapWithPixel(square, at));
        });
        return sum;
    }

    /// One pixel after `passes` of the three shears. Each is worked out once.
    // NOLINTNEXTLINE(misc-no-recursion): three deep.
    Reals sincOf(Position at, int passes = 3) {
        if (passes == 0) {
            return decoded(pixelAt(turned_.view(), {reflected(at.x, turned_.size().width),
                                                    reflected(at.y, turned_.size().height)}));
        }
        const auto [known, isNew] = passes_.try_emplace({passes, at.x, at.y});
        if (isNew) {
            const double lean = std::tan(rest_ / 2);
            const auto row = [&](int x) { return sincOf({x, at.y}, passes - 1); };
            const auto column = [&](int y) { return sincOf({at.x, y}, passes - 1); };
            if (passes == 1) {
                known->second = sincAt(at.x + lean * (at.y + 0.5 - turnedCenter_.y) +
                                           turnedCenter_.x - center_.x,
                                       row);
            } else if (passes == 2) {
                known->second = sincAt(at.y - std::sin(rest_) * (at.x + 0.5 - center_.x) +
                                           turnedCenter_.y - center_.y,
                                       column);
            } else {
                known->second = sincAt(at.x + lean * (at.y + 0.5 - center_.y), row);
            }
        }
        return known->second;
    }

    const TwinJob& job_;
    FormatInfo format_;
    double top_;
    bool linear_;
    Point center_;
    Image turned_; ///< By the nearest quarter turns, which leave `rest_` in radians.
    Point turnedCenter_;
    double rest_;
    std::map<std::array<int, 3>, Reals> passes_;
};

} // namespace

bool worksInRealNumbers(const Request& request, PixelFormat format) {
    const Method method = request.method.value();
    if (method == Method::Area || method == Method::AreaFast) {
        return request.light == Light::Linear && info(format).model != ColorModel::Cmyk;
    }
    return info(method).kind == MethodKind::Blends;
}

QString differenceFromRealTwin(ImageView result, const TwinJob& job) {
    // A twin this plain takes long, so it looks at a seeded sample of the pixels.
    const int samples = job.request.method == Method::Sinc ? 6 : 300;
    RealTwin twin(job);
    Random random(static_cast<unsigned>(result.size.width));
    for (int i = 0; i < samples; ++i) {
        const Position at{random.between(0, result.size.width - 1),
                          random.between(0, result.size.height - 1)};
        if (!twin.allows(pixelAt(result, at), {job.canvas.x + at.x, job.canvas.y + at.y})) {
            return QString("a wrong value at %1, %2").arg(at.x).arg(at.y);
        }
    }
    return {};
}

} // namespace turnstone::test
