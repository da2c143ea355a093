#include "tests/engine/instruction_sets.h"
#include "tests/support/images.h"
#include "tests/support/suite.h"

#include <turnstone/scale.h>

namespace turnstone::test {
namespace {

/// How much of an output comes from each of the inputs, before they are made to add up to one.
std::vector<double> tentWeights(double from, double to, int output, int outputs, int inputs) {
    const double spacing = (to - from) / outputs;
    const double middle = std::clamp(from + (output + 0.5) * spacing, 0.5, inputs - 0.5);
    std::vector<double> weights(inputs);
    for (int i = 0; i < inputs; ++i) {
        weights[i] = std::max(0.0, std::max(1.0, spacing) - std::abs(i + 0.5 - middle));
    }
    return weights;
}

/// The definition of one scaled pixel, unrounded.
std::array<double, 4> scaledPixel(ImageView source, Region part, Size size, Position pixel) {
    const FormatInfo& format = info(source.format);
    const int colors = format.channels - (format.hasAlphaChannel() ? 1 : 0);
    const auto across =
        tentWeights(part.topLeft.x, part.bottomRight.x, pixel.x, size.width, source.size.width);
    const auto down =
        tentWeights(part.topLeft.y, part.bottomRight.y, pixel.y, size.height, source.size.height);
    std::array<double, 4> sums{};
    std::array<double, 4> totals{};
    forEachPixel(source.size, [&](Position at) {
        if (const double weight = across[at.x] * down[at.y]; weight > 0) {
            const Samples samples = pixelAt(source, at);
            for (int i = 0; i < format.channels; ++i) {
                const double alpha =
                    format.hasAlphaChannel() && i < colors ? valueOf(samples[colors], format) : 1;
                sums[i] += alpha == 0 ? 0 : weight * alpha * valueOf(samples[i], format);
                totals[i] += weight * alpha;
            }
        }
    });
    std::ranges::transform(sums, totals, sums.begin(),
                           [](double sum, double total) { return total != 0 ? sum / total : 0; });
    return sums;
}

bool isNear(int sample, double expected, const FormatInfo& format) {
    const double actual = valueOf(sample, format);
    return std::isfinite(expected) ? std::abs(actual - expected) < (format.isFloat() ? 1e-5 : 0.6)
                                   : !std::isfinite(actual);
}

} // namespace

class ScaleTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addInstructionSetRows(); }

    void init() { useInstructionSetOfRow(); }

    void everyFormatMatchesTheDefinition_data() {
        QTest::addColumn<double>("spacing");
        for (const double spacing : {0.3, 1.0, 1.3, 1.9, 6.2, 150.0}) {
            QTest::addRow("%g", spacing) << spacing;
        }
    }

    void everyFormatMatchesTheDefinition() {
        QFETCH(double, spacing);
        Random random;
        for (const FormatInfo& format : pixelFormats()) {
            const Image source = withOddFloats(
                random, randomImage(random, {random.between(1, 45), random.between(140, 300)},
                                    format.format));
            const Region part{{random.real(-2, 0.4), random.real(-2, 9)},
                              {source.size().width + random.real(-0.4, 2),
                               source.size().height + random.real(-9, 2)}};
            const Size size{qCeil(source.size().width / spacing),
                            qCeil(source.size().height / spacing)};
            const Image result = scaled(Rotation(source.view(), Request()), part, size);
            const auto again = [&] {
                return scaled(Rotation(source.view(), Request()), part, size);
            };
            COMPARE_IMAGES(result.view(), onPlainestSet(again).view());
            const Image wide = convert(source.view(), result.format());
            const FormatInfo& made = info(result.format());
            for (int y = 0; y < size.height; ++y) {
                const Position at{y % 2 == 0 ? random.between(0, size.width - 1) : size.width - 1,
                                  y};
                const Samples actual = pixelAt(result.view(), at);
                const auto expected = scaledPixel(wide.view(), part, size, at);
                const bool isClear = made.hasAlphaChannel() && actual[made.channels - 1] == 0;
                for (int i = isClear ? made.channels - 1 : 0; i < made.channels; ++i) {
                    QVERIFY2(isNear(actual[i], expected[i], made), format.name);
                }
            }
        }
    }

    void theSameSizeKeepsEveryPixel() {
        Random random;
        for (const PixelFormat format :
             {PixelFormat::Grey8, PixelFormat::Rgb8, PixelFormat::Rgb16}) {
            const Image source = randomImage(random, {131, 270}, format);
            COMPARE_IMAGES(scaled(source.view(), source.size()).view(), source.view());
        }
    }
};

const bool scaleTestAdded = addSuite<ScaleTest>("scale");

} // namespace turnstone::test

#include "scale_test.moc"
