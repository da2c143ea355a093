#include "ui/plots/line_plot.h"

#include <QLocale>
#include <QPainter>

#include <cmath>

namespace turnstone::ui {
namespace {

/// A round number at or above every value.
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
    setFixedHeight(fontMetrics().height() * 5);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void LinePlot::setSeries(std::vector<Series> series, int step, int lastStep) {
    series_ = std::move(series);
    step_ = step;
    lastStep_ = std::max(1, lastStep);
    update();
}

void LinePlot::paintEvent(QPaintEvent* /*event*/) {
    const double top = topOf(series_);
    const int gutter = fontMetrics().horizontalAdvance("0000");
    const QRectF plot = QRectF(rect()).adjusted(gutter, fontMetrics().height() + 2, -1, -1);
    const auto xOf = [&](std::ptrdiff_t step) {
        return plot.left() + plot.width() * static_cast<double>(step) / lastStep_;
    };

    QPainter painter(this);
    painter.fillRect(plot, palette().base());
    painter.drawText(rect().adjusted(gutter, 0, 0, 0), Qt::AlignLeft, accessibleName());
    painter.setPen(palette().placeholderText().color());
    const QRectF axis(0, plot.top(), gutter - 4, plot.height());
    painter.drawText(axis, Qt::AlignRight | Qt::AlignTop, locale().toString(top, 'f', 0));
    painter.drawText(axis, Qt::AlignRight | Qt::AlignBottom, "0");
    painter.drawLine(QLineF(xOf(step_), plot.top(), xOf(step_), plot.bottom()));

    painter.setRenderHint(QPainter::Antialiasing);
    int keyLeft = gutter + fontMetrics().horizontalAdvance(accessibleName());
    for (const Series& series : series_) {
        const std::ptrdiff_t count = std::ssize(series.values);
        QPolygonF line;
        for (std::ptrdiff_t step = 0; step < count; step += 1 + lastStep_ / width()) {
            line << QPointF(xOf(step),
                            plot.bottom() - 1 - (plot.height() - 2) * series.values[step] / top);
        }
        // Two hairlines are far quicker to draw than one wide line.
        painter.setPen(QPen(series.color, 0));
        painter.drawPolyline(line);
        painter.drawPolyline(line.translated(0, -0.7));
        const QString key =
            "   " + series.name +
            (step_ < count ? " " + locale().toString(series.values[step_], 'f', 1) : QString());
        painter.drawText(rect().adjusted(keyLeft, 0, 0, 0), Qt::AlignLeft, key);
        keyLeft += fontMetrics().horizontalAdvance(key);
    }
}

} // namespace turnstone::ui
