#pragma once

#include "app/desktop/window/edit_commands.h"
#include "ui/canvas/pane.h"
#include "ui/controls/pane_header.h"

class QGridLayout;

namespace turnstone::desktop {

/// The two panes, with their methods above and their figures below.
class PaneArea : public QWidget {
    Q_OBJECT

public:
    PaneArea(Session& session, const Actions& actions, EditCommands& edits);

    [[nodiscard]] ui::Pane& pane(Side side) const { return *columns_[side].pane; }

    /// The panes as they look now, with what they show written around them.
    [[nodiscard]] QImage labelledImage(const QPixmap& legend);

signals:
    void pointedAt(std::optional<QPointF> source);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Column {
        ui::PaneHeader* header = nullptr;
        ui::Pane* pane = nullptr;
        ui::ElidedLabel* figures = nullptr;
        QToolButton* use = nullptr; ///< Makes its method the one that is saved.
    };

    void makeColumn(Side side, const Actions& actions);
    void connectPane(Side side);
    void moveCenterTo(QPointF place);
    void trace(Side side, QPointF source);
    void reportSize();

    void showChoices();
    void showTools();
    void showPictures();
    void showFigures();
    [[nodiscard]] ui::PaneContent contentOf(Side side) const;
    [[nodiscard]] ui::Marks marksOf(Side side) const;

    Session& session_;
    EditCommands& edits_;
    ui::CenterTool centerTool_;
    QGridLayout* grid_;
    PerSide<Column> columns_;
    bool isOnePane_ = false;
    QTimer patience_; ///< Runs out if a picture is slow to come.
    bool isWaiting_ = false;
};

} // namespace turnstone::desktop
