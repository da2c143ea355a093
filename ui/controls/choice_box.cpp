#include "ui/controls/choice_box.h"

#include "ui/controls/labels.h"

namespace turnstone::ui {

ExplainedBox::ExplainedBox(QWidget* parent) : QComboBox(parent) {
    setSizeAdjustPolicy(AdjustToContents);
    setMaxVisibleItems(20);
    connect(this, &QComboBox::currentIndexChanged, this,
            [this] { setToolTip(plainToolTip(explanation())); });
}

QSize ExplainedBox::minimumSizeHint() const {
    constexpr int fewestLetters = 16;
    return QComboBox::minimumSizeHint().boundedTo(
        {fontMetrics().averageCharWidth() * fewestLetters, QWIDGETSIZE_MAX});
}

void ExplainedBox::addEntry(const QString& title, const QString& explanation) {
    addItem(title, explanation);
    setItemData(count() - 1, plainToolTip(explanation), Qt::ToolTipRole);
}

} // namespace turnstone::ui
