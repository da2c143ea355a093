#include "app/desktop/window/tool_bar.h"

namespace turnstone::desktop {

ToolBar::ToolBar(Session& session, const Actions& actions)
    : QToolBar(tr("Tools")), session_(session), actions_(actions) {
    using enum Command;
    setObjectName("tools");
    setMovable(false);
    setIconSize({20, 20});
    toggleViewAction()->setVisible(false);
    const auto addNamed = [&](std::initializer_list<Command> commands) {
        for (const Command command : commands) {
            QToolButton* button = actions.button(command, Qt::ToolButtonTextBesideIcon);
            button->setIconSize(iconSize());
            addWidget(button);
        }
    };

    addNamed({CompareMode, DiffusionMode});
    using Group = std::initializer_list<Command>;
    for (const Group group :
         {Group{Open, Undo, Redo},
          Group{TurnAnticlockwise, TurnClockwise, FlipLeftRight, FlipTopBottom},
          Group{PanTool, TurnTool, LevelTool, Grid}, Group{ZoomOut, ZoomIn, Fit, ActualSize}}) {
        addSeparator();
        for (const Command command : group) {
            addAction(&actions[command]);
        }
    }
    addPageChooser();
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(gap);
    addNamed({Scoreboard, Inspector});
}

void ToolBar::addPageChooser() {
    page_->setObjectName("page");
    page_->setAccessibleName(tr("Page"));
    page_->setPrefix(tr("Page") + ' ');
    page_->setKeyboardTracking(false);
    pageSlot_ = addWidget(page_);
    connect(page_, &QSpinBox::valueChanged, this,
            [this](int number) { session_.opener.turnToPage(number - 1); });
    actions_.on(Command::PreviousPage, [this] { page_->stepDown(); });
    actions_.on(Command::NextPage, [this] { page_->stepUp(); });
    // After a failure too, when the old page is still there.
    connect(&session_.opener, &TaskRunner::busyChanged, this, &ToolBar::showPage);
    showPage();
}

void ToolBar::showPage() {
    if (session_.opener.isBusy() && pageSlot_->isVisible() && page_->maximum() > 1) {
        return;
    }
    const LoadedPagePtr& page = session_.bench.page();
    const int count = page ? page->source->pageCount() : 1;
    const QSignalBlocker quiet(page_);
    page_->setRange(1, count);
    page_->setSuffix(QString(" / %1").arg(count));
    page_->setValue(page ? page->index + 1 : 1);
    pageSlot_->setVisible(count > 1);
}

} // namespace turnstone::desktop
