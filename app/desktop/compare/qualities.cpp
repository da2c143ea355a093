#include "app/desktop/compare/qualities.h"

#include <cstring>

namespace turnstone::desktop {
namespace {

/// Of the steps to the right and down, within a circle about the middle, which a turn keeps.
double squaredStepsIn(const QImage& image, double radius) {
    const QImage grey = image.convertToFormat(QImage::Format_Grayscale8);
    const QPointF middle = QRectF(grey.rect()).center();
    double sum = 0;
    for (int y = 0; y + 1 < grey.height(); ++y) {
        const uchar* row = grey.constScanLine(y);
        const uchar* below = grey.constScanLine(y + 1);
        for (int x = 0; x + 1 < grey.width(); ++x) {
            const QPointF offset = QPointF(x + 1, y + 1) - middle;
            if (QPointF::dotProduct(offset, offset) <= radius * radius) {
                const int across = row[x + 1] - row[x];
                const int down = below[x] - row[x];
                sum += across * across + down * down;
            }
        }
    }
    return sum;
}

/// Black above and white below, and long enough for a slight turn to make several steps.
Image levelEdgeFor(Angle angle, PixelFormat format) {
    constexpr int height = 64;
    const double slope = std::abs(std::tan(std::remainder(angle.radians(), std::numbers::pi / 2)));
    const int length = 2 * static_cast<int>(std::clamp(3 / slope, 100.0, 2000.0));
    Image edge({length, height}, format);
    for (int y = height / 2; y < height; ++y) {
        std::memset(edge.mutableView().row(y), 0xFF, info(format).rowBytes(length));
    }
    return edge;
}

} // namespace

std::optional<double> sharpnessKept(const QImage& source, const QImage& result) {
    constexpr int clearOfTheFill = 3;
    const double radius =
        std::max(0.0, std::min(source.width(), source.height()) / 2.0 - clearOfTheFill);
    const double before = squaredStepsIn(source, radius);
    // Jagged steps add contrast, which is no gain.
    return before > 0
               ? std::optional(std::min(1.0, std::sqrt(squaredStepsIn(result, radius) / before)))
               : std::nullopt;
}

// The white in a short line of pixels across the edge tells where the edge crosses it, to a
// fraction of a pixel.
double edgeWobble(Request request, PixelFormat format, const Execution& execution) {
    constexpr int reach = 10;
    request.light = Light::Stored;
    request.fill = Color::white();
    const Image edge = levelEdgeFor(
        request.angle, info(format).bitsPerPixel() == 1 ? PixelFormat::Grey1 : PixelFormat::Grey8);
    const Image turned =
        convert(rotate(edge.view(), request, execution).image.view(), PixelFormat::Grey8);

    const double cos = std::cos(request.angle.radians());
    const double sin = std::sin(request.angle.radians());
    const bool isSteep = std::abs(sin) > std::abs(cos);
    const Point middle = (isSteep ? turned.size().transposed() : turned.size()).middle();
    const double slope = isSteep ? cos / sin : sin / cos;
    const bool whiteComesFirst = isSteep ? sin > 0 : cos < 0;
    const int half = static_cast<int>(0.35 * edge.size().width * std::abs(isSteep ? sin : cos));
    double sum = 0;
    double squares = 0;
    for (int step = -half; step < half; ++step) {
        const int along = static_cast<int>(middle.x) + step;
        const double due = middle.y + (along + 0.5 - middle.x) * slope;
        const int first = static_cast<int>(due) - reach;
        double white = 0;
        for (int across = first; across < first + 2 * reach; ++across) {
            white +=
                (isSteep ? turned.view().row(along)[across] : turned.view().row(across)[along]) /
                255.0;
        }
        const double stray = first + (whiteComesFirst ? white : 2 * reach - white) - due;
        sum += stray;
        squares += stray * stray;
    }
    const double mean = sum / (2 * half);
    return std::sqrt(std::max(0.0, squares / (2 * half) - mean * mean));
}

} // namespace turnstone::desktop
