#include "app/desktop/dialogs/form_dialog.h"

#include <QPushButton>

namespace turnstone::desktop {

FormDialog::FormDialog(QWidget& parent, const QString& title)
    : QDialog(&parent),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel)) {
    setWindowTitle(title);
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->addLayout(form_);
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void FormDialog::setAcceptable(bool isAcceptable) {
    buttons_->button(QDialogButtonBox::Save)->setEnabled(isAcceptable);
}

// The buttons are added last, so that the Tab key reaches them last.
int FormDialog::exec() {
    layout()->addWidget(buttons_);
    buttons_->button(QDialogButtonBox::Save)->setDefault(true);
    return QDialog::exec();
}

} // namespace turnstone::desktop
