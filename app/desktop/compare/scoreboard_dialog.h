#pragma once

#include "app/desktop/compare/scoreboard.h"
#include "app/desktop/jobs/job_queue.h"
#include "app/desktop/workbench/workbench.h"

#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QTimer>

namespace turnstone::desktop {

/// Every method on the workbench's image and angle. It follows them while it is open.
class ScoreboardDialog : public QDialog {
    Q_OBJECT

public:
    ScoreboardDialog(QWidget& parent, Workbench& bench);

    /// Those that are ready, in the order of `methods()`.
    [[nodiscard]] const std::vector<ScoreRow>& rows() const { return rows_; }

signals:
    void exportWanted(const QByteArray& csv);

private:
    struct Card {
        QLabel* crop;
        QLabel* figures;
    };

    [[nodiscard]] QWidget* addCard(Method method);
    void follow();
    void scoreNext();
    void take(const ScoreRow& row);

    Workbench& bench_;
    Scene scene_;
    QPointF place_;
    std::vector<Card> cards_;
    std::vector<ScoreRow> rows_;
    QLabel* heading_;
    QPushButton* export_;
    QTimer rest_;
    JobQueue queue_;
};

} // namespace turnstone::desktop
