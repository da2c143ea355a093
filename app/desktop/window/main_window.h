#pragma once

#include "app/desktop/window/edit_commands.h"
#include "app/desktop/window/file_commands.h"
#include "app/desktop/window/save_commands.h"

#include <QMainWindow>

namespace turnstone::desktop {

class AdjustView;
class PanesView;
class Presentation;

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
    void addAppearanceMenus();
    void connectModes();
    void connectMessages();
    void connectView();
    void showState();
    [[nodiscard]] std::array<QWidget*, 3> bars() const;
    void enterFullScreen();
    void leaveFullScreen();
    void post(ui::Message message);

    Session& session_;
    Actions actions_;
    FileCommands files_;
    SaveCommands saves_;
    EditCommands edits_;
    AdjustView* adjust_ = nullptr;
    PanesView* panes_ = nullptr;
    Presentation* presentation_ = nullptr;
    ui::MessageBar* messages_ = nullptr;
    std::optional<Mode> shownMode_;
    QByteArray geometryBeforePresenting_; ///< Empty unless it is presenting.
    bool closesAfterSaving_ = false;
    bool mayClose_ = false; ///< The unsaved work has been dealt with.
};

} // namespace turnstone::desktop
