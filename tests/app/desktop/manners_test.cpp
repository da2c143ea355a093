#include "tests/app/desktop/person.h"
#include "tests/support/suite.h"
#include "ui/controls/pane_header.h"

#include <QAccessible>
#include <QDoubleSpinBox>
#include <QToolBar>
#include <QTreeWidget>

namespace turnstone::test {
namespace {

QList<QWidget*> tabOrderOf(QWidget& window) {
    QList<QWidget*> order;
    for (QWidget* widget = window.nextInFocusChain(); widget != &window;
         widget = widget->nextInFocusChain()) {
        if (widget->isVisible() && widget->isEnabled() &&
            (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr) {
            order << widget;
        }
    }
    return order;
}

/// Empty if it fits the smallest screen that we cater for. That is also within 1440 × 900.
QString excessOf(const QWidget& window, QSize size) {
    return size.width() <= 1024 && size.height() <= 600 ? QString()
                                                        : QString("%1 needs %2 × %3")
                                                              .arg(window.windowTitle())
                                                              .arg(size.width())
                                                              .arg(size.height());
}

QString firstUnnamedIn(QWidget& window) {
    for (QWidget* widget : tabOrderOf(window)) {
        if (QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty()) {
            return widget->metaObject()->className();
        }
    }
    return {};
}

/// Files that bring out every control: one bit, several pages, and a JPEG of odd size.
desktop::Launch withEveryControl(const Folder& folder) {
    saveThreePages(folder / "a.tif");
    save(folder / "b.jpg", gradient({70, 50}).view(), {.text = {{"Comment", "A note"}}});
    return {{folder / "a.tif", folder / "b.jpg"}};
}

void chooseLanguage(Person& person, const QString& name) {
    const QPointer<QWidget> before = &person.window();
    for (QAction* action : person.find<QMenu>("languages").actions()) {
        if (action->text().startsWith(name)) {
            action->trigger();
        }
    }
    QTRY_VERIFY(before.isNull());
    person.wait();
}

} // namespace

/// What people expect of any desktop program.
class MannersTest : public QObject {
    Q_OBJECT

private slots:
    void optionsAreRemembered() {
        const Folder folder;
        {
            Person person(folder);
            person.choose("headerB", "Sinc");
            person.choose("canvas", "Crop");
            person.press(Qt::Key_N);
            person.press(Qt::Key_M);
            person.press(Qt::Key_4);
            person.press(Qt::Key_I);
            person.press(Qt::Key_J);
        }
        Person person(folder);
        QCOMPARE(person.session().bench.options().mode, desktop::Mode::Adjust);
        person.press(Qt::Key_R);
        QCOMPARE(person.session().bench.methods(),
                 (desktop::PaneMethods{Method::Shear, Method::Sinc, Method::Cubic}));
        QCOMPARE(person.session().bench.run().methods.count(), 2);
        QVERIFY(!person.session().bench.options().loupe);
        QCOMPARE(person.request().canvas, Canvas::Crop);
        QVERIFY(person.window().commands()[Command::SignedDifference].isChecked());
        QVERIFY(person.window().commands()[Command::Inspector].isChecked());
    }

    // This file stands for those that users keep. It must never be made again.
    void settingsInTheFirstFormatAreReadWhole() {
        const Folder folder;
        const QString stored = TURNSTONE_SOURCES "/tests/app/stored/settings-v1.ini";
        const auto settings = desktop::Settings::readFrom(stored);
        QCOMPARE(settings.view.methods, (desktop::PaneMethods{std::nullopt, Method::AreaExact}));
        QCOMPARE(settings.run, (desktop::RunSettings{degrees(-7.5), 42, Unwind::No, Canvas::Wrap,
                                                     settings.view.methods}));
        QCOMPARE(settings.recentFiles, (std::vector<Path>{"/scans/a b.tif", "/photos/\xff.jpg"}));
        settings.writeTo(io::shown(folder / "again.ini"));
        const QByteArrayList written = bytesOf(folder / "again.ini").split('\n');
        for (const QByteArray& line : bytesOf(io::toPath(stored)).split('\n')) {
            QVERIFY2(written.contains(line), line);
        }
    }

    void damagedSettingsAreIgnored() {
        const Folder folder;
        for (const QByteArray& text : {QByteArray("\0\xff[[=\n]", 7),
                                       QByteArray("[turn]\nleft=best\ncanvas=7\nfill=red\n[run]"
                                                  "\nsteps=-4\nangle=nan\nspeed=0\n[view]\ngain=0\n"
                                                  "opacity=9\n[window]\ngeometry=01d9\npanels="
                                                  "zz\nlanguage=xx\nrecent=@Variant(\\0\\0)")}) {
            writeBytes(folder / "settings.ini", text);
            Person person(folder);
            QCOMPARE(person.session().bench.recipe(), (app::Recipe{.request = {degrees(12)}}));
            QCOMPARE(person.session().bench.run(), desktop::RunSettings());
            QCOMPARE(person.session().bench.options(), desktop::ViewOptions());
        }
    }

