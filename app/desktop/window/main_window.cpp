#include "app/desktop/window/main_window.h"

#include "app/desktop/compare/inspector.h"
#include "app/desktop/compare/pane_area.h"
#include "app/desktop/compare/scoreboard_dialog.h"
#include "app/desktop/compare/turn_bar.h"
#include "app/desktop/compare/view_bar.h"
#include "app/desktop/dialogs/help_dialogs.h"
#include "app/desktop/diffusion/diffusion_bar.h"
#include "app/desktop/window/appearance.h"
#include "app/desktop/window/status_bar.h"
#include "app/desktop/window/tool_bar.h"
#include "app/text/wording.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QDockWidget>
#include <QScreen>

namespace turnstone::desktop {

MainWindow::MainWindow(Session& session)
    : session_(session), actions_(*menuBar()), files_(session, actions_, *this) {
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    addToolBar(new ToolBar(session, actions_));
    addCentralWidget();
    addInspector();
    addAppearanceMenus();
    connectHistory();
    connectView();
    actions_.on(Command::Quit, [this] { close(); });
    actions_.on(Command::Scoreboard, [this] { showScoreboard(); });
    actions_.on(Command::Shortcuts, [this] { HelpDialogs::showShortcuts(*this, *menuBar()); });
    actions_.on(Command::About, [this] { HelpDialogs::showAbout(*this); });

    connect(&files_, &FileCommands::told, this, &MainWindow::post);
    connect(&session.opener, &TaskRunner::told, this, &MainWindow::post);
    connect(&session.saver, &TaskRunner::told, this, &MainWindow::post);
    connect(&session.saver, &TaskRunner::busyChanged, this, [this] {
        if (closesAfterSaving_) {
            close();
        }
    });
    const auto showName = [this] {
        // Qt takes "[*]" for the place of a mark, unless it is doubled.
        const DocumentPtr& document = session_.bench.document();
        setWindowTitle(document ? QString(document->name()).replace("[*]", "[*][*]") + "[*]"
                                : QString());
        setWindowModified(document && document->isModified());
    };
    connect(&session.bench, &Workbench::changed, this, showName);
    showName();

    if (!restoreGeometry(session.settings.geometry)) {
        resize(QSize(1400, 900).boundedTo(screen()->availableSize() - QSize(16, 48)));
    }
    restoreState(session.settings.panels);
}

void MainWindow::addCentralWidget() {
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins(6, 4, 6, 0);
    column->setSpacing(4);
    auto* viewBar = new ViewBar(session_, actions_);
    auto* turnBar = new TurnBar(session_, actions_);
    auto* diffusionBar = new DiffusionBar(session_, actions_);
    panes_ = new PaneArea(session_, actions_);
    column->addWidget(messages_);
    column->addWidget(viewBar);
    column->addWidget(panes_, 1);
    column->addWidget(turnBar);
    column->addWidget(diffusionBar);
    auto* status = new StatusBar(session_);
    setStatusBar(status);

    const auto showMode = [this, turnBar, diffusionBar] {
        const bool rotates = session_.bench.options().mode == Mode::Compare;
        QWidget* wanted = rotates ? static_cast<QWidget*>(turnBar) : diffusionBar;
        QWidget* other = rotates ? static_cast<QWidget*>(diffusionBar) : turnBar;
        if (!other->isHidden()) {
            other->hide();
            wanted->show();
            wanted->setFocus();
        }
    };
    connect(&session_.bench, &Workbench::changed, this, showMode);
    showMode();
    connect(panes_, &PaneArea::pointedAt, status, &StatusBar::pointAt);
    connect(viewBar, &ViewBar::told, this, &MainWindow::post);
    actions_.on(Command::ExportView,
                [this, viewBar] { files_.exportView(panes_->labelledImage(viewBar->legend())); });
}

void MainWindow::addInspector() {
    QAction* action = &actions_[Command::Inspector];
    auto* inspector = new Inspector(session_);
    auto* dock = new QDockWidget(action->iconText());
    dock->setObjectName("inspector");
    dock->setWidget(inspector);
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setAllowedAreas(Qt::LeftDockWidgetArea | Qt::RightDockWidgetArea);
    addDockWidget(Qt::RightDockWidgetArea, dock);
    dock->hide();
    connect(action, &QAction::triggered, dock, &QWidget::setVisible);
    connect(dock->toggleViewAction(), &QAction::toggled, action, &QAction::setChecked);
    connect(panes_, &PaneArea::pointedAt, inspector, &Inspector::pointAt);
}

void MainWindow::addAppearanceMenus() {
    const auto addChoices =
        [this]<class Value>(const QString& title, Value& setting,
                            const std::vector<std::pair<Value, QString>>& choices) {
            QMenu* menu = actions_[Menu::View].addMenu(title);
            auto* group = new QActionGroup(menu);
            for (const auto& choice : choices) {
                QAction* action = menu->addAction(choice.second, this, [this, &setting, choice] {
                    setting = choice.first;
                    emit appearanceChosen();
                });
                action->setCheckable(true);
                action->setChecked(setting == choice.first);
                action->setActionGroup(group);
            }
            return menu;
        };
    actions_[Menu::View].addSeparator();
    addChoices(tr("Colou&rs"), session_.settings.theme,
               {{Theme::System, tr("As the system")},
                {Theme::Light, tr("Light")},
                {Theme::Dark, tr("Dark")}});
    std::vector<std::pair<QString, QString>> offered{{{}, tr("As the system")}};
    for (const Language& language : languages) {
        const bool isOriginal = &language == languages.data();
        offered.emplace_back(language.code,
                             isOriginal ? language.ownName
                                        : tr("%1 (machine-translated)").arg(language.ownName));
    }
    addChoices(tr("&Language"), session_.settings.language, offered)->setObjectName("languages");
}

void MainWindow::connectHistory() {
    QAction* undo = &actions_[Command::Undo];
    QAction* redo = &actions_[Command::Redo];
    connect(undo, &QAction::triggered, this, [this] { session_.bench.history().undo(); });
    connect(redo, &QAction::triggered, this, [this] { session_.bench.history().redo(); });
    const auto show = [this, undo, redo, undoText = undo->text(), redoText = redo->text()] {
        const QUndoStack* history = &session_.bench.history();
        undo->setEnabled(history->canUndo());
        redo->setEnabled(history->canRedo());
        undo->setText(history->canUndo() ? tr("%1: %2").arg(undoText, history->undoText())
                                         : undoText);
        redo->setText(history->canRedo() ? tr("%1: %2").arg(redoText, history->redoText())
                                         : redoText);
    };
    // Queued, since a history counts a step only once it has been made.
    connect(&session_.bench, &Workbench::changed, this, show, Qt::QueuedConnection);
    show();
}

void MainWindow::connectView() {
    Workbench& bench = session_.bench;
    ui::SharedView& view = bench.view();
    actions_.on(Command::ZoomIn, [&view] { view.zoomBy(1); });
    actions_.on(Command::ZoomOut, [&view] { view.zoomBy(-1); });
    actions_.on(Command::Fit, [&view] { view.fit(); });
    actions_.on(Command::ActualSize, [&view] { view.show({view.view().center, 1}); });
    actions_[Command::Grid].setChecked(bench.options().guides);
    actions_.on(Command::Grid, bench.toggler(&ViewOptions::guides));
}

void MainWindow::showScoreboard() {
    if (!scoreboard_) {
        auto* dialog = new ScoreboardDialog(*this, session_.bench);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &ScoreboardDialog::exportWanted, &files_, &FileCommands::exportScoreboard);
        scoreboard_ = dialog;
    }
    scoreboard_->show();
    scoreboard_->activateWindow();
}

void MainWindow::post(const ui::Message& message) {
    // Only a failure keeps the window open, since the work would be lost.
    closesAfterSaving_ = closesAfterSaving_ && message.severity != ui::Severity::Failure;
    messages_->post(message);
}

void MainWindow::rememberLayout() {
    session_.settings.geometry = saveGeometry();
    session_.settings.panels = saveState();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    closesAfterSaving_ = session_.saver.isBusy();
    event->setAccepted(!closesAfterSaving_);
    if (closesAfterSaving_) {
        messages_->post(
            {ui::Severity::Notice, tr("Turnstone will close when the file has been saved.")});
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(FileCommands::canOpen(*event->mimeData()));
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_.open(*event->mimeData());
    // Never a move, which would let the file manager delete the file.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace turnstone::desktop
