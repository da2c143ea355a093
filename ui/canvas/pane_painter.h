#pragma once

#include "ui/canvas/content.h"
#include "ui/canvas/view.h"

#include <QPainter>
#include <QPalette>

class QWidget;

namespace turnstone::ui {

/// Draws the parts of a pane, in device pixels.
class PanePainter {
public:
    PanePainter(QWidget& pane, Viewport viewport);

    [[nodiscard]] const Viewport& viewport() const { return viewport_; }

    /// With the background around it, between two columns of device pixels.
    void frame(const Frame& frame, int left, int right);
    void overlay(const QImage& image, QRectF area);
    void tint(const Frame& frame);
    void loupe(const Loupe& loupe);
    /// The pixel grid and the values, as far as the zoom leaves room for them.
    void pixelDetail(const Frame& frame, int left, int right);
    void divider(int x);
    void marks(const Marks& marks);
    void cursor(QPointF source);
    void line(QLineF source);
    void ring(QPointF source);
    /// With handles, and what lies outside it dimmed.
    void cropFrame(QRectF source);
    void label(const QString& text, Qt::Alignment place);
    void labelBeside(const QString& text, QPointF source);
    void focusRing();

private:
    /// Light over dark, so that it shows on any picture.
    void outline(const QPainterPath& path, const QColor& color = Qt::white);

    /// The image at `place`, and the background in the rest of `part`.
    void picture(const QImage& image, QRect place, QRect part);
    void labelIn(QRect room, const QString& text, Qt::Alignment place);
    void values(const Frame& frame);
    /// Of one pixel as it has been painted, from 0 to 255.
    [[nodiscard]] int lightnessOf(const Frame& frame, QPoint pixel) const;
    void guides();
    [[nodiscard]] QRect whole() const { return {{}, viewport_.size}; }

    QPainter painter_;
    Viewport viewport_;
    QPalette palette_;
    double ratio_;  ///< Device pixels along one logical pixel.
    QRect picture_; ///< Where frames have been painted.
    Frame overlay_; ///< Once one has been painted.
};

} // namespace turnstone::ui
