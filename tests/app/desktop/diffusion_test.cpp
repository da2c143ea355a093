#include "tests/app/desktop/person.h"
#include "tests/support/suite.h"
#include "ui/controls/timeline.h"
#include "ui/plots/line_plot.h"

#include <QSpinBox>

namespace turnstone::test {

class DiffusionTest : public QObject {
    Q_OBJECT

    /// Paused at the start of a run.
    std::unique_ptr<Person> atStartOfRun(const QString& preset = "Classic, losing") {
        save(*folder_ / "a.png", source_.view());
        auto person = std::make_unique<Person>(*folder_, desktop::Launch{{*folder_ / "a.png"}});
        person->trigger(Command::DiffusionMode);
        person->choose("preset", preset);
        person->session().player.goTo(0);
        person->wait();
        return person;
    }

    static void scrubTo(Person& person, int step) {
        person.find<ui::Timeline>().setValue(step);
        person.wait();
    }

    std::optional<Folder> folder_;
    const Image source_ = gradient({48, 36});

private slots:
    void init() { folder_.emplace(); }

    void oneClickPlaysTheDemonstrationToItsVerdict() {
        Person person(*folder_);
        person.session().bench.adjust(
            [](desktop::ViewOptions& options) { options.stepsPerSecond = 1000; });
        for (QToolButton* button : person.window().findChildren<QToolButton*>()) {
            if (button->text() == "Diffusion") {
                QTest::mouseClick(button, Qt::LeftButton);
            }
        }
        QVERIFY(person.session().player.isPlaying());
        QTRY_VERIFY_WITH_TIMEOUT(!person.session().player.isPlaying(), 120'000);
        person.wait();
        QCOMPARE(person.pane().content().footnote, "Verdict: identical to the original");
        QVERIFY(
            person.pane(Side::Right).content().footnote.contains("of the circle restored exactly"));
        const auto& errors = person.find<ui::LinePlot>("errors").series();
        QCOMPARE(errors.at(0).values.size(), 361U);
        QVERIFY(errors[0].values.back() == 0 && errors.at(1).values.back() > 10);
        const auto& distances = person.find<ui::LinePlot>("distances").series();
        QCOMPARE(distances.size(), 1U);
        QVERIFY(std::abs(distances[0].values.at(180) - 10) < 2);
    }

    void aScrubbedFrameIsThatManyRotations() {
        const auto person = atStartOfRun("Classic: ");
        for (const int step : {200, 7, 181, 0, 33}) {
            scrubTo(*person, step);
            for (const auto& [side, method] :
                 {std::pair(Side::Left, Method::Shear), {Side::Right, Method::Area}}) {
                Image expected = Image::copyOf(source_.view());
                for (int i = 0; i < step; ++i) {
                    expected =
                        rotate(expected.view(), {degrees(i < 180 ? 12 : -12), method, Canvas::Same})
                            .image;
                }
                COMPARE_IMAGES(person->pixels(side), expected.view());
            }
        }
        person->press(Qt::Key_Period);
        QCOMPARE(person->session().bench.step(), 34);
        person->press(Qt::Key_Comma);
        QCOMPARE(person->session().bench.step(), 33);
    }

    void quarterTurnsChangeNothingAndCanBeHeldUpright() {
        const auto person = atStartOfRun("Quarter turns");
        scrubTo(*person, 4);
        const Image start = Image::copyOf(person->pixels(Side::Right));
        scrubTo(*person, 1);
        QVERIFY(largestError(person->pixels(Side::Right), start.view()) > 0);
        person->press(Qt::Key_U);
        COMPARE_IMAGES(person->pixels(Side::Right), start.view());
        scrubTo(*person, 4);
        QCOMPARE(person->pane(Side::Right).content().footnote,
                 "Verdict: identical to the original");
    }

    void overlaysAreAgainstTheOriginal() {
        const auto person = atStartOfRun();
        person->press(Qt::Key_5);
        scrubTo(*person, 360);
        const auto isClear = [&](Side side) {
            return std::ranges::all_of(person->pane(side).content().differences->values,
                                       std::logical_not());
        };
        QVERIFY(isClear(Side::Left) && !isClear(Side::Right));
    }

    void aClickedPixelIsTracedThereAndBack() {
        const auto person = atStartOfRun();
        QTest::mouseClick(&person->pane(), Qt::LeftButton, {}, person->placeOf({30, 12}));
        person->press(Qt::Key_C);
        scrubTo(*person, 360);
        const ui::Marks& marks = person->pane().marks();
        QCOMPARE(marks.circle->radius, 18);
        QCOMPARE(marks.trails.at(0).size(), 361);
        QCOMPARE(marks.trails[0].front(), QPointF(30.5, 12.5));
        QCOMPARE(marks.trails[0].back(), QPointF(30.5, 12.5));
        QVERIFY(marks.trails[0].boundingRect().width() > 1);
    }

    void aChangeInMidRunStartsItAfresh() {
        const auto person = atStartOfRun();
        person->find<QSpinBox>("steps").setValue(maxSteps);
        person->choose("runCanvas", "Wrap");
        person->find<ui::Timeline>().setValue(2 * maxSteps);
        QVERIFY(person->session().previewer.isBusy());
        person->find<QSpinBox>("steps").setValue(3);
        person->wait();
        QCOMPARE(person->session().bench.step(), 0);
        COMPARE_IMAGES(person->pixels(Side::Left), source_.view());
        QVERIFY(person->pane(Side::Right).content().footnote.startsWith("Only shears can wrap"));
    }

    void aScrambledImageIsSavedAndUnwoundAnotherDay() {
        {
            const auto person = atStartOfRun();
            scrubTo(*person, 180);
            person->willChooseFile(*folder_ / "b.jpg");
            person->willAnswer([](QDialog& dialog) {
                const QString warning = dialog.findChild<QLabel*>("plan")->text();
                dialog.reject();
                QVERIFY(warning.contains("will not unwind exactly"));
            });
            person->trigger(Command::SaveLeft);
            person->willSaveAs(*folder_ / "b.png");
            person->trigger(Command::SaveLeft);
        }
        QCOMPARE(folder_->names(), QStringList({"a.png", "b.png", "settings.ini"}));
        Person person(*folder_, {{*folder_ / "b.png"}});
        person.trigger(Command::CompareMode);
        QVERIFY(person.message().contains("scrambled"));
        QTest::mouseClick(&person.find<QPushButton>("offer"), Qt::LeftButton);
        person.wait();
        COMPARE_IMAGES(person.pixels(Side::Left), source_.view());
    }

    void theAnimationAndThePlotExport() {
        const auto person = atStartOfRun("Sharpness");
        person->willAnswer(&QDialog::accept);
        person->willChooseFile(*folder_ / "run");
        person->trigger(Command::ExportAnimation);
        QCOMPARE(io::ImageFile(*folder_ / "run.gif").pageCount(), 16);
        person->willChooseFile(*folder_ / "run");
        person->trigger(Command::ExportPlot);
        QCOMPARE(bytesOf(*folder_ / "run.csv").count('\n'), 33);
    }

    void quittingDuringAnExportClosesWhenItIsDone() {
        const auto person = atStartOfRun("Sharpness");
        person->willAnswer(&QDialog::accept);
        person->willChooseFile(*folder_ / "run");
        person->window().commands()[Command::ExportAnimation].trigger();
        QVERIFY(!person->window().close());
        QTRY_VERIFY_WITH_TIMEOUT(person->window().isHidden(), 60'000);
        QCOMPARE(io::ImageFile(*folder_ / "run.gif").pageCount(), 16);
    }

    void anExportCanBeCancelled() {
        const auto person = atStartOfRun();
        person->find<QSpinBox>("steps").setValue(maxSteps);
        person->willAnswer(&QDialog::accept);
        person->willChooseFile(*folder_ / "run");
        person->window().commands()[Command::ExportAnimation].trigger();
        QTRY_VERIFY_WITH_TIMEOUT(person->find<QToolButton>("cancel").isVisible(), 60'000);
        person->find<QToolButton>("cancel").click();
        // The panes are still finding room for so long a run, and need not be waited for.
        QTRY_VERIFY_WITH_TIMEOUT(person->message().startsWith("Cancelled"), 60'000);
        QCOMPARE(folder_->names(), QStringList("a.png"));
    }
};

const bool diffusionTestAdded = addSuite<DiffusionTest>("diffusion");

} // namespace turnstone::test

#include "diffusion_test.moc"
