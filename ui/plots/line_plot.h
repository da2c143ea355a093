#pragma once

#include "ui/plots/series.h"

#include <QWidget>

namespace turnstone::ui {

/// The steps along a plot.
struct StepAxis {
    int now = 0;
    int turningPoint = 1; ///< It is marked, unless it is the last.
    int last = 1;
};

/// Values by step, up to the present one. Its lines and labels grow with its font.
class LinePlot : public QWidget {
    Q_OBJECT

public:
    explicit LinePlot(const QString& title, QWidget* parent = nullptr);

    void setSeries(std::vector<Series> series, StepAxis steps);
    [[nodiscard]] const std::vector<Series>& series() const { return series_; }

    [[nodiscard]] QSize sizeHint() const override { return {300, 10 * fontMetrics().height()}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {0, 5 * fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QRectF plotArea() const;
    [[nodiscard]] QPointF placeOf(int step, double value) const;
    void paintAxes(QPainter& painter) const;
    void paintSeries(QPainter& painter, const Series& series) const;
    void paintKey(QPainter& painter) const;

    std::vector<Series> series_;
    StepAxis steps_;
    double top_ = 1; ///< A round number at or above every value.
};

} // namespace turnstone::ui
