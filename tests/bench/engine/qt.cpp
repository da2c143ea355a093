// QImage::transformed always expands its canvas. For canvas `same` the peer is QPainter, which is
// what that function uses for colour.
#include "tests/bench/engine/job.h"

#include <QImage>
#include <QPainter>
#include <QThreadPool>

namespace turnstone::bench {
namespace {

std::optional<QImage::Format> qtFormatOf(PixelFormat format) {
    switch (format) {
    case PixelFormat::Grey1: return QImage::Format_Mono;
    case PixelFormat::Grey8: return QImage::Format_Grayscale8;
    case PixelFormat::Rgb8: return QImage::Format_RGB888;
    default: return std::nullopt;
    }
}

QImage oriented(const QImage& image, Orientation orientation) {
    if (orientation == Orientation::QuarterTurnClockwise) {
        return image.transformed(QTransform().rotate(90));
    }
    return image.mirrored(orientation != Orientation::FlipTopBottom,
                          orientation != Orientation::FlipLeftRight);
}

void paintTurned(const QImage& from, QImage& to, const Job& job) {
    to.fill(Qt::white);
    QPainter painter(&to);
    painter.setRenderHint(QPainter::SmoothPixmapTransform,
                          info(job.method.value()).kind == MethodKind::Blends);
    const QPointF middle = QRectF(from.rect()).center();
    painter.translate(middle);
    painter.rotate(job.angle.degrees());
    painter.drawImage(-middle, from);
}

std::optional<Entry> enterAs(const Job& job, ImageView source,
                             std::optional<QImage::Format> heldAs) {
    const auto format = qtFormatOf(source.format);
    const bool canPaint = source.format != PixelFormat::Grey1 &&
                          (job.method == Method::Shear3 || job.method == Method::Nearest ||
                           job.method == Method::Area || job.method == Method::AreaFast);
    if (!format || job.task != Task::Turn || (job.method && !canPaint)) {
        return std::nullopt;
    }
    // QPainter shares its work out through this pool.
    QThreadPool::globalInstance()->setMaxThreadCount(job.threads);
    QImage input(source.pixels, source.size.width, source.size.height, source.stride, *format);
    input.convertTo(heldAs.value_or(*format));
    if (format == QImage::Format_Mono) {
        input.setColorTable({qRgb(0, 0, 0), qRgb(255, 255, 255)});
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
    return Entry{run, result};
}

} // namespace

std::optional<Entry> enterQt(const Job& job, ImageView source) {
    return enterAs(job, source, std::nullopt);
}

std::optional<Entry> enterQtAt32Bits(const Job& job, ImageView source) {
    return source.format == PixelFormat::Rgb8 ? enterAs(job, source, QImage::Format_RGB32)
                                              : std::nullopt;
}

} // namespace turnstone::bench
