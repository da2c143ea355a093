#include "app/desktop/window/tool_bar.h"

namespace turnstone::desktop {

ToolBar::ToolBar(Session& session, const Actions& actions)
    : QToolBar(tr("Tools")), session_(session) {
    using enum Command;
    using Group = std::initializer_list<Command>;
    setObjectName("tools");
    setMovable(false);
    setIconSize({20, 20});
    toggleViewAction()->setVisible(false);
    const auto add = [&](Group group, Qt::ToolButtonStyle style) {
        for (const Command command : group) {
            addAction(&actions[command]);
            qobject_cast<QToolButton*>(widgetForAction(&actions[command]))
                ->setToolButtonStyle(style);
        }
    };

    add({AdjustMode, CompareMode, DiffusionMode}, Qt::ToolButtonTextBesideIcon);
    for (const Group group : {Group{Open, Undo, Redo}, Group{ZoomOut, ZoomIn, Fit, ActualSize},
                              Group{PanTool, TurnTool, LevelTool, Grid}}) {
        addSeparator();
        add(group, Qt::ToolButtonIconOnly);
    }
    addPageChooser();
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(gap);
    add({AddPane, Loupe, Inspector}, Qt::ToolButtonTextBesideIcon);
}

void ToolBar::addPageChooser() {
    page_->setObjectName("page");
    page_->setAccessibleName(tr("Page"));
    page_->setToolTip(tr("Page"));
    page_->setKeyboardTracking(false);
    pageSlot_ = addWidget(page_);
    connect(page_, &QSpinBox::valueChanged, this,
            [this](int number) { session_.loader.goTo(number - 1); });
    connect(&session_.loader, &PageLoader::rowChanged, this, &ToolBar::showPage);
    connect(&session_.bench.pages(), &PageList::rowsInserted, this, &ToolBar::showPage);
    connect(&session_.bench.pages(), &PageList::rowsRemoved, this, &ToolBar::showPage);
    showPage();
}

void ToolBar::showPage() {
    const int count = session_.bench.pages().size();
    const QSignalBlocker quiet(page_);
    page_->setRange(1, count);
    page_->setSuffix(QString(" / %1").arg(count));
    page_->setValue(session_.loader.row() + 1);
    pageSlot_->setVisible(count > 1);
}

} // namespace turnstone::desktop
