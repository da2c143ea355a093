#include "ui/lessons/area_stage.h"

#include "ui/plots/series.h"

#include <turnstone/rotate.h>

#include <QPainter>

namespace turnstone::ui {
namespace {

constexpr int subPixels = 16;
constexpr int wholeWeight = subPixels * subPixels;

/// The largest takes up the rounding, so that they add up to 100%.
QString percentOf(const Trace::Share& share, const std::array<Trace::Share, 4>& all) {
    const auto rounded = [](const Trace::Share& each) {
        return qRound(100.0 * each.weight / wholeWeight);
    };
    int percent = rounded(share);
    if (share.pixel == std::ranges::max_element(all, {}, &Trace::Share::weight)->pixel) {
        percent += 100 - rounded(all[0]) - rounded(all[1]) - rounded(all[2]) - rounded(all[3]);
    }
    return QString("%1%").arg(percent);
}

QRectF unitSquareAbout(QPointF place) {
    return {place - QPointF(0.5, 0.5), QSizeF(1, 1)};
}

} // namespace

void AreaStage::setPatch(const QImage& patch, Angle angle) {
    patch_ = patch;
    angle_ = angle;
    const Image blank({patchSide, patchSide}, PixelFormat::Grey8);
    const Rotation rotation(blank.view(), Request{angle, Method::Area, Canvas::Same});
    for (int stop = 0; stop <= acts; ++stop) {
        const Point place = rotation.trace({firstStop.x + stop, firstStop.y}).place.value();
        stops_[stop] = {place.x, place.y};
    }
    update();
}

QPointF AreaStage::place() const {
    const auto [act, share] = actOf(acts);
    return stops_[act] + (stops_[act + 1] - stops_[act]) * share;
}

std::array<Trace::Share, 4> AreaStage::sharesAt(QPointF place) {
    const QPoint corner = (unitSquareAbout(place).topLeft() * subPixels).toPoint();
    const auto [x, across] = std::div(corner.x(), subPixels);
    const auto [y, down] = std::div(corner.y(), subPixels);
    return {{{{x, y}, (subPixels - across) * (subPixels - down)},
             {{x + 1, y}, across * (subPixels - down)},
             {{x, y + 1}, (subPixels - across) * down},
             {{x + 1, y + 1}, across * down}}};
}

QColor AreaStage::colorOf(Position pixel) const {
    return patch_.pixelColor(pixel.x, pixel.y);
}

QColor AreaStage::blendAt(QPointF place) const {
    std::array sums{wholeWeight / 2, wholeWeight / 2, wholeWeight / 2};
    for (const Trace::Share& share : sharesAt(place)) {
        const QColor color = colorOf(share.pixel);
        sums = {sums[0] + share.weight * color.red(), sums[1] + share.weight * color.green(),
                sums[2] + share.weight * color.blue()};
    }
    return {sums[0] / wholeWeight, sums[1] / wholeWeight, sums[2] / wholeWeight};
}

void AreaStage::paintEvent(QPaintEvent* /*event*/) {
    if (patch_.isNull()) {
        return;
    }
    constexpr int sumWidth = 150;
    constexpr int gap = 14;
    const int cell = std::min(width() - sumWidth, height()) / patchSide;
    const int side = cell * patchSide;
    QPainter painter(this);
    painter.translate(0, (height() - side) / 2.0);
    paintPatch(painter, cell);
    paintSum(painter, QRect(side + gap, 0, width() - side - gap - 1, side - 1));
}

void AreaStage::paintPatch(QPainter& painter, double cell) const {
    const QTransform toWidget = QTransform::fromScale(cell, cell);
    const auto cellOf = [&](Position pixel) {
        return toWidget.mapRect(QRectF(pixel.x, pixel.y, 1, 1));
    };
    for (int y = 0; y < patchSide; ++y) {
        for (int x = 0; x < patchSide; ++x) {
            painter.fillRect(cellOf({x, y}), Qt::gray);
            painter.fillRect(cellOf({x, y}).adjusted(0, 0, -1, -1), colorOf({x, y}));
        }
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const auto turnedSquare = [&](QPointF center) {
        return toWidget.map(QTransform::fromTranslate(center.x(), center.y())
                                .rotate(-angle_.degrees())
                                .map(QPolygonF(unitSquareAbout({}))));
    };
    painter.setPen(QPen(seriesColor(1), 1, Qt::DashLine));
    for (const QPointF stop : stops_) {
        painter.drawPolygon(turnedSquare(stop));
    }
    const std::array<Trace::Share, 4> all = shares();
    const QRectF four = cellOf(all.front().pixel) | cellOf(all.back().pixel);
    for (const int width : {5, 3}) {
        painter.setPen(QPen(width == 5 ? QColor(Qt::white) : seriesColor(0), width - 1));
        painter.drawRect(four);
        painter.setPen(QPen(width == 5 ? QColor(Qt::white) : seriesColor(1), width));
        painter.drawPolygon(turnedSquare(place()));
    }
    // Each weight stands outside its own corner, where it hides none of the four.
    const QSizeF size(fontMetrics().horizontalAdvance("100%") + 4, fontMetrics().height());
    for (const Trace::Share& share : all) {
        const QRectF own = cellOf(share.pixel);
        const bool isUpper = share.pixel.y == all.front().pixel.y;
        const QRectF label({own.center().x() - size.width() / 2,
                            isUpper ? own.top() - size.height() - 2 : own.bottom() + 2},
                           size);
        painter.fillRect(label, QColor(20, 20, 24));
        painter.setPen(Qt::white);
        painter.drawText(label, Qt::AlignCenter, percentOf(share, all));
    }
    painter.restore();
}

void AreaStage::paintSum(QPainter& painter, QRectF room) const {
    const double line = 1.7 * fontMetrics().height();
    const auto swatch = [&](QRectF box, const QColor& color) {
        painter.fillRect(box, Qt::gray);
        painter.fillRect(box.adjusted(1, 1, -1, -1), color);
    };
    QRectF row(room.topLeft(), QSizeF(room.width(), line));
    const auto addLine = [&](const QString& text, const QColor& color) {
        const double textWidth = fontMetrics().horizontalAdvance("+ 100% ×  ");
        painter.drawText(QRectF(row.topLeft(), QSizeF(textWidth - 6, line)),
                         Qt::AlignRight | Qt::AlignVCenter, text);
        swatch({row.left() + textWidth, row.top() + 2, 1.6 * line, line - 4}, color);
        row.translate(0, line);
    };
    for (const Trace::Share& share : shares()) {
        addLine((row.top() == room.top() ? "" : "+ ") + percentOf(share, shares()) + " ×",
                colorOf(share.pixel));
    }
    row.translate(0, line / 4);
    addLine("=", blendAt(place()));

    const double cell = std::min(room.width() / (acts + 1), 2 * line);
    painter.drawText(room.adjusted(0, 0, 0, -cell - 4), Qt::AlignBottom | Qt::TextWordWrap,
                     tr("The new row:"));
    const auto [act, share] = actOf(acts);
    for (int stop = 0; stop <= acts; ++stop) {
        const QRectF box(room.left() + stop * cell, room.bottom() - cell, cell, cell);
        if (stop <= act + share) {
            swatch(box, blendAt(stops_[stop]));
        } else {
            painter.fillRect(box.adjusted(2, 2, -2, -2), QBrush(Qt::gray, Qt::BDiagPattern));
        }
    }
}

} // namespace turnstone::ui
