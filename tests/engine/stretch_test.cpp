// What small random images do not reach: work that spans several stretches, and rows that lie far
// apart. The plainer paths that these are compared with have met their twins.
#include "tests/engine/caller_buffer.h"
#include "tests/engine/instruction_sets.h"
#include "tests/engine/twins.h"
#include "tests/support/suite.h"

#include <cmath>

namespace turnstone::test {
namespace {

/// A square so large that results are streamed past the cache, while their quarters are not. Its
/// rows are cut from one run of noise, which is quicker than drawing each pixel.
Image noiseJustPastTheCache(Random& random, PixelFormat format) {
    constexpr std::ptrdiff_t bytes = 17 << 20;
    const std::ptrdiff_t pixelBytes = info(format).rowBytes(1);
    const int side = static_cast<int>(std::sqrt(bytes / pixelBytes));
    const Image noise = randomImage(random, {2 * side, 1}, format);
    Image image({side, side}, format);
    for (int y = 0; y < side; ++y) {
        std::copy_n(noise.view().row(0) + random.between(0, side) * pixelBytes, side * pixelBytes,
                    image.mutableView().row(y));
    }
    return image;
}

} // namespace

class StretchTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addInstructionSetRows(); }

    void init() { useInstructionSetOfRow(); }

    void shearsOfWideImagesMatchTheirTwin() {
        Random random;
        for (const PixelFormat format : {PixelFormat::Grey8, PixelFormat::Rgb8}) {
            const Size size{5000 / info(format).channels, 37};
            const CallerBuffer source(random, randomImage(random, size, format).view());
            for (const double angle : {0.6, -4.0, 178.5}) {
                const Request request{degrees(angle), Method::Shear3, Canvas::Same, Color::black()};
                CallerBuffer target(random, size, format, {});
                Rotation(source.view(), request).render(target.view(), {});
                COMPARE_IMAGES(target.view(),
                               shearTwin({source.view(), request, Rect::of(size), {}}).view());
                QVERIFY(target.surroundingsAreIntact());
            }
        }
    }

    void quarterTurnsOfWholeTilesMatchTheirTwin() {
        Random random;
        for (const auto& [format, size] : {std::pair(PixelFormat::Grey8, Size{128, 448}),
                                           {PixelFormat::Rgb8, {193, 256}},
                                           {PixelFormat::Rgb16, {128, 193}}}) {
            const CallerBuffer source(random, randomImage(random, size, format).view());
            for (const Orientation turn :
                 {Orientation::QuarterTurnClockwise, Orientation::QuarterTurnAnticlockwise}) {
                CallerBuffer target(random, size.transposed(), format, {});
                orient(source.view(), turn, target.view());
                COMPARE_IMAGES(target.view(), orientTwin(source.view(), turn).view());
                QVERIFY(target.surroundingsAreIntact());
            }
        }
    }

    void streamedResultsAreTheSameAsCachedOnes_data() {
        QTest::addColumn<Method>("method");
        QTest::addColumn<double>("angle");
        QTest::addColumn<PixelFormat>("format");
        QTest::newRow("shear by runs") << Method::Shear3 << 12.0 << PixelFormat::Rgb8;
        QTest::newRow("shear by groups") << Method::Shear3 << -40.0 << PixelFormat::GreyAlpha8;
        QTest::newRow("nearest") << Method::Nearest << 7.0 << PixelFormat::Rgb16;
        QTest::newRow("area") << Method::Area << -100.0 << PixelFormat::Rgba8;
        QTest::newRow("quarter turn") << Method::Shear3 << 90.0 << PixelFormat::Rgb8;
    }

    void streamedResultsAreTheSameAsCachedOnes() {
        QFETCH(const Method, method);
        QFETCH(const double, angle);
        QFETCH(const PixelFormat, format);
        Random random;
        const Image source = noiseJustPastTheCache(random, format);
        const Rotation rotation(source.view(), {degrees(angle), method, Canvas::Same});
        const Size size = rotation.size();
        Image inStrips(size, rotation.format());
        for (int top = 0, height = size.height / 4; top < size.height; top += height) {
            const Rect strip{0, top, size.width, std::min(height, size.height - top)};
            rotation.render(partOf(inStrips.mutableView(), strip), strip.topLeft());
        }
        COMPARE_IMAGES(rotation.render().view(), inStrips.view());
        const CallerBuffer unaligned(random, size, rotation.format(), {});
        rotation.render(unaligned.view(), {});
        COMPARE_IMAGES(unaligned.view(), inStrips.view());
    }

    void theDistanceBetweenRowsDoesNotMatter() {
        Random random;
        for (const PixelFormat format : {PixelFormat::Rgb8, PixelFormat::Grey16}) {
            const Image compact = randomImage(random, {170, 150}, format);
            Image wide({17'000, 150}, format);
            const MutableImageView spread = partOf(wide.mutableView(), Rect::of(compact.size()));
            convert(compact.view(), spread);
            for (const Method method : {Method::Nearest, Method::Area, Method::Cubic}) {
                const Request request{degrees(7), method, Canvas::Same};
                COMPARE_IMAGES(rotate(spread, request).image.view(),
                               rotate(compact.view(), request).image.view());
            }
        }
    }

    void onePixelOfTransparencyChangesOnlyThoseThatDrawOnIt() {
        Random random;
        Image source =
            convert(randomImage(random, {90, 90}, PixelFormat::Rgb8).view(), PixelFormat::Rgba8);
        const Request request{degrees(20), Method::Cubic, Canvas::Crop};
        const Image before = rotate(source.view(), request).image;
        setPixel(source.mutableView(), {40, 45}, {0, 0, 0, 100});
        const Image after = rotate(source.view(), request).image;
        int changed = 0;
        forEachPixel(after.size(), [&](Position at) {
            changed += pixelAt(before.view(), at) != pixelAt(after.view(), at) ? 1 : 0;
        });
        QVERIFY(changed > 4 && changed <= 18);
    }
};

const bool stretchTestAdded = addSuite<StretchTest>("stretch");

} // namespace turnstone::test

#include "stretch_test.moc"
