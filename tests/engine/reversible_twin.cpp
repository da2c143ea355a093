#include "tests/engine/reversible_twin.h"

#include <cmath>

namespace turnstone::test {
namespace {

using LevelLine = std::vector<int>;

int thiranWeight(int k, double t) {
    double weight = k % 2 == 0 ? 1 : -1;
    for (int i = 1; i <= k; ++i) {
        weight *= (17.0 - i) / i;
    }
    for (int n = 0; n <= 16; ++n) {
        weight *= (t + n) / (t + n + k);
    }
    return static_cast<int>(std::lround(weight * 32768));
}

/// `sign` is 1 to move the line, and −1 to undo that.
void moveLevels(LevelLine& line, double distance, int fill, int sign) {
    const int length = static_cast<int>(line.size());
    distance = std::round(distance * 1024) / 1024;
    const double t = distance - std::round(distance);
    const auto roll = [&] {
        const int by = (sign * static_cast<int>(std::round(distance)) % length + length) % length;
        std::rotate(line.begin(), line.end() - by, line.end());
    };
    const auto at = [&](int m) { return m >= 0 && m < length ? line[m] : fill; };
    std::array<int, 11> weights{};
    for (int k = 1; k <= 10; ++k) {
        weights[k] = thiranWeight(k, std::abs(t));
    }
    if (sign > 0) {
        roll();
    }
    const int ahead = t < 0 ? -1 : 1;
    for (int i = 0; i < length; ++i) {
        const int m = ahead == sign ? i : length - 1 - i;
        int sixteenths = 0;
        for (int k = 1; k <= 10; ++k) {
            sixteenths += (weights[k] * (at(m + ahead * k) - at(m - ahead * k)) + 1024) >> 11;
        }
        const auto nearestOrEven = static_cast<int>(std::nearbyint(sixteenths / 16.0));
        line[m] = ((line[m] + sign * nearestOrEven + 896) & 2047) - 896;
    }
    if (sign < 0) {
        roll();
    }
}

int codeOfLevel(int level) {
    const int over = level < 0 ? -level : level - 255;
    if (over <= 0) {
        return level * 257;
    }
    const int code = over + (over - 1) / 256;
    return level < 0 ? code : 65535 - code;
}

/// Where the shears work, and how far each moves the line whose centre is at a coordinate.
struct TwinSheet {
    Rect rect;
    Image picture;
    Position corner{}; ///< Of the picture, in the source's coordinates.
    std::array<std::function<double(double)>, 3> distances{};
    int sign = 1;
    bool halfTurn = false;
};

TwinSheet roomySheet(const TwinJob& job, Point center) {
    const double angle = job.request.angle.degrees();
    const double rest = std::remainder(angle, 90);
    Image picture = Image::copyOf(job.source);
    for (long i = 0; i < (std::lround((angle - rest) / 90) & 3); ++i) {
        picture = orientTwin(picture.view(), Orientation::QuarterTurnClockwise);
    }
    const Point half = picture.size().middle();
    const double u = job.source.size.middle().x - center.x;
    const double v = job.source.size.middle().y - center.y;
    const Point to{center.x + u * sinOf(angle + 90) - v * sinOf(angle),
                   center.y + u * sinOf(angle) + v * sinOf(angle + 90)};
    const Position corner{static_cast<int>(std::floor(to.x - half.x + 0.5)),
                          static_cast<int>(std::floor(to.y - half.y + 0.5))};
    const Point laid{corner.x + half.x, corner.y + half.y};
    const double lean = tanOf(rest / 2);
    const double sin = sinOf(rest);
    const double cos = sinOf(rest + 90);
    const double right =
        std::max(half.x + std::abs(lean) * half.y, cos * half.x + std::abs(sin) * half.y);
    const double bottom = std::max(half.y, std::abs(sin) * half.x + cos * half.y);
    const int across = static_cast<int>(std::ceil(right - half.x)) + 8;
    const int down = static_cast<int>(std::ceil(bottom - half.y)) + 8;
    const Rect rect{corner.x - across, corner.y - down, picture.size().width + 2 * across,
                    picture.size().height + 2 * down};
    return {rect,
            std::move(picture),
            corner,
            {[=](double y) { return -lean * (y - laid.y); },
             [=](double x) { return sin * (x - laid.x) + to.y - laid.y; },
             [=](double y) { return -lean * (y - to.y) + to.x - laid.x; }}};
}

TwinSheet wrappedSheet(const TwinJob& job, Point center) {
    const double angle = std::abs(job.request.angle.degrees());
    const bool halfTurn = angle > 90;
    const double rest = halfTurn ? angle - 180 : angle;
    const Point middle = job.source.size.middle();
    const Point move =
        halfTurn ? Point{2 * (middle.x - center.x), 2 * (middle.y - center.y)} : Point{};
    return {Rect::of(job.source.size),
            Image::copyOf(job.source),
            {},
            {[=](double y) { return -tanOf(rest / 2) * (y - center.y); },
             [=](double x) { return sinOf(rest) * (x - center.x) + move.y; },
             [=](double y) { return -tanOf(rest / 2) * (y - center.y - move.y) + move.x; }},
            job.request.angle.degrees() < 0 ? -1 : 1,
            halfTurn};
}

void shearLevels(LevelLine& levels, const TwinSheet& sheet, int pass, int fill) {
    const Rect rect = sheet.rect;
    const bool isRows = pass != 1;
    LevelLine line(isRows ? rect.width : rect.height);
    for (int i = 0; i < (isRows ? rect.height : rect.width); ++i) {
        const auto at = [&](int m) -> int& {
            return levels[isRows ? i * rect.width + m : m * rect.width + i];
        };
        for (int m = 0; m < std::ssize(line); ++m) {
            line[m] = at(m);
        }
        moveLevels(line, sheet.distances.at(pass)(i + 0.5 + (isRows ? rect.y : rect.x)), fill,
                   sheet.sign);
        for (int m = 0; m < std::ssize(line); ++m) {
            at(m) = line[m];
        }
    }
}

LevelLine turnedChannel(const TwinSheet& sheet, int channel, int fill) {
    LevelLine levels;
    forEachPixel(sheet.rect.size(), [&](Position at) {
        const Position from{at.x + sheet.rect.x - sheet.corner.x,
                            at.y + sheet.rect.y - sheet.corner.y};
        levels.push_back(Rect::of(sheet.picture.size()).contains(from)
                             ? pixelAt(sheet.picture.view(), from)[channel]
                             : fill);
    });
    if (sheet.halfTurn && sheet.sign < 0) {
        std::ranges::reverse(levels);
    }
    for (int pass = 0; pass < 3; ++pass) {
        shearLevels(levels, sheet, sheet.sign > 0 ? pass : 2 - pass, fill);
    }
    if (sheet.halfTurn && sheet.sign > 0) {
        std::ranges::reverse(levels);
    }
    return levels;
}

} // namespace

Image reversibleTwin(const TwinJob& job) {
    const Point center = job.request.center.value_or(job.source.size.middle());
    const TwinSheet sheet =
        job.request.canvas == Canvas::Wrap ? wrappedSheet(job, center) : roomySheet(job, center);
    const FormatInfo& format = info(job.source.format);
    std::array<LevelLine, 4> levels;
    for (int channel = 0; channel < format.channels; ++channel) {
        levels[channel] = turnedChannel(sheet, channel, job.fill[channel]);
    }
    return drawImage(
        job.canvas.size(), pixelFormatWith(format.model, 16).value(), [&](Position at) {
            const Position on{at.x + job.canvas.x - sheet.rect.x,
                              at.y + job.canvas.y - sheet.rect.y};
            Samples codes{};
            for (int channel = 0; channel < format.channels; ++channel) {
                codes[channel] = codeOfLevel(Rect::of(sheet.rect.size()).contains(on)
                                                 ? levels[channel][on.y * sheet.rect.width + on.x]
                                                 : job.fill[channel]);
            }
            return codes;
        });
}

} // namespace turnstone::test
