#pragma once

#include <QColor>
#include <QString>

#include <vector>

namespace turnstone::ui {

struct Series {
    QString name{};
    QColor color{};
    std::vector<double> values{}; ///< One for each whole number from zero.
};

/// Two colours that colour-blind eyes tell apart, and that show on light and dark.
[[nodiscard]] inline QColor seriesColor(int index) {
    return index == 0 ? QColor(30, 130, 220) : QColor(225, 115, 15);
}

} // namespace turnstone::ui
