#pragma once

#include "app/desktop/session.h"
#include "ui/lessons/area_stage.h"
#include "ui/lessons/shear_stage.h"

#include <QDialog>
#include <QLabel>

namespace turnstone::desktop {

/// "How it works": shear beside area mapping, each at work on the open picture.
class LessonsDialog : public QDialog {
    Q_OBJECT

public:
    LessonsDialog(QWidget& parent, Session& session);

private:
    void follow();

    Session& session_;
    ui::ShearStage* shears_ = new ui::ShearStage;
    ui::AreaStage* area_ = new ui::AreaStage;
    QLabel* heading_;
    Scene scene_;
    std::optional<QPointF> spot_;
    JobQueue queue_;
};

} // namespace turnstone::desktop
