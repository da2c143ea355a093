#pragma once

#include "ui/plots/series.h"

#include <QWidget>

namespace turnstone::ui {

/// Values by step, with the present step marked and its values in the key.
class LinePlot : public QWidget {
    Q_OBJECT

public:
    explicit LinePlot(const QString& title, QWidget* parent = nullptr);

    void setSeries(std::vector<Series> series, int step, int lastStep);
    [[nodiscard]] const std::vector<Series>& series() const { return series_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<Series> series_;
    int step_ = 0;
    int lastStep_ = 1;
};

} // namespace turnstone::ui
