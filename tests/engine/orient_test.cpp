#include "tests/engine/twins.h"
#include "tests/support/suite.h"

#include <QTest>

namespace turnstone::test {
namespace {

Image afterEach(ImageView source, std::initializer_list<Orientation> orientations) {
    Image image = Image::copyOf(source);
    for (const Orientation orientation : orientations) {
        image = orient(image.view(), orientation);
    }
    return image;
}

} // namespace

class OrientTest : public QObject {
    Q_OBJECT

private slots:
    void everyMethodIsExactAtRightAngles() {
        const Image source = numberedImage({4, 4});
        const std::array<std::pair<double, Orientation>, 6> turns{
            {{0, Orientation::Unchanged},
             {90, Orientation::QuarterTurnClockwise},
             {180, Orientation::HalfTurn},
             {-180, Orientation::HalfTurn},
             {450, Orientation::QuarterTurnClockwise},
             {-90 - 360e6, Orientation::QuarterTurnAnticlockwise}}};
        for (const MethodInfo& method : methods()) {
            for (const auto& [angle, orientation] : turns) {
                const Result result = rotate(source.view(), {degrees(angle), method.method});
                COMPARE_IMAGES(result.image.view(), orientTwin(source.view(), orientation).view());
                QCOMPARE(result.report.fill, FillUse::None);
            }
        }
    }

    void aQuarterTurnSwapsTheSidesExactly() {
        for (const Size size : {Size{342, 470}, {341, 470}, {342, 471}, {341, 471}}) {
            const Image source = numberedImage(size);
            const Result result = rotate(source.view(), {degrees(90), Method::Area});
            QCOMPARE(result.report.technique, Technique::QuarterTurn);
            COMPARE_IMAGES(result.image.view(),
                           orientTwin(source.view(), Orientation::QuarterTurnClockwise).view());
        }
    }

    void aBlendingMethodKeepsTheFormatAtRightAngles() {
        Random random;
        const Image source = randomImage(random, {9, 5}, PixelFormat::Palette2);
        const Image result = rotate(source.view(), {degrees(-90), Method::Area}).image;
        COMPARE_IMAGES(result.view(),
                       orientTwin(source.view(), Orientation::QuarterTurnAnticlockwise).view());
    }

    void identitiesHoldAtEveryDepth() {
        using enum Orientation;
        Random random;
        for (const FormatInfo& format : pixelFormats()) {
            const Image image = randomImage(random, {67, 45}, format.format);
            const ImageView source = image.view();
            const Orientation quarter = QuarterTurnClockwise;
            COMPARE_IMAGES(afterEach(source, {quarter, quarter, quarter, quarter}).view(), source);
            COMPARE_IMAGES(afterEach(source, {HalfTurn, HalfTurn}).view(), source);
            COMPARE_IMAGES(afterEach(source, {FlipLeftRight, FlipLeftRight}).view(), source);
            COMPARE_IMAGES(afterEach(source, {FlipTopBottom, FlipTopBottom}).view(), source);
            COMPARE_IMAGES(afterEach(source, {FlipLeftRight, FlipTopBottom}).view(),
                           afterEach(source, {HalfTurn}).view());
        }
    }

    void combiningAndMappingPointsAgreeWithThePixels() {
        const Image source = numberedImage({5, 3});
        for (int i = 0; i < 64; ++i) {
            const auto first = static_cast<Orientation>(i / 8 + 1);
            const auto second = static_cast<Orientation>(i % 8 + 1);
            const Image both = orient(source.view(), combine(first, second));
            COMPARE_IMAGES(both.view(), afterEach(source.view(), {first, second}).view());
            const Point moved = orientedPoint({1.5, 0.5}, source.size(), combine(first, second));
            QCOMPARE(pixelAt(both.view(), {static_cast<int>(moved.x), static_cast<int>(moved.y)}),
                     pixelAt(source.view(), {1, 0}));
        }
    }

    void aQuarterTurnAboutACornerLandsBesideIt() {
        const Image source = numberedImage({6, 4});
        const Rotation rotation(source.view(),
                                Request{degrees(90), {}, Canvas::Expand, {}, Point{}});
        const Position at{-1 - static_cast<int>(rotation.origin().x),
                          2 - static_cast<int>(rotation.origin().y)};
        QCOMPARE(pixelAt(rotation.render().view(), at), pixelAt(source.view(), {2, 0}));
    }
};

const bool orientTestAdded = addSuite<OrientTest>("orient");

} // namespace turnstone::test

#include "orient_test.moc"
