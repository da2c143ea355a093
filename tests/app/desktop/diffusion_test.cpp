#include "tests/app/desktop/person.h"
#include "tests/support/suite.h"
#include "ui/controls/timeline.h"
#include "ui/plots/line_plot.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QSpinBox>

namespace turnstone::test {

class DiffusionTest : public QObject {
    Q_OBJECT

    /// Paused at the start of a run.
    std::unique_ptr<Person> atStartOfRun(const QString& preset = "There and back") {
        save(*folder_ / "a.png", source_.view());
        auto person = std::make_unique<Person>(*folder_, desktop::Launch{{*folder_ / "a.png"}});
        person->trigger(Command::DiffusionMode);
        person->choose("preset", preset);
        person->session().player.goTo(0);
        person->session().bench.view().show({{24, 18}, 2});
        person->wait();
        return person;
    }

    static void scrubTo(Person& person, int step) {
        person.find<ui::Timeline>().setValue(step);
        person.wait();
    }

    static QString storyOf(const Person& person, PaneId id) {
        return person.find<QLabel>("story" + letterOf(id)).text();
    }

    std::optional<Folder> folder_;
    const Image source_ = gradient({48, 36});

private slots:
    void init() { folder_.emplace(); }

    void oneClickPlaysTheDemonstrationToItsVerdict() {
        Person person(*folder_);
        person.session().bench.adjust(
            [](desktop::ViewOptions& options) { options.stepsPerSecond = 1000; });
        person.clickButton("Diffusion");
        QVERIFY(person.session().player.isPlaying());
        QTRY_VERIFY_WITH_TIMEOUT(!person.session().player.isPlaying(), 120'000);
        person.wait();
        QCOMPARE(storyOf(person, PaneId::A), "Verdict: identical to the original");
        QVERIFY(storyOf(person, PaneId::B)
                    .contains(QRegularExpression(R"(blurred for good, with \d(\.\d)?% of)")));
        const QSizeF shown =
            person.pane().viewport().toDevice(person.pane().content().frame.area).size();
        QVERIFY(shown.height() > 0.9 * person.pane().viewport().size.height());
        const auto& errors = person.find<ui::LinePlot>("errors").series();
        QCOMPARE(errors.at(0).values.size(), 361U);
        QVERIFY(errors[0].values.back() == 0 && errors.at(1).values.back() > 10);
        const auto& distances = person.find<ui::LinePlot>("distances").series();
        QCOMPARE(distances.size(), 1U);
        QVERIFY(std::abs(distances[0].values.at(180) - 10) < 2);
    }

    void aScrubbedFrameIsThatManyRotations() {
        const auto person = atStartOfRun("The classic");
        for (const int step : {200, 7, 181, 0, 33}) {
            scrubTo(*person, step);
            for (const auto& [id, method] :
                 {std::pair(PaneId::A, Method::Shear), {PaneId::B, Method::Area}}) {
                Image expected = Image::copyOf(source_.view());
                for (int i = 0; i < step; ++i) {
                    expected =
                        rotate(expected.view(), {degrees(i < 180 ? 12 : -12), method, Canvas::Same})
                            .image;
                }
                COMPARE_IMAGES(person->pixels(id), expected.view());
            }
        }
        person->press(Qt::Key_Period);
        QCOMPARE(person->session().bench.step(), 34);
        person->press(Qt::Key_Comma);
        QCOMPARE(person->session().bench.step(), 33);
    }

    void theClassicCircleShowsAndCountsWhatWasLost() {
        const auto person = atStartOfRun("The classic");
        QVERIFY(person->pane().marks().circle);
        QVERIFY(person->pane().content().footnote.startsWith("Only what is inside the circle"));
        scrubTo(*person, 360);
        QVERIFY(storyOf(*person, PaneId::A).startsWith("Verdict: exact, but for the"));
        QVERIFY(storyOf(*person, PaneId::B).endsWith("% left the canvas"));
        const QImage tint = person->pane().content().tint.image;
        QVERIFY(qAlpha(tint.pixel(0, 0)) > 0 && qAlpha(tint.pixel(24, 18)) == 0);
        const auto& errors = person->find<ui::LinePlot>("errors").series();
        QVERIFY(errors.at(0).values.back() == 0 && errors.at(1).values.back() > 10);
    }

    void threeWaysStandSideBySide() {
        const auto person = atStartOfRun("Three ways");
        scrubTo(*person, 180);
        QVERIFY(storyOf(*person, PaneId::A).startsWith("Scrambled"));
        scrubTo(*person, 360);
        COMPARE_IMAGES(person->pixels(PaneId::A), source_.view());
        QVERIFY(storyOf(*person, PaneId::B).contains("blurred for good"));
        COMPARE_IMAGES(person->pixels(PaneId::C), source_.view());
        QCOMPARE(person->pane(PaneId::C).y(), person->pane(PaneId::A).y());
    }

    void theRunIsFoundAsItWasLeft() {
        const auto person = atStartOfRun();
        scrubTo(*person, 200);
        const auto frameOf = [&] {
            return person->session()
                .previewer.preview()
                .results->panes[PaneId::A]
                .shown->input.image;
        };
        const app::ImagePtr before = frameOf();
        person->trigger(Command::CompareMode);
        person->typeAngle("33");
        person->choose("headerA", "Bicubic");
        person->trigger(Command::DiffusionMode);
        QVERIFY(!person->session().player.isPlaying());
        QCOMPARE(person->session().bench.step(), 200);
        QVERIFY(frameOf() == before);

        person->trigger(Command::CompareMode);
        person->choose("fill", "Black");
        QCOMPARE(person->session().bench.step(), 0);
    }

    void aLargePictureRunsAsALabelledCopyThatCannotReplaceIt() {
        const Path path = *folder_ / "large.png";
        save(path, gradient({1440, 200}).view());
        const QByteArray before = bytesOf(path);
        Person person(*folder_, {{path}});
        person.trigger(Command::Present);
        QVERIFY(person.find<QLabel>("note").text().startsWith("Reduced copy"));
        person.press(Qt::Key_Escape);
        QCOMPARE(person.pane().content().badge, "Reduced copy");
        const auto size = [&] {
            return person.session().previewer.preview().results->panes[PaneId::A].size;
        };
        QCOMPARE(size(), (Size{720, 100}));
        person.trigger(Command::CopyCommand);
        QVERIFY(person.message().contains("reduced copy"));
        person.willAnswer([&](QDialog& dialog) {
            auto& chooser = dynamic_cast<QFileDialog&>(dialog);
            chooser.setOption(QFileDialog::DontConfirmOverwrite);
            chooser.findChild<QLineEdit*>("fileNameEdit")->setText(io::shown(path));
            dialog.accept();
        });
        person.willAnswer(&QDialog::accept);
        person.trigger(Command::Save);
        QVERIFY2(person.message().contains("full-size picture"), qPrintable(person.message()));
        QCOMPARE(bytesOf(path), before);

        person.trigger(Command::FullSize);
        QCOMPARE(size(), (Size{1440, 200}));
        QCOMPARE(person.pane().content().badge, QString());
    }

    void aPresenterDrivesItWithThePageKeys() {
        const auto person = atStartOfRun("Three ways");
        const desktop::Session& session = person->session();
        person->session().bench.set(&desktop::ViewOptions::stepsPerSecond, 1000);
        person->press(Qt::Key_F11);
        QVERIFY(person->window().isFullScreen() && person->window().menuBar()->isHidden());
        const auto captionOf = [&](const QString& name) {
            return person->find<QLabel>(name).text();
        };
        const auto playBy = [&](Qt::Key key) {
            QTest::keyClick(person->window().focusWidget(), key);
            QTRY_VERIFY_WITH_TIMEOUT(!session.player.isPlaying(), 120'000);
            person->wait();
        };
        playBy(Qt::Key_PageDown);
        QCOMPARE(captionOf("phase"), "After turning 180 × 12°");
        playBy(Qt::Key_Space);
        QCOMPARE(captionOf("largeStoryC"), "Verdict: identical to the original");
        QCOMPARE(person->find<ui::LinePlot>("largePlot").series().size(), 3U);
        playBy(Qt::Key_PageDown);
        QCOMPARE(session.bench.step(), 360);
        person->press(Qt::Key_PageUp);
        QCOMPARE(session.bench.step(), 180);
        person->press(Qt::Key_J);
        person->press(Qt::Key_F11);
        QVERIFY(!person->window().isFullScreen() && person->window().menuBar()->isVisible());
        QCOMPARE(session.bench.options().mode, desktop::Mode::Diffusion);
    }

    void quarterTurnsChangeNothingAndCanBeHeldUpright() {
        const auto person = atStartOfRun("Quarter turns");
        scrubTo(*person, 4);
        const Image start = Image::copyOf(person->pixels(PaneId::B));
        scrubTo(*person, 1);
        QVERIFY(largestError(person->pixels(PaneId::B), start.view()) > 0);
        person->press(Qt::Key_U);
        COMPARE_IMAGES(person->pixels(PaneId::B), start.view());
        scrubTo(*person, 4);
        QCOMPARE(storyOf(*person, PaneId::B), "Verdict: identical to the original");
    }

    void overlaysAreAgainstTheOriginal() {
        const auto person = atStartOfRun();
        person->press(Qt::Key_5);
        scrubTo(*person, 360);
        const auto isClear = [&](PaneId id) {
            return std::ranges::all_of(person->pane(id).content().differences->values,
                                       std::logical_not());
        };
        QVERIFY(isClear(PaneId::A) && !isClear(PaneId::B));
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
        COMPARE_IMAGES(person->pixels(PaneId::A), source_.view());
        QVERIFY(person->pane(PaneId::B).content().footnote.startsWith("Only shears can wrap"));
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
            person->triggerOn(PaneId::A, Command::SavePane);
            person->willSaveAs(*folder_ / "b.png");
            person->triggerOn(PaneId::A, Command::SavePane);
        }
        QCOMPARE(folder_->names(), QStringList({"a.png", "b.png", "settings.ini"}));
        Person person(*folder_, {{*folder_ / "b.png"}});
        person.trigger(Command::CompareMode);
        QVERIFY(person.message().contains("scrambled"));
        QTest::mouseClick(&person.find<QPushButton>("offer"), Qt::LeftButton);
        person.wait();
        COMPARE_IMAGES(person.pixels(PaneId::A), source_.view());
    }
};

const bool diffusionTestAdded = addSuite<DiffusionTest>("diffusion");

} // namespace turnstone::test

#include "diffusion_test.moc"
