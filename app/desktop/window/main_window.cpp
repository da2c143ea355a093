#include "app/desktop/window/main_window.h"

#include "app/desktop/dialogs/help_dialogs.h"
#include "app/desktop/dialogs/scoreboard_dialog.h"
#include "app/desktop/window/appearance.h"
#include "app/desktop/window/diffusion_bar.h"
#include "app/desktop/window/inspector.h"
#include "app/desktop/window/pane_area.h"
#include "app/desktop/window/status_bar.h"
#include "app/desktop/window/tool_bar.h"
#include "app/desktop/window/turn_bar.h"
#include "app/desktop/window/view_bar.h"
#include "app/shared/wording.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QDockWidget>
#include <QScreen>

namespace turnstone::desktop {

MainWindow::MainWindow(Studio& studio)
    : studio_(studio), actions_(*menuBar()), files_(studio, actions_, *this) {
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    addToolBar(new ToolBar(studio, actions_));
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
    connect(&studio.opener, &Errands::told, this, &MainWindow::post);
    connect(&studio.saver, &Errands::told, this, &MainWindow::post);
    connect(&studio.previewer, &Previewer::failed, this, [this](const std::exception_ptr& failure) {
        post({ui::Severity::Failure,
              tr("Could not draw the picture: %1.").arg(app::causeOf(failure))});
    });
    connect(&studio.saver, &Errands::busyChanged, this, [this] {
        if (closesAfterSaving_) {
            close();
        }
    });
    const auto showName = [this] {
        // Qt takes "[*]" for the place of a mark, unless it is doubled.
        const DocumentPtr& document = studio_.bench.document();
        setWindowTitle(document ? document->name().replace("[*]", "[*][*]") : QString());
    };
    connect(&studio.bench, &Workbench::documentChanged, this, showName);
    showName();

    if (!restoreGeometry(studio.preferences.geometry)) {
        resize(QSize(1400, 900).boundedTo(screen()->availableSize() - QSize(16, 48)));
    }
    restoreState(studio.preferences.panels);
}

void MainWindow::addCentralWidget() {
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins(6, 4, 6, 0);
    column->setSpacing(4);
    auto* viewBar = new ViewBar(studio_, actions_);
    auto* turnBar = new TurnBar(studio_, actions_);
    auto* diffusionBar = new DiffusionBar(studio_, actions_);
    panes_ = new PaneArea(studio_, actions_);
    column->addWidget(messages_);
    column->addWidget(viewBar);
    column->addWidget(panes_, 1);
    column->addWidget(turnBar);
    column->addWidget(diffusionBar);
    auto* status = new StatusBar(studio_);
    setStatusBar(status);

    const auto showMode = [this, turnBar, diffusionBar] {
        const bool rotates = studio_.bench.options().mode == Mode::Rotate;
        QWidget* wanted = rotates ? static_cast<QWidget*>(turnBar) : diffusionBar;
        QWidget* other = rotates ? static_cast<QWidget*>(diffusionBar) : turnBar;
        if (!other->isHidden()) {
            other->hide();
            wanted->show();
            wanted->setFocus();
        }
    };
    connect(&studio_.bench, &Workbench::changed, this, showMode);
    showMode();
    connect(panes_, &PaneArea::pointedAt, status, &StatusBar::pointAt);
    connect(viewBar, &ViewBar::told, this, &MainWindow::post);
    actions_.on(Command::ExportView,
                [this, viewBar] { files_.exportView(panes_->labelledImage(viewBar->legend())); });
}

void MainWindow::addInspector() {
    QAction* action = &actions_[Command::Inspector];
    auto* inspector = new Inspector(studio_);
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
        [this]<class Value>(const QString& title, Value& preference,
                            const std::vector<std::pair<Value, QString>>& choices) {
            QMenu* menu = actions_[Menu::View].addMenu(title);
            auto* group = new QActionGroup(menu);
            for (const auto& choice : choices) {
                QAction* action = menu->addAction(choice.second, this, [this, &preference, choice] {
                    preference = choice.first;
                    emit appearanceChosen();
                });
                action->setCheckable(true);
                action->setChecked(preference == choice.first);
                action->setActionGroup(group);
            }
            return menu;
        };
    actions_[Menu::View].addSeparator();
    addChoices(tr("Colou&rs"), studio_.preferences.theme,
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
    addChoices(tr("&Language"), studio_.preferences.language, offered)->setObjectName("languages");
}

void MainWindow::connectHistory() {
    QUndoStack* history = &studio_.bench.history();
    QAction* undo = &actions_[Command::Undo];
    QAction* redo = &actions_[Command::Redo];
    connect(undo, &QAction::triggered, history, &QUndoStack::undo);
    connect(redo, &QAction::triggered, history, &QUndoStack::redo);
    const auto show = [=, undoText = undo->text(), redoText = redo->text()] {
        undo->setEnabled(history->canUndo());
        redo->setEnabled(history->canRedo());
        undo->setText(history->canUndo() ? tr("%1: %2").arg(undoText, history->undoText())
                                         : undoText);
        redo->setText(history->canRedo() ? tr("%1: %2").arg(redoText, history->redoText())
                                         : redoText);
    };
    connect(history, &QUndoStack::indexChanged, this, show);
    show();
}

void MainWindow::connectView() {
    Workbench& bench = studio_.bench;
    ui::SharedView& view = bench.view();
    actions_.on(Command::ZoomIn, [&view] { view.zoomBy(1); });
    actions_.on(Command::ZoomOut, [&view] { view.zoomBy(-1); });
    actions_.on(Command::Fit, [&view] { view.fit(); });
    actions_.on(Command::ActualSize, [&view] { view.show({view.view().center, 1}); });
    actions_[Command::Grid].setChecked(bench.options().guides);
    actions_.on(Command::Grid, [&bench] {
        bench.adjust([](ViewOptions& options) { options.guides = !options.guides; });
    });
}

void MainWindow::showScoreboard() {
    if (!scoreboard_) {
        auto* dialog = new ScoreboardDialog(*this, studio_.bench);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &ScoreboardDialog::exportWanted, &files_, &FileCommands::exportScoreboard);
        scoreboard_ = dialog;
    }
    scoreboard_->show();
    scoreboard_->activateWindow();
}

void MainWindow::post(const ui::Message& message) {
    // What the person must read keeps the window open.
    closesAfterSaving_ = closesAfterSaving_ && message.severity == ui::Severity::Done;
    messages_->post(message);
}

void MainWindow::rememberLayout() {
    studio_.preferences.geometry = saveGeometry();
    studio_.preferences.panels = saveState();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    closesAfterSaving_ = studio_.saver.isBusy();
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
