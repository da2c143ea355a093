#include "tests/support/drawings.h"

#include "tests/support/sketch.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace turnstone::test {
namespace {

struct Hand {
    double height = 8; ///< Of a small letter.
    int level = 30;
    /// How far letters stray from their row, as a share of their height.
    double wobble = 0;
    double slant = 0;
    int wordLength = 5;
};

/// Each letter is a stem, perhaps tall, with two bars and perhaps a second stem.
void writeRow(Sketch& sketch, Random& random, Point start, double right, const Hand& hand) {
    const double size = hand.height;
    for (double x = start.x; x < right; x += size * (random.oneIn(hand.wordLength) ? 1.6 : 1)) {
        const double base = start.y + size * random.real(-hand.wobble, hand.wobble);
        const auto stroke = [&](Point from, Point to) {
            const auto placed = [&](Point at) {
                return Point{x + size * (at.x + hand.slant * at.y), base - size * at.y};
            };
            sketch.stroke(placed(from), placed(to), size / 5, hand.level);
        };
        stroke({0, random.oneIn(9) ? -0.4 : 0}, {0, random.oneIn(4) ? 1.5 : 1});
        stroke({0, 0.9}, {0.55, 0.9});
        const double bar = random.oneIn(3) ? 0.5 : 0.1;
        stroke({0, bar}, {0.55, bar});
        if (random.oneIn(2)) {
            stroke({0.5, 0}, {0.5, 1});
        }
    }
}

void writeBlock(Sketch& sketch, Random& random, Point topLeft, Point bottomRight,
                const Hand& hand = {}) {
    for (double y = topLeft.y; y < bottomRight.y; y += 2.6 * hand.height) {
        writeRow(sketch, random, {topLeft.x, y}, bottomRight.x - random.real(0, 30), hand);
    }
}

/// Square characters of a few strokes each, which do not line up from column to column.
void writeColumns(Sketch& sketch, Random& random) {
    constexpr double size = 18;
    for (int column = -6; column <= 6; ++column) {
        const double x = 40 * column - size / 2;
        for (double y = random.real(-350, -330); y < 330; y += size * random.real(1.15, 1.3)) {
            for (int i = random.between(2, 3); i > 0; --i) {
                const double across = y + random.real(0, size);
                const double down = x + random.real(3, size - 3);
                sketch.stroke({x + random.real(0, 3), across},
                              {x + size - random.real(0, 3), across}, 1.6, 40);
                sketch.stroke({down, y}, {down + random.real(-3, 3), y + size}, 1.6, 40);
            }
        }
    }
}

/// Short strokes that point every way.
void scatter(Sketch& sketch, Random& random, Point topLeft, Point bottomRight, int count) {
    for (int i = 0; i < count; ++i) {
        const Point from{random.real(topLeft.x + 25, bottomRight.x - 25),
                         random.real(topLeft.y + 25, bottomRight.y - 25)};
        const double direction = random.real(0, 6.283);
        const double length = random.real(6, 20);
        const double width = random.real(2, 14);
        sketch.stroke(
            from, {from.x + length * std::cos(direction), from.y + length * std::sin(direction)},
            width, random.between(20, 200));
    }
}

void drawStaves(Sketch& sketch, Random& random) {
    for (int top = -320; top < 320; top += 110) {
        for (int line = 0; line < 5; ++line) {
            sketch.stroke({-260, top + 9.0 * line}, {260, top + 9.0 * line}, 1.2, 30);
        }
        for (int x = -240; x < 250; x += random.between(22, 50)) {
            const double y = top + 4.5 * random.between(0, 8);
            sketch.stroke({x - 9.0, y + 2}, {1.0 * x, y - 2}, 7, 30);
            sketch.stroke({1.0 * x, y}, {1.0 * x, y - 28}, 1.2, 30);
        }
    }
}

void drawPanel(Sketch& sketch, Random& random, Point topLeft, Point bottomRight) {
    sketch.box({topLeft.x - 2, topLeft.y - 2}, {bottomRight.x + 2, bottomRight.y + 2}, 20);
    sketch.box(topLeft, bottomRight, 235);
    scatter(sketch, random, topLeft, bottomRight, 90);
    const Point burst{(topLeft.x + bottomRight.x) / 2, bottomRight.y - 20};
    for (int ray = 0; ray < 5; ++ray) {
        sketch.stroke(burst, {random.real(topLeft.x, bottomRight.x), topLeft.y + 70}, 1.5, 20);
    }
    sketch.box({topLeft.x + 10, topLeft.y + 10}, {topLeft.x + 80, topLeft.y + 35}, 250);
    writeRow(sketch, random, {topLeft.x + 18, topLeft.y + 27}, topLeft.x + 65, {});
}

void drawComic(Sketch& sketch, Random& random) {
    for (const double top : {-360.0, -115.0, 130.0}) {
        const double gutter = random.real(-100, 100);
        drawPanel(sketch, random, {-280, top}, {gutter - 8, top + 230});
        drawPanel(sketch, random, {gutter + 8, top}, {280, top + 230});
    }
}

void drawHatchedComic(Sketch& sketch, Random& random) {
    const double slope = random.real(0.1, 0.2);
    for (const double top : {-360.0, -115.0, 130.0}) {
        sketch.box({-282, top - 2}, {282, top + 232}, 20);
        sketch.box({-280, top}, {280, top + 230}, 235);
        for (int i = 0; i < 1100; ++i) {
            const Point from{random.real(-275, 260), top + random.real(8, 220)};
            const double length = random.real(4, 14);
            sketch.stroke(from, {from.x + length, from.y + slope * length + random.real(-2, 2)},
                          random.real(1.5, 3), 30);
        }
    }
}

void drawStreet(Sketch& sketch, Random& random) {
    sketch.lookUp(random.real(2500, 6000));
    for (double left = -480; left < 480;) {
        const double right = left + random.real(110, 180);
        const double roof = random.real(-330, -120);
        const double recession = random.real(-0.4, 0.4);
        sketch.box({left, roof}, {right, 400}, random.between(90, 170));
        for (double x = left + 22; x < right - 15; x += random.real(28, 44)) {
            for (double y = roof + 45 + recession * (x - left); y < 300; y += random.real(75, 95)) {
                sketch.stroke({x, y}, {x, y + random.real(35, 60)}, random.real(8, 18),
                              random.between(20, 70));
            }
        }
        left = right + random.real(0, 20);
    }
    scatter(sketch, random, {-450, 150}, {450, 380}, 500);
}

void drawSea(Sketch& sketch, Random& random) {
    const double horizon = random.real(-120, 60);
    sketch.box({-700, horizon}, {700, 700}, random.between(110, 170));
    for (int i = 0; i < 900; ++i) {
        const Point from{random.real(-480, 480), horizon + random.real(10, 450)};
        sketch.stroke(from, {from.x + random.real(6, 25), from.y + random.real(-3, 3)}, 2,
                      random.between(90, 190));
    }
    const double bather = random.real(-300, 200);
    scatter(sketch, random, {bather, horizon - 70}, {bather + 100, horizon + 150}, 120);
}

/// Ragged land that runs from `start` to the right. Its skyline climbs by about `slope`, and it
/// reaches at least `depth` below `start`.
void drawRidge(Sketch& sketch, Random& random, Point start, double slope, double depth) {
    constexpr double step = 6;
    for (Point top = start; top.x < 480; top.x += step) {
        top.y += random.real(-1.5, 1.5) - slope * step;
        sketch.box({top.x - 1, top.y}, {top.x + step, start.y + depth * random.real(1, 3)}, 80);
    }
}

void drawCoast(Sketch& sketch, Random& random) {
    const double horizon = random.real(-100, 20);
    sketch.box({-700, horizon}, {700, 700}, 197);
    for (int i = 0; i < 2500; ++i) {
        const Point from{random.real(-480, 480), horizon + random.real(6, 400)};
        sketch.stroke(from, {from.x + random.real(10, 30), from.y + random.real(-1, 1)}, 1.5,
                      random.between(180, 210));
    }
    drawRidge(sketch, random, {random.real(20, 100), horizon}, 0.5, 8);
}

void drawRoad(Sketch& sketch, Random& random) {
    scatter(sketch, random, {-450, -350}, {450, 350}, 900);
    const Point far{random.real(500, 900), random.real(-350, -250)};
    for (int i = 0; i < 6; ++i) {
        sketch.stroke({-500, 60.0 * i + random.real(0, 40)}, far, random.real(4, 12),
                      i % 2 == 0 ? 230 : 30);
    }
}

void draw(Subject subject, Sketch& sketch, Random& random) {
    constexpr Point half = drawnPrintSize.middle();
    switch (subject) {
    case Subject::PrintedPage:
    case Subject::SidewaysPage: return writeBlock(sketch, random, {-250, -300}, {250, 300});
    case Subject::TwoColumns:
        writeBlock(sketch, random, {-280, -300}, {-20, 300});
        return writeBlock(sketch, random, {20, -298.5}, {280, 300});
    case Subject::VerticalText: return writeColumns(sketch, random);
    case Subject::Handwriting:
        return writeBlock(sketch, random, {-260, -280}, {260, 120}, {13, 110, 0.15, 0.35});
    case Subject::Word: return writeRow(sketch, random, {-125, 14}, 120, {28, 235, 0, 0, 100});
    case Subject::Staves: return drawStaves(sketch, random);
    case Subject::Comic: return drawComic(sketch, random);
    case Subject::HatchedComic: return drawHatchedComic(sketch, random);
    case Subject::Print:
        sketch.box({-half.x, -half.y}, half, 130);
        // The horizon in the print is not level with its edges.
        sketch.stroke({10 - half.x, 20}, {half.x - 10, 45}, 60, 70);
        return scatter(sketch, random, {-half.x, 60}, half, 150);
    case Subject::PageOnTable:
        scatter(sketch, random, {-360, -430}, {360, 430}, 150);
        sketch.lookUp(random.real(2500, 5000));
        sketch.box({-220, -310}, {220, 290}, 205);
        return writeBlock(sketch, random, {-180, -250}, {190, 240});
    case Subject::Street: return drawStreet(sketch, random);
    case Subject::Sea: return drawSea(sketch, random);
    case Subject::Coast: return drawCoast(sketch, random);
    case Subject::Pebbles: return scatter(sketch, random, {-450, -400}, {450, 400}, 3000);
    case Subject::Road: return drawRoad(sketch, random);
    case Subject::Hills: return drawRidge(sketch, random, {-480, 40}, random.real(0.04, 0.1), 400);
    case Subject::Wire: return sketch.stroke({-480, 0}, {480, random.real(30, 80)}, 2, 40);
    }
}

Sketch blankFor(Subject subject, Angle tilt) {
    constexpr Size upright{680, 840};
    constexpr Size wide{760, 540};
    switch (subject) {
    case Subject::SidewaysPage: return {upright.transposed(), 235, tilt + degrees(90)};
    case Subject::Word: return {{300, 100}, 50, tilt};
    case Subject::PageOnTable: return {upright, 80, tilt};
    case Subject::Print: return {wide, 240, tilt};
    case Subject::Street:
    case Subject::Sea:
    case Subject::Coast:
    case Subject::Hills:
    case Subject::Wire: return {wide, 205, tilt};
    case Subject::Pebbles:
    case Subject::Road: return {wide, 120, tilt};
    default: return {upright, 235, tilt};
    }
}

} // namespace

