#pragma once

#include "app/desktop/window/edit_commands.h"
#include "ui/controls/center_control.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/fill_control.h"

#include <QCheckBox>

namespace turnstone::desktop {

/// The controls of the Compare mode.
class TurnBar : public QWidget {
    Q_OBJECT

public:
    TurnBar(Workbench& bench, const EditCommands& edits);

private:
    void connectControls();
    void showChoices();

    Workbench& bench_;
    ui::ChoiceBox<Canvas>* canvas_;
    ui::FillControl* fill_;
    ui::CenterControl* center_;
    QCheckBox* linear_;
    QCheckBox* threshold_;
};

} // namespace turnstone::desktop
