#pragma once

#include <QAbstractSlider>

namespace turnstone::ui {

/// The steps of a run, with its winding and unwinding marked. It can be scrubbed.
class Timeline : public QAbstractSlider {
    Q_OBJECT

public:
    explicit Timeline(QWidget* parent = nullptr);

    /// Unwinding begins after `windingSteps`, if there are more. These signal nothing.
    void setSteps(int windingSteps, int lastStep);
    void setStep(int step);

    [[nodiscard]] QSize sizeHint() const override { return {300, fontMetrics().height() + 10}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF track() const { return QRectF(rect()).adjusted(4, 3, -4, -3); }
    [[nodiscard]] double xOf(int step) const;

    int windingSteps_ = 1;
};

} // namespace turnstone::ui
