#pragma once

#include "app/desktop/compare/pane_area.h"
#include "app/desktop/compare/view_bar.h"

#include <QMainWindow>

namespace turnstone::desktop {

/// The Compare and Diffusion modes: two panes, the inspector beside them, and each mode's controls
/// below.
class PanesView : public QWidget {
    Q_OBJECT

public:
    PanesView(Session& session, const Actions& actions, EditCommands& edits);

    [[nodiscard]] PaneArea& panes() const { return *panes_; }
    /// The panes as they look now, with their labels.
    [[nodiscard]] QImage labelledImage() const { return panes_->labelledImage(viewBar_->legend()); }
    /// The inspector's place, for the settings.
    [[nodiscard]] QByteArray savePanels() const { return docks_->saveState(); }

signals:
    void told(const turnstone::ui::Message& message);

private:
    void addInspector(Session& session, QAction& action);

    ViewBar* viewBar_;
    PaneArea* panes_;
    /// Only the panes share their room with the inspector, so the rows keep the window's width.
    QMainWindow* docks_ = new QMainWindow;
};

} // namespace turnstone::desktop
