#pragma once

#include <QDialog>
#include <QFormLayout>

namespace turnstone::desktop {

/// Labelled fields above OK and Cancel.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(QWidget& parent, const QString& title);

    int exec() override;

protected:
    /// A field that has its own text needs no label. It returns the field.
    template <class Field>
    Field* addRow(const QString& label, Field* field) {
        field->setAccessibleName(label);
        form_->addRow(label, field);
        return field;
    }

    [[nodiscard]] bool isEmpty() const { return form_->rowCount() == 0; }

private:
    QFormLayout* form_ = new QFormLayout;
};

} // namespace turnstone::desktop
