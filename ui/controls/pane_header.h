#pragma once

#include "ui/controls/choice_box.h"
#include "ui/controls/labels.h"

#include <turnstone/method.h>

#include <QAbstractButton>
#include <QBoxLayout>

namespace turnstone::ui {

/// Over a pane: its method, what that does, and what came of it. No method stands for the original.
class PaneHeader : public QWidget {
    Q_OBJECT

public:
    explicit PaneHeader(QWidget* parent = nullptr);

    [[nodiscard]] ChoiceBox<std::optional<Method>>& selector() const { return *selector_; }
    /// At the end of the second line, so that the first has room for the outcome.
    void addButton(QAbstractButton* button) { row_->addWidget(button); }

    void setOutcome(const QString& text) { outcome_->setLine(text); }
    [[nodiscard]] QString outcome() const { return outcome_->text(); }

private:
    ChoiceBox<std::optional<Method>>* selector_;
    ElidedLabel* outcome_;
    QHBoxLayout* row_;
};

} // namespace turnstone::ui
