#pragma once

#include <turnstone/geometry.h>

#include <QDoubleSpinBox>
#include <QSlider>

namespace turnstone::ui {

/// A number box for an angle from −180° to 180°, good to 0.01°.
class AngleBox : public QDoubleSpinBox {
    Q_OBJECT

public:
    explicit AngleBox(QWidget* parent = nullptr);

    /// Signals nothing.
    void setAngle(Angle angle);

    QValidator::State validate(QString& text, int& position) const override;

signals:
    void angleChosen(turnstone::Angle angle);
};

/// A wide slider tied to such a box.
class AngleControl : public QWidget {
    Q_OBJECT

public:
    explicit AngleControl(QWidget* parent = nullptr);

    /// Signals nothing.
    void setAngle(Angle angle);

signals:
    void angleChosen(turnstone::Angle angle);
    void dragBegan();
    void dragEnded();

private:
    QSlider* slider_;
    AngleBox* box_;
};

} // namespace turnstone::ui
