#include "app/operations/animation_size.h"
#include "app/text/runs.h"
#include "tests/app/desktop/person.h"
#include "tests/support/suite.h"

#include <QSpinBox>

namespace turnstone::test {

/// Runs as animations and tables.
class ExportTest : public QObject {
    Q_OBJECT

    /// With a short run, and about to be asked for an animation.
    std::unique_ptr<Person> aboutToExport(std::function<void(QDialog&)> answer) {
        save(*folder_ / "a.png", gradient({48, 36}).view());
        auto person = std::make_unique<Person>(*folder_, desktop::Launch{{*folder_ / "a.png"}});
        person->trigger(Command::DiffusionMode);
        person->choose("preset", "Sharpness");
        person->willAnswer(std::move(answer));
        person->willChooseFile(*folder_ / "run");
        return person;
    }

    static std::vector<app::Run> runsOn(Image image, int steps) {
        const auto page = std::make_shared<const io::Page>(io::Page{std::move(image)});
        std::vector<app::Run> runs;
        for (const Method method : {Method::Shear, Method::Area}) {
            runs.emplace_back(page,
                              app::RunRecipe{{.request = {degrees(12), method, Canvas::Embed}},
                                             steps,
                                             Unwind::Yes},
                              Execution(), app::withoutCheckpoints({}));
        }
        return runs;
    }

    std::optional<Folder> folder_;

private slots:
    void init() { folder_.emplace(); }

    void theSizeIsEstimatedBeforeTheAnimationIsWritten() {
        QString estimate;
        const auto person = aboutToExport([&](QDialog& dialog) {
            const QLabel& label = *dialog.findChild<QLabel*>("estimate");
            const bool hasCome =
                QTest::qWaitFor([&] { return label.text().startsWith("About"); }, 120'000);
            estimate = label.text();
            hasCome ? dialog.accept() : dialog.reject();
        });
        person->trigger(Command::ExportAnimation);
        QCOMPARE(io::ImageFile(*folder_ / "run.gif").pageCount(), 16);
        QVERIFY2(estimate.endsWith(" kB"), qPrintable(estimate));
        const double share = static_cast<double>(bytesOf(*folder_ / "run.gif").size()) /
                             (1000 * estimate.section(' ', 1, 1).toDouble());
        QVERIFY2(share > 0.5 && share < 1.15, QByteArray::number(share));

        person->willChooseFile(*folder_ / "run");
        person->trigger(Command::ExportPlot);
        QCOMPARE(bytesOf(*folder_ / "run.csv").count('\n'), 1 + 3 * 16);
    }

    void noiseIsFittedToAnyBudget() {
        Random random;
        const Image noise = randomImage(random, {60, 40}, PixelFormat::Rgb8);
        const app::AnimationSizer sizer(runsOn(Image::copyOf(noise.view()), 60), {});
        for (const auto& [name, budget] :
             {std::pair("a.gif", 400'000), {"b.gif", 120'000}, {"c.webp", 200'000}}) {
            const app::AnimationOptions all{
                *folder_ / name,
                {60, nullptr, app::FrameDisplay::HeldUpright, app::Framing::Picture}};
            QVERIFY(sizer.bytesFor(all, {}) > budget);
            std::vector<app::Run> runs = runsOn(Image::copyOf(noise.view()), 60);
            app::exportAnimation(runs, sizer.fitted(all, budget, {}), {});
            const qsizetype bytes = bytesOf(all.path).size();
            QVERIFY2(bytes < budget && bytes > budget / 2, QByteArray::number(bytes));
        }
    }

    void captionsGiveThePhaseAndTheVerdict() {
        std::vector<app::Run> runs = runsOn(gradient({48, 36}), 30);
        const auto captionAt = [&](int step) { return app::captionOf(runs[0].statusAt(step, {})); };
        QCOMPARE(captionAt(0).phase, "The original");
        QCOMPARE(captionAt(7).phase, "Turning by 12°: step 7 of 30");
        QCOMPARE(captionAt(37).phase, "Turning back: step 7 of 30");
        QVERIFY(captionAt(37).state.startsWith("Unscrambling"));
        QCOMPARE(captionAt(60).state, "Verdict: identical to the original");
    }

    void quittingDuringAnExportClosesWhenItIsDone() {
        const auto person = aboutToExport(&QDialog::accept);
        person->window().commands()[Command::ExportAnimation].trigger();
        QVERIFY(!person->window().close());
        QTRY_VERIFY_WITH_TIMEOUT(person->window().isHidden(), 60'000);
        QCOMPARE(io::ImageFile(*folder_ / "run.gif").pageCount(), 16);
    }

    void anExportCanBeCancelled() {
        const auto person = aboutToExport(&QDialog::accept);
        person->find<QSpinBox>("steps").setValue(maxSteps);
        person->window().commands()[Command::ExportAnimation].trigger();
        QTRY_VERIFY_WITH_TIMEOUT(person->find<QToolButton>("cancel").isVisible(), 60'000);
        person->find<QToolButton>("cancel").click();
        // The panes are still finding room for so long a run, and need not be waited for.
        QTRY_VERIFY_WITH_TIMEOUT(person->message().startsWith("Cancelled"), 60'000);
        QCOMPARE(folder_->names(), QStringList("a.png"));
    }
};

const bool exportTestAdded = addSuite<ExportTest>("export");

} // namespace turnstone::test

#include "export_test.moc"
