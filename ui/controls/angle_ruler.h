#pragma once

#include <QAbstractSlider>

namespace turnstone::ui {

/// A scale of ±45° that slides under a fixed needle, so it can be far longer than the window. Its
/// value is in hundredths of a degree.
class AngleRuler : public QAbstractSlider {
    Q_OBJECT

public:
    explicit AngleRuler(QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    double lastX_ = 0;
    double held_ = 0; ///< The value under the hand, before it is rounded.
    int wheelRest_ = 0;
};

} // namespace turnstone::ui
