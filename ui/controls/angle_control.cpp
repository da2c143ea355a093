#include "ui/controls/angle_control.h"

#include "ui/controls/angle_ruler.h"
#include "ui/controls/labels.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QStyle>

namespace turnstone::ui {
namespace {

class AngleSlider : public QSlider {
public:
    AngleSlider() : QSlider(Qt::Horizontal) {
        setRange(-180 * ticksPerDegree, 180 * ticksPerDegree);
        setTickInterval(45 * ticksPerDegree);
        setTickPosition(TicksBelow);
    }

protected:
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

int angleStepFor(Qt::KeyboardModifiers modifiers) {
    if (modifiers.testFlag(Qt::ControlModifier)) {
        return ticksPerDegree;
    }
    return modifiers.testFlag(Qt::ShiftModifier) ? 1 : ticksPerDegree / 10;
}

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

AngleControl::AngleControl(Scale scale)
    : slider_(scale == Scale::Fine ? static_cast<QAbstractSlider*>(new AngleRuler)
                                   : new AngleSlider),
      box_(new AngleBox) {
    slider_->setObjectName("angleSlider");
    slider_->setSingleStep(angleStepFor({}));
    slider_->setPageStep(ticksPerDegree);
    slider_->installEventFilter(this);
    slider_->setToolTip(plainToolTip(tr("Positive is clockwise. Arrow keys move by 0.1°, with "
                                        "Shift by 0.01°, and with Ctrl by 1°.")));
    box_->setObjectName("angleBox");
    box_->setAccessibleName(tr("Angle in degrees"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    addField(*row, tr("Angle"), slider_, 1);
    row->addWidget(box_);
    setFocusProxy(slider_);

    connect(slider_, &QAbstractSlider::valueChanged, this, [this](int ticks) {
        emit angleChosen(Angle::fromDegrees(static_cast<double>(ticks) / ticksPerDegree));
    });
    connect(slider_, &QAbstractSlider::sliderPressed, this, &AngleControl::dragBegan);
    connect(slider_, &QAbstractSlider::sliderReleased, this, &AngleControl::dragEnded);
    connect(box_, &AngleBox::angleChosen, this, &AngleControl::angleChosen);
    // After Enter, single keys are shortcuts again.
    connect(box_, &AngleBox::editingFinished, this, [this] {
        if (box_->hasFocus()) {
            slider_->setFocus();
        }
    });
}

bool AngleControl::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::KeyPress) {
        slider_->setSingleStep(angleStepFor(static_cast<QKeyEvent*>(event)->modifiers()));
    } else if (event->type() == QEvent::KeyRelease) {
        slider_->setSingleStep(angleStepFor({}));
    }
    return false;
}

void AngleControl::setAngle(Angle angle) {
    const QSignalBlocker quiet(slider_);
    slider_->setValue(qRound(angle.degrees() * ticksPerDegree));
    box_->setAngle(angle);
}

} // namespace turnstone::ui
