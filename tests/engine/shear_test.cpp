#include "tests/support/images.h"
#include "tests/support/suite.h"

#include <turnstone/orient.h>

#include <QTest>

namespace turnstone::test {
namespace {

constexpr std::array shearMethods{Method::Shear, Method::Shear2, Method::Shear3,
                                  Method::ShearInPlace};

struct Landing {
    int count = 0;    ///< Of source pixels that are in the result.
    int repeats = 0;  ///< Of those that are there more than once.
    double worst = 0; ///< The furthest that one is from its true place along either axis.
};

Landing landingOf(Size size, const Request& request) {
    const Image source = numberedImage(size);
    const Rotation rotation(source.view(), request);
    const Image result = rotation.render();
    const Point center = request.center.value_or(size.middle());
    const double sin = std::sin(request.angle.radians());
    const double cos = std::cos(request.angle.radians());
    std::vector<int> seen(static_cast<std::size_t>(size.width) * size.height);
    Landing landing;
    forEachPixel(result.size(), [&](Position at) {
        if (const auto from = numberedPosition(pixelAt(result.view(), at), size)) {
            ++(seen[from->y * size.width + from->x]++ == 0 ? landing.count : landing.repeats);
            const double u = from->x + 0.5 - center.x;
            const double v = from->y + 0.5 - center.y;
            const double offX = rotation.origin().x + at.x + 0.5 - (center.x + u * cos - v * sin);
            const double offY = rotation.origin().y + at.y + 0.5 - (center.y + u * sin + v * cos);
            landing.worst = std::max(landing.worst, std::hypot(offX, offY));
        }
    });
    return landing;
}

Image repeated(Image image, const Request& request, int steps) {
    for (int step = 0; step < steps; ++step) {
        image = rotate(image.view(), request).image;
    }
    return image;
}

} // namespace

class ShearTest : public QObject {
    Q_OBJECT

private slots:
    void keepsEachValueExactlyOnce() {
        for (const Method method : shearMethods) {
            const Landing landing = landingOf({32, 32}, {degrees(17), method});
            QCOMPARE(landing.count, 32 * 32);
            QCOMPARE(landing.repeats, 0);
        }
    }

    void threeShearsLandWithinOneAndAHalfPixels() {
        Random random;
        for (int trial = 0; trial < 150; ++trial) {
            const Size size{random.between(1, 70), random.between(1, 70)};
            Request request{degrees(random.real(-180, 180)),
                            trial % 3 == 0 ? Method::ShearInPlace : Method::Shear3};
            if (trial % 2 == 0) {
                request.center = {random.real(-20, 90), random.real(-20, 90)};
            }
            const Landing landing = landingOf(size, request);
            QCOMPARE(landing.count, size.width * size.height);
            QVERIFY2(landing.worst <= 1.5, qPrintable(QString::number(landing.worst)));
        }
    }

    void twoShearsDistortByHalfTheAngleSquared() {
        // 0.125% of the 4000 px from the centre to an end is 5 px.
        const Landing landing = landingOf({8000, 2}, {Angle::fromRadians(0.05), Method::Shear2});
        QVERIFY(landing.worst > 4.5);
        QVERIFY(landing.worst < 6);
    }

    void choosesTwoShearsUpToATwentiethOfARadian() {
        const Image source = numberedImage({8, 8});
        const auto report = [&](double angle) {
            return Rotation(source.view(), Request{degrees(angle), Method::Shear}).report();
        };
        QCOMPARE(report(2.86).technique, Technique::TwoShears);
        QCOMPARE(report(-2.86).technique, Technique::TwoShears);
        QCOMPARE(report(2.87).technique, Technique::ThreeShears);
        QCOMPARE(report(362).technique, Technique::TwoShears);
        QVERIFY(!report(89).withHalfTurn);
        QVERIFY(report(91).withHalfTurn);
    }

    void theOppositeAngleUndoesEveryPixelThatStayed() {
        Random random;
        for (int trial = 0; trial < 400; ++trial) {
            const Size size{random.between(1, 40), random.between(1, 40)};
            const Method method = random.pick(shearMethods);
            const double limit = info(method).maxAngle.degrees();
            const double angle =
                trial % 4 == 0 ? 90 * random.between(-2, 2) : random.real(-limit, limit);
            Request request{degrees(angle), method, Canvas::Same};
            if (trial % 3 == 0) {
                request.center = {random.real(0, size.width), random.real(0, size.height)};
            }
            const Image source = numberedImage(size);
            const Image there = rotate(source.view(), request).image;
            request.angle = -request.angle;
            const Image back = rotate(there.view(), request).image;
            int home = 0;
            forEachPixel(size, [&](Position at) {
                home += numberedPosition(pixelAt(back.view(), at), size) == at ? 1 : 0;
            });
            const int stayed = countPixels(there.view(), [&](const Samples& samples) {
                return numberedPosition(samples, size).has_value();
            });
            QVERIFY2(home == stayed, qPrintable(describe(request, source.view())));
        }
    }

