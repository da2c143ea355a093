#include "app/io/system/signals.h"
#include "tests/app/files.h"
#include "tests/support/suite.h"

#include <QTest>

#include <csignal>

#include <sys/wait.h>
#include <unistd.h>

namespace turnstone::test {
namespace {

constexpr std::array everyFormat{"a.png", "a.jpg", "a.tif", "a.webp", "a.gif", "a.bmp", "a.pnm"};

Image noise(Size size) {
    Random random;
    return randomImage(random, size, PixelFormat::Rgb8);
}

} // namespace

/// Bad files are named as such, and a save that fails costs nothing.
class FailureTest : public QObject {
    Q_OBJECT

private slots:
    void whatIsNotAnImageIsRefusedWithItsCause() {
        const Folder folder;
        writeBytes(folder / "empty", {});
        writeBytes(folder / "text.png", "This is no image at all.");
        const auto failure = [&](const char* name) {
            return failureOf([&] { std::ignore = load(folder / name); });
        };
        QVERIFY(failure("missing").contains("No such file"));
        QVERIFY(failure("").contains("folder"));
        QVERIFY(failure("empty").contains("empty"));
        QVERIFY(failure("text.png").contains("PNG, JPEG, TIFF"));
    }

    void aFileCutShortIsNeverPassedOffAsWhole() {
        const Folder folder;
        for (const char* name : everyFormat) {
            save(folder / name, noise({40, 30}).view());
            const QByteArray whole = bytesOf(folder / name);
            const Image original = load(folder / name).image;
            for (qsizetype length = 1; length < whole.size(); length += 1 + whole.size() / 60) {
                writeBytes(folder / "cut", whole.left(length));
                QString changed;
                const QString failure = failureOf([&] {
                    changed = difference(load(folder / "cut").image.view(), original.view());
                });
                QVERIFY2(!failure.isEmpty() || changed.isEmpty(),
                         qPrintable(QString("%1 cut to %2").arg(name).arg(length)));
            }
        }
    }

    void aDamagedPngIsReported() {
        const Folder folder;
        save(folder / "a.png", noise({40, 30}).view());
        QByteArray bytes = bytesOf(folder / "a.png");
        bytes[bytes.size() / 2] = static_cast<char>(~bytes[bytes.size() / 2]);
        writeBytes(folder / "a.png", bytes);
        QVERIFY(failureOf([&] { std::ignore = load(folder / "a.png"); }).contains("damaged"));
    }

    void aTiffDirectoryWithNoTagsIsDamageAndNotALackOfMemory() {
        const Folder folder;
        writeBytes(folder / "a.tif", QByteArray("II*\0\x08", 5).leftJustified(32, '\0'));
        QVERIFY(failureOf([&] { std::ignore = load(folder / "a.tif"); }).contains("damaged"));
    }

    void limitsAreNamedBeforeAnythingIsAllocated() {
        const Folder folder;
        for (const char* name : everyFormat) {
            save(folder / name, flatImage({1500, 1000}, PixelFormat::Rgb8, {9, 99, 199}).view());
            QVERIFY2(failureOf([&] {
                         std::ignore = io::ImageFile(folder / name).describe(0, {1 << 20});
                     }).contains("limit of 1 MiB"),
                     name);
        }
        save(folder / "a.bmp", noise({1, 1}).view());
        constexpr int widthField = 18;
        writeBytes(folder / "a.bmp",
                   bytesOf(folder / "a.bmp").replace(widthField, 3, "\x01\x01\x04"));
        QVERIFY(failureOf([&] { std::ignore = load(folder / "a.bmp"); }).contains("262144"));
        writeBytes(folder / "a.pnm", "P5 300000 1 255\n");
        QVERIFY(failureOf([&] { std::ignore = load(folder / "a.pnm"); }).contains("262144"));
    }

    void aSaveThatCannotBeDoneIsRefusedByItsPlan() {
        const Folder folder;
        writeBytes(folder / "huge.ppm", "P6 28000 28000 255\n");
        std::filesystem::resize_file(folder / "huge.ppm", 19 + std::uintmax_t{3} * 28000 * 28000);
        save(folder / "wide.png", Image({16383, 200}, PixelFormat::Grey8).view());
        const auto failure = [&](const char* from, const char* into, double angle) {
            return failureOf([&] {
                std::ignore = app::planSave(std::make_shared<app::Source>(folder / from),
                                            {to(folder / into), {{.request = {degrees(angle)}}}});
            });
        };
        QVERIFY(failure("huge.ppm", "a.png", 0).contains("limit of 2048 MiB"));
        QVERIFY(failure("wide.png", "a.webp", 0.8).contains("16383 px"));
    }

