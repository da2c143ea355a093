#pragma once

#include "app/desktop/compare/pane_content.h"
#include "app/desktop/session.h"
#include "app/desktop/window/actions.h"
#include "ui/canvas/pane.h"
#include "ui/controls/pane_header.h"
#include "ui/tools/loupe_tool.h"

namespace turnstone::desktop {

/// One pane, with its method above and its figures below. Whoever lays those out owns them.
class PaneColumn : public QObject {
    Q_OBJECT

public:
    PaneColumn(PaneId id, Session& session, const Actions& actions);

    [[nodiscard]] ui::PaneHeader& header() const { return *header_; }
    [[nodiscard]] ui::Pane& pane() const { return *pane_; }
    [[nodiscard]] QWidget& footer() const { return *footer_; }
    /// What the footer says.
    [[nodiscard]] QString figures() const;

    /// They come before the loupe.
    void setTools(std::vector<ui::Tool*> tools);
    void showChoices();
    void showPicture(Showing showing, const QString& badge);
    void showFigures();

private:
    void connectHeader();
    void makeFooter(const Actions& actions);
    void click(QPointF source);
    void moveLoupeTo(QPointF source);
    void offerTools();

    PaneId id_;
    Session& session_;
    ui::PaneHeader* header_;
    ui::Pane* pane_;
    QWidget* footer_ = new QWidget;
    ui::ElidedLabel* figures_ = new ui::ElidedLabel;
    QLabel* story_ = ui::bold(ui::wrappedLabel()); ///< In a run, it takes the figures' place.
    QToolButton* use_ = new QToolButton;           ///< Makes its method the one that is saved.
    ui::LoupeTool loupe_;
    std::vector<ui::Tool*> tools_;
};

} // namespace turnstone::desktop
