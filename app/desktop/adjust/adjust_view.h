#pragma once

#include "app/desktop/adjust/adjust_pane.h"
#include "app/desktop/window/save_commands.h"

namespace turnstone::desktop {

/// The Adjust mode: the strip beside one large picture, and the controls below.
class AdjustView : public QWidget {
    Q_OBJECT

public:
    AdjustView(Session& session, const Actions& actions, EditCommands& edits,
               const SaveCommands& saves);

    [[nodiscard]] AdjustPane& pane() const { return *pane_; }

private:
    [[nodiscard]] QWidget* makePagesRow(Workbench& bench, const Actions& actions);

    AdjustPane* pane_;
};

} // namespace turnstone::desktop
