#pragma once

#include "app/desktop/session.h"
#include "app/desktop/window/actions.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/fill_control.h"

#include <QCheckBox>

namespace turnstone::desktop {

/// The crop, the method and the fill. Each choice goes to all the selected pages.
class OptionsRow : public QWidget {
    Q_OBJECT

public:
    OptionsRow(Workbench& bench, const Actions& actions);

private:
    void fillBoxes();
    void connectCrop();
    void editCrop(const std::function<void(CropFrame&)>& change);
    void swapSides();
    void showChoices();

    Workbench& bench_;
    const Actions& actions_;
    ui::ChoiceBox<std::optional<double>>* ratio_ = new ui::ChoiceBox<std::optional<double>>;
    QCheckBox* inside_;
    ui::ChoiceBox<std::optional<Method>>* method_ = new ui::ChoiceBox<std::optional<Method>>;
    ui::ChoiceBox<Canvas>* canvas_ = new ui::ChoiceBox<Canvas>;
    ui::FillControl* fill_ = new ui::FillControl;
    QCheckBox* threshold_;
    QWidget* cropping_ = new QWidget;
    QWidget* notCropping_ = new QWidget;
};

} // namespace turnstone::desktop
