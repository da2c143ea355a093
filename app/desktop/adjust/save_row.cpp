#include "app/desktop/adjust/save_row.h"

#include "app/text/wording.h"

#include <QBoxLayout>

namespace turnstone::desktop {

SaveRow::SaveRow(Workbench& bench, const Actions& actions, const SaveCommands& commands)
    : bench_(bench), commands_(commands) {
    using enum Command;
    line_->setObjectName("savePlan");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(line_, 1);
    for (const Command command : {Save, SaveAs, SaveAll, SaveAllToFolder}) {
        QToolButton* button = actions.button(command, Qt::ToolButtonTextOnly);
        button->setAutoRaise(false);
        row->addWidget(button);
        if (command == SaveAll || command == SaveAllToFolder) {
            forSeveral_ << button;
        }
    }
    constexpr std::chrono::milliseconds restBeforePlanning(120);
    rest_.setSingleShot(true);
    rest_.setInterval(restBeforePlanning);
    connect(&rest_, &QTimer::timeout, this, &SaveRow::plan);
    connect(&bench, &Workbench::changed, this, &SaveRow::follow);
    follow();
}

void SaveRow::follow() {
    for (QWidget* button : forSeveral_) {
        button->setVisible(bench_.pages().documents().size() > 1);
    }
    planner_.abandon();
    line_->setEnabled(false); // Greyed, while it may be out of date.
    rest_.start();
}

void SaveRow::plan() {
    const auto show = [this](const QStringList& lines) {
        line_->setLine(lines.join(' '));
        line_->setToolTip(ui::plainToolTip(lines.join('\n')));
        line_->setEnabled(true);
    };
    if (!bench_.page() || bench_.options().mode != Mode::Adjust) {
        return show({});
    }
    if (const Document& document = *bench_.document();
        !document.isModified() && !document.path().empty()) {
        return show({SaveCommands::nothingToSave(document)});
    }
    planner_.submit(
        [show, job = commands_.usualJob()](const Execution& execution) {
            const SaveSummary summary = planJob(job, execution);
            return [show, lines = summary.losses + QStringList(summary.prediction()) +
                                  summary.notices()] { show(lines); };
        },
        [show](const std::exception_ptr& failure) {
            show({tr("This cannot be saved: %1.").arg(app::causeOf(failure))});
        });
}

} // namespace turnstone::desktop
