#include "ui/controls/labels.h"

#include <QBoxLayout>
#include <QStylePainter>

namespace turnstone::ui {

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* wrappedLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setWordWrap(true);
    return label;
}

QLabel* bold(QLabel* label) {
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

void addField(QBoxLayout& row, const QString& name, QWidget* field, int stretch) {
    QLabel* label = plainLabel(name);
    label->setBuddy(field);
    field->setAccessibleName(name);
    if (row.count() > 0) {
        row.addSpacing(8);
    }
    row.addWidget(label);
    row.addWidget(field, stretch);
}

ElidedLabel::ElidedLabel(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    // Its text changes with every frame, and must not set the whole window's layout going.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void ElidedLabel::setLine(const QString& text, const QString& explanation) {
    setText(text);
    setToolTip(plainToolTip(explanation.isEmpty() ? text : text + "\n\n" + explanation));
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QStylePainter(this).drawItemText(rect(), static_cast<int>(alignment()), palette(), isEnabled(),
                                     fontMetrics().elidedText(text(), Qt::ElideRight, width()),
                                     foregroundRole());
}

} // namespace turnstone::ui
