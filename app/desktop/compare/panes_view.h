#pragma once

#include "app/desktop/compare/pane_area.h"
#include "app/desktop/compare/view_bar.h"

#include <QMainWindow>
#include <QPointer>

namespace turnstone::desktop {

/// The Compare and Diffusion modes: the panes, Compare's panels beside them, and each mode's
/// controls below.
class PanesView : public QWidget {
    Q_OBJECT

public:
    PanesView(Session& session, const Actions& actions, EditCommands& edits);

    [[nodiscard]] PaneArea& panes() const { return *panes_; }
    /// The panes as they look now, with their labels.
    [[nodiscard]] QImage labelledImage() const { return panes_->labelledImage(viewBar_->legend()); }
    /// The panels' places, for the settings.
    [[nodiscard]] QByteArray savePanels() const { return putAway_.value_or(docks_->saveState()); }

signals:
    void told(const turnstone::ui::Message& message);
    void scoresToExport(const QByteArray& csv);

private:
    void addPanels(const Actions& actions);
    QDockWidget* addPanel(const QString& name, QWidget* panel, QAction& action);
    void showPanels();
    void showLessons();

    Session& session_;
    ViewBar* viewBar_;
    PaneArea* panes_;
    /// Only the panes share their room with the panels, so the rows keep the window's width.
    QMainWindow* docks_ = new QMainWindow;
    std::optional<QByteArray> putAway_; ///< The panels' places, during the Diffusion mode.
    QPointer<QWidget> lessons_;
};

} // namespace turnstone::desktop
