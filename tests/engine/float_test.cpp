// What sets floats apart when they are blended. The twins check their values.
#include "tests/engine/instruction_sets.h"
#include "tests/support/images.h"
#include "tests/support/suite.h"

#include <turnstone/scale.h>

namespace turnstone::test {
namespace {

constexpr Size plateSize{151, 151};
constexpr Position plateMiddle{75, 75};

/// Zero, but for one pixel.
Image plateWith(float value, Position where = plateMiddle) {
    Image plate(plateSize, PixelFormat::GreyFloat32);
    setPixel(plate.mutableView(), where, {bitsOf(value)});
    return plate;
}

bool isNotFinite(const Samples& samples) {
    return !std::isfinite(floatOf(samples[0]));
}

/// The pixels that are not finite in `spoilt` but are zero in `reached`, or the other way about.
int countMismatches(const Image& spoilt, const Image& reached) {
    int count = 0;
    forEachPixel(spoilt.size(), [&](Position at) {
        const bool isReached = floatOf(pixelAt(reached.view(), at)[0]) != 0;
        count += isNotFinite(pixelAt(spoilt.view(), at)) == isReached ? 0 : 1;
    });
    return count;
}

} // namespace

class FloatTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addInstructionSetRows(); }

    void init() { useInstructionSetOfRow(); }

    void nanAndInfinityReachJustAsFarAsANumberDoes() {
        for (const MethodInfo& method : methodsForAnyImage()) {
            for (const double angle : {0.001, 12.0, -30.0, 45.0}) {
                const Request request{degrees(angle), method.method, Canvas::Same, Color::black()};
                const auto turned = [&](float value) {
                    return rotate(plateWith(value).view(), request).image;
                };
                const Image reached = turned(1e30F);
                for (const float value : {NAN, INFINITY}) {
                    const Image spoilt = turned(value);
                    QVERIFY2(isNotFinite(pixelAt(spoilt.view(), plateMiddle)), method.name);
                    QVERIFY2(countMismatches(spoilt, reached) == 0, method.name);
                }
            }
        }
    }

    void aTurnTooSmallToMoveAnythingSpreadsNothing() {
        for (const MethodInfo& method : methodsForAnyImage()) {
            const Request request{degrees(1e-9), method.method, Canvas::Same};
            const Image result = rotate(plateWith(NAN, {30, 100}).view(), request).image;
            QVERIFY2(countPixels(result.view(), isNotFinite) == 1, method.name);
        }
    }

    void scalingSpreadsNanNoFurtherThanItsTent() {
        for (const auto& [side, reached] : {std::pair(151, 1), {302, 4 * 4}, {50, 2 * 2}}) {
            const Image result = scaled(plateWith(NAN).view(), {side, side});
            QCOMPARE(countPixels(result.view(), isNotFinite), reached);
        }
    }

    void overshootIsKept() {
        const Image edge = drawImage({80, 80}, PixelFormat::GreyFloat32, [](Position at) {
            return Samples{bitsOf(at.x < 40 ? -5000 : 5000)};
        });
        for (const Method method : {Method::Cubic, Method::Sinc}) {
            const Image result = rotate(edge.view(), {degrees(3), method, Canvas::Crop}).image;
            QVERIFY(countPixels(result.view(),
                                [](const Samples& s) { return floatOf(s[0]) > 5200; }) > 20);
            QVERIFY(countPixels(result.view(),
                                [](const Samples& s) { return floatOf(s[0]) < -5200; }) > 20);
        }
    }

    void linearLightChangesNothingAndIsNotClaimed() {
        Random random;
        const Image source = randomImage(random, {40, 30}, PixelFormat::RgbFloat32);
        for (const MethodInfo& method : methodsForAnyImage()) {
            Request request{degrees(12), method.method};
            const Image stored = rotate(source.view(), request).image;
            request.light = Light::Linear;
            const Result linear = rotate(source.view(), request);
            COMPARE_IMAGES(linear.image.view(), stored.view());
            QCOMPARE(linear.report.light, Light::Stored);
        }
    }

    void aNanThatCannotBeSeenLeavesNoTrace() {
        const Image source = drawImage({40, 40}, PixelFormat::RgbaFloat32, [](Position at) {
            return at.x < 20 ? Samples{bitsOf(NAN), 0, 0, 0} : Samples{bitsOf(2), 0, 0, bitsOf(1)};
        });
        for (const MethodInfo& method : methods()) {
            if (method.kind == MethodKind::Blends) {
                const Image result = rotate(source.view(), {degrees(12), method.method}).image;
                QCOMPARE(countPixels(result.view(), isNotFinite), 0);
            }
        }
        QCOMPARE(countPixels(scaled(source.view(), {17, 17}).view(), isNotFinite), 0);
    }

    void greyThatGainsChannelsForItsFillKeepsEveryBit() {
        constexpr int signallingNan = 0x7F80'0001;
        const Image source = flatImage({9, 9}, PixelFormat::GreyFloat32, {signallingNan});
        const Image result = rotate(source.view(), {degrees(30), Method::Shear, Canvas::Expand,
                                                    Color::transparent()})
                                 .image;
        const Samples widened{signallingNan, signallingNan, signallingNan, bitsOf(1)};
        QCOMPARE(countPixels(result.view(), [&](const Samples& s) { return s == widened; }), 81);
    }
};

const bool floatTestAdded = addSuite<FloatTest>("float");

} // namespace turnstone::test

#include "float_test.moc"