    void savingOverTheInputKeepsItsPermissionsAndLinks() {
        namespace fs = std::filesystem;
        const Folder folder;
        for (const char* name : everyFormat) {
            save(folder / name, gradient({24, 16}).view());
            constexpr fs::perms permissions = fs::perms::owner_all | fs::perms::group_read;
            fs::permissions(folder / name, permissions);
            const Path link = folder / (std::string("link-") + name);
            fs::create_symlink(name, link);
            turnFile(link, link, {});
            QVERIFY(largestError(load(folder / name).image.view(), gradient({24, 16}).view()) < 32);
            QVERIFY(fs::is_symlink(link));
            QCOMPARE(fs::status(folder / name).permissions(), permissions);
        }
    }

    void aFullDiskLeavesTheOldFileWhole() {
        const Folder folder;
        save(folder / "in.png", noise({300, 200}).view());
        for (const char* name : everyFormat) {
            writeBytes(folder / name, "old");
            const QStringList before = folder.names();
            // A limit on file size fails a write just as a full disk does.
            const Outcome outcome = runShell(
                QString("ulimit -f 8; turnstone-cli rotate in.png %1 --angle 3").arg(name), folder);
            QCOMPARE(outcome.status, 1);
            QVERIFY2(outcome.err.contains("too large"), qPrintable(outcome.err));
            QCOMPARE(bytesOf(folder / name), "old");
            QCOMPARE(folder.names(), before);
        }
    }

    void aFolderThatCannotBeWrittenToIsNamed() {
        const Folder folder;
        QVERIFY(failureOf([&] {
                    save(folder / "missing/a.png", noise({4, 4}).view());
                }).contains("No such file"));
        if (::geteuid() == 0) {
            QSKIP("Root may write to a read-only folder.");
        }
        writeBytes(folder / "a.png", "old");
        std::filesystem::permissions(folder / "", std::filesystem::perms::owner_write,
                                     std::filesystem::perm_options::remove);
        QVERIFY(failureOf([&] {
                    save(folder / "a.png", noise({4, 4}).view());
                }).contains("Permission denied"));
        std::filesystem::permissions(folder / "", std::filesystem::perms::owner_all);
        QCOMPARE(bytesOf(folder / "a.png"), "old");
    }

    void anInterruptOrAKillLeavesTheOldFileWhole() {
        const Folder folder;
        save(folder / "in.png", noise({200, 200}).view());
        std::signal(SIGHUP, SIG_DFL); // In case the tests run under nohup.
        const QString script =
            "turnstone-cli spin in.png out.png --angle 7 --steps 100000 --animation a.gif & "
            "until compgen -G '.turnstone-*' >/dev/null; do sleep 0.01; done; kill -%1 $!; wait $!";
        writeBytes(folder / "a.gif", "old");
        for (const char* signal : {"INT", "HUP"}) {
            const Outcome outcome = runShell("set -m; " + script.arg(signal), folder);
            QCOMPARE(outcome.status, 1);
            QVERIFY(outcome.err.contains("cancelled"));
            QCOMPARE(folder.names(), QStringList({"a.gif", "in.png"}));
        }
        QCOMPARE(runShell(script.arg("KILL"), folder).status, 128 + 9);
        QCOMPARE(bytesOf(folder / "a.gif"), "old");
    }

    void workThatCannotBeCancelledLeavesNoHiddenFile() {
        const Folder folder;
        const pid_t child = ::fork();
        if (child == 0) {
            io::stopOnSignals({});
            const io::OutputFile file(folder / "a.png");
            ::kill(::getpid(), SIGINT);
            ::pause();
        }
        int status = 0;
        ::waitpid(child, &status, 0);
        QCOMPARE(WEXITSTATUS(status), 1);
        QCOMPARE(folder.names(), QStringList());
    }

    void runningOutOfMemoryIsAMessage() {
        if (isSanitized) {
            QSKIP("A sanitizer cannot start under a limit on address space.");
        }
        const Folder folder;
        save(folder / "a.png", noise({30000, 2}).view());
        const Outcome outcome =
            runShell("ulimit -v 900000; turnstone-cli rotate a.png b.png --angle 45", folder);
        QCOMPARE(outcome.status, 1);
        QVERIFY2(outcome.err.contains("not enough memory"), qPrintable(outcome.err));
    }
};

const bool failureTestAdded = addSuite<FailureTest>("failure");

} // namespace turnstone::test

#include "failure_test.moc"
