#include "ui/canvas/pane_painter.h"

#include "ui/canvas/loupe.h"

#include <QCoreApplication>
#include <QFontInfo>
#include <QPainterPath>
#include <QWidget>

namespace turnstone::ui {
namespace {

/// In logical pixels along one source pixel.
constexpr double gridFromZoom = 12;
constexpr double guideSpacing = 48;

/// The checkerboard's levels.
constexpr int lightSquare = 250;
constexpr int darkSquare = 214;

QBrush checkerboard(int square) {
    QImage tile(2 * square, 2 * square, QImage::Format_RGB32);
    tile.fill(QColor(lightSquare, lightSquare, lightSquare));
    const QColor dark(darkSquare, darkSquare, darkSquare);
    QPainter painter(&tile);
    painter.fillRect(0, 0, square, square, dark);
    painter.fillRect(square, square, square, square, dark);
    painter.end();
    return tile;
}

/// In bands, since Qt shares the blending of anything taller among threads, and waking them takes
/// far longer than the work.
void fillInBands(QPainter& painter, QRect area, const QColor& color) {
    constexpr int bandHeight = 64;
    for (int top = area.top(); top <= area.bottom(); top += bandHeight) {
        painter.fillRect(QRect(area.left(), top, area.width(), bandHeight) & area, color);
    }
}

QRect placeOf(const Frame& frame, const Viewport& viewport) {
    const QRectF exact = viewport.toDevice(frame.area);
    return frame.image.isNull() ? QRect() : QRect(exact.topLeft().toPoint(), exact.size().toSize());
}

QSizeF pixelSizeOf(const Frame& frame) {
    return {frame.area.width() / frame.image.width(), frame.area.height() / frame.image.height()};
}

} // namespace

PanePainter::PanePainter(QWidget& pane, Viewport viewport)
    : painter_(&pane), viewport_(viewport), palette_(pane.palette()),
      ratio_(pane.devicePixelRatioF()) {
    painter_.scale(1 / ratio_, 1 / ratio_);
    QFont font = pane.font();
    font.setPixelSize(qRound(QFontInfo(font).pixelSize() * ratio_));
    painter_.setFont(font);
}

void PanePainter::frame(const Frame& frame, int left, int right) {
    // With a fractional ratio, the pane may reach a pixel further than its size says.
    const QRect part(left, 0, right - left + (right == whole().width() ? 1 : 0),
                     whole().height() + 1);
    const QRect place = placeOf(frame, viewport_);
    picture_ |= place & part;
    // Enlarged by a fraction, plain squares would be of two sizes.
    const double zoom = viewport_.view.zoom;
    painter_.setRenderHint(QPainter::SmoothPixmapTransform, zoom > 1 && zoom != std::floor(zoom));
    picture(frame.image, place, part);
}

void PanePainter::picture(const QImage& image, QRect place, QRect part) {
    const bool isDark = palette_.window().color().lightness() < 128;
    // No pixel is painted twice, since filling a pane takes as long as drawing the picture.
    for (const QRect around : QRegion(part) - place) {
        painter_.fillRect(around, isDark ? QColor(28, 29, 32) : QColor(112, 115, 121));
    }
    painter_.save();
    painter_.setClipRect(part);
    if (image.hasAlphaChannel()) {
        painter_.fillRect(place, checkerboard(qRound(8 * ratio_)));
    }
    painter_.drawImage(place, image);
    painter_.restore();
}

void PanePainter::overlay(const QImage& image, QRectF area) {
    // A reduced frame reaches out to whole device pixels, so this must too.
    painter_.drawImage(viewport_.toDevice(area).toAlignedRect(), image);
    overlay_ = {image, area};
}

void PanePainter::tint(const Frame& frame) {
    painter_.drawImage(placeOf(frame, viewport_), frame.image);
}

void PanePainter::loupe(const Loupe& loupe) {
    const LoupeLayout layout(viewport_, loupe.spot);
    if (!layout.isUseful()) {
        return;
    }
    const auto nearestIn = [](QRectF box, QPointF to) {
        return QPointF(std::clamp(to.x(), box.left(), box.right()),
                       std::clamp(to.y(), box.top(), box.bottom()));
    };
    const QColor color(255, 214, 0);
    const QPointF onBox = nearestIn(layout.box, layout.marker.center());
    QPainterPath path(onBox);
    path.lineTo(nearestIn(layout.marker, onBox));
    path.addRect(layout.marker);
    outline(path, color);

    const int line = qRound(ratio_);
    const QMargins border(line, line, line, line);
    for (const auto& [width, ink] : {std::pair(3, QColor(20, 20, 24)), {2, color}}) {
        for (const QRect edge : QRegion(layout.box + border * width) - layout.box) {
            painter_.fillRect(edge, ink);
        }
    }
    const QRect place = placeOf(loupe.frame, layout.viewportOn(loupe.center));
    painter_.setRenderHint(QPainter::SmoothPixmapTransform, false);
    picture(loupe.frame.image, place.translated(layout.box.topLeft()), layout.box);
    if (loupe.trialAngle) {
        // Beside the loupe if there is room, since it would hide much of a small one.
        const int gap = 8 * line;
        const QRect below = layout.box.translated(0, layout.box.height() + gap) & whole();
        const bool fits = below.height() > 3 * painter_.fontMetrics().height();
        labelIn(fits ? below : layout.box - border * 8,
                QCoreApplication::translate("Loupe", "If turned by %1°")
                    .arg(loupe.trialAngle->degrees()),
                Qt::AlignHCenter | (fits ? Qt::AlignTop : Qt::AlignBottom));
    }
}

void PanePainter::pixelDetail(const Frame& frame, int left, int right) {
    const double zoom = viewport_.view.zoom;
    const QRectF area = viewport_.toDevice(frame.area);
    // A frame that was made for a wider view is about to be replaced.
    if (!frame.pixels || zoom < gridFromZoom * ratio_ ||
        area.width() > 3 * whole().width() + 2 * zoom) {
        return;
    }
    painter_.save();
    painter_.setClipRect(left, 0, right - left, whole().height());
    const QColor line(128, 128, 128, 110);
    const QSizeF cell = pixelSizeOf(frame) * zoom;
    for (int x = 0; x <= frame.image.width(); ++x) {
        painter_.fillRect(QRectF(area.left() + x * cell.width(), area.top(), 1, area.height()),
                          line);
    }
    for (int y = 0; y <= frame.image.height(); ++y) {
        painter_.fillRect(QRectF(area.left(), area.top() + y * cell.height(), area.width(), 1),
                          line);
    }
    values(frame);
    painter_.restore();
}

int PanePainter::lightnessOf(const Frame& frame, QPoint pixel) const {
    const auto laidOver = [](int below, QRgb premultiplied) {
        return qGray(premultiplied) + below * (255 - qAlpha(premultiplied)) / 255;
    };
    const int picture = laidOver(lightSquare, frame.image.pixel(pixel));
    const QPoint place = pixel + (frame.area.topLeft() - overlay_.area.topLeft()).toPoint();
    return overlay_.image.valid(place) ? laidOver(picture, overlay_.image.pixel(place)) : picture;
}

void PanePainter::values(const Frame& frame) {
    constexpr int smallestText = 9;
    const double zoom = viewport_.view.zoom;
    const FormatInfo& format = info(frame.pixels->format());
    const double forDigits = std::max(2.6, 1.5 + format.bitsPerSample / 8.0);
    const double linesAcross = std::max(format.channels * 1.25, forDigits);
    if (zoom / linesAcross < smallestText * ratio_) {
        return;
    }
    QFont font = painter_.font();
    font.setPixelSize(std::min(font.pixelSize(), static_cast<int>(zoom / linesAcross)));
    painter_.setFont(font);
    const QSizeF pixel = pixelSizeOf(frame);
    for (int y = 0; y < frame.image.height(); ++y) {
        for (int x = 0; x < frame.image.width(); ++x) {
            painter_.setPen(lightnessOf(frame, {x, y}) > 127 ? Qt::black : Qt::white);
            painter_.drawText(
                viewport_.toDevice(QRectF(
                    frame.area.topLeft() + QPointF(x * pixel.width(), y * pixel.height()), pixel)),
                Qt::AlignCenter, frame.valuesAt({x, y}).join('\n'));
        }
    }
}

void PanePainter::outline(const QPainterPath& path, const QColor& color) {
    painter_.save();
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.strokePath(
        path, QPen(QColor(0, 0, 0, 150), 3.4 * ratio_, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter_.strokePath(path,
                        QPen(color, 1.5 * ratio_, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter_.restore();
}

void PanePainter::divider(int x) {
    const QPointF middle(x, whole().height() / 2.0);
    QPainterPath path(QPointF(x, 0));
    path.lineTo(x, whole().height());
    for (const double side : {-ratio_, ratio_}) {
        path.addPolygon(QPolygonF({middle + QPointF(7, -6) * side, middle + QPointF(13, 0) * side,
                                   middle + QPointF(7, 6) * side}));
    }
    outline(path);
}

void PanePainter::guides() {
    const int spacing = qRound(guideSpacing * ratio_);
    const int thickness = qRound(ratio_);
    const QColor color(0, 160, 255, 150);
    for (int x = whole().center().x() % spacing; x < whole().width(); x += spacing) {
        fillInBands(painter_, {x, 0, thickness, whole().height()}, color);
    }
    for (int y = whole().center().y() % spacing; y < whole().height(); y += spacing) {
        fillInBands(painter_, {0, y, whole().width(), thickness}, color);
    }
}

void PanePainter::marks(const Marks& marks) {
    if (marks.guides) {
        guides();
    }
    QPainterPath path;
    if (marks.circle) {
        const double radius = marks.circle->radius * viewport_.view.zoom;
        path.addEllipse(viewport_.toDevice(marks.circle->center), radius, radius);
    }
    outline(path);

    int hue = 50;
    for (QPolygonF trail : marks.trails) {
        std::ranges::transform(trail, trail.begin(),
                               [&](QPointF point) { return viewport_.toDevice(point); });
        const QColor color = QColor::fromHsv(hue, 230, 255);
        // A hairline, since stroking thousands of segments widely would stall the window.
        painter_.setPen(QPen(color.darker(125), 0));
        painter_.drawPolyline(trail);
        QPainterPath ends;
        ends.addRect(QRectF(trail.front() - QPointF(2, 2) * ratio_, QSizeF(4, 4) * ratio_));
        ends.addEllipse(trail.back(), 5 * ratio_, 5 * ratio_);
        outline(ends, color);
        hue = (hue + 137) % 360;
    }
}

void PanePainter::cursor(QPointF source) {
    const double side = std::max(viewport_.view.zoom, 9 * ratio_);
    const QPointF middle =
        viewport_.toDevice(QPointF(std::floor(source.x()) + 0.5, std::floor(source.y()) + 0.5));
    QPainterPath path;
    path.addRect(QRectF(middle - QPointF(side, side) / 2, QSizeF(side, side)));
    outline(path, QColor(255, 214, 0));
}

void PanePainter::line(QLineF source) {
    QPainterPath path(viewport_.toDevice(source.p1()));
    path.lineTo(viewport_.toDevice(source.p2()));
    outline(path, QColor(255, 214, 0));
}

void PanePainter::ring(QPointF source) {
    const QPointF at = viewport_.toDevice(source);
    QPainterPath path;
    path.addEllipse(at, 5 * ratio_, 5 * ratio_);
    for (const QPointF arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
        path.addPolygon(QPolygonF({at + arm * 5 * ratio_, at + arm * 9 * ratio_}));
    }
    outline(path);
}

void PanePainter::cropFrame(QRectF source) {
    const QRectF exact = viewport_.toDevice(source);
    const QRect frame(exact.topLeft().toPoint(), exact.size().toSize());
    const auto fillAround = [this](QRect outer, QRect inner, const QColor& color) {
        for (const QRect part : QRegion(outer) - inner) {
            fillInBands(painter_, part, color);
        }
    };
    // All of it lies outside the frame, so every pixel that is kept shows as it is.
    const int line = qRound(ratio_);
    fillAround(picture_, frame, QColor(0, 0, 0, 105));
    fillAround(frame + QMargins(line, line, line, line), frame, Qt::white);
    const int length = qRound(18 * ratio_);
    const QRect outer = frame + QMargins(line, line, line, line) * 4;
    for (int across = 0; across <= 2; ++across) {
        for (int down = 0; down <= 2; ++down) {
            const QRect handle(outer.left() + (outer.width() - length) * across / 2,
                               outer.top() + (outer.height() - length) * down / 2, length, length);
            fillAround(handle & outer, frame, Qt::white);
        }
    }
}

void PanePainter::label(const QString& text, Qt::Alignment place) {
    const int margin = qRound(14 * ratio_);
    labelIn(whole().adjusted(margin, margin, -margin, -margin), text, place);
}

void PanePainter::labelBeside(const QString& text, QPointF source) {
    const int gap = qRound(18 * ratio_);
    const QSize size = painter_.fontMetrics().size(0, text) + QSize(gap, gap);
    const QPoint wanted = viewport_.toDevice(source).toPoint() + QPoint(gap, gap);
    const QPoint corner(std::max(gap, std::min(wanted.x(), whole().right() - size.width())),
                        std::max(gap, std::min(wanted.y(), whole().bottom() - size.height())));
    labelIn({corner, size}, text, Qt::AlignLeft | Qt::AlignTop);
}

void PanePainter::labelIn(QRect room, const QString& text, Qt::Alignment place) {
    if (text.isEmpty()) {
        return;
    }
    const int flags = static_cast<int>(place) | Qt::TextWordWrap;
    const QRect box = painter_.boundingRect(room, flags, text);
    painter_.save();
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(QColor(20, 20, 24, 205));
    painter_.drawRoundedRect(QRectF(box).marginsAdded(QMarginsF(7, 3, 7, 3) * ratio_), 4 * ratio_,
                             4 * ratio_);
    painter_.setPen(Qt::white);
    painter_.drawText(box, flags, text);
    painter_.restore();
}

void PanePainter::focusRing() {
    painter_.setPen(QPen(palette_.highlight(), 4 * ratio_));
    painter_.drawRect(whole());
}

} // namespace turnstone::ui
