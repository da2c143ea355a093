#pragma once

#include "app/desktop/desktop.h"
#include "tests/app/files.h"
#include "tests/support/mouse.h"
#include "ui/canvas/pane.h"

#include <QDialog>
#include <QMessageBox>

namespace turnstone::test {

using desktop::Command;
using desktop::PaneId;

/// Uses the real window through its widgets. Whatever sets work going also waits for it.
class Person {
public:
    /// The settings are kept in `folder`.
    explicit Person(const Folder& folder, const desktop::Launch& launch = {});

    [[nodiscard]] desktop::Session& session() { return desktop_.session(); }
    [[nodiscard]] desktop::MainWindow& window() const { return desktop_.window(); }
    [[nodiscard]] const Request& request() { return session().bench.recipe().request; }

    /// Modes may have widgets of the same name, so one that is shown comes first.
    template <class Widget>
    [[nodiscard]] Widget& find(const QString& name = {}) const {
        const QList<Widget*> all = window().findChildren<Widget*>(name);
        if (all.isEmpty()) {
            throw std::runtime_error("the window has no " + name.toStdString());
        }
        const auto shown = std::ranges::find_if(all, &Widget::isVisible);
        return shown == all.end() ? *all.front() : **shown;
    }

    /// In the Adjust mode, the one picture.
    [[nodiscard]] ui::Pane& pane(PaneId id = PaneId::A) const;
    [[nodiscard]] QString message() const;
    /// All of a pane's picture, which must be in view at 100% or more.
    [[nodiscard]] ImageView pixels(PaneId id) const;
    /// Where the middle of a source pixel is in a pane.
    [[nodiscard]] QPoint placeOf(Position pixel) const;
    /// What is really painted there.
    [[nodiscard]] QColor colorAt(QPoint place, PaneId id = PaneId::A) const;

    /// Until files are read and written, and the true picture is up.
    void wait();
    void waitForFigures();

    /// Such as "Ctrl+Z". It goes to whatever has the focus.
    void press(const QKeySequence& keys);
    void trigger(Command command);
    /// With that pane chosen.
    void triggerOn(PaneId id, Command command);
    /// These two go past the widgets. Unsaved work is given up.
    void open(const Path& path);
    void edit(const std::function<void(app::Recipe&)>& change);
    void clickButton(const QString& text) const;
    void typeAngle(const QString& text);
    /// From the list in a widget with this name, by the start of the entry's text.
    void choose(const QString& name, const QString& entry);

    /// These deal with the modal dialogs to come, in order.
    void willAnswer(std::function<void(QDialog&)> answer);
    void willChooseFile(const Path& path);
    /// That, and then accepts the plan.
    void willSaveAs(const Path& path);
    void willClick(QMessageBox::StandardButton button);

private:
    void answerDialog();

    desktop::Desktop desktop_;
    QList<std::function<void(QDialog&)>> answers_;
    QTimer attention_;
};

} // namespace turnstone::test
