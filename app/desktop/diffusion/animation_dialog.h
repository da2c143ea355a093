#pragma once

#include "app/desktop/dialogs/form_dialog.h"
#include "app/desktop/workbench/scene.h"
#include "ui/controls/choice_box.h"

#include <QCheckBox>
#include <QSpinBox>

namespace turnstone::desktop {

class AnimationDialog : public FormDialog {
    Q_OBJECT

public:
    AnimationDialog(QWidget& parent, const Scene& scene);

    [[nodiscard]] QString suffix() const { return suffix_->value(); }
    [[nodiscard]] std::vector<Side> sides() const { return sides_->value(); }
    [[nodiscard]] app::AnimationOptions options(const std::filesystem::path& path) const;

private:
    QSpinBox* addNumber(const QString& label, int value, int most);

    ui::ChoiceBox<QString>* suffix_;
    ui::ChoiceBox<std::vector<Side>>* sides_;
    QSpinBox* size_;
    QSpinBox* rate_;
    QSpinBox* stride_;
    QCheckBox* captions_;
    QCheckBox* upright_;
};

} // namespace turnstone::desktop