    void anExpandedResultTurnsBackToTheSource() {
        const Image source = numberedImage({41, 30});
        for (const Method method : shearMethods) {
            for (const double angle : {0.7, -2.0, 12.0, -44.0, 100.0, -171.0}) {
                if (std::abs(angle) <= info(method).maxAngle.degrees()) {
                    const Image there = rotate(source.view(), {degrees(angle), method}).image;
                    const Image back = rotate(there.view(), {degrees(-angle), method}).image;
                    COMPARE_IMAGES(middleOf(back.view(), source.size()).view(), source.view());
                }
            }
        }
    }

    void wrapLosesNothingAndUnwinds() {
        const Size size{37, 22};
        for (const double angle : {1.0, 12.0, 90.0, -90.0, 135.0, 180.0}) {
            const Request request{degrees(angle), Method::Shear, Canvas::Wrap};
            QCOMPARE(landingOf(size, request).count, size.width * size.height);
            const Image wound = repeated(numberedImage(size), request, 25);
            const Image back = repeated(Image::copyOf(wound.view()),
                                        {degrees(-angle), Method::Shear, Canvas::Wrap}, 25);
            COMPARE_IMAGES(back.view(), numberedImage(size).view());
        }
    }

    void wrappedShearsMakeAnExactQuarterTurnOfASquare() {
        for (const int side : {4, 7}) {
            const Image source = numberedImage({side, side});
            const Result result =
                rotate(source.view(), {degrees(90), Method::Shear3, Canvas::Wrap});
            QCOMPARE(result.report.technique, Technique::ThreeShears);
            COMPARE_IMAGES(result.image.view(),
                           orient(source.view(), Orientation::QuarterTurnClockwise).view());
        }
    }

    void inPlaceLosesMoreOfTheCorners() {
        const Landing whole = landingOf({100, 60}, {degrees(60), Method::Shear3, Canvas::Same});
        const Landing clipped =
            landingOf({60, 100}, {degrees(60), Method::ShearInPlace, Canvas::Same});
        QVERIFY(clipped.count < whole.count * 0.95);
    }

    void actsOnTheSmallestAngles() {
        const Image source = numberedImage({4000, 4});
        const Image result =
            rotate(source.view(), {degrees(0.03), Method::Shear, Canvas::Same}).image;
        QCOMPARE(pixelAt(result.view(), {3999, 2}), pixelAt(source.view(), {3999, 1}));
        QCOMPARE(pixelAt(result.view(), {0, 0}), pixelAt(source.view(), {0, 1}));
    }

    void isRightToTheFarEndOfALongImage() {
        for (const double angle : {0.01, 90.0}) {
            const Landing landing = landingOf({40000, 8}, {degrees(angle), Method::Shear});
            QCOMPARE(landing.count, 40000 * 8);
            QVERIFY(landing.worst <= 0.51);
        }
    }

    void sixFullTurnsScatterPixelsAboutTenPixels() {
        const Size size{301, 301};
        const Image wound =
            repeated(numberedImage(size), {degrees(12), Method::Shear3, Canvas::Same}, 180);
        double squares = 0;
        int count = 0;
        int home = 0;
        forEachPixel(size, [&](Position at) {
            const auto from = numberedPosition(pixelAt(wound.view(), at), size);
            if (from && std::hypot(from->x - 150, from->y - 150) < 140) {
                squares += std::pow(from->x - at.x, 2) + std::pow(from->y - at.y, 2);
                ++count;
                home += from == at ? 1 : 0;
            }
        });
        qInfo("RMS %.2f px, %.1f%% at home", std::sqrt(squares / count), 100.0 * home / count);
        QVERIFY(std::abs(std::sqrt(squares / count) - 10) < 3);
        QVERIFY(std::abs(1.0 * home / count - 0.2) < 0.1);
    }
};

const bool shearTestAdded = addSuite<ShearTest>("shear");

} // namespace turnstone::test

#include "shear_test.moc"
