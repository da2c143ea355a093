#pragma once

#include "app/desktop/session.h"
#include "app/desktop/window/actions.h"

#include <QSpinBox>
#include <QToolBar>

namespace turnstone::desktop {

class ToolBar : public QToolBar {
    Q_OBJECT

public:
    ToolBar(Session& session, const Actions& actions);

private:
    void addPageChooser();
    void showPage();

    Session& session_;
    QSpinBox* page_ = new QSpinBox;
    QAction* pageSlot_ = nullptr;
};

} // namespace turnstone::desktop
