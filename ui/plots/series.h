#pragma once

#include <QColor>
#include <QString>

#include <array>
#include <vector>

namespace turnstone::ui {

struct Series {
    QString name{};
    QColor color{};
    std::vector<double> values{}; ///< One for each whole number from zero.
};

/// Four colours that colour-blind eyes tell apart, and that show on light and dark.
[[nodiscard]] inline QColor seriesColor(int index) {
    constexpr std::array<QRgb, 4> colors{0x1E82DC, 0xE1730F, 0x00A078, 0xCC5AAA};
    return colors.at(index);
}

} // namespace turnstone::ui
