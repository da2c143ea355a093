#pragma once

#include "app/desktop/session.h"
#include "app/desktop/window/actions.h"
#include "ui/controls/angle_control.h"
#include "ui/controls/center_control.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/fill_control.h"

#include <QCheckBox>

namespace turnstone::desktop {

/// The controls of the Rotate mode.
class TurnBar : public QWidget {
    Q_OBJECT

public:
    TurnBar(Session& session, const Actions& actions);

private:
    void connectControls();
    void connectActions();
    void showChoices();

    Workbench& bench_;
    Opener& opener_;
    const Actions& actions_;
    ui::AngleControl* angle_;
    ui::ChoiceBox<Canvas>* canvas_;
    ui::FillControl* fill_;
    ui::CenterControl* center_;
    QCheckBox* linear_;
    QCheckBox* threshold_;
};

} // namespace turnstone::desktop
