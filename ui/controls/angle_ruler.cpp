#include "ui/controls/angle_ruler.h"

#include "ui/controls/angle_control.h"

#include <QLocale>
#include <QMouseEvent>
#include <QPainter>

namespace turnstone::ui {
namespace {

constexpr int rulerDegrees = 45;
/// So a pixel of dragging is 0.04°.
constexpr double pixelsPerDegree = 25;

} // namespace

AngleRuler::AngleRuler(QWidget* parent) : QAbstractSlider(parent) {
    setOrientation(Qt::Horizontal);
    setRange(-rulerDegrees * ticksPerDegree, rulerDegrees * ticksPerDegree);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::SizeHorCursor);
    setFixedHeight(fontMetrics().height() + 20);
    setMinimumWidth(160);
}

void AngleRuler::paintEvent(QPaintEvent* /*event*/) {
    constexpr int marksPerDegree = 4;
    constexpr int degreesPerNumber = 5;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool showsFocus = hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange);
    painter.setPen(showsFocus ? palette().highlight().color() : palette().mid().color());
    painter.setBrush(palette().base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
    painter.setClipRect(rect().adjusted(2, 0, -2, 0));

    const double middle = width() / 2.0;
    const double zero = middle - pixelsPerDegree * value() / ticksPerDegree;
    for (int mark = -rulerDegrees * marksPerDegree; mark <= rulerDegrees * marksPerDegree; ++mark) {
        const double x = zero + pixelsPerDegree * mark / marksPerDegree;
        if (std::abs(x - middle) > middle + pixelsPerDegree) {
            continue;
        }
        const bool hasNumber = mark % (degreesPerNumber * marksPerDegree) == 0;
        const bool isWhole = mark % marksPerDegree == 0;
        const int length = 4 + (isWhole ? 4 : 0) + (hasNumber ? 4 : 0);
        const QColor color = (isWhole ? palette().text() : palette().placeholderText()).color();
        painter.fillRect(QRectF(x - 0.5, height() - 1 - length, 1, length), color);
        if (hasNumber) {
            painter.setPen(color);
            painter.drawText(QRectF(x - pixelsPerDegree, 2, 2 * pixelsPerDegree, height()),
                             Qt::AlignHCenter, locale().toString(mark / marksPerDegree) + "°");
        }
    }
    painter.fillRect(QRectF(middle - 1, height() - 19, 2, 18), palette().highlight());
}

void AngleRuler::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        lastX_ = event->position().x();
        held_ = value();
        setSliderDown(true);
    }
}

void AngleRuler::mouseMoveEvent(QMouseEvent* event) {
    if (isSliderDown()) {
        const double moved = event->position().x() - std::exchange(lastX_, event->position().x());
        const double ticksPerPixel =
            event->modifiers().testFlag(Qt::ShiftModifier) ? 1 : ticksPerDegree / pixelsPerDegree;
        held_ = std::clamp<double>(held_ - moved * ticksPerPixel, minimum(), maximum());
        setValue(qRound(held_));
    }
}

void AngleRuler::mouseReleaseEvent(QMouseEvent* /*event*/) {
    setSliderDown(false);
}

void AngleRuler::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    setValue(0);
}

void AngleRuler::wheelEvent(QWheelEvent* event) {
    // Touchpads send a step in many small parts.
    wheelRest_ += event->angleDelta().x() + event->angleDelta().y();
    setValue(value() +
             wheelRest_ / QWheelEvent::DefaultDeltasPerStep * angleStepFor(event->modifiers()));
    wheelRest_ %= QWheelEvent::DefaultDeltasPerStep;
}

} // namespace turnstone::ui
