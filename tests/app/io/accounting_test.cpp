#include "app/io/png/png_chunks.h"
#include "tests/app/files.h"
#include "tests/support/suite.h"

#include <QTest>

#include <sys/xattr.h>

namespace turnstone::test {
namespace {

using io::bigEndian;
using io::bigEndianAt;
using io::littleEndian;
using io::littleEndianAt;

/// These give a file once for each place where its format allows a part that holds `mark`.
QByteArrayList jpegsWith(const QByteArray& file, const QByteArray& mark, Random& random) {
    const auto segment = [&] {
        return bigEndian(0xFFE0 + random.between(0, 15), 2) + bigEndian(mark.size() + 2, 2) + mark;
    };
    QByteArrayList files{QByteArray(file).insert(file.size() - 2, segment())};
    for (qsizetype at = 2; bigEndianAt(file, at, 1) == 0xFF;
         at += 2 + bigEndianAt(file, at + 2, 2)) {
        files << QByteArray(file).insert(at, segment())
              << QByteArray(file).insert(std::max<qsizetype>(at, 20), mark);
    }
    return files;
}

QByteArrayList pngsWith(const QByteArray& file, const QByteArray& mark, Random& random) {
    QByteArrayList files;
    for (qsizetype at = 33; at < file.size(); at += 12 + bigEndianAt(file, at, 4)) {
        files << QByteArray(file).insert(
            at, io::pngChunk(random.between(0, 1) == 0 ? "prVt" : "prVT", mark));
    }
    return files;
}

QByteArrayList webPsWith(const QByteArray& file, const QByteArray& mark, Random& /*random*/) {
    QByteArrayList files;
    for (qsizetype at = 12; at < file.size();) {
        at += 8 + (littleEndianAt(file, at + 4, 4) + 1) / 2 * 2;
        QByteArray& each =
            files.emplace_back(file).insert(at, "PRVT" + littleEndian(mark.size(), 4) + mark);
        each.replace(4, 4, littleEndian(each.size() - 8, 4));
    }
    return files;
}

QByteArrayList gifsWith(const QByteArray& file, const QByteArray& mark, Random& /*random*/) {
    QByteArrayList files;
    const QByteArray data = bigEndian(mark.size(), 1) + mark + '\0';
    for (const QByteArray& block : QByteArrayList{"!\xFF\x0BPRIVATE 1.0" + data, "!w" + data}) {
        for (qsizetype at = 0; (at = file.indexOf("!\xF9\x04", at + 1)) > 0;) {
            files << QByteArray(file).insert(at, block);
        }
        files << QByteArray(file).insert(file.size() - 1, block);
    }
    return files;
}

/// The directory is written again at the end, with a tag more: one that holds the mark, or one that
/// only points to it.
QByteArrayList tiffsWith(const QByteArray& file, const QByteArray& mark, Random& random) {
    QByteArrayList files;
    const qint64 at = littleEndianAt(file, 4, 4);
    const qint64 count = littleEndianAt(file, at, 2);
    for (const auto& [type, values] :
         {std::pair(7, mark.size()), {2, mark.size()}, {3, mark.size() / 2}, {4, 1}, {99, 1}}) {
        const QByteArray entry = littleEndian(random.between(60'000, 64'000), 2) +
                                 littleEndian(type, 2) + littleEndian(values, 4) +
                                 littleEndian(file.size(), 4);
        files << QByteArray(file + mark + littleEndian(count + 1, 2) +
                            file.mid(at + 2, 12 * count) + entry + littleEndian(0, 4))
                     .replace(at, 2 + 12 * count + 4, QByteArray(2 + 12 * count + 4, '\0'))
                     .replace(4, 4, littleEndian(file.size() + mark.size(), 4));
    }
    return files;
}

QByteArrayList bmpsWith(const QByteArray& file, const QByteArray& mark, Random& /*random*/) {
    const qint64 pixelsAt = littleEndianAt(file, 10, 4);
    return {QByteArray(file)
                .insert(pixelsAt, mark)
                .replace(10, 4, littleEndian(pixelsAt + mark.size(), 4))};
}

QByteArrayList pnmsWith(const QByteArray& file, const QByteArray& mark, Random& /*random*/) {
    return {QByteArray(file).insert(3, '#' + mark + '\n')};
}

[[maybe_unused]] QByteArrayList heifsWith(const QByteArray& file, const QByteArray& mark,
                                          Random& /*random*/) {
    return {file + bigEndian(8 + mark.size(), 4) + "prvt" + mark};
}

void copySample(const char* name, const Folder& folder) {
    writeBytes(folder / name, bytesOf(sample(name)));
}

} // namespace

/// Every part of a file comes out again or is named, and no file is replaced by less.
class AccountingTest : public QObject {
    Q_OBJECT

private slots:
    void anUnknownPartComesOutAgainOrIsNamed() {
        const Folder folder;
        Random random;
        save(folder / "plain.bmp", gradient({9, 7}).view());
        const std::vector<std::pair<Path, decltype(&jpegsWith)>> kinds{
            {sample("plain.jpg"), jpegsWith},  {sample("plain.png"), pngsWith},
            {sample("anim.png"), pngsWith},    {sample("anim.webp"), webPsWith},
            {sample("lossy.webp"), webPsWith}, {sample("anim.gif"), gifsWith},
            {sample("signed.tif"), tiffsWith}, {folder / "plain.bmp", bmpsWith},
            {sample("deep.pgm"), pnmsWith},
#ifdef TURNSTONE_HAS_HEIF
            {sample("phone.avif"), heifsWith},
#endif
        };
        for (const auto& [path, with] : kinds) {
            const QByteArray mark =
                "unknown-part-" + QByteArray::number(random.between(1'000'000, 9'999'999));
            const QByteArrayList files = with(bytesOf(path), mark, random) << bytesOf(path) + mark;
            for (const Path& into : {Path("a" + path.extension().native()),
                                     Path(path.extension() == ".tif" ? "a.png" : "a.tif")}) {
                const Request request{degrees(random.between(0, 1) == 0 ? 90 : 4), Method::Shear};
                const QStringList usual = turnFile(path, folder / into, request).notices;
                for (qsizetype index = 0; index < files.size(); ++index) {
                    writeBytes(folder / "marked", files[index]);
                    const Saved saved = turnFile(folder / "marked", folder / into, request);
                    QVERIFY2(bytesOf(folder / into).contains(mark) ||
                                 (saved.notices != usual && !saved.done.contains("without loss")),
                             qPrintable(QString("place %1 of %2, into %3")
                                            .arg(index)
                                            .arg(path.c_str(), into.c_str())));
                }
            }
        }
    }

