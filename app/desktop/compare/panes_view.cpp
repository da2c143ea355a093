#include "app/desktop/compare/panes_view.h"

#include "app/desktop/compare/inspector.h"
#include "app/desktop/compare/turn_bar.h"
#include "app/desktop/diffusion/diffusion_bar.h"

#include <QDockWidget>
#include <QScrollArea>
#include <QScrollBar>

namespace turnstone::desktop {

PanesView::PanesView(Session& session, const Actions& actions, EditCommands& edits)
    : viewBar_(new ViewBar(session, actions)), panes_(new PaneArea(session, actions, edits)) {
    docks_->setWindowFlags(Qt::Widget);
    docks_->setCentralWidget(panes_);
    addInspector(session, actions[Command::Inspector]);
    docks_->restoreState(session.settings.panels);

    QWidget* turnBar = new TurnBar(session.bench, edits);
    QWidget* diffusionBar = new DiffusionBar(session, actions);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(viewBar_);
    column->addWidget(docks_, 1);
    column->addWidget(turnBar);
    column->addWidget(diffusionBar);

    const auto showMode = [this, &bench = session.bench, turnBar, diffusionBar] {
        const bool runs = bench.options().mode == Mode::Diffusion;
        (runs ? turnBar : diffusionBar)->hide();
        (runs ? diffusionBar : turnBar)->show();
        setFocusProxy(runs ? diffusionBar : turnBar);
    };
    connect(&session.bench, &Workbench::changed, this, showMode);
    showMode();
    connect(viewBar_, &ViewBar::told, this, &PanesView::told);
}

void PanesView::addInspector(Session& session, QAction& action) {
    auto* inspector = new Inspector(session);
    auto* scroller = new QScrollArea;
    scroller->setAccessibleName(action.iconText());
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setMinimumWidth(inspector->minimumWidth() +
                              scroller->verticalScrollBar()->sizeHint().width());
    scroller->setWidget(inspector);
    auto* dock = new QDockWidget(action.iconText());
    dock->setObjectName("inspector");
    dock->setWidget(scroller);
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setAllowedAreas(Qt::LeftDockWidgetArea | Qt::RightDockWidgetArea);
    docks_->addDockWidget(Qt::RightDockWidgetArea, dock);
    dock->hide();
    connect(&action, &QAction::triggered, dock, &QWidget::setVisible);
    connect(dock->toggleViewAction(), &QAction::toggled, &action, &QAction::setChecked);
    connect(panes_, &PaneArea::pointedAt, inspector, &Inspector::pointAt);
}

} // namespace turnstone::desktop
