// Things that look like a cue and would give a wrong angle.
#include "tests/support/drawings.h"
#include "tests/support/sketch.h"
#include "tests/support/suite.h"

#include <turnstone/skew.h>

#include <QTest>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace turnstone::test {
namespace {

/// "HEFL" in narrow capitals, which lean by `slant` of their height.
Image shortWord(Angle tilt, double slant, Random& random) {
    constexpr double height = 70;
    constexpr double stroke = 7;
    const std::array<std::vector<double>, 4> barsOfLetters{{{0.5}, {0, 0.5, 1}, {0.5, 1}, {0}}};
    Sketch sketch({260, 130}, 220, tilt);
    double left = -90;
    const auto placed = [&](double x, double up) {
        return Point{left + x + slant * height * (up - 0.5), height * (0.5 - up)};
    };
    sketch.stroke(placed(30, -0.05), placed(30, 1.05), stroke, 30);
    for (const std::vector<double>& bars : barsOfLetters) {
        sketch.stroke(placed(0, -0.05), placed(0, 1.05), stroke, 30);
        for (const double up : bars) {
            sketch.stroke(placed(0, up), placed(30, up), stroke, 30);
        }
        left += 50;
    }
    return sketch.finish(random);
}

/// Soft light and shade, as behind a close-up. Lossy compression has flattened each block a little.
Image blockyBlur(Random& random) {
    constexpr int block = 8;
    struct Wave {
        Point rate;
        double phase;
    };
    std::array<Wave, 8> waves{};
    for (Wave& wave : waves) {
        wave = {{random.real(-0.06, 0.06), random.real(-0.06, 0.06)}, random.real(0, 6.283)};
    }
    return drawImage({640, 480}, PixelFormat::Grey8, [&](Position at) {
        const double x = at.x - 0.1 * (at.x % block);
        double level = 128;
        for (const auto [rate, phase] : waves) {
            level += 25 * std::sin(rate.x * x + rate.y * at.y + phase);
        }
        return Samples{std::clamp(static_cast<int>(level), 0, 255), 0, 0, 0};
    });
}

/// A ruled table under a camera that is tipped, with a note written up its right margin.
Image tableWithSideNote(Angle tilt, Random& random) {
    Sketch sketch({700, 700}, 215, tilt);
    sketch.lookUp(4000);
    for (int y = -280; y <= 280; y += 40) {
        sketch.stroke({-290, 1.0 * y}, {200, 1.0 * y}, 1.5, 60);
    }
    for (const double x : {235, 257, 279}) {
        for (int y = -280; y < 280; y += random.oneIn(5) ? 14 : 9) {
            const double top = random.oneIn(4) ? 12 : 8;
            sketch.stroke({x, 1.0 * y}, {x + top, 1.0 * y}, 1.6, 30);
            sketch.stroke({x + 1, 1.0 * y}, {x + 1, y + 5.0}, 1.6, 30);
            sketch.stroke({x + 7, 1.0 * y}, {x + 7, y + 5.0}, 1.6, 30);
        }
    }
    return sketch.finish(random);
}

/// A blank card that is seen from a corner, so that no two of its sides are parallel or square.
Image cardFromACorner(Random& random) {
    Sketch sketch({760, 600}, 60, {});
    sketch.box({-300, -240}, {300, 240}, 220);
    sketch.stroke({-400, -290}, {400, -230}, 120, 60);
    sketch.stroke({-400, 270}, {400, 240}, 120, 60);
    sketch.stroke({-280, -400}, {-330, 400}, 120, 60);
    sketch.stroke({250, -400}, {350, 400}, 120, 60);
    return sketch.finish(random);
}

/// The sky through the lattice of a dome. Its holes stand in rows, which slant and curve.
Image lattice(Random& random) {
    Sketch sketch({760, 540}, 30, degrees(20));
    for (int y = -500; y <= 500; y += 34) {
        for (int x = -500; x <= 500; x += 24) {
            const Point middle{x + random.real(-2, 2) + y * y / 4000.0,
                               y + random.real(-2, 2) + x * x / 4000.0};
            const double rise = random.real(-3, 3);
            sketch.stroke({middle.x - 7, middle.y - rise}, {middle.x + 7, middle.y + rise},
                          random.real(12, 20), 220);
        }
    }
    return sketch.finish(random);
}

/// Pens among crumbs on a dark desk. They are square to one another, but not to the camera.
Image pensOnADesk(Random& random) {
    Sketch sketch({760, 540}, 70, degrees(-16));
    for (const double y : {-150, -120, -90, 0, 30}) {
        sketch.stroke({random.real(-330, -200), y}, {random.real(0, 100), y}, 9, 200);
    }
    for (const double x : {150, 180, 210}) {
        sketch.stroke({x, random.real(-80, -60)}, {x, random.real(150, 200)}, 9, 200);
    }
    for (int i = 0; i < 400; ++i) {
        const Point crumb{random.real(-400, 400), random.real(-350, 350)};
        sketch.stroke(crumb, {crumb.x + 5, crumb.y + random.real(-5, 5)}, 5, 130);
    }
    return sketch.finish(random);
}

} // namespace

class FalseCuesTest : public QObject {
    Q_OBJECT

private slots:
    void aShortWordGoesByItsRowAndNotItsStems() {
        Random random;
        for (const double slant : {0.0, 0.05, 0.2}) {
            const Angle tilt = degrees(random.real(-8, 8));
            const SkewReport report = examineSkew(shortWord(tilt, slant, random).view());
            QVERIFY(report.cue == SkewCue::Text);
            QVERIFY(missOf(report, tilt.degrees()) < 0.5);
        }
    }

    void theBlocksOfABlurAreNoVerticals() {
        Random random;
        for (int trial = 0; trial < 3; ++trial) {
            const Image turned =
                rotate(blockyBlur(random).view(), {degrees(3), Method::Area, Canvas::CropAspect})
                    .image;
            QVERIFY(!findSkew(turned.view()).correction);
        }
    }

    void aColumnThatLeansInPerspectiveDoesNotOutrankRules() {
        Random random;
        const SkewReport report = examineSkew(tableWithSideNote(degrees(2), random).view());
        QVERIFY(!report.skew.correction || missOf(report, 2) <= 1.5);
    }

    void theHolesOfALatticeAreNoText() {
        Random random;
        QVERIFY(!examineSkew(lattice(random).view(), SkewSearch::TextOnly).skew.correction);
    }

    void aSteepRowOfBlobsIsNoText() {
        Random random;
        Sketch sketch({400, 300}, 40, degrees(30));
        for (int x = -150; x < 150; x += 20) {
            sketch.box({1.0 * x, -6}, {x + random.real(8, 14), 6}, 230);
        }
        QVERIFY(!examineSkew(sketch.finish(random).view(), SkewSearch::TextOnly).skew.correction);
    }

    void aThingThatLiesAtAnAngleDoesNotTurnThePicture() {
        Random random;
        QVERIFY(!findSkew(pensOnADesk(random).view()).correction);
    }

    void anOutlineThatIsFarFromSquareGivesNoAngle() {
        Random random;
        QVERIFY(!findSkew(cardFromACorner(random).view()).correction);
    }
};

const bool falseCuesTestAdded = addSuite<FalseCuesTest>("false_cues");

} // namespace turnstone::test

#include "false_cues_test.moc"
