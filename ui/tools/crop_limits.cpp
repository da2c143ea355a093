#include "ui/tools/crop_limits.h"

#include <QLineF>
#include <QTransform>

namespace turnstone::ui {
namespace {

QRectF rectAbout(QPointF center, QSizeF size) {
    return {center - QPointF(size.width(), size.height()) / 2, size};
}

} // namespace

QRectF CropLimits::fitted(QRectF frame) const {
    const QTransform turn = QTransform().rotate(angle.reduced().degrees());
    const QRectF seen = turn.inverted().mapRect(frame.translated(-area.center()));
    const double scale =
        std::min({1.0, area.width() / seen.width(), area.height() / seen.height()});
    const QSizeF slack = ((area.size() - seen.size() * scale) / 2).expandedTo({0, 0});
    const QPointF center(std::clamp(seen.center().x(), -slack.width(), slack.width()),
                         std::clamp(seen.center().y(), -slack.height(), slack.height()));
    return rectAbout(turn.map(center) + area.center(), frame.size() * scale);
}

bool CropLimits::holds(QRectF frame) const {
    constexpr double tolerance = 1e-6;
    const QRectF within = fitted(frame);
    return QLineF(within.topLeft(), frame.topLeft()).length() < tolerance &&
           QLineF(within.bottomRight(), frame.bottomRight()).length() < tolerance;
}

// The frames that fit make a convex set, so halving finds its edge.
QRectF CropLimits::furthest(QRectF from, QRectF to) const {
    constexpr int halvings = 24;
    if (holds(to)) {
        return to;
    }
    for (int round = 0; round < halvings; ++round) {
        const QRectF between((from.topLeft() + to.topLeft()) / 2, (from.size() + to.size()) / 2);
        (holds(between) ? from : to) = between;
    }
    return from;
}

QRectF withRatio(QRectF frame, double ratio) {
    return rectAbout(frame.center(), QSizeF(ratio, 1).scaled(frame.size(), Qt::KeepAspectRatio));
}

} // namespace turnstone::ui
