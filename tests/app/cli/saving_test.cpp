#include "app/operations/command_line.h"
#include "tests/app/files.h"
#include "tests/support/suite.h"

#include <QTest>

namespace turnstone::test {

/// Recipes, plans and save plans, through the library and through the real program.
class SavingTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Outcome cli(const QString& words) const {
        return runShell("turnstone-cli " + words, *folder_);
    }
    [[nodiscard]] Path at(const Path& name) const { return *folder_ / name; }

    /// A page with pixels twice as tall as they are wide.
    [[nodiscard]] Image saveFax(PixelFormat format) const {
        Random random;
        Image image = randomImage(random, {61, 23}, format);
        save(at("fax.tif"), image.view(), {.resolution = io::Resolution{204, 98}});
        return image;
    }

    std::optional<Folder> folder_;

private slots:
    void init() { folder_.emplace(); }

    void aJpegIsTurnedAsAPngWouldBeWhateverTheRecipe() {
        save(at("a.jpg"), gradient({64, 48}).view());
        for (const char* recipe :
             {"--angle 180 --canvas wrap --method shear --center 10,7", "--angle 90",
              "--angle 180 --canvas same --center 10,7", "--angle -90 --center 3,3",
              "--angle 90 --crop 3,5,20,30", "--angle 180 --canvas wrap --method shear"}) {
            QCOMPARE(cli(QString("rotate a.jpg b.jpg %1 && turnstone-cli rotate a.jpg b.png %1")
                             .arg(recipe))
                         .status,
                     0);
            // Encoding rings at the seams of a picture that is rolled round.
            QVERIFY2(meanError(load(at("b.jpg")).image.view(), load(at("b.png")).image.view()) < 2,
                     recipe);
        }
    }

    void untouchedJpegPagesOfATiffAreCopiedAsStored() {
        Random random;
        save(at("a.png"), randomImage(random, {70, 50}, PixelFormat::Rgb8).view());
        for (const char* layout : {"-c jpeg -r 16", "-c jpeg -t -w 32 -l 32", "-c jpeg:r -r 16"}) {
            QCOMPARE(
                runShell(
                    QString("convert a.png a.png -compress none raw.tif && tiffcp %1 raw.tif a.tif")
                        .arg(layout),
                    *folder_)
                    .status,
                0);
            const Outcome outcome = cli("rotate a.tif b.tif --for-page 2 --angle 3");
            QVERIFY2(outcome.err.contains("Page 2: JPEG is lossy") &&
                         !outcome.err.contains("Page 1: JPEG"),
                     qPrintable(outcome.err));
            COMPARE_IMAGES(load(at("b.tif")).image.view(), load(at("a.tif")).image.view());
            QVERIFY(load(at("b.tif"), 1).image.size().width > 70);
        }
    }

    void aSavePlanSaysWhatWillHappenAndWritesNothing() {
        save(at("even.jpg"), gradient({64, 48}).view());
        save(at("odd.jpg"), gradient({65, 49}).view());
        for (const auto& [name, angle, treatment] :
             {std::tuple("even.jpg", 0, app::Treatment::Copied),
              {"even.jpg", 90, app::Treatment::Moved},
              {"odd.jpg", 90, app::Treatment::Encoded},
              {"even.jpg", 3, app::Treatment::Encoded}}) {
            const app::SavePlan plan =
                app::planSave(std::make_shared<app::Source>(at(name)),
                              {to(at("b.jpg")), {{.request = {degrees(angle)}}}});
            QCOMPARE(plan.pages.at(0).treatment, treatment);
            QCOMPARE(folder_->names(), QStringList({"even.jpg", "odd.jpg"}));
            QCOMPARE(app::save(plan).pages.at(0).notices, plan.pages[0].notices);
            QCOMPARE(load(at("b.jpg")).image.size(), plan.pages[0].plan.size());
            std::filesystem::remove(at("b.jpg"));
        }
    }

    void aCropIsThatRectangleOfTheResult() {
        const Image source = numberedImage({50, 40});
        save(at("a.png"), source.view());
        QCOMPARE(cli("rotate a.png b.png --angle 7 --crop 3,4,20,30").status, 0);
        COMPARE_IMAGES(
            load(at("b.png")).image.view(),
            app::renderPart(Rotation(source.view(), Request{degrees(7)}), {3, 4, 20, 30}).view());
        const Outcome outside = cli("rotate a.png c.png --angle 0 --crop 40,0,11,5");
        QVERIFY(outside.status == 1 && outside.err.contains("50 × 40"));
        for (const char* crop : {"1,2,3", "0,0,0,5", "-1,0,5,5"}) {
            QCOMPARE(cli(QString("rotate a.png c.png --angle 0 --crop ") + crop).status, 2);
        }
    }

    void aFlipOfACroppedRecipeFlipsItsResult() {
        const auto page = std::make_shared<const io::Page>(io::Page{numberedImage({50, 41})});
        const app::Recipe recipe{Orientation::Transpose, {degrees(9)}, {}, Rect{3, 4, 20, 30}};
        const auto resultOf = [&](const app::Recipe& each) {
            return app::render(page, app::planFor(page->info(), each), {}, {}).image;
        };
        for (int number = 1; number <= 8; ++number) {
            const auto remapping = static_cast<Orientation>(number);
            QVERIFY(meanError(resultOf(app::followedBy(recipe, remapping, page->info())).view(),
                              orient(resultOf(recipe).view(), remapping).view()) < 0.2);
        }
    }

