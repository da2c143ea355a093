#include "app/desktop/compare/panes_view.h"

#include "app/desktop/compare/advice_row.h"
#include "app/desktop/compare/inspector.h"
#include "app/desktop/compare/lessons_dialog.h"
#include "app/desktop/compare/scoreboard_panel.h"
#include "app/desktop/compare/turn_bar.h"
#include "app/desktop/diffusion/diffusion_bar.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QScrollArea>
#include <QScrollBar>

namespace turnstone::desktop {

PanesView::PanesView(Session& session, const Actions& actions, EditCommands& edits)
    : session_(session), viewBar_(new ViewBar(session, actions)),
      panes_(new PaneArea(session, actions, edits)) {
    docks_->setWindowFlags(Qt::Widget);
    docks_->setCentralWidget(panes_);
    addPanels(actions);
    docks_->restoreState(session.settings.panels);

    QWidget* adviceRow = new AdviceRow(session.bench, actions);
    QWidget* turnBar = new TurnBar(session.bench, edits);
    QWidget* diffusionBar = new DiffusionBar(session, actions);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(viewBar_);
    column->addWidget(docks_, 5);
    column->addWidget(adviceRow);
    column->addWidget(turnBar);
    column->addWidget(diffusionBar, 2);

    const auto showMode = [=, this] {
        const bool runs = session_.bench.options().mode == Mode::Diffusion;
        (runs ? turnBar : diffusionBar)->hide();
        (runs ? diffusionBar : turnBar)->show();
        adviceRow->setVisible(!runs);
        setFocusProxy(runs ? diffusionBar : turnBar);
        showPanels();
    };
    connect(&session.bench, &Workbench::changed, this, showMode);
    showMode();
    connect(viewBar_, &ViewBar::told, this, &PanesView::told);
    actions.on(Command::HowItWorks, [this] { showLessons(); });
}

void PanesView::addPanels(const Actions& actions) {
    auto* inspector = new Inspector(session_);
    connect(panes_, &PaneArea::pointedAt, inspector, &Inspector::pointAt);
    auto* scroller = new QScrollArea;
    scroller->setAccessibleName(actions[Command::Inspector].iconText());
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setMinimumWidth(inspector->minimumWidth() +
                              scroller->verticalScrollBar()->sizeHint().width());
    scroller->setWidget(inspector);
    auto* scoreboard = new ScoreboardPanel(session_);
    connect(scoreboard, &ScoreboardPanel::exportWanted, this, &PanesView::scoresToExport);

    const std::array docks{addPanel("inspector", scroller, actions[Command::Inspector]),
                           addPanel("scoreboard", scoreboard, actions[Command::Scoreboard])};
    // There is room for one at a time.
    for (const auto& pair : {docks, std::array{docks[1], docks[0]}}) {
        connect(
            pair[0]->toggleViewAction(), &QAction::toggled, pair[1],
            [other = pair[1]](bool isShown) { other->setHidden(isShown || other->isHidden()); });
    }
}

QDockWidget* PanesView::addPanel(const QString& name, QWidget* panel, QAction& action) {
    auto* dock = new QDockWidget(action.iconText());
    dock->setObjectName(name);
    dock->setWidget(panel);
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setAllowedAreas(Qt::LeftDockWidgetArea | Qt::RightDockWidgetArea);
    docks_->addDockWidget(Qt::RightDockWidgetArea, dock);
    dock->hide();
    connect(&action, &QAction::triggered, dock, [this, dock](bool isWanted) {
        dock->setVisible(isWanted);
        docks_->resizeDocks({dock}, {dock->sizeHint().width()}, Qt::Horizontal);
    });
    connect(dock->toggleViewAction(), &QAction::toggled, &action, &QAction::setChecked);
    return dock;
}

void PanesView::showPanels() {
    const bool runs = session_.bench.options().mode == Mode::Diffusion;
    if (runs && !putAway_) {
        putAway_ = docks_->saveState();
        for (QDockWidget* dock : docks_->findChildren<QDockWidget*>()) {
            dock->hide();
        }
    } else if (!runs && putAway_) {
        docks_->restoreState(std::exchange(putAway_, std::nullopt).value());
    }
}

void PanesView::showLessons() {
    if (!lessons_) {
        lessons_ = new LessonsDialog(*this, session_);
        lessons_->setAttribute(Qt::WA_DeleteOnClose);
    }
    lessons_->show();
    lessons_->activateWindow();
}

} // namespace turnstone::desktop
