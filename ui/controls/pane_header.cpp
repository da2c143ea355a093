#include "ui/controls/pane_header.h"

#include <QGridLayout>

namespace turnstone::ui {

PaneHeader::PaneHeader(QWidget* parent)
    : QWidget(parent), selector_(new ChoiceBox<std::optional<Method>>), outcome_(new ElidedLabel),
      button_(new QToolButton) {
    auto* explanation = new ElidedLabel;
    explanation->setForegroundRole(QPalette::PlaceholderText);
    button_->setAutoRaise(true);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->addWidget(selector_, 0, 0);
    grid->addWidget(outcome_, 0, 1);
    grid->addWidget(button_, 0, 2);
    grid->addWidget(explanation, 1, 0, 1, 3);
    grid->setColumnStretch(1, 1);
    connect(selector_, &QComboBox::currentIndexChanged, this,
            [this, explanation] { explanation->setLine(selector_->explanation()); });
}

} // namespace turnstone::ui