    void theCommandForARequestSavesTheSameFile() {
        saveThreePages(at("a.tif"));
        const app::Recipes recipes{
            {.request = {degrees(-2.5), Method::Cubic, Canvas::Same, Color{1, 2, 3}, Point{5, 6.5},
                         Light::Linear, OneBit::Threshold}},
            {{1, {Orientation::Transverse, {degrees(30)}, {}, Rect{1, 2, 9, 8}}}, {2, {}}}};
        for (const std::optional<int> page : {std::optional<int>(), std::optional(1)}) {
            const app::SaveRequest request{
                to(at("b.tif"), {.compression = io::TiffCompression::PackBits}), recipes, page};
            app::save(app::planSave(std::make_shared<app::Source>(at("a.tif")), request));
            const QByteArray expected = bytesOf(at("b.tif"));
            std::filesystem::remove(at("b.tif"));
            QCOMPARE(runShell(app::commandLineFor(at("a.tif"), request), *folder_).status, 0);
            QCOMPARE(bytesOf(at("b.tif")), expected);
        }
        QVERIFY(cli("rotate a.tif b.tif --for-page 4 --angle 1").err.contains("no page 4"));
        QCOMPARE(cli("rotate a.tif b.tif --for-page first --angle 1").status, 2);
    }

    void oneStepOfARunOnAFaxIsThatRotation() {
        std::ignore = saveFax(PixelFormat::Grey1);
        QCOMPARE(cli("spin fax.tif b.tif --angle 12 --steps 1 && turnstone-cli rotate fax.tif "
                     "c.tif --angle 12 --canvas same")
                     .status,
                 0);
        COMPARE_IMAGES(load(at("b.tif")).image.view(), load(at("c.tif")).image.view());
        QCOMPARE(load(at("b.tif")).metadata.resolution, (io::Resolution{204, 204}));
    }

    void aScrambledFaxComesBackWithItsOwnPixels() {
        for (const PixelFormat format : {PixelFormat::Grey1, PixelFormat::Rgb8}) {
            const Image original = saveFax(format);
            const QString spin = "spin fax.tif --angle 12 --steps 7 --method shear --canvas embed ";
            QCOMPARE(cli(spin + "b.tif && turnstone-cli unwind b.tif c.tif").status, 0);
            QCOMPARE(cli(spin + "d.tif --unwind").status, 0);
            for (const char* name : {"c.tif", "d.tif"}) {
                COMPARE_IMAGES(load(at(name)).image.view(), original.view());
                QCOMPARE(load(at(name)).metadata.resolution, (io::Resolution{204, 98}));
            }
        }
    }

    void theCommandForAStepOfARunSavesThatFrame() {
        save(at("a.png"), gradient({30, 21}).view());
        const app::RunRecipe recipe{
            {.request = {degrees(12), Method::Area, Canvas::Embed}}, 9, Unwind::Yes};
        app::Run run(app::Source(at("a.png")).read(0), recipe, {}, {});
        for (const int step : {0, 2, 9, 13, 18}) {
            QCOMPARE(
                runShell(app::commandLineFor(at("a.png"), {}, recipe, step, at("b.png")), *folder_)
                    .status,
                0);
            COMPARE_IMAGES(load(at("b.png")).image.view(), run.pageAt(step, {}).image.view());
        }
    }

    void aSnapshotOutlastsAFileThatIsWrittenOver() {
        save(at("a.jpg"), gradient({32, 32}).view());
        save(at("other.jpg"), gradient({16, 48}).view());
        const auto source =
            std::make_shared<app::Source>(at("a.jpg"), MemoryLimit(), io::Access::Snapshot);
        QVERIFY(!source->file()->hasChangedOnDisk());
        QCOMPARE(runShell("cat other.jpg >a.jpg", *folder_).status, 0);
        QVERIFY(source->file()->hasChangedOnDisk());
        app::save(app::planSave(source, {to(at("b.jpg"))}));
        QCOMPARE(load(at("b.jpg")).image.size(), (Size{32, 32}));
    }

    void findingTheSkewKeepsToTheMemoryLimit() {
        if (isSanitized) {
            QSKIP("A sanitizer takes memory of its own.");
        }
        const Image marks = pageOfMarks();
        Image page({16'000, 16'000}, PixelFormat::Grey1);
        for (int y = 0; y < page.size().height; ++y) {
            for (int byte = 0; byte < page.size().width / 8; ++byte) {
                page.mutableView().row(y)[byte] =
                    marks.view().row(y % marks.size().height)[byte % (marks.size().width / 8)];
            }
        }
        save(at("a.tif"), page.view());
        // The page itself takes 31 MiB of its own.
        QVERIFY(peakMebibytesOf("skew a.tif --max-memory 40", *folder_) <
                peakMebibytesOf("info a.tif --max-memory 40", *folder_) + 40);
    }
};

const bool savingTestAdded = addSuite<SavingTest>("saving");

} // namespace turnstone::test

#include "saving_test.moc"
