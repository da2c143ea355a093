#include "app/io/png/png_chunks.h"
#include "app/io/png/run_deflate.h"
#include "tests/app/files.h"
#include "tests/engine/parallel_for.h"
#include "tests/support/suite.h"

#include <QTest>

namespace turnstone::test {
namespace {

/// What shows: colour under a clear pixel does not.
Image asSeen(ImageView image) {
    const Image wide = convert(image, PixelFormat::Rgba16);
    return drawImage(image.size, wide.format(), [&](Position at) {
        const Samples samples = pixelAt(wide.view(), at);
        return samples[3] == 0 ? Samples() : samples;
    });
}

} // namespace

/// Depth, palette and pages, through writing and reading.
class PixelsTest : public QObject {
    Q_OBJECT

private slots:
    void pngAndTiffKeepEveryFormatThatTheyHave() {
        const Folder folder;
        Random random;
        for (const FormatInfo& format : pixelFormats()) {
            for (const Path name : {"a.png", "a.tif"}) {
                const Image image = randomImage(
                    random, {random.between(1, 70), random.between(1, 40)}, format.format);
                const bool isInk = format.model == ColorModel::Cmyk;
                const bool changes = name == "a.png"
                                         ? isInk || format.isFloat()
                                         : format.hasPalette() && hasTransparency(image.view());
                QCOMPARE(save(folder / name, image.view()).isEmpty(), !changes);
                const io::Page back = load(folder / name);
                QCOMPARE(back.image.format() == format.format, !changes);
                COMPARE_IMAGES(asSeen(back.image.view()).view(),
                               asSeen(changes ? convert(image.view(), back.image.format()).view()
                                              : image.view())
                                   .view());
                if (!isInk && !format.isFloat()) {
                    COMPARE_IMAGES(
                        asSeen(decodedByAnother(folder / name, 0, image.size()).view()).view(),
                        asSeen(image.view()).view());
                }
            }
        }
    }

    void otherFormatsChangeNothingWithoutSayingSo() {
        const Folder folder;
        Random random;
        for (const FormatInfo& format : pixelFormats()) {
            for (const Path name : {"a.webp", "a.gif", "a.bmp", "a.pnm"}) {
                const Image image = randomImage(random, {33, 21}, format.format);
                const bool saidNothing = save(folder / name, image.view()).isEmpty();
                const QString changed = difference(asSeen(load(folder / name).image.view()).view(),
                                                   asSeen(image.view()).view());
                QVERIFY2(!saidNothing || changed.isEmpty(),
                         qPrintable(io::shown(name) + ' ' + format.name + ' ' + changed));
            }
        }
    }

    void sixteenBitsStaySixteen() {
        const Folder folder;
        const Image ramp = drawImage({256, 9}, PixelFormat::Grey16,
                                     [](Position at) { return Samples{1000 + at.x}; });
        for (const Path name : {"a.png", "a.tif"}) {
            save(folder / name, ramp.view());
            turnFile(folder / name, folder / name, {degrees(90)});
            COMPARE_IMAGES(load(folder / name).image.view(),
                           orient(ramp.view(), Orientation::QuarterTurnClockwise).view());
            turnFile(folder / name, folder / name, {degrees(3)});
            const Image slanted = load(folder / name).image;
            QCOMPARE(slanted.format(), PixelFormat::Grey16);
            QVERIFY(std::abs(pixelAt(middleOf(slanted.view(), {1, 2}).view(), {})[0] - 1127) <= 1);
        }
    }

