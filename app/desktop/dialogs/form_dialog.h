#pragma once

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace turnstone::desktop {

/// Labelled fields above Save and Cancel.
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
        label.isEmpty() ? form_->addRow(field) : form_->addRow(label, field);
        return field;
    }

    /// Across the whole width.
    void addHeading(QWidget* heading) { form_->addRow(heading); }
    void setAcceptable(bool isAcceptable);

private:
    QFormLayout* form_ = new QFormLayout;
    QDialogButtonBox* buttons_;
};

} // namespace turnstone::desktop
