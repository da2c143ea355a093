#pragma once

#include "app/desktop/session.h"
#include "ui/controls/labels.h"

#include <QProgressBar>
#include <QStatusBar>
#include <QToolButton>

namespace turnstone::desktop {

/// The values under the cursor, the progress of long jobs, and the zoom.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Session& session);

    void pointAt(std::optional<QPointF> source);
    void cancelJob() const { tasks().cancel(); }

private:
    [[nodiscard]] QString valuesUnderCursor() const;
    [[nodiscard]] QString hint() const;
    [[nodiscard]] QString description() const;
    /// The busy one that matters most, if any is busy.
    [[nodiscard]] TaskRunner& tasks() const;
    void showValues();
    void showProgress();

    Session& session_;
    std::optional<QPointF> cursor_;
    ui::ElidedLabel* values_ = new ui::ElidedLabel;
    QProgressBar* progress_ = new QProgressBar;
    QToolButton* cancel_ = new QToolButton;
    QLabel* zoom_ = ui::plainLabel();
    QTimer ticker_;
};

} // namespace turnstone::desktop
