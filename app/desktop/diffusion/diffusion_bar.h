#pragma once

#include "app/desktop/session.h"
#include "app/desktop/window/actions.h"
#include "ui/controls/angle_control.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/labels.h"
#include "ui/controls/timeline.h"
#include "ui/plots/line_plot.h"

#include <QCheckBox>
#include <QSpinBox>

namespace turnstone::desktop {

/// The plots and controls of the Diffusion mode.
class DiffusionBar : public QWidget {
    Q_OBJECT

public:
    DiffusionBar(Session& session, const Actions& actions);

private:
    void addTransport(QBoxLayout& row);
    void addPresets();
    void addSettings(QBoxLayout& row);
    void connectActions();
    void showChoices();
    void showPlots();

    Session& session_;
    const Actions& actions_;
    ui::LinePlot* errors_;
    ui::LinePlot* distances_;
    ui::Timeline* timeline_ = new ui::Timeline;
    ui::ElidedLabel* position_ = new ui::ElidedLabel;
    ui::ChoiceBox<int>* speed_ = new ui::ChoiceBox<int>;
    ui::ChoiceBox<RunSettings>* preset_ = new ui::ChoiceBox<RunSettings>;
    ui::AngleBox* angle_ = new ui::AngleBox;
    QSpinBox* steps_ = new QSpinBox;
    QCheckBox* unwind_ = new QCheckBox;
    ui::ChoiceBox<Canvas>* canvas_ = new ui::ChoiceBox<Canvas>;
    std::pair<RunSettings, int> shown_; ///< With the speed.
};

} // namespace turnstone::desktop
