#include "tests/app/desktop/person.h"

#include "app/desktop/diffusion/presentation.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>

namespace turnstone::test {
namespace {

/// Only a guard against hanging.
constexpr int giveUpMilliseconds = 120'000;

void waitUntil(const std::function<bool()>& condition) {
    if (!QTest::qWaitFor(condition, giveUpMilliseconds)) {
        throw std::runtime_error("the window never came to rest");
    }
}

} // namespace

Person::Person(const Folder& folder, const desktop::Launch& launch)
    : desktop_(io::shown(folder / "settings.ini"), launch) {
    window().resize(1260, 680);
    QObject::connect(&attention_, &QTimer::timeout, [this] { answerDialog(); });
    attention_.start(10);
    wait();
}

ui::Pane& Person::pane(PaneId id) const {
    if (auto& picture = find<ui::Pane>("picture"); picture.isVisible()) {
        return picture;
    }
    return find<ui::Pane>((find<desktop::Presentation>().isVisible() ? "largePane" : "pane") +
                          letterOf(id));
}

QString Person::message() const {
    return find<ui::MessageBar>().text();
}

ImageView Person::pixels(PaneId id) const {
    if (const auto& pixels = pane(id).content().frame.pixels) {
        return pixels->view();
    }
    throw std::runtime_error("the pane shows no pixels of its own");
}

QPoint Person::placeOf(Position pixel) const {
    return (pane().viewport().toDevice(QPointF(pixel.x + 0.5, pixel.y + 0.5)) /
                pane().devicePixelRatioF() -
            QPointF(0.01, 0.01))
        .toPoint();
}

QColor Person::colorAt(QPoint place, PaneId id) const {
    return pane(id).grab().toImage().pixelColor(place * pane().devicePixelRatioF());
}

void Person::wait() {
    const desktop::Session& all = session();
    // Twice, since controls that appear move the panes, which asks for new frames.
    for (int round = 0; round < 2; ++round) {
        QCoreApplication::processEvents();
        waitUntil([&] {
            return std::ranges::none_of(session().runners(), &desktop::TaskRunner::isBusy) &&
                   !all.loader.isWaiting() && (!all.bench.document() || all.previewer.isSettled());
        });
    }
}

void Person::waitForFigures() {
    wait();
    waitUntil([&] { return !session().measurer.isStale(); });
}

void Person::press(const QKeySequence& keys) {
    window().activateWindow();
    waitUntil([&] { return window().isActiveWindow(); });
    QTest::keyClick(window().focusWidget(), keys[0].key(), keys[0].keyboardModifiers());
    wait();
}

void Person::trigger(Command command) {
    window().commands()[command].trigger();
    wait();
}

void Person::triggerOn(PaneId id, Command command) {
    session().bench.choosePane(id);
    trigger(command);
}

void Person::open(const Path& path) {
    if (window().isWindowModified()) {
        willClick(QMessageBox::Discard);
    }
    session().opener.open({path});
    wait();
}

void Person::edit(const std::function<void(app::Recipe&)>& change) {
    session().bench.edit({}, [&](desktop::PageEdit& page) { change(page.recipe); });
    wait();
}

void Person::clickButton(const QString& text) const {
    for (QAbstractButton* button : window().findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->text() == text) {
            QTest::mouseClick(button, Qt::LeftButton);
            return QCoreApplication::processEvents();
        }
    }
    throw std::runtime_error("there is no button " + text.toStdString());
}

void Person::typeAngle(const QString& text) {
    auto& box = find<QDoubleSpinBox>("angleBox");
    box.setFocus();
    box.selectAll();
    QTest::keyClicks(&box, text);
    press(Qt::Key_Return);
}

void Person::choose(const QString& name, const QString& entry) {
    auto& holder = find<QWidget>(name);
    auto* box = holder.inherits("QComboBox") ? static_cast<QComboBox*>(&holder)
                                             : holder.findChild<QComboBox*>();
    const int index = box->findText(entry, Qt::MatchStartsWith);
    if (index < 0) {
        throw std::runtime_error("there is no entry " + entry.toStdString());
    }
    box->showPopup();
    box->view()->setCurrentIndex(box->model()->index(index, 0));
    QTest::keyClick(box->view(), Qt::Key_Return);
    wait();
}

void Person::willAnswer(std::function<void(QDialog&)> answer) {
    answers_ << std::move(answer);
}

void Person::willChooseFile(const Path& path) {
    willAnswer([path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(io::shown(path));
        dialog.accept();
    });
}

void Person::willSaveAs(const Path& path) {
    willChooseFile(path);
    willAnswer(&QDialog::accept);
}

void Person::willClick(QMessageBox::StandardButton button) {
    willAnswer(
        [button](QDialog& dialog) { dynamic_cast<QMessageBox&>(dialog).button(button)->click(); });
}

void Person::answerDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || dialog->property("answered").toBool()) {
        return;
    }
    dialog->setProperty("answered", true);
    if (answers_.isEmpty()) {
        QTest::qFail(qPrintable("a dialog that was not expected: " + dialog->windowTitle()),
                     __FILE__, __LINE__);
        return dialog->reject();
    }
    // Queued, so that the timer goes on if the answer opens another dialog.
    QTimer::singleShot(0, dialog, [dialog, answer = answers_.takeFirst()] { answer(*dialog); });
}

} // namespace turnstone::test
