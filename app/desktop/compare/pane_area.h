#pragma once

#include "app/desktop/session.h"
#include "app/desktop/window/actions.h"
#include "ui/canvas/pane.h"
#include "ui/controls/pane_header.h"

class QGridLayout;

namespace turnstone::desktop {

/// The two panes, with their methods above and their figures below.
class PaneArea : public QWidget {
    Q_OBJECT

public:
    PaneArea(Session& session, const Actions& actions);

    [[nodiscard]] ui::Pane& pane(Side side) const { return *columns_[side].pane; }

    /// The panes as they look now, with what they show written around them.
    [[nodiscard]] QImage labelledImage(const QPixmap& legend);

signals:
    void pointedAt(std::optional<QPointF> source);

private:
    struct Column {
        ui::PaneHeader* header = nullptr;
        ui::Pane* pane = nullptr;
        ui::ElidedLabel* figures = nullptr;
    };

    void makeColumn(Side side, const Actions& actions);
    void connectPane(Side side);
    void trace(Side side, QPointF source);
    void reportSize();

    void showChoices();
    void showPictures();
    void showFigures();
    [[nodiscard]] ui::PaneContent contentOf(Side side) const;
    [[nodiscard]] ui::Marks marksOf(Side side) const;

    Session& session_;
    QGridLayout* grid_;
    PerSide<Column> columns_;
    bool isOnePane_ = false;
    QTimer patience_; ///< Runs out if a picture is slow to come.
    bool isWaiting_ = false;
};

} // namespace turnstone::desktop
