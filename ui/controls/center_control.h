#pragma once

#include <turnstone/geometry.h>

#include <QDoubleSpinBox>
#include <QToolButton>

#include <optional>

namespace turnstone::ui {

/// The centre of rotation. None stands for the middle.
class CenterControl : public QWidget {
    Q_OBJECT

public:
    explicit CenterControl(QWidget* parent = nullptr);

    void setCenter(std::optional<Point> center, Size image);

signals:
    void centerChosen(std::optional<turnstone::Point> center);

private:
    QDoubleSpinBox* x_;
    QDoubleSpinBox* y_;
    QToolButton* middle_;
};

} // namespace turnstone::ui
