#pragma once

#include <turnstone/pixel_format.h>

#include <QComboBox>

namespace turnstone::ui {

/// The colour where the canvas has no picture. None leaves it to the engine.
class FillControl : public QComboBox {
    Q_OBJECT

public:
    explicit FillControl(QWidget* parent = nullptr);

    void setFill(std::optional<Color> fill);

signals:
    void fillChosen(std::optional<turnstone::Color> fill);

private:
    void choose(int index);

    std::optional<Color> fill_;
};

} // namespace turnstone::ui
