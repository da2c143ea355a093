// Compares every kernel with its twin, on every instruction set, over seeded random requests.
#include "tests/engine/caller_buffer.h"
#include "tests/engine/instruction_sets.h"
#include "tests/engine/real_twins.h"
#include "tests/support/suite.h"

namespace turnstone::test {
namespace {

constexpr int trialsPerFormat = 12;

/// Mostly small, and now and then long enough to cross tiles, groups and chunks.
Size randomSize(Random& random, const FormatInfo& format) {
    const int longSide = std::max(300, 9000 / format.bitsPerPixel());
    switch (random.between(0, 5)) {
    case 0: return {random.between(1, 6), random.between(1, 6)};
    case 1: return {random.between(longSide / 2, longSide), random.between(1, 5)};
    case 2: return {random.between(1, 12), random.between(300, 700)};
    case 3: return {random.between(150, 230), random.between(140, 170)};
    default: return {random.between(7, 70), random.between(7, 70)};
    }
}

Image randomSource(Random& random, const FormatInfo& format) {
    return withOddFloats(random, randomImage(random, randomSize(random, format), format.format));
}

Request randomRequest(Random& random, Size size, Method method) {
    const bool shears = info(method).kind == MethodKind::Shears;
    const double limit = info(method).maxAngle.degrees();
    // A long image keeps to small angles or its own canvas, or the twin would take seconds.
    const bool isLong = std::max(size.width, size.height) > 260;
    Request request{degrees(random.real(-limit, limit)), method};
    request.canvas = random.pick(std::array{Canvas::Expand, Canvas::Same, Canvas::Same,
                                            isLong ? Canvas::Same : Canvas::Embed,
                                            shears ? Canvas::Wrap : Canvas::Expand});
    if (random.oneIn(4) || (isLong && request.canvas == Canvas::Expand)) {
        request.angle = degrees(random.real(-4, 4) * std::min(1.0, 300.0 / size.width));
    } else if (random.oneIn(4)) {
        request.angle = degrees(random.pick(std::array{-45, -30, 30, 45}));
    }
    if (random.oneIn(2) && request.canvas != Canvas::Embed) {
        request.center = {random.between(-8, size.width * 8 + 8) / 8.0,
                          random.between(-8, size.height * 8 + 8) / 8.0};
    }
    request.fill = random.pick(std::array<std::optional<Color>, 5>{
        {{}, {}, Color::black(), Color::transparent(), Color{200, 30, 90, 128}}});
    request.light = random.oneIn(4) ? Light::Linear : Light::Stored;
    return request;
}

Rect randomPart(Random& random, Size size) {
    const Position corner{random.between(0, size.width - 1), random.between(0, size.height - 1)};
    return Rect::of(
        {random.between(1, size.width - corner.x), random.between(1, size.height - corner.y)},
        corner);
}

/// The source as the result's format holds it.
Image widened(ImageView source, const Rotation& rotation) {
    if (source.format != rotation.format()) {
        return convert(source, rotation.format());
    }
    source.palette = rotation.palette();
    return Image::copyOf(source);
}

/// Which pixel stands for the fill has its own tests. Here it is read from a canvas that is all
/// fill.
template <class AnyRequest>
Samples fillOf(ImageView source, AnyRequest request) {
    request.angle = degrees(40);
    request.canvas = Canvas::Same;
    request.center = {-9000, -9000};
    source.size = {1, 1};
    return pixelAt(Rotation(source, request).render().view(), {});
}

Rect canvasOf(const Rotation& rotation) {
    return Rect::of(rotation.size(),
                    {static_cast<int>(rotation.origin().x), static_cast<int>(rotation.origin().y)});
}

/// Up to a thousand pixels about where a random pixel of the source lands. The twins that work in
/// real numbers would take minutes over whole results.
Rect partWithPicture(Random& random, const TwinJob& job) {
    const Point center = job.request.center.value_or(job.source.size.middle());
    const double u = random.real(0, job.source.size.width) - center.x;
    const double v = random.real(0, job.source.size.height) - center.y;
    const double angle = job.request.angle.radians();
    const Point landed{center.x + u * std::cos(angle) - v * std::sin(angle) - job.canvas.x,
                       center.y + u * std::sin(angle) + v * std::cos(angle) - job.canvas.y};
    const Size size{std::min(job.canvas.width, 40), std::min(job.canvas.height, 25)};
    return Rect::of(size, {std::clamp(static_cast<int>(landed.x) - size.width / 2, 0,
                                      job.canvas.width - size.width),
                           std::clamp(static_cast<int>(landed.y) - size.height / 2, 0,
                                      job.canvas.height - size.height)});
}

QString differenceOfPart(Random& random, const Rotation& rotation, ImageView whole) {
    const Rect rect = randomPart(random, rotation.size());
    CallerBuffer part(random, rect.size(), rotation.format(), rotation.palette());
    rotation.render(part.view(), rect.topLeft());
    const Image expected = drawImage(
        rect.size(), rotation.format(),
        [&](Position at) {
            return pixelAt(whole, {rect.x + at.x, rect.y + at.y});
        },
        rotation.palette());
    if (const QString fault = difference(part.view(), expected.view()); !fault.isEmpty()) {
        return "in a part, " + fault;
    }
    return part.surroundingsAreIntact() ? QString() : "bytes changed outside the target";
}

QString faultInTrial(Random& random, const FormatInfo& format, Method method) {
    const CallerBuffer source(random, randomSource(random, format).view());
    const Request request = randomRequest(random, source.view().size, method);
    const Rotation rotation(source.view(), request);
    const Image result = rotation.render();
    const Image wide = widened(source.view(), rotation);
    const TwinJob job{wide.view(), request, canvasOf(rotation), fillOf(source.view(), request)};
    QString fault;
    if (info(method).kind == MethodKind::Shears) {
        fault = difference(result.view(), shearTwin(job).view());
    } else if (worksInRealNumbers(request, format.format)) {
        fault = differenceFromRealTwin(result.view(), partWithPicture(random, job), job);
    } else {
        fault = differenceFromSampleTwin(result.view(), job);
    }
    if (fault.isEmpty()) {
        fault = differenceOfPart(random, rotation, result.view());
    }
    return fault.isEmpty() ? fault : describe(request, source.view()) + ": " + fault;
}

} // namespace

class TwinTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addInstructionSetRows(); }

    void init() { useInstructionSetOfRow(); }

    void methodMatchesItsTwin_data() {
        QTest::addColumn<Method>("method");
        for (const MethodInfo& row : methodsForAnyImage()) {
            // Noise has no lines to follow, so pixel art meets its twin in a suite of its own.
            if (row.method != Method::PixelArt) {
                QTest::newRow(row.name) << row.method;
            }
        }
    }

    void methodMatchesItsTwin() {
        QFETCH(Method, method);
        for (const FormatInfo& format : pixelFormats()) {
            for (int trial = 0; trial < trialsPerFormat; ++trial) {
                const QString fault = faultInTrial(random_, format, method);
                QVERIFY2(fault.isEmpty(), qPrintable(fault));
            }
        }
    }

    void blendingGivesTheSameBytesOnEverySet() {
        Random random;
        for (const PixelFormat format :
             {PixelFormat::Grey8, PixelFormat::Rgb8, PixelFormat::Rgba8, PixelFormat::Rgb16,
              PixelFormat::Rgba16, PixelFormat::GreyFloat32, PixelFormat::RgbaFloat32}) {
            const Image source = withOddFloats(random, randomImage(random, {90, 70}, format));
            for (const MethodInfo& method : methodsForAnyImage()) {
                for (const Light light : {Light::Stored, Light::Linear}) {
                    const Request request{
                        .angle = degrees(17.3), .method = method.method, .light = light};
                    const auto turn = [&] { return rotate(source.view(), request).image; };
                    const QString fault = difference(turn().view(), onPlainestSet(turn).view());
                    QVERIFY2(fault.isEmpty(),
                             qPrintable(describe(request, source.view()) + ": " + fault));
                }
            }
        }
    }

    void singleShearsMatchTheirTwin() {
        for (const FormatInfo& format : pixelFormats()) {
            for (const Axis axis : {Axis::Horizontal, Axis::Vertical}) {
                const Size size{random_.between(1, 90), random_.between(1, 90)};
                const Image source = randomImage(random_, size, format.format);
                const ShearRequest request{
                    axis, degrees(random_.real(-85, 85)),
                    random_.pick(std::array{Canvas::Expand, Canvas::Same, Canvas::Wrap}),
                    Color::black(),
                    Point{random_.between(0, 180) / 2.0, random_.between(0, 90) * 1.0}};
                const Rotation rotation(source.view(), request);
                const Image wide = widened(source.view(), rotation);
                const Request same{request.angle, {}, request.canvas, {}, request.center};
                const TwinJob job{wide.view(), same, canvasOf(rotation),
                                  fillOf(source.view(), request)};
                const Image result = rotation.render();
                COMPARE_IMAGES(result.view(), oneShearTwin(job, axis).view());
                QCOMPARE(differenceOfPart(random_, rotation, result.view()), QString());
            }
        }
    }

    void rotatingInPlaceMatchesItsTwin() {
        for (const FormatInfo& format : pixelFormats()) {
            for (const Canvas canvas : {Canvas::Same, Canvas::Wrap}) {
                const Image source = randomSource(random_, format);
                CallerBuffer image(random_, source.view());
                Request request{degrees(random_.real(-180, 180)), Method::ShearInPlace, canvas};
                request.fill = format.hasPalette() ? source.palette()[0] : Color::black();
                rotateInPlace(image.view(), request);
                const TwinJob job{source.view(), request, Rect::of(source.size()),
                                  fillOf(source.view(), request)};
                COMPARE_IMAGES(image.view(), shearTwin(job).view());
                QVERIFY(image.surroundingsAreIntact());
            }
        }
    }

    void orientationsMatchTheirTwin() {
        for (const FormatInfo& format : pixelFormats()) {
            for (int number = 1; number <= 8; ++number) {
                const auto orientation = static_cast<Orientation>(number);
                const Image original = randomSource(random_, format);
                const Image expected = orientTwin(original.view(), orientation);
                CallerBuffer source(random_, original.view());
                CallerBuffer target(random_, expected.size(), format.format, expected.palette());
                orient(source.view(), orientation, target.view());
                COMPARE_IMAGES(target.view(), expected.view());
                QVERIFY(target.surroundingsAreIntact());
                if (number <= 4) {
                    orientInPlace(source.view(), orientation);
                    COMPARE_IMAGES(source.view(), expected.view());
                    QVERIFY(source.surroundingsAreIntact());
                }
            }
        }
    }

    void partsOfQuarterTurnsMatchTheWhole() {
        for (const FormatInfo& format : pixelFormats()) {
            for (const int angle : {0, 90, 180, 270}) {
                const Image source = randomSource(random_, format);
                Request request = randomRequest(random_, source.size(), Method::Area);
                request.angle = degrees(angle);
                request.canvas = Canvas::Same;
                const Rotation rotation(source.view(), request);
                QCOMPARE(differenceOfPart(random_, rotation, rotation.render().view()), QString());
            }
        }
    }

private:
    /// Not reset, so that each instruction set gets other trials and together they cover more.
    Random random_;
};

const bool twinTestAdded = addSuite<TwinTest>("twin");

} // namespace turnstone::test

#include "twin_test.moc"
