#include "ui/plots/series.h"

namespace turnstone::ui {

QColor seriesColor(int index) {
    return index == 0 ? QColor(30, 130, 220) : QColor(225, 115, 15);
}

} // namespace turnstone::ui
