#include "app/desktop/documents/samples.h"

#include "app/desktop/documents/pixel_samples.h"
#include "app/operations/display.h"

#include <QPainter>
#include <QPainterPath>

#include <random>

namespace turnstone::desktop {
namespace {

QFont serif(int pixels, QFont::Weight weight = QFont::Normal) {
    QFont font("DejaVu Serif");
    font.setStyleHint(QFont::Serif, QFont::NoSubpixelAntialias);
    font.setPixelSize(pixels);
    font.setWeight(weight);
    return font;
}

/// The print lies within the page's largest circle, so that all of it survives a run.
Image textPage() {
    QImage page(360, 360, QImage::Format_RGB32);
    page.fill(Qt::white);
    QPainter painter(&page);
    painter.setFont(serif(30, QFont::Bold));
    painter.drawText(QRect(0, 80, 360, 40), Qt::AlignCenter, "Turnstone");
    painter.fillRect(52, 124, 256, 1, Qt::black);
    painter.setFont(serif(14));
    painter.drawText(QRect(52, 132, 256, 130), Qt::AlignJustify | Qt::TextWordWrap,
                     "There are two old ways to turn a picture. One slides whole rows and columns: "
                     "each pixel keeps its "
                     "value, but lands a little astray. The other blends: each edge is in its "
                     "place, but a little softer. "
                     "Can you tell which is which?");
    for (int line = 0; line < 3; ++line) {
        painter.fillRect(52, 262 + 3 * line, 256, 1, Qt::black);
    }
    painter.end();
    return app::fromQImage(page.convertToFormat(QImage::Format_Grayscale8));
}

void paintLighthouse(QPainter& painter) {
    QPainterPath tower;
    tower.addPolygon(QPolygonF({{168, 400}, {186, 170}, {234, 170}, {252, 400}}));
    painter.fillPath(tower, QColor(250, 246, 236));
    for (int top = 196; top < 400; top += 70) {
        QPainterPath band;
        band.addRect(160, top, 100, 35);
        painter.fillPath(tower.intersected(band), QColor(214, 44, 52));
    }
    painter.fillRect(192, 130, 36, 40, QColor(255, 236, 120));
    painter.setBrush(QColor(30, 36, 56));
    painter.drawPolygon(QPolygonF({{184, 130}, {210, 102}, {236, 130}}));
    painter.drawChord(QRect(20, 380, 380, 130), 0, 180 * 16);
    for (int x = 174; x <= 246; x += 4) {
        painter.fillRect(x, 154, 1, 16, QColor(30, 36, 56));
    }
    painter.fillRect(174, 154, 73, 1, QColor(30, 36, 56));
    painter.fillRect(172, 169, 77, 4, QColor(30, 36, 56));
}

void paintBoat(QPainter& painter, QPointF keel, double scale, const QColor& sail) {
    painter.setTransform(QTransform(scale, 0, 0, scale, keel.x(), keel.y()));
    painter.setBrush(sail);
    painter.drawPolygon(QPolygonF({{2, -130}, {62, -22}, {2, -22}}));
    painter.setBrush(QColor(255, 252, 244));
    painter.drawPolygon(QPolygonF({{-3, -112}, {-3, -22}, {-52, -22}}));
    painter.setBrush(QColor(70, 34, 30));
    painter.drawPolygon(QPolygonF({{-62, -17}, {68, -17}, {48, 0}, {-44, 0}}));
    painter.drawRect(QRectF(-1, -136, 2, 120));
    painter.resetTransform();
}

Image seaside() {
    constexpr int horizon = 360;
    QImage image(800, 600, QImage::Format_RGB32);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    QLinearGradient sky(0, 0, 0, horizon);
    sky.setStops(
        {{0, QColor(40, 60, 150)}, {0.55, QColor(214, 96, 160)}, {1, QColor(255, 196, 90)}});
    painter.fillRect(image.rect(), sky);
    painter.setBrush(QColor(255, 244, 190));
    painter.drawEllipse(QPointF(560, 320), 62, 62);
    QLinearGradient sea(0, horizon, 0, 600);
    sea.setStops({{0, QColor(20, 160, 176)}, {1, QColor(10, 44, 104)}});
    painter.fillRect(0, horizon, 800, 240, sea);
    std::minstd_rand random;
    const auto below = [&](unsigned end) { return static_cast<int>(random() % end); };
    for (int glint = 0; glint < 900; ++glint) {
        const int x = below(840) - 40;
        const int depth = below(240);
        const int length = 4 + depth / 10 + below(12);
        painter.fillRect(x, horizon + depth, length, 1,
                         std::abs(x - 550) < 50 + depth / 3 ? QColor(255, 228, 150)
                                                            : QColor(170, 230, 240, 110));
    }
    paintLighthouse(painter);
    paintBoat(painter, {430, 520}, 1.2, QColor(255, 200, 20));
    paintBoat(painter, {700, 420}, 0.6, QColor(40, 190, 90));
    painter.end();
    return app::fromQImage(image);
}

template <Formula formula>
Image patternOf() {
    return drawFormula(formula, {}, {}, formulaSize, {});
}

} // namespace

const std::array<SampleInfo, 6> samples{{
    {Sample::Text, QT_TRANSLATE_NOOP("Samples", "Page of text"), textPage},
    {Sample::ZonePlate, QT_TRANSLATE_NOOP("Samples", "Zone plate"), patternOf<zonePlate>,
     zonePlate},
    {Sample::Star, QT_TRANSLATE_NOOP("Samples", "Siemens star"), patternOf<siemensStar>,
     siemensStar},
    {Sample::PixelArt, QT_TRANSLATE_NOOP("Samples", "Pixel art"), pixelArt},
    {Sample::Sprite, QT_TRANSLATE_NOOP("Samples", "Sprite"), sprite},
    {Sample::Scene, QT_TRANSLATE_NOOP("Samples", "Seaside"), seaside},
}};

} // namespace turnstone::desktop
