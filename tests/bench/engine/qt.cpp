// QImage::transformed always expands its canvas. For canvas `same` the peer is QPainter, which is
// what that function uses for colour. Four channels are given to it in the formats that it is
// fastest with, whose order of colours makes no difference here.
#include "tests/bench/engine/job.h"

#include <QImage>
#include <QPainter>
#include <QPainterPath>

namespace turnstone::bench {
namespace {

std::optional<QImage::Format> qtFormatOf(const Pixels& pixels) {
    switch (pixels.format) {
    case PixelFormat::Grey1: return QImage::Format_Mono;
    case PixelFormat::Grey8: return QImage::Format_Grayscale8;
    case PixelFormat::Grey16: return QImage::Format_Grayscale16;
    case PixelFormat::Rgb8: return QImage::Format_RGB888;
    case PixelFormat::Rgba8:
        return pixels.opacity == Opacity::Opaque ? QImage::Format_RGB32 : QImage::Format_ARGB32;
    default: return std::nullopt;
    }
}

QImage oriented(const QImage& image, Orientation orientation) {
    if (orientation == Orientation::QuarterTurnClockwise) {
        return image.transformed(QTransform().rotate(90));
    }
    // Its successor is not in Qt 6.4.
    QT_IGNORE_DEPRECATIONS(return image.mirrored(orientation != Orientation::FlipTopBottom,
                                                 orientation != Orientation::FlipLeftRight);)
}

void paintTurned(const QImage& from, QImage& to, const Job& job) {
    const QRectF whole = from.rect();
    QTransform turn = QTransform::fromTranslate(whole.center().x(), whole.center().y());
    turn.rotate(job.angle.degrees()).translate(-whole.center().x(), -whole.center().y());
    QPainterPath corners;
    corners.addRect(whole);
    corners.addPolygon(turn.map(QPolygonF(whole)));

    QPainter painter(&to);
    painter.fillPath(corners, Qt::white);
    if (from.hasAlphaChannel()) {
        painter.setCompositionMode(QPainter::CompositionMode_Source);
    }
    painter.setRenderHint(QPainter::SmoothPixmapTransform, !picksNearest(job));
    painter.setTransform(turn);
    painter.drawImage(0, 0, from);
}

} // namespace

std::optional<Entry> enterQt(const Job& job, ImageView source) {
    const auto format = qtFormatOf(job.pixels);
    const bool canPaint =
        source.format != PixelFormat::Grey1 &&
        (picksNearest(job) || job.method == Method::Area || job.method == Method::AreaFast);
    if (!format || (job.method && !canPaint)) {
        return std::nullopt;
    }
    QImage input(source.pixels, source.size.width, source.size.height, source.stride, *format);
    if (format == QImage::Format_Mono) {
        input.setColorTable({qRgb(0, 0, 0), qRgb(255, 255, 255)});
    } else if (format == QImage::Format_ARGB32) {
        input.convertTo(QImage::Format_ARGB32_Premultiplied);
    }
    const auto output = std::make_shared<QImage>(input.copy());
    const auto run = [=] {
        if (job.method) {
            paintTurned(input, *output, job);
        } else {
            *output = {}; // First, so that its warm memory is used again.
            *output = oriented(input, job.orientation);
        }
    };
    const auto result = [=] {
        const QImage made = output->convertToFormat(*format);
        return Image::copyOf(
            {made.constBits(), {made.width(), made.height()}, made.bytesPerLine(), source.format});
    };
    return Entry{std::string("Qt ") + qVersion(), run, result};
}

} // namespace turnstone::bench
