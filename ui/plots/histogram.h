#pragma once

#include "ui/plots/series.h"

#include <QWidget>

namespace turnstone::ui {

/// Pixels by the size of their error. The scale is logarithmic, so that a few still show.
class Histogram : public QWidget {
    Q_OBJECT

public:
    explicit Histogram(QWidget* parent = nullptr);

    void setCounts(std::vector<Series> counts, int levelsPerBin);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<Series> counts_;
    int levelsPerBin_ = 1;
};

} // namespace turnstone::ui
