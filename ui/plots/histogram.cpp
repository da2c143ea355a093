#include "ui/plots/histogram.h"

#include <QLocale>
#include <QPainter>

#include <cmath>

namespace turnstone::ui {

Histogram::Histogram(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Pixels by error (log scale)"));
    setFixedHeight(fontMetrics().height() * 5);
}

void Histogram::setCounts(std::vector<Series> counts, int levelsPerBin) {
    counts_ = std::move(counts);
    levelsPerBin_ = levelsPerBin;
    update();
}

void Histogram::paintEvent(QPaintEvent* /*event*/) {
    int lastBin = 7;
    double most = 1;
    for (const Series& series : counts_) {
        for (int bin = 0; bin < std::ssize(series.values); ++bin) {
            lastBin = series.values[bin] > 0 ? std::max(lastBin, bin) : lastBin;
            most = std::max(most, series.values[bin]);
        }
    }
    const QRectF plot = QRectF(rect()).adjusted(0, 0, 0, -fontMetrics().height());
    QPainter painter(this);
    painter.fillRect(plot, palette().base());
    const double binWidth = plot.width() / (lastBin + 1);
    for (const Series& series : counts_) {
        QColor color = series.color;
        color.setAlpha(counts_.size() > 1 ? 150 : 255);
        for (int bin = 0; bin <= lastBin && bin < std::ssize(series.values); ++bin) {
            const double height = plot.height() * std::log1p(series.values[bin]) / std::log1p(most);
            painter.fillRect(QRectF(bin * binWidth, plot.bottom() - height, binWidth, height),
                             color);
        }
    }
    painter.setPen(palette().placeholderText().color());
    painter.drawText(rect(), Qt::AlignBottom | Qt::AlignLeft, "0");
    painter.drawText(rect(), Qt::AlignBottom | Qt::AlignHCenter, accessibleName());
    painter.drawText(rect(), Qt::AlignBottom | Qt::AlignRight,
                     locale().toString(lastBin * levelsPerBin_));
}

} // namespace turnstone::ui
