#include "ui/controls/angle_control.h"

#include "ui/controls/labels.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QStyle>

namespace turnstone::ui {
namespace {

constexpr int ticksPerDegree = 100;

class AngleSlider : public QSlider {
public:
    AngleSlider() : QSlider(Qt::Horizontal) {
        setRange(-180 * ticksPerDegree, 180 * ticksPerDegree);
        setSingleStep(ticksPerDegree / 10);
        setPageStep(ticksPerDegree);
        setTickInterval(45 * ticksPerDegree);
        setTickPosition(TicksBelow);
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        const int usual = singleStep();
        setSingleStep(event->modifiers().testFlag(Qt::ShiftModifier) ? 1 : usual);
        QSlider::keyPressEvent(event);
        setSingleStep(usual);
    }

    // On so long a scale, a click should go straight there. Styles do that for the middle button.
    void mousePressEvent(QMouseEvent* event) override {
        const int handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this);
        const int at =
            QStyle::sliderPositionFromValue(minimum(), maximum(), value(), width() - handle) +
            handle / 2;
        if (event->button() == Qt::LeftButton &&
            std::abs(event->position().x() - at) > handle / 2.0) {
            setSliderDown(true);
            setValue(QStyle::sliderValueFromPosition(
                minimum(), maximum(), event->pos().x() - handle / 2, width() - handle));
        }
        QSlider::mousePressEvent(event);
    }

    void mouseReleaseEvent(QMouseEvent* event) override {
        QSlider::mouseReleaseEvent(event);
        setSliderDown(false);
    }
};

} // namespace

AngleBox::AngleBox(QWidget* parent) : QDoubleSpinBox(parent) {
    setRange(-180, 180);
    setDecimals(2);
    setSingleStep(0.1);
    setSuffix("°");
    setAlignment(Qt::AlignRight);
    setKeyboardTracking(false);
    connect(this, &QDoubleSpinBox::valueChanged, this,
            [this](double degrees) { emit angleChosen(Angle::fromDegrees(degrees)); });
}

void AngleBox::setAngle(Angle angle) {
    const QSignalBlocker quiet(this);
    setValue(angle.degrees());
}

// No angle needs a thousands separator, so a point and a comma both mean the decimal one.
QValidator::State AngleBox::validate(QString& text, int& position) const {
    text.replace('.', locale().decimalPoint()).replace(',', locale().decimalPoint());
    return QDoubleSpinBox::validate(text, position);
}

AngleControl::AngleControl(QWidget* parent)
    : QWidget(parent), slider_(new AngleSlider), box_(new AngleBox) {
    slider_->setObjectName("angleSlider");
    slider_->setToolTip(plainToolTip(tr("Positive is clockwise. Arrow keys move by 0.1°, with "
                                        "Shift by 0.01°, and Page Up and Down by 1°.")));
    box_->setObjectName("angleBox");
    box_->setAccessibleName(tr("Angle in degrees"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    addField(*row, tr("Angle"), slider_, 1);
    row->addWidget(box_);
    setFocusProxy(slider_);

    connect(slider_, &QSlider::valueChanged, this, [this](int ticks) {
        emit angleChosen(Angle::fromDegrees(static_cast<double>(ticks) / ticksPerDegree));
    });
    connect(slider_, &QSlider::sliderPressed, this, &AngleControl::dragBegan);
    connect(slider_, &QSlider::sliderReleased, this, &AngleControl::dragEnded);
    connect(box_, &AngleBox::angleChosen, this, &AngleControl::angleChosen);
    // After Enter, single keys are shortcuts again.
    connect(box_, &AngleBox::editingFinished, this, [this] {
        if (box_->hasFocus()) {
            slider_->setFocus();
        }
    });
}

void AngleControl::setAngle(Angle angle) {
    const QSignalBlocker quiet(slider_);
    slider_->setValue(qRound(angle.degrees() * ticksPerDegree));
    box_->setAngle(angle);
}

} // namespace turnstone::ui
