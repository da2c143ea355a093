#include "tests/support/images.h"
#include "tests/support/suite.h"

#include <turnstone/orient.h>

#include <QTest>

namespace turnstone::test {

class RefusalTest : public QObject {
    Q_OBJECT

    using enum ErrorCode;

    template <class AnyRequest>
    static std::optional<ErrorCode> errorFor(const AnyRequest& request) {
        const Image source({10, 10}, PixelFormat::Grey8);
        return errorFrom([&] { (void)Rotation(source.view(), request).render(); });
    }

private slots:
    void refusesImpossibleSizes() {
        const auto errorForSize = [](Size size) {
            return errorFrom([&] { (void)Image(size, PixelFormat::Rgb8); });
        };
        QCOMPARE(errorForSize({0, 5}), EmptyImage);
        QCOMPARE(errorForSize({5, -1}), EmptyImage);
        QCOMPARE(errorForSize({maxSide + 1, 1}), SideTooLong);
        QCOMPARE(errorForSize({maxSide, maxSide}), OverMemoryLimit);
    }

    void refusesAResultPastTheLimits() {
        const Image source({maxSide, 1}, PixelFormat::Grey8);
        QCOMPARE(errorFrom([&] { (void)rotate(source.view(), {degrees(45)}); }), OverMemoryLimit);
        QCOMPARE(errorFrom([&] {
                     (void)rotate(source.view(), {degrees(1), {}, Canvas::Embed});
                 }),
                 SideTooLong);
    }

    void refusesNumbersThatAreNotFinite() {
        QCOMPARE(errorFor(Request{degrees(NAN)}), InvalidAngle);
        QCOMPARE(errorFor(Request{degrees(-INFINITY)}), InvalidAngle);
        QCOMPARE(errorFor(Request{.center = Point{NAN, 0}}), InvalidCenter);
        QCOMPARE(errorFor(Request{.center = Point{0, 1e300}}), InvalidCenter);
        QCOMPARE(errorFor(Request{degrees(1e300)}), std::nullopt);
    }

    void refusesWhatAMethodCannotDo() {
        QCOMPARE(errorFor(Request{degrees(45), Method::Shear2}), std::nullopt);
        QCOMPARE(errorFor(Request{degrees(-45.01), Method::Shear2}), AngleOutOfRange);
        QCOMPARE(errorFor(Request{degrees(5), Method::Area, Canvas::Wrap}), CanvasNotOffered);
        QCOMPARE(errorFor(ShearRequest{Axis::Vertical, degrees(86)}), AngleOutOfRange);
        QCOMPARE(errorFor(ShearRequest{Axis::Vertical, degrees(5), Canvas::Embed}),
                 CanvasNotOffered);
        QCOMPARE(errorFor(Request{degrees(5), static_cast<Method>(99)}), UnknownOption);
        QCOMPARE(errorFor(Request{degrees(5), {}, static_cast<Canvas>(99)}), UnknownOption);
    }

    void refusesBrokenViews() {
        const Image image({10, 10}, PixelFormat::Grey8);
        const auto errorAfter = [&](auto spoil) {
            ImageView view = image.view();
            spoil(view);
            return errorFrom([&] { (void)rotate(view, {}); });
        };
        QCOMPARE(errorAfter([](ImageView& view) { view.pixels = nullptr; }), InvalidView);
        QCOMPARE(errorAfter([](ImageView& view) { view.stride = 9; }), InvalidView);
        QCOMPARE(errorAfter([](ImageView& view) { view.format = PixelFormat::Palette8; }),
                 InvalidPalette);
    }

    void refusesTheWrongTarget() {
        Image source({10, 10}, PixelFormat::Grey8);
        Image grey({4, 4}, PixelFormat::Grey8);
        Image color({4, 4}, PixelFormat::Rgb8);
        const Rotation rotation(source.view(), Request{degrees(5), {}, Canvas::Same});
        const auto errorInto = [&](Image& target, Position topLeft) {
            return errorFrom([&] { rotation.render(target.mutableView(), topLeft); });
        };
        QCOMPARE(errorInto(grey, {6, 6}), std::nullopt);
        QCOMPARE(errorInto(grey, {7, 6}), InvalidTarget);
        QCOMPARE(errorInto(grey, {INT_MAX, 0}), InvalidTarget);
        QCOMPARE(errorInto(color, {}), InvalidTarget);
        QCOMPARE(errorInto(source, {}), InvalidTarget);
        QCOMPARE(errorFrom([&] { orientInPlace(grey.mutableView(), Orientation::Transpose); }),
                 InvalidTarget);
        QCOMPARE(errorFrom([&] {
                     rotateInPlace(grey.mutableView(), {degrees(5), Method::Area});
                 }),
                 MethodNotOffered);
        QCOMPARE(errorFrom([&] { rotateInPlace(grey.mutableView(), {degrees(5)}); }),
                 CanvasNotOffered);
        QCOMPARE(rotateInPlace(grey.mutableView(), {degrees(5), {}, Canvas::Same}).technique,
                 Technique::ThreeShearsInPlace);
        QCOMPARE(errorFrom([&] { std::ignore = rotate(grey.view(), {degrees(5)}, {}, {1}); }),
                 OverMemoryLimit);
    }
};

const bool refusalTestAdded = addSuite<RefusalTest>("refusal");

} // namespace turnstone::test

#include "refusal_test.moc"