std::span<const SubjectInfo> subjects() {
    using enum Subject;
    static constexpr std::array<SubjectInfo, 18> table{{
        {PrintedPage, "printed page", SkewCue::Text, degrees(0.03)},
        {TwoColumns, "two columns", SkewCue::Text, degrees(0.05)},
        {SidewaysPage, "sideways page", SkewCue::Text, degrees(0.03)},
        {VerticalText, "vertical text", SkewCue::Text, degrees(0.15)},
        {Handwriting, "handwriting", SkewCue::Text, degrees(0.3)},
        {Word, "word", SkewCue::Text, degrees(0.5)},
        {Staves, "staves", SkewCue::Lines, degrees(0.1)},
        {Comic, "comic", SkewCue::Lines, degrees(0.1)},
        {HatchedComic, "hatched comic", SkewCue::Lines, degrees(0.1)},
        {Print, "print", SkewCue::Outline, degrees(0.1)},
        {PageOnTable, "page on a table", SkewCue::Text, degrees(0.3)},
        {Street, "street", SkewCue::Verticals, degrees(0.3)},
        {Sea, "sea", SkewCue::Horizon, degrees(0.2)},
        {Coast, "coast", SkewCue::Horizon, degrees(0.2)},
        {Pebbles, "pebbles", std::nullopt, {}},
        {Road, "road", std::nullopt, {}},
        {Hills, "hills", std::nullopt, {}},
        {Wire, "wire", std::nullopt, {}},
    }};
    return table;
}

Image drawn(Subject subject, Angle tilt, unsigned seed) {
    Random random(seed);
    Sketch sketch = blankFor(subject, tilt);
    draw(subject, sketch, random);
    return sketch.finish(random);
}

double missOf(const SkewReport& report, double tilt) {
    return report.skew.correction ? std::abs(report.skew.correction->degrees() + tilt) : HUGE_VAL;
}

} // namespace turnstone::test
