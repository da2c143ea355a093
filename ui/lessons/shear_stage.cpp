#include "ui/lessons/shear_stage.h"

#include "ui/plots/series.h"

#include <turnstone/rotate.h>

#include <QPainter>

namespace turnstone::ui {

void ShearStage::setPicture(const QImage& picture, Angle angle) {
    picture_ = picture;
    const Image blank({picture.width(), picture.height()}, PixelFormat::Grey8);
    const Rotation rotation(blank.view(), Request{angle, Method::Shear3});
    paths_.clear();
    reach_ = {};
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            const Trace trace = rotation.trace(rotation.destinationOf({x, y}).value());
            Path& path = paths_.emplace_back();
            for (std::size_t stop = 0; stop < path.size(); ++stop) {
                path[stop] = QPointF(trace.path.at(stop).x, trace.path.at(stop).y);
                reach_ |= QRectF(path[stop], QSizeF(1, 1));
            }
        }
    }
    update();
}

QPointF ShearStage::placeOf(Position pixel) const {
    const auto [act, share] = actOf(acts);
    const Path& path = pathOf(pixel);
    return path[act] + (path[act + 1] - path[act]) * share;
}

void ShearStage::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), QColor(112, 115, 121));
    if (!hasPicture()) {
        return;
    }
    constexpr int margin = 16;
    const double zoom = std::max(1.0, std::floor(std::min((width() - margin) / reach_.width(),
                                                          (height() - margin) / reach_.height())));
    const QPoint origin = (QRectF(rect()).center() - reach_.center() * zoom).toPoint();
    const QTransform toWidget(zoom, 0, 0, zoom, origin.x(), origin.y());
    const QSize pixel = QSizeF(zoom, zoom).toSize();
    for (int y = 0; y < picture_.height(); ++y) {
        for (int x = 0; x < picture_.width(); ++x) {
            painter.fillRect(QRect(toWidget.map(placeOf({x, y})).toPoint(), pixel),
                             picture_.pixelColor(x, y));
        }
    }
    paintArrows(painter, toWidget);
}

// They follow the middles of the two edges that slide furthest.
void ShearStage::paintArrows(QPainter& painter, const QTransform& toWidget) const {
    const int act = actOf(acts).first;
    const int right = picture_.width() - 1;
    const int bottom = picture_.height() - 1;
    using Pair = std::array<Position, 2>;
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Position pixel : act == 1 ? Pair{{{0, bottom / 2}, {right, bottom / 2}}}
                                         : Pair{{{right / 2, 0}, {right / 2, bottom}}}) {
        const Path& path = pathOf(pixel);
        const QPointF middle(0.5, 0.5);
        const QLineF slide = toWidget.map(QLineF(path[act] + middle, path[act + 1] + middle));
        if (slide.isNull()) {
            continue;
        }
        constexpr double barbLength = 9;
        constexpr double barbDegrees = 150;
        QList<QLineF> arrow{slide};
        for (const double side : {-barbDegrees, barbDegrees}) {
            arrow << QLineF::fromPolar(barbLength, slide.angle() + side).translated(slide.p2());
        }
        for (const QPen& pen : {QPen(Qt::white, 6, Qt::SolidLine, Qt::RoundCap),
                                QPen(seriesColor(0), 3, Qt::SolidLine, Qt::RoundCap)}) {
            painter.setPen(pen);
            painter.drawLines(arrow);
        }
    }
}

} // namespace turnstone::ui
