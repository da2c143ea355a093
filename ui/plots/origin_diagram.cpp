#include "ui/plots/origin_diagram.h"

#include "ui/plots/series.h"

#include <QLocale>
#include <QPainter>

namespace turnstone::ui {
namespace {

/// Such as "→3 ↑2 ".
QString moveText(Position from, Position to) {
    const auto along = [](int distance, const char* forwards, const char* backwards) {
        return distance == 0 ? QString()
                             : (distance > 0 ? forwards : backwards) +
                                   QString::number(std::abs(distance)) + ' ';
    };
    return along(to.x - from.x, "→", "←") + along(to.y - from.y, "↓", "↑");
}

} // namespace

OriginDiagram::OriginDiagram(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Where the pixel came from"));
    setFixedHeight(fontMetrics().height() * 7);
}

void OriginDiagram::setTrace(Position pixel, Trace trace, std::vector<QColor> colors) {
    pixel_ = pixel;
    trace_ = std::move(trace);
    colors_ = std::move(colors);
    setAccessibleDescription(lines().join('\n'));
    update();
}

QStringList OriginDiagram::lines() const {
    const auto textOf = [](Position pixel) {
        return QString("(%1, %2)").arg(pixel.x).arg(pixel.y);
    };
    QStringList lines;
    for (std::size_t i = 0; i < trace_.path.size(); ++i) {
        const Position at = trace_.path[i];
        lines
            << (i == 0
                    ? tr("From %1").arg(textOf(at))
                    : QString("%1. %2%3").arg(i).arg(moveText(trace_.path[i - 1], at), textOf(at)));
    }
    // The path is in the source's coordinates, but the result counts from its own corner.
    if (!trace_.path.empty() && trace_.path.back() != pixel_) {
        lines << tr("Margin %1").arg(moveText(trace_.path.back(), pixel_).trimmed())
              << tr("Ends at %1").arg(textOf(pixel_));
    }
    if (trace_.place) {
        lines << tr("Sampled at")
              << QString("(%1; %2)")
                     .arg(locale().toString(trace_.place->x, 'f', 3),
                          locale().toString(trace_.place->y, 'f', 3));
    }
    for (const Trace::Share& share : trace_.shares) {
        lines << QString("%1/%2 × %3")
                     .arg(share.weight)
                     .arg(trace_.subPixels * trace_.subPixels)
                     .arg(textOf(share.pixel));
    }
    return lines;
}

void OriginDiagram::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const int side = fontMetrics().height() * 6 + 4;
    const QRectF box(0, (height() - side) / 2.0, side, side);
    painter.drawText(rect().adjusted(side + 6, 0, 0, 0), Qt::AlignVCenter, lines().join('\n'));
    painter.fillRect(box, palette().base());
    painter.setRenderHint(QPainter::Antialiasing);
    if (!trace_.shares.empty()) {
        paintShares(painter, box);
    } else if (!trace_.path.empty()) {
        paintPath(painter, box.adjusted(10, 10, -10, -10));
    } else if (trace_.place) {
        paintPlace(painter, box);
    }
}

void OriginDiagram::paintShares(QPainter& painter, QRectF box) const {
    const double side = box.width() / 2;
    const Position first = trace_.shares.front().pixel;
    const auto cellAt = [&](double x, double y) {
        return QRectF(box.topLeft() + QPointF(x - first.x, y - first.y) * side, QSizeF(side, side));
    };
    for (std::size_t i = 0; i < trace_.shares.size(); ++i) {
        painter.fillRect(cellAt(trace_.shares[i].pixel.x, trace_.shares[i].pixel.y), colors_.at(i));
    }
    for (int line = 0; line <= 2 * trace_.subPixels; ++line) {
        const double along = side * line / trace_.subPixels;
        painter.setPen(QColor(128, 128, 128, line % trace_.subPixels == 0 ? 255 : 50));
        painter.drawLine(box.topLeft() + QPointF(along, 0), box.bottomLeft() + QPointF(along, 0));
        painter.drawLine(box.topLeft() + QPointF(0, along), box.topRight() + QPointF(0, along));
    }
    painter.setPen(QPen(seriesColor(1), 2));
    painter.drawRect(cellAt(trace_.place.value().x - 0.5, trace_.place.value().y - 0.5));
    for (std::size_t i = 0; i < trace_.shares.size(); ++i) {
        const Trace::Share& share = trace_.shares[i];
        const Qt::Alignment corner = (share.pixel.x == first.x ? Qt::AlignLeft : Qt::AlignRight) |
                                     (share.pixel.y == first.y ? Qt::AlignTop : Qt::AlignBottom);
        painter.setPen(qGray(colors_[i].rgb()) > 127 ? Qt::black : Qt::white);
        painter.drawText(box.adjusted(3, 1, -3, -1), static_cast<int>(corner),
                         QString::number(share.weight));
    }
}

void OriginDiagram::paintPath(QPainter& painter, QRectF box) const {
    QPolygonF path;
    for (const Position at : trace_.path) {
        path << QPointF(at.x, at.y);
    }
    const QRectF extent = path.boundingRect();
    const double scale = box.width() / std::max({extent.width(), extent.height(), 1.0});
    std::ranges::transform(path, path.begin(), [&](QPointF at) {
        return box.center() + (at - extent.center()) * scale;
    });
    painter.setPen(QPen(seriesColor(0), 2));
    painter.drawPolyline(path);
    for (qsizetype i = 0; i < path.size(); ++i) {
        painter.setBrush(i == 0 ? palette().base() : seriesColor(0));
        const double radius = i == 0 || i == path.size() - 1 ? 4.5 : 1.5;
        painter.drawEllipse(path[i], radius, radius);
    }
}

void OriginDiagram::paintPlace(QPainter& painter, QRectF box) const {
    constexpr int pixelsAcross = 3;
    const double side = box.width() / pixelsAcross;
    painter.setPen(Qt::gray);
    for (int line = 0; line <= pixelsAcross; ++line) {
        painter.drawLine(box.topLeft() + QPointF(line * side, 0),
                         box.bottomLeft() + QPointF(line * side, 0));
        painter.drawLine(box.topLeft() + QPointF(0, line * side),
                         box.topRight() + QPointF(0, line * side));
    }
    const auto [x, y] = trace_.place.value();
    painter.setPen(Qt::NoPen);
    painter.setBrush(seriesColor(1));
    painter.drawEllipse(
        box.topLeft() + QPointF(1 + x - std::floor(x), 1 + y - std::floor(y)) * side, 4, 4);
}

} // namespace turnstone::ui
