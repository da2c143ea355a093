#pragma once

#include "app/desktop/compare/pane_column.h"
#include "app/desktop/window/edit_commands.h"

class QGridLayout;

namespace turnstone::desktop {

/// Lays out two to four panes, and keeps them in step.
class PaneArea : public QWidget {
    Q_OBJECT

public:
    PaneArea(Session& session, const Actions& actions, EditCommands& edits);

    [[nodiscard]] ui::Pane& pane(PaneId id) const { return columns_[id]->pane(); }

    /// The panes as they look now, with what they show written around them.
    [[nodiscard]] QImage labelledImage(const QPixmap& legend);

signals:
    void pointedAt(std::optional<QPointF> source);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Arrangement {
        int count = 0;
        bool isOnePicture = false; ///< Two panes' wipe, overlay or flicker takes the room of both.

        bool operator==(const Arrangement&) const = default;
    };

    void arrange(Arrangement arrangement);
    void connectTimers();
    void moveCenterTo(QPointF place);
    void reportSize();
    [[nodiscard]] std::span<const PaneId> open() const { return session_.bench.methods().panes(); }

    void showChoices();
    void showTools();
    void showPictures();
    void showFigures();

    Session& session_;
    EditCommands& edits_;
    ui::CenterTool centerTool_;
    QGridLayout* grid_;
    PerPane<std::unique_ptr<PaneColumn>> columns_;
    Arrangement arrangement_;
    QTimer patience_; ///< Runs out if a picture is slow to come.
    bool isWaiting_ = false;
    QTimer flicker_;
    Showing showing_ = Showing::Own;
};

} // namespace turnstone::desktop
