#include "app/io/metadata/exif.h"
#include "app/io/metadata/xmp.h"
#include "tests/app/files.h"
#include "tests/support/suite.h"

#include <QTest>

namespace turnstone::test {
namespace {

/// The picture that ExifTool finds under that tag.
Image pictureIn(const Path& path, const QString& tag) {
    const Folder folder;
    writeBytes(folder / "part",
               runProgram("exiftool", {"-b", '-' + tag, io::shown(path)}, folder).out);
    return load(folder / "part").image;
}

Image turnedOnce(const Image& image) {
    return orient(image.view(), Orientation::QuarterTurnClockwise);
}

Point centerOfInk(ImageView image) {
    Point sum;
    double count = 0;
    forEachPixel(image.size, [&](Position at) {
        if (pixelAt(image, at)[0] < 128) {
            sum = {sum.x + at.x + 0.5, sum.y + at.y + 0.5};
            ++count;
        }
    });
    return {sum.x / count, sum.y / count};
}

} // namespace

/// What cameras and phones put in a file beside the picture.
class PhonesTest : public QObject {
    Q_OBJECT

private slots:
    void makerNotesReadAsBefore() {
        const Folder folder;
        for (const auto& [name, group] :
             {std::pair("note-apple.jpg", "Apple:"), {"note-olympus.jpg", "Olympus:"}}) {
            const auto notesIn = [prefix = group](const Path& path) {
                Tags tags = tagsOf(path);
                tags.removeIf([&](Tags::iterator tag) { return !tag.key().startsWith(prefix); });
                return tags;
            };
            const Tags before = notesIn(sample(name));
            QVERIFY(!before.isEmpty());
            for (const auto& [into, angle] :
                 {std::pair("a.jpg", 90), {"a.jpg", 3}, {"a.png", 3}, {"a.tif", 3}}) {
                turnFile(sample(name), folder / into, {degrees(angle)});
                QCOMPARE(notesIn(folder / into), before);
            }
        }
    }

    void aMotionPhotoStillEndsWithItsVideo() {
        const Folder folder;
        const QByteArray video = bytesOf(sample("motion.jpg")).right(4032);
        for (const double angle : {90, 3}) {
            const Saved saved = turnFile(sample("motion.jpg"), folder / "a.jpg", {degrees(angle)});
            QVERIFY(
                saved.notices.join("").contains("not turned or cropped: the motion photo's video"));
            QVERIFY(bytesOf(folder / "a.jpg").endsWith(video));
            QCOMPARE(tagsOf(folder / "a.jpg")["XMP-GCamera:MotionPhoto"], "1");
        }
        QVERIFY(turnFile(sample("motion.jpg"), folder / "a.png", {})
                    .notices.join("")
                    .contains("cannot hold it here: the motion photo's video"));
        QVERIFY(!load(folder / "a.png").metadata.xmp.contains("MotionPhoto"));
    }

    void aGainMapIsTurnedWithThePictureAndPointedTo() {
        const Folder folder;
        const Image map = pictureIn(sample("gainmap.jpg"), "MPImage2");
        QVERIFY(turnFile(sample("gainmap.jpg"), folder / "a.jpg", {degrees(90)})
                    .done.contains("without loss"));
        QVERIFY(largestError(pictureIn(folder / "a.jpg", "MPImage2").view(),
                             turnedOnce(map).view()) <= 2);

        const Request slant{degrees(20), Method::Area, Canvas::Crop};
        QVERIFY(turnFile(sample("gainmap.jpg"), folder / "a.jpg", slant)
                    .notices.join("")
                    .contains("the HDR gain map"));
        const Image slanted = pictureIn(folder / "a.jpg", "MPImage2");
        const Size inner{slanted.size().width - 4, slanted.size().height - 4};
        QVERIFY(meanError(middleOf(slanted.view(), inner).view(),
                          middleOf(rotate(map.view(), {slant.angle}).image.view(), inner).view()) <
                6);
        Tags tags = tagsOf(folder / "a.jpg");
        QCOMPARE(tags["MPImage2:MPImageStart"], tags["MPImage1:MPImageLength"]);
        QCOMPARE(tags["MPImage2:MPImageStart"].toInt() + tags["MPImage2:MPImageLength"].toInt(),
                 bytesOf(folder / "a.jpg").size());
        QCOMPARE(io::containerItems(load(folder / "a.jpg").metadata).last().length,
                 tags["MPImage2:MPImageLength"].toInt());
    }

