#include "app/desktop/window/main_window.h"

#include "app/desktop/adjust/adjust_view.h"
#include "app/desktop/compare/panes_view.h"
#include "app/desktop/dialogs/help_dialogs.h"
#include "app/desktop/diffusion/presentation.h"
#include "app/desktop/window/appearance.h"
#include "app/desktop/window/status_bar.h"
#include "app/desktop/window/tool_bar.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QScreen>
#include <QShortcut>

namespace turnstone::desktop {
namespace {

constexpr QMargins usualMargins(6, 4, 6, 0);

constexpr std::array modeCommands{std::pair(Command::AdjustMode, Mode::Adjust),
                                  std::pair(Command::CompareMode, Mode::Compare),
                                  std::pair(Command::DiffusionMode, Mode::Diffusion)};

} // namespace

MainWindow::MainWindow(Session& session)
    : session_(session), actions_(*menuBar()), files_(session, actions_, *this),
      saves_(session, actions_, *this), edits_(session, actions_) {
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    addToolBar(new ToolBar(session, actions_));
    addCentralWidget();
    addAppearanceMenus();
    connectModes();
    connectMessages();
    connectView();
    actions_.on(Command::Quit, [this] { close(); });
    connect(panes_, &PanesView::scoresToExport, &files_, &FileCommands::exportScoreboard);
    actions_.on(Command::Shortcuts, [this] { HelpDialogs::showShortcuts(*this, *menuBar()); });
    actions_.on(Command::About, [this] { HelpDialogs::showAbout(*this); });
    actions_.on(Command::ExportView, [this] { files_.exportView(panes_->labelledImage()); });
    connect(&session.saver, &TaskRunner::busyChanged, this, [this] {
        if (!session_.saver.isBusy() && std::exchange(closesAfterSaving_, false)) {
            close();
        }
    });
    connect(&session.bench, &Workbench::changed, this, &MainWindow::showState);
    showState();

    if (!restoreGeometry(session.settings.geometry)) {
        resize(QSize(1400, 900).boundedTo(screen()->availableSize() - QSize(16, 48)));
    }
}

void MainWindow::addCentralWidget() {
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins(usualMargins);
    column->addWidget(adjust_ = new AdjustView(session_, actions_, edits_, saves_));
    column->addWidget(panes_ = new PanesView(session_, actions_, edits_));
    column->addWidget(presentation_ = new Presentation(session_));
    messages_ = new ui::MessageBar(*centralWidget());

    auto* status = new StatusBar(session_);
    setStatusBar(status);
    connect(&panes_->panes(), &PaneArea::pointedAt, status, &StatusBar::pointAt);
    connect(&adjust_->pane(), &ui::Pane::pointedAt, status, &StatusBar::pointAt);
    new QShortcut(Qt::Key_Escape, this, this, [this, status] {
        messages_->isVisible() ? messages_->hide() : status->cancelJob();
    });
}

void MainWindow::connectModes() {
    for (const auto& each : modeCommands) {
        actions_.on(each.first, [this, mode = each.second] {
            session_.bench.set(&ViewOptions::mode, mode);
            // A run that has begun is found as it was left.
            if (mode == Mode::Diffusion && session_.bench.step() == 0) {
                session_.player.play();
            }
        });
    }
    actions_.on(Command::Present, [this] {
        // An audience is not shown the end first.
        session_.player.goTo(session_.bench.step() % session_.bench.run().lastStep());
        session_.bench.adjust([](ViewOptions& options) {
            options.mode = Mode::Diffusion;
            options.isPresenting = true;
        });
    });
}

void MainWindow::connectMessages() {
    for (const TaskRunner* runner : session_.runners()) {
        connect(runner, &TaskRunner::told, this, &MainWindow::post);
        connect(runner, &TaskRunner::busyChanged, messages_, &ui::MessageBar::review);
    }
    connect(&session_.loader, &PageLoader::told, this, &MainWindow::post);
    connect(&files_, &FileCommands::told, this, &MainWindow::post);
    connect(&saves_, &SaveCommands::told, this, &MainWindow::post);
    connect(panes_, &PanesView::told, this, &MainWindow::post);
    // No message outlasts the files that it was about.
    connect(&session_.bench.pages(), &PageList::modelReset, messages_, &QWidget::hide);
}

void MainWindow::showState() {
    Workbench& bench = session_.bench;
    // Qt takes "[*]" for the place of a mark, unless it is doubled.
    const DocumentPtr& document = bench.document();
    setWindowTitle((document ? QString(document->name()).replace("[*]", "[*][*]") : QString()) +
                   "[*]");
    setWindowModified(!bench.pages().modified().empty());
    messages_->review();

    const Mode mode = bench.options().mode;
    const bool presents = bench.options().isPresenting;
    const bool presented = !geometryBeforePresenting_.isEmpty();
    if (std::exchange(shownMode_, mode) == mode && presents == presented) {
        return;
    }
    actions_.showMode(mode);
    actions_[std::ranges::find(modeCommands, mode, &std::pair<Command, Mode>::second)->first]
        .setChecked(true);
    const bool adjusts = mode == Mode::Adjust;
    const std::array<QWidget*, 3> views{adjust_, panes_, presentation_};
    QWidget* wanted = views.at(adjusts ? 0 : presents ? 2 : 1);
    for (QWidget* view : views) {
        if (view != wanted) {
            view->hide();
        }
    }
    if (presents != presented) {
        presents ? enterFullScreen() : leaveFullScreen();
    }
    wanted->show();
    wanted->setFocus();
    messages_->lieOver(adjusts    ? adjust_->pane()
                       : presents ? static_cast<QWidget&>(*presentation_)
                                  : panes_->panes().pane(PaneId::A));
}

std::array<QWidget*, 3> MainWindow::bars() const {
    return {menuBar(), findChild<ToolBar*>(), statusBar()};
}

void MainWindow::enterFullScreen() {
    geometryBeforePresenting_ = saveGeometry();
    std::ranges::for_each(bars(), &QWidget::hide);
    messages_->hide();
    centralWidget()->layout()->setContentsMargins({});
    setWindowState(windowState() | Qt::WindowFullScreen);
}

void MainWindow::leaveFullScreen() {
    geometryBeforePresenting_.clear();
    setWindowState(windowState() & ~Qt::WindowFullScreen);
    centralWidget()->layout()->setContentsMargins(usualMargins);
    std::ranges::for_each(bars(), &QWidget::show);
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

void MainWindow::post(ui::Message message) {
    // Only a failure keeps the window open, since the work would be lost.
    closesAfterSaving_ = closesAfterSaving_ && message.severity != ui::Severity::Failure;
    if (!message.isTrue) {
        // Unless it says otherwise, it is about the page as it stands.
        message.isTrue = [&bench = session_.bench,
                          document = std::weak_ptr(session_.bench.document()),
                          index = session_.bench.current().index, edit = session_.bench.edit()] {
            return bench.current() == PageRef{document.lock(), index} && bench.edit() == edit;
        };
    }
    messages_->post(std::move(message));
}

void MainWindow::rememberLayout() {
    session_.settings.geometry =
        geometryBeforePresenting_.isEmpty() ? saveGeometry() : geometryBeforePresenting_;
    session_.settings.panels = panes_->savePanels();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (session_.saver.isBusy()) {
        closesAfterSaving_ = true;
        messages_->post({ui::Severity::Notice,
                         tr("Turnstone will close when the file has been saved."),
                         {},
                         {},
                         [this] { return closesAfterSaving_; }});
        return event->ignore();
    }
    event->setAccepted(std::exchange(mayClose_, false) ||
                       session_.bench.pages().modified().empty());
    if (!event->isAccepted()) {
        saves_.guard([this] {
            mayClose_ = true;
            QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
        });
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
