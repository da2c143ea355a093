#include "ui/controls/center_control.h"

#include "ui/controls/labels.h"

#include <turnstone/image.h>

#include <QHBoxLayout>

namespace turnstone::ui {

CenterControl::CenterControl(QWidget* parent)
    : QWidget(parent), x_(new QDoubleSpinBox), y_(new QDoubleSpinBox), middle_(new QToolButton) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (QDoubleSpinBox* box : {x_, y_}) {
        box->setRange(-maxSide, 2 * maxSide);
        box->setDecimals(1);
        box->setAlignment(Qt::AlignRight);
        box->setKeyboardTracking(false);
        box->setFixedWidth(box->fontMetrics().horizontalAdvance("00000.0") + 30);
        box->setToolTip(plainToolTip(
            tr("In pixels from the top left corner. You can also drag the ring on the picture.")));
        row->addWidget(box);
        connect(box, &QDoubleSpinBox::valueChanged, this, [this] {
            emit centerChosen(Point{x_->value(), y_->value()});
        });
    }
    x_->setAccessibleName(tr("Centre, across"));
    y_->setAccessibleName(tr("Centre, down"));
    middle_->setText(tr("Middle"));
    middle_->setToolTip(tr("Turn about the middle again"));
    row->addWidget(middle_);
    connect(middle_, &QToolButton::clicked, this, [this] { emit centerChosen(std::nullopt); });
}

void CenterControl::setCenter(std::optional<Point> center, Size image) {
    const QSignalBlocker quiet(this);
    x_->setValue(center.value_or(image.middle()).x);
    y_->setValue(center.value_or(image.middle()).y);
    middle_->setEnabled(center.has_value());
}

} // namespace turnstone::ui
