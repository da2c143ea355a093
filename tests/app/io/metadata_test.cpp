#include "app/io/metadata/exif.h"
#include "tests/app/files.h"
#include "tests/support/suite.h"

#include <QColorSpace>
#include <QTest>

namespace turnstone::test {
namespace {

constexpr std::uint16_t makeTag = 0x010f;

using io::bigEndian;

/// Built byte by byte: a maker, an orientation, and a directory for the thumbnail.
QByteArray exifWith(int orientation, const QByteArray& thumbnail) {
    const auto entry = [](int tag, int type, int count, const QByteArray& value) {
        return bigEndian(tag, 2) + bigEndian(type, 2) + bigEndian(count, 4) +
               value.leftJustified(4, '\0');
    };
    constexpr int secondDirectory = 38;
    constexpr int thumbnailOffset = 68;
    return "MM" + bigEndian(42, 2) + bigEndian(8, 4) + bigEndian(2, 2) +
           entry(makeTag, 2, 4, "Cam") + entry(0x0112, 3, 1, bigEndian(orientation, 2)) +
           bigEndian(secondDirectory, 4) + bigEndian(2, 2) +
           entry(0x0201, 4, 1, bigEndian(thumbnailOffset, 4)) +
           entry(0x0202, 4, 1, bigEndian(static_cast<int>(thumbnail.size()), 4)) + bigEndian(0, 4) +
           thumbnail;
}

Image letterF() {
    return drawImage({32, 48}, PixelFormat::Grey8, [](Position at) {
        return Samples{at.x < 8 || at.y < 8 || (at.y >= 16 && at.y < 24 && at.x < 24) ? 0 : 255};
    });
}

Orientation inverseOf(Orientation orientation) {
    return combine(orientation, combine(orientation, orientation));
}

io::Metadata fullMetadata() {
    constexpr std::uint16_t timeTakenTag = 0x9003;
    const io::Field photo{.tag = io::exifDirectoryTag,
                          .type = io::FieldType::Long,
                          .fields = {io::Field::ofText(timeTakenTag, "2001:02:03 04:05:06")}};
    return {
        .resolution = io::Resolution{500, 500},
        .profile = QColorSpace(QColorSpace::AdobeRgb).iccProfile(),
        .exif = io::Exif::of({io::Field::ofText(makeTag, "Cam"), photo}, QSysInfo::BigEndian),
        .xmp =
            R"(<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"/></x:xmpmeta>)",
        .text = {{"Description", "Grüße 石"}}};
}

bool namesTheMaker(const io::Metadata& metadata) {
    const io::Exif exif(metadata.exif);
    const io::Field* maker = io::find(exif.fields(), makeTag);
    return maker != nullptr && maker->text() == "Cam";
}

} // namespace

class MetadataTest : public QObject {
    Q_OBJECT

private slots:
    void allIsKeptFromAnyOfTheThreeFormatsToAnyOther() {
        const Folder folder;
        const io::Metadata given = fullMetadata();
        for (const Path from : {"a.png", "a.jpg", "a.tif"}) {
            save(folder / from, gradient({48, 32}).view(), given);
            for (const Path into : {"b.png", "b.jpg", "b.tif"}) {
                for (const double angle : {7, 90}) {
                    turnFile(folder / from, folder / into, {degrees(angle)});
                    const io::Metadata kept = load(folder / into).metadata;
                    QCOMPARE(kept.resolution.value().in(io::Resolution::Unit::Inch),
                             given.resolution);
                    QCOMPARE(kept.profile, given.profile);
                    QCOMPARE(kept.xmp, given.xmp);
                    QVERIFY(namesTheMaker(kept));
                    QVERIFY(kept.exif.contains("2001:02:03 04:05:06"));
                    QVERIFY(kept.text.value(0).value.endsWith("Grüße 石") ||
                            kept.exif.contains("Grüße 石"));
                }
            }
        }
    }

    void noResolutionIsInvented() {
        const Folder folder;
        for (const Path name : {"a.png", "a.jpg", "a.tif", "a.webp", "a.bmp"}) {
            save(folder / name, gradient({16, 16}).view());
            turnFile(folder / name, folder / name, {degrees(5)});
            QVERIFY2(!load(folder / name).metadata.resolution, name.c_str());
        }
    }

    void whatCannotBeKeptIsNamed() {
        const Folder folder;
        const QString notices =
            save(folder / "a.gif", gradient({8, 8}).view(), fullMetadata()).join("");
        for (const char* part : {"resolution", "colour profile", "EXIF", "XMP"}) {
            QVERIFY2(notices.contains(part), part);
        }
        QVERIFY(save(folder / "a.jpg", flatImage({8, 8}, PixelFormat::Rgba8, {1, 2, 3, 4}).view())
                    .join("")
                    .contains("Transparency was lost"));
    }

