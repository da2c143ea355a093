#include "tests/support/images.h"
#include "tests/support/suite.h"

#include <turnstone/compare.h>

#include <QTest>

namespace turnstone::test {
namespace {

/// Straight from the formula in Wang et al. (2004), for one window of one channel.
double ssimOfWindow(ImageView a, ImageView b, Position corner, int channel) {
    std::array<double, 6> sums{};
    forEachPixel({11, 11}, [&](Position at) {
        const double weight =
            std::exp(-(std::pow(at.x - 5, 2) + std::pow(at.y - 5, 2)) / (2 * 1.5 * 1.5));
        const double x = pixelAt(a, {corner.x + at.x, corner.y + at.y})[channel];
        const double y = pixelAt(b, {corner.x + at.x, corner.y + at.y})[channel];
        const std::array terms{1.0, x, y, x * x, y * y, x * y};
        std::ranges::transform(sums, terms, sums.begin(),
                               [&](double sum, double term) { return sum + weight * term; });
    });
    const auto mean = [&](int term) { return sums[term] / sums[0]; };
    const double top = (1 << info(a.format).bitsPerSample) - 1;
    const double c1 = std::pow(0.01 * top, 2);
    const double c2 = std::pow(0.03 * top, 2);
    const double squares = mean(1) * mean(1) + mean(2) * mean(2);
    return (2 * mean(1) * mean(2) + c1) * (2 * (mean(5) - mean(1) * mean(2)) + c2) /
           ((squares + c1) * (mean(3) + mean(4) - squares + c2));
}

} // namespace

class CompareTest : public QObject {
    Q_OBJECT

private slots:
    void oneWrongPixelGivesTheFiguresWorkedOutByHand() {
        const Image a = flatImage({10, 10}, PixelFormat::Grey8, {100});
        Image b = Image::copyOf(a.view());
        setPixel(b.mutableView(), {3, 4}, {151});
        const Comparison comparison(a.view(), b.view());
        const Scores scores = comparison.score();
        QCOMPARE(scores.pixels, 100);
        QCOMPARE(scores.differingPixels, 1);
        QCOMPARE(scores.maxError, 51);
        QCOMPARE(scores.meanError, 0.51);
        QCOMPARE(scores.psnr, 10 * std::log10(2500.0));
        QCOMPARE(scores.histogram[0], 99);
        QCOMPARE(scores.histogram[51], 1);
        QVERIFY(!scores.ssim);
        QCOMPARE(comparison.differences({2, 4, 2, 1}), (std::vector{0, -51}));
    }

    void ssimFollowsItsDefinition() {
        Random random;
        for (const PixelFormat format :
             {PixelFormat::Grey8, PixelFormat::Rgb8, PixelFormat::Grey16}) {
            const Image a = randomImage(random, {37, 300}, format);
            const Image b = rotate(a.view(), {degrees(0.4), Method::Area, Canvas::Same}).image;
            const int channels = info(format).channels;
            double sum = 0;
            forEachPixel({27, 290}, [&](Position corner) {
                for (int channel = 0; channel < channels; ++channel) {
                    sum += ssimOfWindow(a.view(), b.view(), corner, channel);
                }
            });
            QVERIFY(std::abs(Comparison(a.view(), b.view()).score().ssim.value() -
                             sum / (27 * 290 * channels)) < 1e-5);
        }
    }

    void differentFloatsAreNeverEqual() {
        const auto errorOf = [](float a, float b) {
            const Image first = flatImage({12, 12}, PixelFormat::GreyFloat32, {bitsOf(a)});
            const Image second = flatImage({12, 12}, PixelFormat::GreyFloat32, {bitsOf(b)});
            const Comparison comparison(first.view(), second.view());
            const Scores scores = comparison.score();
            const int error = comparison.differences({0, 0, 1, 1}).front();
            const bool agree =
                scores.maxError == std::abs(error) && std::isfinite(scores.ssim.value()) &&
                scores.differingPixels == (error == 0 ? 0 : 144) &&
                (scores.meanError == 0) == (error == 0) && std::isinf(scores.psnr) == (error == 0);
            return agree ? std::optional(error) : std::nullopt;
        };
        QCOMPARE(errorOf(0, std::numeric_limits<float>::denorm_min()), -1);
        QCOMPARE(errorOf(std::nextafter(1.0F, 2.0F), 1), 1);
        QCOMPARE(errorOf(7, 5), 2 * 65535);
        QCOMPARE(errorOf(-3e38F, 3e38F), -INT_MAX);
        QCOMPARE(errorOf(NAN, 0), 65535);
        QCOMPARE(errorOf(-INFINITY, INFINITY), -65535);
        QCOMPARE(errorOf(NAN, NAN), 0);
        QCOMPARE(errorOf(INFINITY, INFINITY), 0);
    }