    void aDepthMapIsTurnedOrNamed() {
        const Folder folder;
        const Image map = turnedOnce(pictureIn(sample("depth.jpg"), "DepthImage"));
        for (const Path into : {"a.jpg", "a.png"}) {
            turnFile(sample("depth.jpg"), folder / into, {degrees(90)});
            COMPARE_IMAGES(pictureIn(folder / into, "DepthImage").view(), map.view());
        }
        QVERIFY(turnFile(sample("depth.jpg"), folder / "a.jpg",
                         {degrees(9), Method::Shear, Canvas::Wrap})
                    .notices.join("")
                    .contains("Not carried over: the depth map"));
        QVERIFY(!tagsOf(folder / "a.jpg").contains("XMP-GDepth:Mime"));
    }

    void aThumbnailShowsTheResult() {
        const Folder folder;
        save(folder / "small.jpg", gradient({32, 16}).view());
        save(folder / "a.jpg", gradient({128, 64}).view());
        QCOMPARE(runShell("exiftool -q '-ThumbnailImage<=small.jpg' a.jpg", folder).status, 0);
        for (const std::optional<int> quality : {std::optional<int>(), std::optional(95)}) {
            saveFile(folder / "a.jpg",
                     {to(folder / "b.jpg", {quality}), {{Orientation::QuarterTurnClockwise}}});
            QVERIFY(meanError(pictureIn(folder / "b.jpg", "ThumbnailImage").view(),
                              turnedOnce(gradient({32, 16})).view()) < 5);
        }
    }

    void aCaptionTooLongForOneSegmentIsKept() {
        const Folder folder;
        const QString caption = tagsOf(sample("big-xmp.jpg"))["XMP-dc:Description"];
        QVERIFY(caption.size() > 65536);
        turnFile(sample("big-xmp.jpg"), folder / "a.jpg", {degrees(90)});
        turnFile(folder / "a.jpg", folder / "b.png", {degrees(3)});
        turnFile(folder / "b.png", folder / "c.jpg", {});
        for (const Path name : {"a.jpg", "b.png", "c.jpg"}) {
            QVERIFY2(tagsOf(folder / name)["XMP-dc:Description"] == caption, name.c_str());
        }
    }

    void aRegionFollowsAQuarterTurn() {
        const Folder folder;
        turnFile(sample("regions.jpg"), folder / "a.jpg", {degrees(90)});
        Tags tags = tagsOf(folder / "a.jpg");
        QCOMPARE(tags["XMP-mwg-rs:RegionAreaX"].toDouble(), 0.75);
        QCOMPARE(tags["XMP-mwg-rs:RegionAreaY"].toDouble(), 0.25);
        QCOMPARE(tags["XMP-mwg-rs:RegionAppliedToDimensionsW"], "64");
        QCOMPARE(tags["XMP-mwg-rs:RegionAppliedToDimensionsH"], "96");
        QCOMPARE(tags["ExifIFD:SubjectArea"], "48 24 16 16");
    }