    void strippingLeavesResolutionAndProfile() {
        const Folder folder;
        for (const Path name : {"a.png", "a.jpg", "a.tif"}) {
            save(folder / name, gradient({8, 8}).view(), fullMetadata(),
                 {.metadata = io::MetadataUse::Strip});
            const io::Metadata kept = load(folder / name).metadata;
            QVERIFY(kept.exif.isEmpty() && kept.xmp.isEmpty() && kept.text.isEmpty());
            QVERIFY(kept.resolution && !kept.profile.isEmpty());
        }
    }

    void aJpegsOrientationIsAppliedOnceAndAnUnreadableThumbnailDropped() {
        const Folder folder;
        for (int number = 1; number <= 8; ++number) {
            save(folder / "a.jpg",
                 orient(letterF().view(), inverseOf(static_cast<Orientation>(number))).view());
            const QByteArray exif = QByteArray("Exif\0\0", 6) + exifWith(number, "stale thumbnail");
            writeBytes(folder / "a.jpg",
                       bytesOf(folder / "a.jpg")
                           .insert(2, "\xff\xe1" + bigEndian(static_cast<int>(exif.size()) + 2, 2) +
                                          exif));
            QVERIFY(largestError(load(folder / "a.jpg").image.view(), letterF().view()) < 4);
            for (const double angle : {0.0, 0.001}) {
                turnFile(folder / "a.jpg", folder / "b.jpg", {degrees(angle), Method::Shear});
                QVERIFY(largestError(load(folder / "b.jpg").image.view(), letterF().view()) < 4);
                QCOMPARE(runShell("identify -format '%[EXIF:Orientation] %w' b.jpg", folder).out,
                         "1 32");
                QVERIFY(!bytesOf(folder / "b.jpg").contains("stale thumbnail"));
            }
        }
    }

    void aTiffsOrientationIsAppliedOnce() {
        const Folder folder;
        const QStringList names{"TopLeft", "TopRight", "BottomRight", "BottomLeft",
                                "LeftTop", "RightTop", "RightBottom", "LeftBottom"};
        for (int number = 1; number <= 8; ++number) {
            save(folder / "a.png",
                 orient(letterF().view(), inverseOf(static_cast<Orientation>(number))).view());
            QCOMPARE(
                runShell("convert a.png -depth 8 -orient " + names[number - 1] + " a.tif", folder)
                    .status,
                0);
            turnFile(folder / "a.tif", folder / "b.tif", {});
            QCOMPARE(largestError(load(folder / "a.tif").image.view(), letterF().view()), 0);
            QCOMPARE(largestError(decodedByAnother(folder / "b.tif", 0, letterF().size()).view(),
                                  letterF().view()),
                     0);
        }
    }

    void aFaxTurnsAsItsPaperWould() {
        const Folder folder;
        const Image circle = drawImage({408, 196}, PixelFormat::Grey1, [](Position at) {
            return Samples{std::hypot((at.x - 203.5) / 204, (at.y - 97.5) / 98) < 0.8 ? 0 : 1};
        });
        save(folder / "a.tif", circle.view(), {.resolution = io::Resolution{204, 98}});
        turnFile(folder / "a.tif", folder / "b.tif", {degrees(90)});
        QCOMPARE(load(folder / "b.tif").metadata.resolution, (io::Resolution{98, 204}));
        QCOMPARE(load(folder / "b.tif").image.size(), circle.size().transposed());

        QVERIFY(turnFile(folder / "a.tif", folder / "b.tif", {degrees(37)})
                    .notices.join("")
                    .contains("not square"));
        const io::Page page = load(folder / "b.tif");
        QCOMPARE(page.metadata.resolution, (io::Resolution{204, 204}));
        const Point middle = page.image.size().middle();
        int misplaced = 0;
        forEachPixel(page.image.size(), [&](Position at) {
            const double pastRim =
                std::hypot(at.x + 0.5 - middle.x, at.y + 0.5 - middle.y) - 0.8 * 204;
            misplaced +=
                std::abs(pastRim) > 3 && (pastRim > 0) != (pixelAt(page.image.view(), at)[0] == 1)
                    ? 1
                    : 0;
        });
        QCOMPARE(misplaced, 0);
    }
};

const bool metadataTestAdded = addSuite<MetadataTest>("metadata");

} // namespace turnstone::test

#include "metadata_test.moc"