    void groupFourStaysGroupFourInEitherPolarity() {
        const Folder folder;
        for (const bool whiteIsZero : {true, false}) {
            save(folder / "a.tif", pageOfMarks().view(),
                 {.tiff = io::TiffStyle{.compression = io::TiffCompression::Group4,
                                        .whiteIsZero = whiteIsZero,
                                        .format = PixelFormat::Grey1}});
            turnFile(folder / "a.tif", folder / "b.tif", {degrees(2)});
            const io::Page page = load(folder / "b.tif");
            QCOMPARE(page.image.format(), PixelFormat::Grey1);
            QCOMPARE(page.metadata.tiff->compression, io::TiffCompression::Group4);
            QCOMPARE(page.metadata.tiff->whiteIsZero, whiteIsZero);
            QCOMPARE(
                pixelAt(decodedByAnother(folder / "b.tif", 0, page.image.size()).view(), {})[0],
                65535);
            QVERIFY(bytesOf(folder / "b.tif").size() < 2 * bytesOf(folder / "a.tif").size());
        }
    }

    void aPaletteWithATransparentEntryIsKeptByShearsAndWidenedAloudByArea() {
        const Folder folder;
        const Palette palette{{255, 0, 0}, {0, 255, 0}, Color::transparent(), {0, 0, 255}};
        save(folder / "a.png", drawImage(
                                   {20, 20}, PixelFormat::Palette2,
                                   [](Position at) { return Samples{at.x % 4}; }, palette)
                                   .view());
        QCOMPARE(turnFile(folder / "a.png", folder / "b.png", {degrees(30)}).notices,
                 QStringList());
        const Image sheared = load(folder / "b.png").image;
        QCOMPARE(sheared.format(), PixelFormat::Palette2);
        QCOMPARE(sheared.palette(), palette);
        QCOMPARE(pixelAt(sheared.view(), {})[0], 2);
        QVERIFY(turnFile(folder / "a.png", folder / "b.png", {degrees(30), Method::Area})
                    .notices.join("")
                    .contains("RGBA"));
        QCOMPARE(load(folder / "b.png").image.format(), PixelFormat::Rgba8);
    }

    void allPagesAreKeptOrTheFormatIsRefused() {
        const Folder folder;
        saveThreePages(folder / "a.tif");
        turnFile(folder / "a.tif", folder / "b.tif", {degrees(90)});
        QCOMPARE(io::ImageFile(folder / "b.tif").pageCount(), 3);
        for (int page = 0; page < 3; ++page) {
            COMPARE_IMAGES(
                load(folder / "b.tif", page).image.view(),
                orient(load(folder / "a.tif", page).image.view(), Orientation::QuarterTurnClockwise)
                    .view());
        }
        QVERIFY(failureOf([&] {
                    turnFile(folder / "a.tif", folder / "c.png", {});
                }).contains("cannot hold 3 pages"));
        QCOMPARE(folder.names(), QStringList({"a.tif", "b.tif"}));
        saveFile(folder / "a.tif", {to(folder / "c.png"), {}, 1});
        COMPARE_IMAGES(load(folder / "c.png").image.view(), load(folder / "a.tif", 1).image.view());
    }

    void oddButWholeFilesAreRead() {
        for (const char* name : {"padded-idat.png", "plain.pbm", "fax-jbig.tif", "with-mask.tif",
                                 "interlaced-4-rows.gif"}) {
            if (const QString failure = failureOf([&] { std::ignore = load(sample(name)); });
                failure.contains("compression number")) {
                continue; // Not every libtiff has JBIG.
            }
            const Image image = load(sample(name)).image;
            COMPARE_IMAGES(asSeen(image.view()).view(),
                           decodedByAnother(sample(name), 0, image.size()).view());
        }
        const Image rows =
            convert(load(sample("interlaced-4-rows.gif")).image.view(), PixelFormat::Grey8);
        for (int y = 0; y < 4; ++y) {
            QCOMPARE(pixelAt(rows.view(), {0, y})[0], 10 + 20 * y);
        }
    }

    void aLossyWebPIsToldWhyItGrows() {
        const Folder folder;
        QVERIFY(turnFile(sample("lossy.webp"), folder / "a.webp", {degrees(90)})
                    .notices.join("")
                    .contains("Give a quality"));
        QCOMPARE(saveFile(sample("lossy.webp"), {to(folder / "a.webp", {85})}).notices,
                 QStringList());
    }

