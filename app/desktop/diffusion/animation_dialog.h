#pragma once

#include "app/desktop/dialogs/form_dialog.h"
#include "app/desktop/jobs/job_queue.h"
#include "app/desktop/workbench/scene.h"
#include "app/operations/animation_size.h"
#include "ui/controls/choice_box.h"

#include <QCheckBox>
#include <QLabel>
#include <QSpinBox>

namespace turnstone::desktop {

/// Until the person sets a number, it chooses those that keep the file small enough to send.
class AnimationDialog : public FormDialog {
    Q_OBJECT

public:
    AnimationDialog(QWidget& parent, const Scene& scene);

    [[nodiscard]] QString suffix() const { return suffix_->value(); }
    [[nodiscard]] std::vector<PaneId> panes() const { return panes_->value(); }
    [[nodiscard]] app::AnimationOptions options(const std::filesystem::path& path) const;

private:
    /// The worker's own.
    struct Sizing {
        std::vector<PaneId> panes;
        std::optional<app::AnimationSizer> sizer;
    };

    QSpinBox* addNumber(const QString& label, int most);
    void setNumbers(const app::AnimationOptions& options);
    [[nodiscard]] app::AnimationOptions richest() const;
    void estimate();

    Scene scene_;
    ui::ChoiceBox<QString>* suffix_;
    ui::ChoiceBox<std::vector<PaneId>>* panes_;
    QSpinBox* size_;
    QSpinBox* rate_;
    QSpinBox* stride_;
    QCheckBox* captions_;
    QCheckBox* upright_;
    QLabel* estimate_;
    bool choosesNumbers_ = true;
    int requests_ = 0;
    std::shared_ptr<Sizing> sizing_ = std::make_shared<Sizing>();
    JobQueue queue_;
};

} // namespace turnstone::desktop
