#include "app/desktop/adjust/adjust_view.h"

#include "app/desktop/adjust/options_row.h"
#include "app/desktop/adjust/page_strip.h"
#include "app/desktop/adjust/save_row.h"
#include "app/desktop/window/held_action.h"

#include <QBoxLayout>

namespace turnstone::desktop {

AdjustView::AdjustView(Session& session, const Actions& actions, EditCommands& edits,
                       const SaveCommands& saves)
    : pane_(new AdjustPane(session, edits)) {
    Workbench& bench = session.bench;
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    QWidget* pagesRow = makePagesRow(bench, actions);
    column->addWidget(pagesRow);
    auto* middle = new QHBoxLayout;
    column->addLayout(middle, 1);
    auto* strip = new PageStrip(session);
    middle->addWidget(strip);
    middle->addWidget(pane_, 1);

    auto* turning = new QHBoxLayout;
    column->addLayout(turning);
    QWidget* angleRow = edits.makeAngleRow(ui::AngleControl::Scale::Fine);
    turning->addWidget(angleRow, 1);
    auto* original = new QToolButton;
    original->setAutoRaise(true);
    new HeldAction(actions[Command::ShowOriginal], *original, bench.setter(&ViewOptions::flicker));
    turning->addWidget(original);
    column->addWidget(new OptionsRow(bench, actions));
    column->addWidget(new SaveRow(bench, actions, saves));
    setFocusProxy(angleRow);

    const auto show = [&bench, &actions, pagesRow, strip] {
        pagesRow->setVisible(bench.pages().size() > 1);
        strip->setVisible(bench.pages().size() > 1);
        actions[Command::ShowOriginal].setChecked(bench.options().flicker);
    };
    connect(&bench, &Workbench::changed, this, show);
    show();
}

QWidget* AdjustView::makePagesRow(Workbench& bench, const Actions& actions) {
    using enum Command;
    auto* widget = new QWidget;
    auto* row = new QHBoxLayout(widget);
    row->setContentsMargins({});
    for (const Command command :
         {StraightenAll, NextDoubtful, SelectAll, ApplyToSelected, ResetSelected}) {
        QToolButton* button = actions.button(command, Qt::ToolButtonTextOnly);
        button->setAutoRaise(false);
        row->addWidget(button);
    }
    auto* counts = new ui::ElidedLabel;
    counts->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    row->addWidget(counts, 1);
    const auto count = [&bench, counts] {
        QStringList parts;
        if (const int doubtful = bench.pages().doubtfulCount(); doubtful > 0) {
            parts << tr("%1 doubtful").arg(doubtful);
        }
        if (const auto selected = bench.selection().selection().indexes().size(); selected > 1) {
            parts << tr("%1 selected").arg(selected);
        }
        counts->setLine(parts.join(" · "));
    };
    connect(&bench, &Workbench::changed, this, count);
    count();
    return widget;
}

} // namespace turnstone::desktop
