#include "ui/controls/timeline.h"

#include <QMouseEvent>
#include <QPainter>

namespace turnstone::ui {

Timeline::Timeline(QWidget* parent) : QAbstractSlider(parent) {
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setAccessibleName(tr("Timeline"));
    setCursor(Qt::PointingHandCursor);
}

void Timeline::setSteps(int windingSteps, int lastStep) {
    const QSignalBlocker quiet(this);
    windingSteps_ = windingSteps;
    setRange(0, lastStep);
    update();
}

void Timeline::setStep(int step) {
    const QSignalBlocker quiet(this);
    setValue(step);
}

double Timeline::xOf(int step) const {
    return track().left() + track().width() * step / std::max(1, maximum());
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto stretch = [&](int from, int to, QColor color, const QString& name) {
        const auto boxTo = [&](int end) {
            return QRectF(xOf(from), track().top(), xOf(end) - xOf(from), track().height());
        };
        color.setAlpha(60);
        painter.fillRect(boxTo(to), color);
        painter.fillRect(boxTo(std::clamp(value(), from, to)), color);
        painter.drawText(boxTo(to), Qt::AlignCenter, name);
    };
    stretch(0, windingSteps_, QColor(150, 90, 220), tr("Winding"));
    if (maximum() > windingSteps_) {
        stretch(windingSteps_, maximum(), QColor(20, 170, 130), tr("Unwinding"));
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(hasFocus() ? palette().highlight() : palette().windowText());
    painter.drawRoundedRect(QRectF(xOf(value()) - 2.5, 0, 5, height()), 2, 2);
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    setValue(qRound((event->position().x() - track().left()) / track().width() * maximum()));
}

} // namespace turnstone::ui
