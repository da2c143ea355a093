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
[[nodiscard]] QColor seriesColor(int index);

} // namespace turnstone::ui
