#pragma once

#include <turnstone/geometry.h>

#include <QDoubleSpinBox>
#include <QSlider>

namespace turnstone::ui {

/// Sliders count in these.
inline constexpr int ticksPerDegree = 100;

/// In ticks, for a key or a notch of the wheel: 0.1°, with Shift 0.01°, and with Ctrl 1°.
[[nodiscard]] int angleStepFor(Qt::KeyboardModifiers modifiers);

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

/// A slider tied to such a box.
class AngleControl : public QWidget {
    Q_OBJECT

public:
    enum class Scale {
        WholeTurn, ///< A slider from −180° to 180°.
        Fine,      ///< An `AngleRuler`.
    };

    explicit AngleControl(Scale scale = Scale::WholeTurn);

    /// Signals nothing.
    void setAngle(Angle angle);

signals:
    void angleChosen(turnstone::Angle angle);
    void dragBegan();
    void dragEnded();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QAbstractSlider* slider_;
    AngleBox* box_;
};

} // namespace turnstone::ui
