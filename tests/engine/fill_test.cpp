#include "tests/support/images.h"
#include "tests/support/suite.h"

#include <QTest>

namespace turnstone::test {
namespace {

struct Corner {
    Samples samples;
    PixelFormat format;
    FillUse use;
    std::size_t paletteSize = 0;

    bool operator==(const Corner&) const = default;
};

Corner cornerOf(PixelFormat format, std::optional<Color> fill, Palette palette = {}) {
    const Image source({20, 20}, format, std::move(palette));
    const auto [image, report] =
        rotate(source.view(), {degrees(30), Method::Shear, Canvas::Same, fill});
    return {pixelAt(image.view(), {0, 0}), image.format(), report.fill, image.palette().size()};
}

} // namespace

class FillTest : public QObject {
    Q_OBJECT

    using enum PixelFormat;
    static constexpr Color red{255, 0, 0};

private slots:
    void isWhiteByDefaultAndTransparentWithAlpha() {
        QCOMPARE(cornerOf(Grey1, {}), (Corner{{1}, Grey1, FillUse::Exact}));
        QCOMPARE(cornerOf(Rgb16, {}), (Corner{{65535, 65535, 65535}, Rgb16, FillUse::Exact}));
        QCOMPARE(cornerOf(Cmyk8, {}), (Corner{{}, Cmyk8, FillUse::Exact}));
        QCOMPARE(cornerOf(Rgba8, {}), (Corner{{}, Rgba8, FillUse::Exact}));
        QCOMPARE(cornerOf(Palette2, {}, {red, Color{9, 9, 9, 0}}),
                 (Corner{{1}, Palette2, FillUse::Exact, 2}));
    }

    void whiteIsWhiteWhateverThePalette() {
        QCOMPARE(cornerOf(Palette1, {}, {Color::white(), Color::black()}).samples[0], 0);
        QCOMPARE(cornerOf(Palette1, {}, {Color::black(), Color::white()}).samples[0], 1);
    }

    void aPaletteWithRoomGainsTheEntry() {
        QCOMPARE(cornerOf(Palette2, {}, {red, Color::black()}),
                 (Corner{{2}, Palette2, FillUse::AddedToPalette, 3}));
    }

    void aFormatThatCannotGrowGivesItsNearest() {
        QCOMPARE(cornerOf(Palette1, {}, {Color::black(), Color{250, 240, 200}}),
                 (Corner{{1}, Palette1, FillUse::Nearest, 2}));
        QCOMPARE(cornerOf(Grey2, Color{100, 100, 100}), (Corner{{1}, Grey2, FillUse::Nearest}));
        QCOMPARE(cornerOf(Cmyk8, Color::transparent()), (Corner{{}, Cmyk8, FillUse::Nearest}));
    }

    void channelsAreAddedForAFillThatNeedsThem() {
        QCOMPARE(cornerOf(Grey8, red), (Corner{{255, 0, 0}, Rgb8, FillUse::AddedChannels}));
        QCOMPARE(cornerOf(Grey16, Color::transparent()),
                 (Corner{{}, GreyAlpha16, FillUse::AddedChannels}));
        QCOMPARE(cornerOf(Rgb8, Color{1, 2, 3, 4}),
                 (Corner{{1, 2, 3, 4}, Rgba8, FillUse::AddedChannels}));
    }

    void floatsHaveWhiteAtOneAndTakeAlphaAsRgba() {
        QCOMPARE(cornerOf(GreyFloat32, {}), (Corner{{bitsOf(1)}, GreyFloat32, FillUse::Exact}));
        QCOMPARE(cornerOf(RgbFloat32, Color::black()), (Corner{{}, RgbFloat32, FillUse::Exact}));
        QCOMPARE(cornerOf(GreyFloat32, red),
                 (Corner{{bitsOf(1), 0, 0}, RgbFloat32, FillUse::AddedChannels}));
        QCOMPARE(cornerOf(GreyFloat32, Color::transparent()),
                 (Corner{{}, RgbaFloat32, FillUse::AddedChannels}));
    }

    void nothingGrowsForAFillThatDoesNotShow() {
        const Image source({20, 20}, Grey8);
        for (const Canvas canvas : {Canvas::Crop, Canvas::Wrap}) {
            QCOMPARE(
                rotate(source.view(), {degrees(30), Method::Shear, canvas, red}).image.format(),
                Grey8);
        }
    }
};

const bool fillTestAdded = addSuite<FillTest>("fill");

} // namespace turnstone::test

#include "fill_test.moc"
