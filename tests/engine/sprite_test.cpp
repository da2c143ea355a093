#include "tests/engine/caller_buffer.h"
#include "tests/engine/sprite_twin.h"
#include "tests/support/suite.h"

#include <QTest>

#include <cmath>

namespace turnstone::test {
namespace {

// Palette indices.
constexpr int spriteGround = 0;
constexpr int spriteOutline = 1;
constexpr int spriteBody = 2;

/// A polygon, a star or a near circle, whose outermost pixels are its outline. Its colours are
/// chosen by chance, so the outline may be light, and the body may be the ground's colour.
Image outlinedShape(Random& random) {
    const double radius = random.real(6, 22);
    const int sides = random.pick(std::array{3, 4, 5, 6, 30});
    const double dent = random.oneIn(3) ? 0.25 : 0;
    const double start = random.real(0, 7);
    const auto isInside = [&](int x, int y) {
        const double angle = std::atan2(y - 29, x - 30) + start;
        const double fromSide = std::remainder(angle, 2 * std::numbers::pi / sides);
        return std::hypot(x - 30, y - 29) * std::cos(fromSide) <
               radius * std::cos(std::numbers::pi / sides) * (1 + dent * std::sin(5 * angle));
    };
    const int body = random.oneIn(3) ? spriteGround : spriteBody;
    return drawImage(
        {61, 58}, PixelFormat::Palette2,
        [&](Position at) {
            const auto [x, y] = at;
            const bool isDeep = isInside(x - 1, y) && isInside(x + 1, y) && isInside(x, y - 1) &&
                                isInside(x, y + 1);
            return Samples{!isInside(x, y) ? spriteGround : isDeep ? body : spriteOutline};
        },
        {random.oneIn(2) ? Color::transparent() : Color::white(),
         random.oneIn(3) ? Color{250, 240, 0} : Color::black(), Color{200, 40, 40}});
}

/// Whether flooding from a corner, up to the outline, reaches neither the middle nor the body.
bool outlineIsClosed(Image image) {
    const Position middle{image.size().width / 2, image.size().height / 2};
    for (std::vector<Position> open{{0, 0}}; !open.empty();) {
        const Position at = open.back();
        open.pop_back();
        if (!Rect::of(image.size()).contains(at) || pixelAt(image.view(), at)[0] == spriteOutline) {
            continue;
        }
        if (at == middle || pixelAt(image.view(), at)[0] == spriteBody) {
            return false;
        }
        setPixel(image.mutableView(), at, {spriteOutline});
        open.insert(open.end(),
                    {{at.x - 1, at.y}, {at.x + 1, at.y}, {at.x, at.y - 1}, {at.x, at.y + 1}});
    }
    return true;
}

int outlinePixels(const Image& image) {
    return countPixels(image.view(), [](const Samples& s) { return s[0] == spriteOutline; });
}

/// Blots, lines and noise in few colours, so that every rule has work.
Image scribble(Random& random, Size size) {
    const Palette palette{Color::transparent(), Color::black(), {250, 240, 0}, {200, 40, 40}};
    const int calm = random.between(2, 12);
    return drawImage(
        size, PixelFormat::Palette2,
        [&](Position at) {
            const int pattern = (2 * at.x + 5 * at.y) / 5 % 7 == 0 ? 1 : (at.x + at.y) / 9 % 4;
            return Samples{random.oneIn(calm) ? random.between(0, 3) : pattern};
        },
        palette);
}

} // namespace

class SpriteTest : public QObject {
    Q_OBJECT

private slots:
    void outlinesStayClosedAndThin() {
        constexpr int trials = 100;
        Random random;
        int closed = 0;
        int closedByNearest = 0;
        double growth = 0;
        for (int trial = 0; trial < trials; ++trial) {
            const Image source = outlinedShape(random);
            Request request{degrees(random.real(-180, 180)), Method::PixelArt, Canvas::Same};
            Image result = rotate(source.view(), request).image;
            QCOMPARE(result.palette(), source.palette());
            growth += 1.0 * outlinePixels(result) / outlinePixels(source) / trials;
            closed += outlineIsClosed(std::move(result)) ? 1 : 0;
            request.method = Method::Nearest;
            closedByNearest += outlineIsClosed(rotate(source.view(), request).image) ? 1 : 0;
        }
        qInfo("closed: %d, by nearest: %d, growth: %.2f", closed, closedByNearest, growth);
        QVERIFY(closed >= 95 && closedByNearest < 50);
        QVERIFY(growth > 0.9 && growth < 1.15);
    }

    void aLoneDotIsNeitherLostNorDoubled() {
        Image source = flatImage({21, 20}, PixelFormat::Grey8, {255});
        setPixel(source.mutableView(), {14, 5}, {0});
        for (int angle = 1; angle < 360; angle += 7) {
            const Image result = rotate(source.view(), {degrees(angle), Method::PixelArt}).image;
            QCOMPARE(countPixels(result.view(), [](const Samples& s) { return s[0] != 255; }), 1);
        }
    }

    void matchesItsTwinInWholeAndInPart() {
        Random random;
        for (int trial = 0; trial < 8; ++trial) {
            const Size size{random.between(1, 80), random.between(1, 60)};
            const Image source = convert(scribble(random, size).view(), PixelFormat::Rgba8);
            const Request request{
                degrees(random.real(-180, 180)),
                Method::PixelArt,
                Canvas::Expand,
                {},
                Point{random.between(0, 320) / 8.0, random.between(0, 240) / 8.0}};
            const Rotation rotation(source.view(), request);
            const Rect whole = Rect::of(rotation.size(), {static_cast<int>(rotation.origin().x),
                                                          static_cast<int>(rotation.origin().y)});
            const Image expected = spriteTwin({source.view(), request, whole, {}});
            COMPARE_IMAGES(rotation.render().view(), expected.view());

            const Position from{random.between(0, whole.width / 2),
                                random.between(0, whole.height / 2)};
            CallerBuffer part(random, {(whole.width + 1) / 2, (whole.height + 1) / 2},
                              rotation.format(), {});
            rotation.render(part.view(), from);
            COMPARE_IMAGES(part.view(), partOf(expected.view(), Rect::of(part.view().size, from)));
            QVERIFY(part.surroundingsAreIntact());
        }
    }

    void everyFormatGivesTheSamePicture() {
        Random random;
        const Image source = scribble(random, {40, 30});
        const Request request{degrees(-27), Method::PixelArt, Canvas::Expand, Color::black()};
        for (const FormatInfo& format : pixelFormats()) {
            const Image own = format.hasPalette() ? Image::copyOf(source.view())
                                                  : convert(source.view(), format.format);
            const Image result = rotate(own.view(), request).image;
            QCOMPARE(result.format(), own.format());
            const Image wide = convert(own.view(), PixelFormat::Rgba16);
            COMPARE_IMAGES(convert(result.view(), PixelFormat::Rgba16).view(),
                           rotate(wide.view(), request).image.view());
        }
    }
};

const bool spriteTestAdded = addSuite<SpriteTest>("sprite");

} // namespace turnstone::test

#include "sprite_test.moc"
