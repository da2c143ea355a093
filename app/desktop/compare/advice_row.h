#pragma once

#include "app/desktop/window/actions.h"
#include "app/desktop/workbench/workbench.h"

#include <QLabel>

namespace turnstone::desktop {

/// Says which method suits the picture, offers to show it, and leads to the reasons.
class AdviceRow : public QWidget {
    Q_OBJECT

public:
    AdviceRow(Workbench& bench, const Actions& actions);

private:
    void showAdvice();

    Workbench& bench_;
    const Actions& actions_;
    QLabel* advice_;
    QToolButton* offer_ = new QToolButton;
    std::optional<Method> offered_; ///< One that is advised, and in no pane.
};

} // namespace turnstone::desktop
