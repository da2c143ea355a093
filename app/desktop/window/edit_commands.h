#pragma once

#include "app/desktop/session.h"
#include "app/desktop/window/actions.h"
#include "ui/controls/angle_control.h"
#include "ui/tools/angle_tools.h"

namespace turnstone::desktop {

/// The commands, tools and controls that change a page, as the Adjust and Compare modes share them.
class EditCommands : public QObject {
    Q_OBJECT

public:
    EditCommands(Session& session, const Actions& actions);

    /// Null if a drag is to move the view.
    [[nodiscard]] ui::AngleTool* chosenTool();
    /// A row of the quarter turns and flips, the angle, and Straighten. The angle has its focus.
    [[nodiscard]] QWidget* makeAngleRow(ui::AngleControl::Scale scale) const;

private:
    void connectTurns();
    void connectPages();
    void showState();
    void showHistory();

    Session& session_;
    Workbench& bench_;
    const Actions& actions_;
    ui::TurnTool turn_;
    ui::LevelTool level_;
};

} // namespace turnstone::desktop
