#include "app/operations/display.h"
#include "tests/app/files.h"
#include "tests/support/suite.h"

#include <QTest>

#include <set>

namespace turnstone::test {
namespace {

/// The strips of an uncompressed TIFF file's page, as they are stored.
QByteArray storedSamples(const Path& path, const QString& directory = "IFD0") {
    Tags tags = tagsOf(path);
    return bytesOf(path).mid(tags[directory + ":StripOffsets"].toInt(),
                             tags[directory + ":StripByteCounts"].toInt());
}

/// Where a point of the picture lies on the map.
Point onTheMap(const Path& path, Point pixel) {
    const QStringList m = tagsOf(path)["IFD0:ModelTransform"].split(' ');
    const auto row = [&](int at) {
        return m.value(at).toDouble() * pixel.x + m.value(at + 1).toDouble() * pixel.y +
               m.value(at + 3).toDouble();
    };
    return {row(0), row(4)};
}

} // namespace

/// Measurements, stacks and maps.
class ScienceTest : public QObject {
    Q_OBJECT

private slots:
    void floatsAndSignedSamplesKeepTheirValues() {
        const Folder folder;
        for (const auto& [name, kind] : {std::pair("float.tif", "3"), {"signed.tif", "2"}}) {
            QCOMPARE(turnFile(sample(name), folder / "a.tif", {degrees(90)}).notices,
                     QStringList());
            QCOMPARE(tagsOf(folder / "a.tif")["IFD0:SampleFormat"], kind);
            turnFile(folder / "a.tif", folder / "a.tif", {degrees(17), Method::Shear});
            turnFile(folder / "a.tif", folder / "a.tif", {degrees(-17), Method::Shear});
            const Size size = load(folder / "a.tif").image.size().transposed();
            saveFile(folder / "a.tif",
                     {to(folder / "a.tif"),
                      {{.request = {degrees(-90)},
                        .crop = Rect{size.width / 2 - 48, size.height / 2 - 32, 96, 64}}}});
            QCOMPARE(storedSamples(folder / "a.tif"), storedSamples(sample(name)));
            QVERIFY(
                turnFile(sample(name), folder / "a.png", {}).notices.join("").contains("black"));
        }
    }

    void tenToFourteenBitsStaySo() {
        const Folder folder;
        for (const int bits : {10, 12, 14}) {
            QCOMPARE(
                runShell(
                    QString("convert -size 37x21 -seed 1 plasma: -depth %1 -compress none a.tif")
                        .arg(bits),
                    folder)
                    .status,
                0);
            turnFile(folder / "a.tif", folder / "b.tif", {degrees(90)});
            QCOMPARE(tagsOf(folder / "b.tif")["IFD0:BitsPerSample"].left(2).toInt(), bits);
            COMPARE_IMAGES(decodedByAnother(folder / "b.tif", 0, {21, 37}).view(),
                           orient(decodedByAnother(folder / "a.tif", 0, {37, 21}).view(),
                                  Orientation::QuarterTurnClockwise)
                               .view());
        }
    }

    void aDeepPgmKeepsItsLargestValue() {
        const Folder folder;
        turnFile(sample("deep.pgm"), folder / "a.pgm", {degrees(90)});
        QVERIFY(bytesOf(folder / "a.pgm").left(20).contains("4095"));
        turnFile(folder / "a.pgm", folder / "a.pgm", {degrees(-90)});
        constexpr int sampleBytes = 2 * 96 * 64;
        QCOMPARE(bytesOf(folder / "a.pgm").right(sampleBytes),
                 bytesOf(sample("deep.pgm")).right(sampleBytes));
    }

    void measurementsAreScaledForShowingAndTheirValuesAreTrue() {
        const io::Page page = load(sample("signed.tif"));
        const app::Display display(page);
        const auto first = static_cast<std::int16_t>(
            io::littleEndianAt(storedSamples(sample("signed.tif")), 0, 2));
        QCOMPARE(display.valuesAt(page.image.view(), {}), QList<double>{1.0 * first});
        QVERIFY(display.scaling().value().least < 0);
        for (const char* name : {"signed.tif", "float.tif"}) {
            const io::Page each = load(sample(name));
            const Image shown = app::Display(each).toSrgb(each.image.view());
            std::set<int> levels;
            forEachPixel(shown.size(),
                         [&](Position at) { levels.insert(pixelAt(shown.view(), at)[0]); });
            QVERIFY(levels.size() > 50 && levels.contains(0) && levels.contains(255));
        }
    }

