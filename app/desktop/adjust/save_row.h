#pragma once

#include "app/desktop/window/save_commands.h"
#include "ui/controls/labels.h"

namespace turnstone::desktop {

/// The buttons that save, beside a line that says what Save would do.
class SaveRow : public QWidget {
    Q_OBJECT

public:
    SaveRow(Workbench& bench, const Actions& actions, const SaveCommands& commands);

private:
    void follow();
    void plan();

    Workbench& bench_;
    const SaveCommands& commands_;
    ui::ElidedLabel* line_ = new ui::ElidedLabel;
    QList<QWidget*> forSeveral_;
    QTimer rest_;
    JobQueue planner_;
};

} // namespace turnstone::desktop
