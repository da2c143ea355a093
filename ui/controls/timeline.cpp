#include "ui/controls/timeline.h"

#include <QMouseEvent>
#include <QPainter>

#include <array>

namespace turnstone::ui {

Timeline::Timeline(QWidget* parent) : QAbstractSlider(parent) {
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setAccessibleName(tr("Timeline"));
    setCursor(Qt::PointingHandCursor);
}

void Timeline::setStretches(std::vector<Stretch> stretches) {
    const QSignalBlocker quiet(this);
    stretches_ = std::move(stretches);
    setRange(0, stretches_.back().end);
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
    const std::array tints{QColor(150, 90, 220, 60), QColor(20, 170, 130, 60)};
    for (std::size_t index = 0; index < stretches_.size(); ++index) {
        const int from = index == 0 ? 0 : stretches_[index - 1].end;
        const int to = stretches_[index].end;
        const auto boxTo = [&](int end) {
            return QRectF(xOf(from), track().top(), xOf(end) - xOf(from), track().height());
        };
        painter.fillRect(boxTo(to), tints[index % 2]);
        painter.fillRect(boxTo(std::clamp(value(), from, to)), tints[index % 2]);
        painter.drawText(boxTo(to), Qt::AlignCenter, stretches_[index].name);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(hasFocus() ? palette().highlight() : palette().windowText());
    painter.drawRoundedRect(QRectF(xOf(value()) - 2.5, 0, 5, height()), 2, 2);
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    setValue(qRound((event->position().x() - track().left()) / track().width() * maximum()));
}

} // namespace turnstone::ui