    void stacksKeepEverySlice() {
        const Folder folder;
        for (const auto& [name, count] : {std::pair("imagej-stack.tif", 5),
                                          {"imagej-one-ifd.tif", 5},
                                          {"three-pages.pgm", 3}}) {
            QCOMPARE(turnFile(sample(name), folder / name, {degrees(90)}).notices, QStringList());
            QCOMPARE(io::ImageFile(folder / name).pageCount(), count);
            const Image last = orient(load(sample(name), count - 1).image.view(),
                                      Orientation::QuarterTurnClockwise);
            QVERIFY(largestError(last.view(), load(folder / name).image.view()) > 0);
            QCOMPARE(
                largestError(convert(decodedByAnother(folder / name, count - 1, last.size()).view(),
                                     last.format())
                                 .view(),
                             last.view()),
                0);
        }
        Tags tags = tagsOf(folder / "imagej-stack.tif");
        QCOMPARE(tags["IFD4:StripOffsets"].toInt(),
                 tags["IFD0:StripOffsets"].toInt() + 4 * 64 * 48);
    }

    void oneSliceNoLongerClaimsToBeAStack() {
        const Folder folder;
        saveFile(sample("imagej-stack.tif"), {to(folder / "a.tif"), {}, 0});
        QVERIFY(!bytesOf(folder / "a.tif").contains("images=5"));
    }

    void omeSizesFollow() {
        const Folder folder;
        turnFile(sample("stack.ome.tif"), folder / "a.tif", {degrees(90)});
        const auto attribute = [](const Path& path, const QString& name) {
            return QString::fromLatin1(bytesOf(path))
                .section(' ' + name + "=\"", 1)
                .section('"', 0, 0)
                .toDouble();
        };
        for (const QString name : {"Size", "PhysicalSize"}) {
            QVERIFY(attribute(folder / "a.tif", name + 'X') !=
                    attribute(folder / "a.tif", name + 'Y'));
            QCOMPARE(attribute(folder / "a.tif", name + 'X'),
                     attribute(sample("stack.ome.tif"), name + 'Y'));
            QCOMPARE(attribute(folder / "a.tif", name + 'Y'),
                     attribute(sample("stack.ome.tif"), name + 'X'));
        }
    }

    void eachPixelKeepsItsPlaceOnTheMap() {
        const Folder folder;
        const Image image({1200, 900}, PixelFormat::Grey1);
        save(folder / "a.tif", image.view(), load(sample("geo.tif")).metadata);
        constexpr Position pixel{1100, 50};
        for (const Request& request : {Request{degrees(90)},
                                       {degrees(90), {}, Canvas::Embed},
                                       {degrees(31)},
                                       {degrees(178)},
                                       {degrees(20), Method::Shear2},
                                       {degrees(-20), Method::Shear2}}) {
            turnFile(folder / "a.tif", folder / "b.tif", request);
            const Position now = Rotation(image.view(), request).destinationOf(pixel).value();
            const Point place = onTheMap(folder / "b.tif", {now.x + 0.5, now.y + 0.5});
            // The pixels are 10 m wide, and a shear may leave one 1.5 px out.
            QVERIFY2(std::hypot(place.x - 511'005, place.y - 3'999'495) <=
                         (request.angle == degrees(90) ? 0 : 15),
                     qPrintable(QString::number(request.angle.degrees())));
        }
        QVERIFY(turnFile(sample("geo.tif"), folder / "a.png", {})
                    .notices.join("")
                    .contains("the map coordinates"));
    }

    void anExtraBandIsNotTransparency() {
        const Folder folder;
        turnFile(sample("rgb-infrared.tif"), folder / "a.tif", {degrees(3)});
        turnFile(sample("plain.png"), folder / "a.png", {degrees(3)});
        const io::Page page = load(folder / "a.tif");
        COMPARE_IMAGES(page.image.view(), load(folder / "a.png").image.view());
        COMPARE_IMAGES(page.bands.at(0).view(),
                       rotate(load(sample("rgb-infrared.tif")).bands.at(0).view(),
                              {.angle = degrees(3), .fill = Color::black()})
                           .image.view());
        QCOMPARE(tagsOf(folder / "a.tif")["IFD0:ExtraSamples"], "0");
        QVERIFY(turnFile(sample("rgb-infrared.tif"), folder / "a.png", {})
                    .notices.join("")
                    .contains("infrared"));
    }

    void labGreysStayNeutral() {
        const io::Page page = load(sample("lab-greys.tif"));
        int lightest = 0;
        forEachPixel(page.image.size(), [&](Position at) {
            const Samples rgb = pixelAt(page.image.view(), at);
            QVERIFY(std::abs(rgb[0] - rgb[1]) <= 1 && std::abs(rgb[2] - rgb[1]) <= 1);
            lightest = std::max(lightest, rgb[2]);
        });
        QCOMPARE(lightest, 255);
        QVERIFY(page.metadata.profile.isEmpty());
    }
};

const bool scienceTestAdded = addSuite<ScienceTest>("science");

} // namespace turnstone::test

#include "science_test.moc"