    void aHugeGifThatWeWroteIsRead() {
#ifndef NDEBUG
        QSKIP("268 million pixels take minutes without optimisation.");
#endif
        const Folder folder;
        turnFile(sample("square-16384.png"), folder / "a.gif", {});
        QCOMPARE(load(folder / "a.gif").image.size(), (Size{16384, 16384}));
    }

    void theFormatIsToldByContentAndAnyNameWorks() {
        const Folder folder;
        for (const char* name :
             {"really-a-png.jpg", "-dash", "a b'\"\n%1[0].x", "日本語", "not-utf8-\xff\xfe"}) {
            io::writeImageFile({folder / name, io::FileFormat::Png}, {gradient({5, 4})});
            COMPARE_IMAGES(load(folder / name).image.view(), gradient({5, 4}).view());
        }
    }

    void largeFilesAreTheSameOnAnyThreadsAndAnotherDecoderReadsThem() {
        const Folder folder;
        Random random;
        // Grain above and a pattern below, which are packed in different ways.
        const Image image = drawImage({500, 1500}, PixelFormat::Rgb8, [&](Position at) {
            return at.y < 700 ? Samples{random.between(90, 99), random.between(0, 9),
                                        random.between(50, 59)}
                              : Samples{at.x % 7 * 30, at.x % 5 * 50, at.y * at.x % 3 * 80};
        });
        const Image wide = convert(image.view(), PixelFormat::Rgba16);
        using enum io::TiffCompression;
        for (const auto& [name, compression] :
             {std::pair(Path("a.png"), None), {"a.tif", Deflate}, {"a.tif", Lzw}}) {
            save(folder / name, image.view(), {}, {.compression = compression});
            const QByteArray onOneThread = bytesOf(folder / name);
            save(folder / name, image.view(), {},
                 {.compression = compression, .parallelFor = shuffledParallelFor});
            QVERIFY(bytesOf(folder / name) == onOneThread);
            QCOMPARE(largestError(load(folder / name).image.view(), image.view()), 0);
            QCOMPARE(
                largestError(decodedByAnother(folder / name, 0, image.size()).view(), wide.view()),
                0);
        }
    }

    void zlibInflatesOurDeflatedRuns() {
        Random random;
        QByteArray runs;
        while (runs.size() < 150'000) {
            runs.append(random.between(1, random.oneIn(9) ? 700 : 20),
                        static_cast<char>(random.between(0, 255)));
        }
        // Each byte is half as common as the one before, so its best code would be too long.
        QByteArray lopsided;
        for (unsigned i = 1; i < 1U << 16; ++i) {
            lopsided.append(static_cast<char>(std::countr_zero(i)));
        }
        for (const QByteArray& bytes : {runs, lopsided, QByteArray(70'000, 'a'), QByteArray("a")}) {
            for (const qsizetype cut : {qsizetype{0}, qsizetype{1}, bytes.size() / 3}) {
                const QByteArray byZlib = io::deflated(bytes);
                const QByteArray ours =
                    io::deflatedRuns(bytes.first(cut), io::StreamPart::Earlier) +
                    io::deflatedRuns(bytes.sliced(cut), io::StreamPart::Last);
                QVERIFY(io::inflated(byZlib.first(2) + ours + byZlib.last(4)) == bytes);
            }
        }
        QVERIFY(io::deflatedRuns(runs, io::StreamPart::Last).size() < runs.size() / 4);
    }

    void aLargeFlatPngOpens() {
        const Folder folder;
        io::writeImageFile(to(folder / "a.png"), {Image({9000, 9000}, PixelFormat::Rgb8)});
        QCOMPARE(load(folder / "a.png").image.size(), (Size{9000, 9000}));
    }
};

const bool pixelsTestAdded = addSuite<PixelsTest>("pixels");

} // namespace turnstone::test

#include "pixels_test.moc"
