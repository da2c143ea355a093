#include "ui/plots/line_plot.h"

#include <QLocale>
#include <QPainter>

#include <cmath>

namespace turnstone::ui {
namespace {

double topOf(const std::vector<Series>& all) {
    double top = 1;
    for (const Series& series : all) {
        top = series.values.empty() ? top : std::max(top, std::ranges::max(series.values));
    }
    const double unit = std::pow(10, std::floor(std::log10(top)));
    return std::ceil(top / unit) * unit;
}

} // namespace

LinePlot::LinePlot(const QString& title, QWidget* parent) : QWidget(parent) {
    setAccessibleName(title);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
}

void LinePlot::setSeries(std::vector<Series> series, StepAxis steps) {
    series_ = std::move(series);
    steps_ = steps;
    top_ = topOf(series_);
    update();
}

QRectF LinePlot::plotArea() const {
    const int line = fontMetrics().height();
    const int gutter = fontMetrics().horizontalAdvance("0000");
    return QRectF(rect()).adjusted(gutter, 1.4 * line, -0.5 * gutter, -1.15 * line);
}

QPointF LinePlot::placeOf(int step, double value) const {
    const QRectF plot = plotArea();
    return {plot.left() + plot.width() * step / steps_.last,
            plot.bottom() - plot.height() * value / top_};
}

void LinePlot::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintAxes(painter);
    paintKey(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Series& series : series_) {
        paintSeries(painter, series);
    }
}

void LinePlot::paintAxes(QPainter& painter) const {
    const QRectF plot = plotArea();
    const int line = fontMetrics().height();
    const QColor ink = palette().windowText().color();
    const QColor rule = palette().mid().color();
    painter.fillRect(plot, palette().base());
    for (const double value : {0.0, top_ / 2, top_}) {
        const double y = placeOf(0, value).y();
        painter.fillRect(QRectF(plot.left(), y, plot.width(), 1), value == 0 ? ink : rule);
        painter.drawText(QRectF(0, y - line / 2.0, plot.left() - line / 4.0, line), Qt::AlignRight,
                         locale().toString(value, 'g', 4));
    }
    const auto write = [&](int step, const QString& text) {
        const QRectF box(placeOf(step, 0).x() - width(), plot.bottom(), 2 * width(), 1.15 * line);
        painter.drawText(box, Qt::AlignCenter, text);
    };
    for (const int step : {0, steps_.turningPoint, steps_.last}) {
        painter.fillRect(QRectF(placeOf(step, top_), QSizeF(1, plot.height())),
                         step == 0 ? ink : rule);
        write(step, QString::number(step));
    }
    if (steps_.turningPoint > 1) {
        write(steps_.turningPoint / 2, tr("steps turning"));
    }
    if (steps_.turningPoint > 1 && steps_.last > steps_.turningPoint) {
        write((steps_.turningPoint + steps_.last) / 2, tr("steps turning back"));
    }
}

void LinePlot::paintKey(QPainter& painter) const {
    QRect room(qRound(plotArea().left()), 0, width(), fontMetrics().height());
    painter.drawText(room, Qt::AlignLeft, accessibleName());
    room.setLeft(room.left() + fontMetrics().horizontalAdvance(accessibleName()));
    for (const Series& series : series_) {
        const QString key = "   " + series.name +
                            (steps_.now < std::ssize(series.values)
                                 ? " " + locale().toString(series.values[steps_.now], 'f', 1)
                                 : QString());
        painter.setPen(series.color);
        painter.drawText(room, Qt::AlignLeft, key);
        room.setLeft(room.left() + fontMetrics().horizontalAdvance(key));
    }
}

void LinePlot::paintSeries(QPainter& painter, const Series& series) const {
    if (series.values.empty()) {
        return;
    }
    const int now = std::min(steps_.now, static_cast<int>(series.values.size()) - 1);
    QPolygonF line;
    for (int step = 0; step < now; step += 1 + steps_.last / width()) {
        line << placeOf(step, series.values[step]);
    }
    line << placeOf(now, series.values[now]);
    // Hairlines side by side are far quicker to draw than one wide line.
    const int thickness = std::max(2, fontMetrics().height() / 5);
    painter.setPen(QPen(series.color, 0));
    for (int index = 0; index < thickness; ++index) {
        const double offset = 0.8 * (index - (thickness - 1) / 2.0);
        painter.drawPolyline(line.translated(offset, 0));
        painter.drawPolyline(line.translated(0, offset));
    }
    painter.setBrush(series.color);
    painter.drawEllipse(line.back(), 1.8 * thickness, 1.8 * thickness);
}

} // namespace turnstone::ui
