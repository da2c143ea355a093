#pragma once

#include "app/desktop/window/file_commands.h"

#include <QMainWindow>
#include <QPointer>

namespace turnstone::desktop {

class PaneArea;

/// Puts the parts of the window together. It holds no state that the session does not.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Session& session);

    [[nodiscard]] const Actions& commands() const { return actions_; }

    /// Notes the window's place and panels in the settings.
    void rememberLayout();

signals:
    /// The settings have another language or theme.
    void appearanceChosen();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addCentralWidget();
    void addInspector();
    void addAppearanceMenus();
    void connectHistory();
    void connectView();
    void showScoreboard();
    void post(const ui::Message& message);

    Session& session_;
    Actions actions_;
    FileCommands files_;
    ui::MessageBar* messages_ = new ui::MessageBar;
    PaneArea* panes_ = nullptr;
    QPointer<QWidget> scoreboard_;
    bool closesAfterSaving_ = false;
};

} // namespace turnstone::desktop