    void aRegionFollowsAnyRecipeOrIsNamed() {
        const Folder folder;
        const Image face = drawImage({96, 64}, PixelFormat::Grey8, [](Position at) {
            return Samples{std::hypot(at.x - 23.5, at.y - 15.5) < 4 ? 0 : 255};
        });
        save(folder / "a.png", face.view(), load(sample("regions.jpg")).metadata);
        Random random;
        for (int trial = 0; trial < 6; ++trial) {
            app::Recipe recipe{static_cast<Orientation>(random.between(1, 8)),
                               {degrees(random.real(-180, 180))}};
            recipe.request.center = {random.real(0, 60), random.real(0, 60)};
            const Rect whole = app::planFor(load(folder / "a.png").info(), recipe).kept;
            recipe.crop = {3, 5, whole.width - 7, whole.height - 6};
            saveFile(folder / "a.png", {to(folder / "b.png"), {recipe}});
            const Point ink = centerOfInk(load(folder / "b.png").image.view());
            Tags tags = tagsOf(folder / "b.png");
            QVERIFY(std::abs(tags["XMP-mwg-rs:RegionAreaX"].toDouble() * recipe.crop->width -
                             ink.x) < 0.5);
            QVERIFY(std::abs(tags["XMP-mwg-rs:RegionAreaY"].toDouble() * recipe.crop->height -
                             ink.y) < 0.5);
            QVERIFY(std::abs(tags["ExifIFD:SubjectArea"].section(' ', 0, 0).toDouble() - ink.x) <
                    1);
        }
        const Saved cut =
            saveFile(folder / "a.png", {to(folder / "b.png"), {{.crop = Rect{60, 30, 20, 20}}}});
        QVERIFY(cut.notices.join("").contains("regions"));
        QVERIFY(!tagsOf(folder / "b.png").contains("XMP-mwg-rs:RegionAreaX"));
    }

    void heicAndAvifAreReadUprightWithTheirMetadata() {
#ifndef TURNSTONE_HAS_HEIF
        QVERIFY(failureOf([] {
                    std::ignore = load(sample("phone.heic"));
                }).contains("HEIC files cannot be read"));
#else
        const Folder folder;
        const Image plain = load(sample("plain.png")).image;
        for (const char* name : {"phone.heic", "phone.avif"}) {
            QVERIFY2(meanError(load(sample(name)).image.view(), plain.view()) < 8, name);
        }
        io::Metadata given = load(sample("regions.jpg")).metadata;
        given.profile = load(sample("profile.bmp")).metadata.profile;
        for (const PixelFormat format :
             {PixelFormat::Rgb8, PixelFormat::Rgba8, PixelFormat::Rgb16}) {
            const Image image = convert(gradient({96, 64}).view(), format);
            save(folder / "a.avif", image.view(), given);
            QVERIFY(turnFile(folder / "a.avif", folder / "b.avif", {degrees(90)})
                        .notices.join("")
                        .contains("lossy"));
            const io::Page page = load(folder / "b.avif");
            QCOMPARE(page.image.format(), format);
            QVERIFY(meanError(convert(page.image.view(), PixelFormat::Rgb8).view(),
                              turnedOnce(gradient({96, 64})).view()) < 2);
            QCOMPARE(page.metadata.profile, given.profile);
            QCOMPARE(tagsOf(folder / "b.avif")["ExifIFD:SubjectArea"], "48 24 16 16");
        }
        QVERIFY(failureOf([&] {
                    turnFile(sample("phone.heic"), folder / "a.heic", {});
                }).contains("read but not written"));
#endif
    }

    void otherFormatsAreRefusedByName() {
        const Folder folder;
        writeBytes(folder / "a.psd", "8BPS and the rest");
        writeBytes(folder / "a.raf", "FUJIFILMCCD-RAW 0201");
        for (const auto& [path, words] :
             {std::pair(sample("phone.jxl"), "JPEG XL files cannot be read: convert"),
              {sample("scan.pdf"), "pdfimages"},
              {folder / "a.psd", "Photoshop"},
              {sample("raw.dng"), "camera raw"},
              {folder / "a.raf", "camera raw"}}) {
            const QString failure = failureOf([file = path] { std::ignore = load(file); });
            QVERIFY2(failure.contains(words), qPrintable(failure));
        }
    }
};

const bool phonesTestAdded = addSuite<PhonesTest>("phones");

} // namespace turnstone::test

#include "phones_test.moc"
