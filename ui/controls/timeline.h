#pragma once

#include <QAbstractSlider>

#include <vector>

namespace turnstone::ui {

/// Steps in named stretches. It can be scrubbed.
class Timeline : public QAbstractSlider {
    Q_OBJECT

public:
    /// It starts where the one before it ends.
    struct Stretch {
        QString name;
        int end = 0;
    };

    explicit Timeline(QWidget* parent = nullptr);

    /// These signal nothing.
    void setStretches(std::vector<Stretch> stretches);
    void setStep(int step);

    [[nodiscard]] QSize sizeHint() const override { return {300, fontMetrics().height() + 10}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF track() const { return QRectF(rect()).adjusted(4, 3, -4, -3); }
    [[nodiscard]] double xOf(int step) const;

    std::vector<Stretch> stretches_;
};

} // namespace turnstone::ui