    void floatsScoreAsSixteenBitsDo() {
        Random random;
        const Image a = randomImage(random, {40, 30}, PixelFormat::GreyAlpha16);
        const Image b = rotate(a.view(), {degrees(1), Method::Area, Canvas::Same}).image;
        const Image floats = convert(b.view(), PixelFormat::RgbaFloat32);
        const Scores deep =
            Comparison(a.view(), convert(b.view(), PixelFormat::Rgba16).view()).score();
        const Scores real = Comparison(a.view(), floats.view()).score();
        QCOMPARE(real.differingPixels, deep.differingPixels);
        QVERIFY(std::abs(real.meanError - deep.meanError) < 0.01);
        QVERIFY(std::abs(real.psnr - deep.psnr) < 1e-4);
        QVERIFY(std::abs(real.ssim.value() - deep.ssim.value()) < 1e-6);
        const Image grey({4, 4}, PixelFormat::GreyFloat32);
        QCOMPARE(Comparison(a.view(), grey.view()).format(), PixelFormat::RgbaFloat32);
    }

    void sizesAndFormatsAreBroughtTogether() {
        Random random;
        const Image page = randomImage(random, {40, 30}, PixelFormat::Grey1);
        const Image middle = convert(middleOf(page.view(), {20, 14}).view(), PixelFormat::Rgb16);
        const Comparison comparison(page.view(), middle.view());
        QCOMPARE(comparison.size(), (Size{20, 14}));
        QCOMPARE(comparison.format(), PixelFormat::Rgb16);
        QCOMPARE(comparison.origin(), (Point{10, 8}));
        QVERIFY(std::isinf(comparison.score().psnr));
        QCOMPARE(comparison.score().ssim.value(), 1.0);
    }

    void fillCanBeLeftOut() {
        const Image flat = flatImage({100, 60}, PixelFormat::Grey8, {9});
        const Rotation rotation(flat.view(), {degrees(30), Method::Shear});
        const Comparison comparison(rotation, rotation);
        QCOMPARE(comparison.score(Scope::Picture).pixels, 100 * 60);
        QCOMPARE(comparison.score(Scope::Whole).pixels,
                 rotation.size().width * rotation.size().height);
    }

    void aTraceGivesTheNumbersThatMadeThePixel() {
        const Image source = numberedImage({40, 30});
        for (const double angle : {2.0, -17.0, 130.0}) {
            const Rotation shear(source.view(), {degrees(angle), Method::Shear});
            const Position moved = shear.destinationOf({21, 12}).value();
            QCOMPARE(pixelAt(shear.render().view(), moved), pixelAt(source.view(), {21, 12}));
            QCOMPARE(shear.trace(moved).path.front(), (Position{21, 12}));

            const Rotation area(source.view(), {degrees(angle), Method::Area, Canvas::Same});
            int sum = 128;
            for (const Trace::Share& share : area.trace({21, 12}).shares) {
                sum += share.weight * pixelAt(source.view(), share.pixel)[0];
            }
            QCOMPARE(pixelAt(area.render().view(), {21, 12})[0], sum / 256);
        }
    }

    void stagesAreThePictureAfterEachShear() {
        const Image source = numberedImage({40, 30});
        const Rotation rotation(source.view(), {degrees(25), Method::Shear3});
        const std::vector<Position> path =
            rotation.trace(rotation.destinationOf({3, 5}).value()).path;
        const std::vector<Rotation> stages = rotation.stages();
        QCOMPARE(stages.size(), 2U);
        for (std::size_t i = 0; i < stages.size(); ++i) {
            const Position at{path[i + 1].x - static_cast<int>(stages[i].origin().x),
                              path[i + 1].y - static_cast<int>(stages[i].origin().y)};
            QCOMPARE(pixelAt(stages[i].render().view(), at), pixelAt(source.view(), {3, 5}));
        }
    }
};

const bool compareTestAdded = addSuite<CompareTest>("compare");

} // namespace turnstone::test

#include "compare_test.moc"
