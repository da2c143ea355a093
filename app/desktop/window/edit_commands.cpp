#include "app/desktop/window/edit_commands.h"

#include <QBoxLayout>

namespace turnstone::desktop {
namespace {

constexpr Angle nudge = Angle::fromDegrees(0.1);

constexpr std::array remappingCommands{
    std::pair(Command::TurnAnticlockwise, Orientation::QuarterTurnAnticlockwise),
    std::pair(Command::TurnClockwise, Orientation::QuarterTurnClockwise),
    std::pair(Command::FlipLeftRight, Orientation::FlipLeftRight),
    std::pair(Command::FlipTopBottom, Orientation::FlipTopBottom),
};

constexpr std::array toolCommands{
    std::pair(Command::PanTool, ToolChoice::Pan),
    std::pair(Command::TurnTool, ToolChoice::Turn),
    std::pair(Command::LevelTool, ToolChoice::Level),
};

} // namespace

EditCommands::EditCommands(Session& session, const Actions& actions)
    : session_(session), bench_(session.bench), actions_(actions) {
    connectTurns();
    connectPages();
    actions.on(Command::Undo, [this] { bench_.history().undo(); });
    actions.on(Command::Redo, [this] { bench_.history().redo(); });
    // Queued, since a history counts a step only once it has been made.
    connect(&bench_, &Workbench::changed, this, &EditCommands::showHistory, Qt::QueuedConnection);
    connect(&bench_, &Workbench::changed, this, &EditCommands::showState);
    connect(&session.straightener, &TaskRunner::busyChanged, this, &EditCommands::showState);
    showState();
    showHistory();
}

void EditCommands::connectTurns() {
    for (const auto& each : remappingCommands) {
        actions_.on(each.first, [this, each] {
            // Only a centre depends on the page's size, and other pages' sizes may not be known
            // yet.
            bench_.editSelected(actions_[each.first].iconText(), [&](PageEdit& edit) {
                edit = edit.followedBy(each.second, bench_.page()->info);
            });
        });
    }
    for (const auto& each : toolCommands) {
        actions_.on(each.first, [this, each] { bench_.set(&ViewOptions::tool, each.second); });
    }
    connect(&turn_, &ui::AngleTool::angleChosen, &bench_, &Workbench::setAngle);
    connect(&level_, &ui::AngleTool::angleChosen, &bench_, &Workbench::setAngle);
    const auto turnBy = [this](Angle more) {
        bench_.setAngle(ui::settable(bench_.recipe().request.angle + more));
    };
    actions_.on(Command::NudgeAnticlockwise, [turnBy] { turnBy(-nudge); });
    actions_.on(Command::NudgeClockwise, [turnBy] { turnBy(nudge); });
    actions_.on(Command::ResetAngle, [this] { bench_.setAngle({}); });
    actions_.on(Command::Straighten, [this] { session_.straightener.straighten(); });
}

// Previous and next are never disabled: their keys would then reach whatever has the focus.
void EditCommands::connectPages() {
    PageLoader& loader = session_.loader;
    actions_.on(Command::PreviousPage, [&loader] { loader.goTo(loader.row() - 1); });
    actions_.on(Command::NextPage, [&loader] { loader.goTo(loader.row() + 1); });
    actions_.on(Command::StraightenAll, [this] { session_.straightener.straightenAll(); });
    actions_.on(Command::NextDoubtful, [this] { session_.straightener.goToNextDoubtful(); });
    actions_.on(Command::SelectAll, [this] {
        const PageList& pages = bench_.pages();
        bench_.selection().select({pages.index(0), pages.index(pages.size() - 1)},
                                  QItemSelectionModel::Select);
    });
    const auto giveSelected = [this](Command command, const PageEdit& given) {
        bench_.editSelected(actions_[command].iconText(),
                            [given](PageEdit& edit) { edit = given; });
    };
    actions_.on(Command::ApplyToSelected,
                [this, giveSelected] { giveSelected(Command::ApplyToSelected, bench_.edit()); });
    actions_.on(Command::ResetSelected, [this, giveSelected] {
        giveSelected(Command::ResetSelected, bench_.document()->unedited());
    });
}

ui::AngleTool* EditCommands::chosenTool() {
    switch (bench_.options().tool) {
    case ToolChoice::Turn: return &turn_;
    case ToolChoice::Level: return &level_;
    case ToolChoice::Pan: break;
    }
    return nullptr;
}

QWidget* EditCommands::makeAngleRow(ui::AngleControl::Scale scale) const {
    auto* widget = new QWidget;
    auto* row = new QHBoxLayout(widget);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (const auto& [command, remapping] : remappingCommands) {
        row->addWidget(actions_.button(command));
    }
    auto* angle = new ui::AngleControl(scale);
    row->addSpacing(8);
    row->addWidget(angle, 1);
    row->addWidget(actions_.button(Command::ResetAngle));
    if (scale == ui::AngleControl::Scale::Fine) {
        row->addWidget(actions_.button(Command::LevelTool, Qt::ToolButtonTextBesideIcon));
    }
    row->addWidget(actions_.button(Command::Straighten, Qt::ToolButtonTextBesideIcon));
    widget->setFocusProxy(angle);

    connect(angle, &ui::AngleControl::angleChosen, &bench_, &Workbench::setAngle);
    connect(angle, &ui::AngleControl::dragBegan, &bench_, &Workbench::beginDrag);
    connect(angle, &ui::AngleControl::dragEnded, &bench_, &Workbench::endDrag);
    const auto show = [angle, &bench = bench_] { angle->setAngle(bench.recipe().request.angle); };
    connect(&bench_, &Workbench::changed, angle, show);
    show();
    return widget;
}

void EditCommands::showState() {
    using enum Command;
    const bool hasPage = bench_.page() != nullptr;
    for (const Command command : {TurnAnticlockwise, TurnClockwise, FlipLeftRight, FlipTopBottom,
                                  NudgeAnticlockwise, NudgeClockwise, ResetAngle, ResetSelected}) {
        actions_[command].setEnabled(hasPage);
    }
    for (const auto& [command, tool] : toolCommands) {
        actions_[command].setChecked(tool == bench_.options().tool);
    }
    const bool hasSeveral = bench_.pages().size() > 1;
    const bool isIdle = !session_.straightener.isBusy();
    actions_[Straighten].setEnabled(hasPage && isIdle);
    actions_[StraightenAll].setEnabled(hasSeveral && isIdle);
    actions_[SelectAll].setEnabled(hasSeveral);
    actions_[NextDoubtful].setEnabled(bench_.document() && bench_.pages().doubtfulCount() > 0);
    const QItemSelection selected = bench_.selection().selection();
    actions_[ApplyToSelected].setEnabled(hasPage &&
                                         (selected.size() > 1 || selected.value(0).height() > 1));
    turn_.setTurn(bench_.recipe().request.angle, bench_.center());
    level_.setTurn(bench_.recipe().request.angle, bench_.center());
}

void EditCommands::showHistory() {
    const QUndoStack& history = bench_.history();
    const auto show = [this](Command command, bool isPossible, const QString& step) {
        QAction& action = actions_[command];
        const QString plain = action.data().toString();
        action.setEnabled(isPossible);
        action.setText(isPossible ? tr("%1: %2").arg(plain, step) : plain);
    };
    show(Command::Undo, history.canUndo(), history.undoText());
    show(Command::Redo, history.canRedo(), history.redoText());
}

} // namespace turnstone::desktop
