// The scales are laid out in Björn Ottosson's Oklab space, with lightness in proportion to the
// difference. Equal steps then look equal, and no eye needs hue to read their size.
#include "ui/canvas/overlay.h"

#include <QtMath>

namespace turnstone::ui {
namespace {

QColor fromOklch(double lightness, double chroma, double hueDegrees) {
    const double a = chroma * std::cos(qDegreesToRadians(hueDegrees));
    const double b = chroma * std::sin(qDegreesToRadians(hueDegrees));
    const double l = std::pow(lightness + 0.39634 * a + 0.21580 * b, 3);
    const double m = std::pow(lightness - 0.10556 * a - 0.06385 * b, 3);
    const double s = std::pow(lightness - 0.08948 * a - 1.29149 * b, 3);
    const auto encoded = [](double light) {
        light = std::clamp(light, 0.0, 1.0);
        return static_cast<float>(light < 0.0031308 ? 12.92 * light
                                                    : 1.055 * std::pow(light, 1 / 2.4) - 0.055);
    };
    return QColor::fromRgbF(encoded(4.07674 * l - 3.30771 * m + 0.23097 * s),
                            encoded(-1.26844 * l + 2.60976 * m - 0.34132 * s),
                            encoded(-0.00420 * l - 0.70342 * m + 1.70761 * s));
}

} // namespace

QColor overlayColor(OverlayKind kind, double share) {
    const double size = std::min(std::abs(share), 1.0);
    switch (kind) {
    case OverlayKind::Heat: return fromOklch(0.36 + 0.57 * size, 0.15, 285 + 180 * size);
    // Blue and orange stay apart in every common kind of colour blindness.
    case OverlayKind::Signed:
        return fromOklch(0.36 + 0.46 * size, 0.09 + 0.07 * std::sqrt(size), share > 0 ? 55 : 250);
    case OverlayKind::Changed: break;
    }
    return {255, 60, 170};
}

QImage overlayImage(const Differences& differences, const OverlayStyle& style) {
    constexpr int steps = 255;
    std::vector<QRgb> colors;
    for (int step = -steps; step <= steps; ++step) {
        QColor color = overlayColor(style.kind, static_cast<double>(step) / steps);
        color.setAlphaF(static_cast<float>(style.opacity));
        colors.push_back(qPremultiply(color.rgba()));
    }
    // The rest is dimmed, so that the colours read alike on a light picture and a dark one.
    const QRgb veil = qRgba(0, 0, 0, qRound(230 * style.opacity));
    const double stepsPerLevel = static_cast<double>(steps) * style.gain / differences.topLevel;
    QImage image(differences.size, QImage::Format_ARGB32_Premultiplied);
    auto value = differences.values.begin();
    for (int y = 0; y < image.height(); ++y, value += image.width()) {
        std::transform(
            value, value + image.width(), reinterpret_cast<QRgb*>(image.scanLine(y)),
            [&](int difference) {
                const int step =
                    qRound(std::clamp<double>(difference * stepsPerLevel, -steps, steps));
                return std::abs(difference) > style.threshold ? colors[steps + step] : veil;
            });
    }
    return image;
}

} // namespace turnstone::ui
