#include "app/desktop/dialogs/form_dialog.h"

#include <QDialogButtonBox>

namespace turnstone::desktop {

FormDialog::FormDialog(QWidget& parent, const QString& title) : QDialog(&parent) {
    setWindowTitle(title);
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->addLayout(form_);
}

// The buttons are added last, so that the Tab key reaches them last.
int FormDialog::exec() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    layout()->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    return QDialog::exec();
}

} // namespace turnstone::desktop