    void whatAFormatHasRoomForIsKept() {
        const Folder folder;
        for (const auto& [name, tag] : {std::pair("big-exif.tif", "GPS:GPSLatitude"),
                                        {"big-exif.tif", "ExifIFD:LensModel"},
                                        {"iptc-big-endian.tif", "IPTC:Keywords"},
                                        {"titled.gif", "XMP-dc:Title"},
                                        {"builtin-tags.tif", "IFD0:PageNumber"},
                                        {"builtin-tags.tif", "IFD0:MaxSampleValue"},
                                        {"profile.bmp", "ICC_Profile:ProfileDescription"}}) {
            turnFile(sample(name), folder / name, {degrees(90)});
            const QString before = tagsOf(sample(name))[tag];
            QVERIFY2(!before.isEmpty(), tag);
            QCOMPARE(tagsOf(folder / name)[tag], before);
        }
        const QByteArray comment = load(sample("cp1251-comment.jpg")).metadata.text.value(0).stored;
        QVERIFY(!comment.isValidUtf8());
        turnFile(sample("cp1251-comment.jpg"), folder / "a.jpg", {degrees(3)});
        QVERIFY(bytesOf(folder / "a.jpg").contains(comment));
    }

    void aFileIsReplacedByLessOnlyIfThatIsAllowed() {
        const Folder folder;
        for (const auto& [name, words, loss] :
             {std::tuple("motion.jpg", "--strip-metadata", "the motion photo's video"),
              {"gainmap.jpg", "--format png", "the HDR gain map"},
              {"anim.png", "--page 2", "3 pages or frames"},
              {"with-mask.tif", "", "the transparency mask"},
              {"signed.tif", "--format jpeg", "the depth of"}}) {
            copySample(name, folder);
            const QString command =
                QString("turnstone-cli rotate %1 ./%1 --angle 90 --quiet %2").arg(name, words);
            const Outcome refused = runShell(command, folder);
            QCOMPARE(refused.status, 1);
            QVERIFY2(refused.err.contains(loss) && refused.err.contains("--allow-loss"),
                     qPrintable(refused.err));
            QCOMPARE(bytesOf(folder / name), bytesOf(sample(name)));
            QCOMPARE(runShell(command + " --allow-loss", folder).status, 0);
            QVERIFY(bytesOf(folder / name) != bytesOf(sample(name)));
        }
        for (const auto& [name, words] : {std::pair("raw.dng", "batch %1 --out-dir . --overwrite"),
                                          {"with-mask.tif", "batch %1 --out-dir . --overwrite"},
                                          {"motion.jpg", "spin %1 %1 --steps 2 --strip-metadata"},
                                          {"rgb-infrared.tif", "spin %1 %1 --steps 2"}}) {
            copySample(name, folder);
            QCOMPARE(runShell("turnstone-cli " + QString(words).arg(name) + " --angle 90", folder)
                         .status,
                     1);
            QCOMPARE(bytesOf(folder / name), bytesOf(sample(name)));
        }
    }

    void accessListsAttributesAndTheTimeAreKept() {
        namespace fs = std::filesystem;
        const Folder folder;
        const Path path = folder / "plain.png";
        copySample("plain.png", folder);
        // The owner may write, and so may user 1234; the group may only read.
        QByteArray list = littleEndian(2, 4);
        for (const auto& [kind, rights] :
             {std::pair(0x01, 6), {0x02, 6}, {0x04, 4}, {0x10, 6}, {0x20, 0}}) {
            list += littleEndian(kind, 2) + littleEndian(rights, 2) +
                    littleEndian(kind == 0x02 ? 1234 : -1, 4);
        }
        std::map<const char*, QByteArray> attributes{{"system.posix_acl_access", list},
                                                     {"user.rating", "5"}};
        std::erase_if(attributes, [&](const auto& each) {
            return ::setxattr(path.c_str(), each.first, each.second.data(), each.second.size(),
                              0) != 0;
        });
        const auto then = fs::last_write_time(path) - std::chrono::hours(1000);
        fs::last_write_time(path, then);
        QCOMPARE(runShell("turnstone-cli rotate plain.png plain.png --angle 90 --keep-time", folder)
                     .status,
                 0);
        QVERIFY(fs::last_write_time(path) == then);
        for (const auto& [name, value] : attributes) {
            QByteArray now(value.size(), '\0');
            QCOMPARE(::getxattr(path.c_str(), name, now.data(), now.size()), value.size());
            QCOMPARE(now, value);
        }
        if (attributes.size() < 2) {
            QSKIP("This file system lacks access control lists or extended attributes.");
        }
    }
};

const bool accountingTestAdded = addSuite<AccountingTest>("accounting");

} // namespace turnstone::test

#include "accounting_test.moc"
