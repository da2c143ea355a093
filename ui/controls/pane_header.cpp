#include "ui/controls/pane_header.h"

namespace turnstone::ui {

PaneHeader::PaneHeader(QWidget* parent)
    : QWidget(parent), selector_(new ChoiceBox<std::optional<Method>>), outcome_(new ElidedLabel),
      row_(new QHBoxLayout) {
    auto* explanation = new ElidedLabel;
    explanation->setForegroundRole(QPalette::PlaceholderText);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    auto* first = new QHBoxLayout;
    column->addLayout(first);
    first->setSpacing(6);
    first->addWidget(selector_);
    first->addWidget(outcome_, 1);
    column->addLayout(row_);
    row_->addWidget(explanation, 1);
    connect(selector_, &QComboBox::currentIndexChanged, this,
            [this, explanation] { explanation->setLine(selector_->explanation()); });
}

} // namespace turnstone::ui
