// Colours for the differences between two pictures.
#pragma once

#include <QImage>

#include <array>
#include <vector>

namespace turnstone::ui {

/// One for each pixel or, when zoomed out, the largest among those that share a device pixel.
struct Differences {
    std::vector<int> values;
    QSize size;
    QRectF area; ///< In source coordinates.
    int topLevel = 255;
};

enum class OverlayKind { Heat, Signed, Changed };

inline constexpr std::array overlayGains{1, 2, 4, 8, 16, 32, 64, 128, 256, 1024, 4096};

struct OverlayStyle {
    OverlayKind kind = OverlayKind::Heat;
    double opacity = 0.85;
    /// The colours end at the top level divided by this.
    int gain = 4;
    /// Differences up to this many levels are not marked.
    int threshold = 0;

    bool operator==(const OverlayStyle&) const = default;
};

/// `share` runs from −1 to 1 over the whole scale.
[[nodiscard]] QColor overlayColor(OverlayKind kind, double share);

[[nodiscard]] QImage overlayImage(const Differences& differences, const OverlayStyle& style);

} // namespace turnstone::ui
