#pragma once

#include "app/desktop/compare/scoreboard.h"
#include "app/desktop/session.h"
#include "ui/controls/pane_header.h"

#include <QPushButton>
#include <QTreeWidget>

namespace turnstone::desktop {

/// Every method, ranked on the workbench's image and angle. It follows them while it is shown.
class ScoreboardPanel : public QWidget {
    Q_OBJECT

public:
    explicit ScoreboardPanel(Session& session);

    /// In the order of `methods()`. Empty while they are being found.
    [[nodiscard]] const std::vector<ScoreRow>& rows() const { return rows_; }
    [[nodiscard]] QSize sizeHint() const override;

signals:
    void exportWanted(const QByteArray& csv);

protected:
    void showEvent(QShowEvent* /*event*/) override { follow(); }

private:
    void setUpTable();
    [[nodiscard]] QLayout* makeLastRow();
    void follow();
    void score();
    /// With none, by what suits the picture.
    void sortBy(std::optional<int> criterion);
    [[nodiscard]] bool isAdvised(Method method) const;
    void showRows();
    void showColumn(int criterion, std::span<const ScoreRow> sorted);
    void showPanes();

    Session& session_;
    const std::vector<Criterion> criteria_ = criteria();
    std::optional<int> sortedBy_;
    Scene scene_; ///< These two are what is scored.
    QPointF spot_;
    std::vector<ScoreRow> rows_;

    QLabel* advice_ = ui::bold(ui::wrappedLabel());
    QLabel* basis_ = ui::wrappedLabel();
    QTreeWidget* table_ = new QTreeWidget;
    QLabel* explanation_ = ui::wrappedLabel();
    PerPane<ui::PaneButton*> targets_;
    QPushButton* export_;
    QTimer rest_;
    JobQueue queue_;
};

} // namespace turnstone::desktop