    void theLanguageChangesAtOnceAndTheWorkStays() {
        const Folder folder;
        Person person(folder, {.angle = degrees(60.5)});
        person.choose("headerA", "Two shears");
        person.choose("canvas", "Same");
        chooseLanguage(person, "Deutsch");
        QCOMPARE(person.window().commands()[desktop::Menu::File].title(), "&Datei");
        QCOMPARE(person.find<QDoubleSpinBox>("angleBox").text(), "60,50°");
        QVERIFY(person.pane().content().failure.contains("Methode"));
        chooseLanguage(person, "简体中文");
        QCOMPARE(person.window().commands()[desktop::Menu::File].title(), "文件(&F)");
        person.trigger(Command::Undo);
        QCOMPARE(person.request().canvas, Canvas::Expand);
    }

    void everyModeFitsASmallScreenInEveryLanguage() {
        const Folder folder;
        Person person(folder, withEveryControl(folder));
        person.choose("method", "Area");
        person.trigger(Command::Crop);
        person.trigger(Command::CompareMode);
        person.trigger(Command::Scoreboard);
        person.trigger(Command::AddPane);
        person.trigger(Command::AddPane);
        person.trigger(Command::HeatMap);
        for (const char* language : {"Deutsch", "简体中文", "English"}) {
            chooseLanguage(person, language);
            person.window().resize(1024, 600);
            for (const Command mode :
                 {Command::AdjustMode, Command::DiffusionMode, Command::CompareMode}) {
                person.trigger(mode);
                QCOMPARE(excessOf(person.window(), person.window().minimumSizeHint()), QString());
                QVERIFY2(person.find<QToolBar>("tools").sizeHint().width() <= 1024, language);
            }
        }
    }

    void everyDialogFitsASmallScreenInGermanAndNamesItsControls() {
        const Folder folder;
        Person person(folder, withEveryControl(folder));
        chooseLanguage(person, "Deutsch");
        person.trigger(Command::SelectAll);
        person.trigger(Command::TurnClockwise);
        QStringList faults;
        const auto check = [&](QDialog& dialog) {
            faults << excessOf(dialog, dialog.frameSize()) + firstUnnamedIn(dialog);
            dialog.reject();
        };
        person.willAnswer(check);
        person.trigger(Command::SaveAll);
        person.trigger(Command::DiffusionMode);
        person.willAnswer(check);
        person.trigger(Command::ExportAnimation);
        person.trigger(Command::CompareMode);
        for (const Command command : {Command::HowItWorks, Command::Shortcuts}) {
            person.trigger(command);
            check(person.find<QDialog>());
        }
        QCOMPARE(faults, QStringList(4, QString()));
    }

    void tabGoesDownTheWindowThroughNamedControls() {
        const Folder folder;
        Person person(folder, withEveryControl(folder));
        person.trigger(Command::Crop);
        for (const Command mode :
             {Command::AdjustMode, Command::CompareMode, Command::DiffusionMode}) {
            person.trigger(mode);
            person.trigger(Command::HeatMap);
            QCOMPARE(firstUnnamedIn(person.window()), QString());
            int lastTop = 0;
            for (QWidget* widget : tabOrderOf(person.window())) {
                // A pane's header has two lines, and is gone through as a whole.
                const QWidget* header = qobject_cast<ui::PaneHeader*>(widget->parent());
                const int top = (header ? header : widget)->mapTo(&person.window(), QPoint()).y();
                QVERIFY2(top > lastTop - 12, widget->metaObject()->className());
                lastTop = top;
            }
        }
    }

    void noKeyHasTwoMeaningsInOneMode() {
        const Folder folder;
        Person person(folder);
        for (const Command mode :
             {Command::AdjustMode, Command::CompareMode, Command::DiffusionMode}) {
            person.trigger(mode);
            std::set<QKeySequence> taken;
            for (const QAction* action : person.window().menuBar()->findChildren<QAction*>()) {
                for (const QKeySequence& keys : action->shortcuts()) {
                    QVERIFY2(!action->isVisible() || taken.insert(keys).second,
                             qPrintable(action->text()));
                }
            }
        }
    }

    void theListOfShortcutsComesFromTheActions() {
        const Folder folder;
        Person person(folder);
        person.press(Qt::Key_F1);
        const auto rows =
            person.find<QTreeWidget>().findItems("Quarter turn left", Qt::MatchRecursive);
        QCOMPARE(rows.size(), 1);
        QCOMPARE(rows[0]->text(1), "Ctrl+L");
    }

    void everyIconIsDrawn() {
        const Folder folder;
        Person person(folder);
        for (const QAction* action : person.window().findChildren<QAction*>()) {
            if (!action->icon().isNull()) {
                const Image icon = app::fromQImage(action->icon().pixmap(20).toImage());
                const int inked =
                    countPixels(icon.view(), [](const Samples& color) { return color[3] > 100; });
                QVERIFY2(inked > 12, qPrintable(action->text()));
            }
        }
    }
};

const bool mannersTestAdded = addSuite<MannersTest>("manners");

} // namespace turnstone::test

#include "manners_test.moc"
