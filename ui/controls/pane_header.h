#pragma once

#include "ui/controls/choice_box.h"
#include "ui/controls/labels.h"

#include <turnstone/method.h>

#include <QToolButton>

namespace turnstone::ui {

/// Over a pane: its method, what that does, and what came of it. No method stands for the original.
class PaneHeader : public QWidget {
    Q_OBJECT

public:
    explicit PaneHeader(QWidget* parent = nullptr);

    [[nodiscard]] ChoiceBox<std::optional<Method>>& selector() const { return *selector_; }
    [[nodiscard]] QToolButton& button() const { return *button_; }

    void setOutcome(const QString& text) { outcome_->setLine(text); }
    [[nodiscard]] QString outcome() const { return outcome_->text(); }

private:
    ChoiceBox<std::optional<Method>>* selector_;
    ElidedLabel* outcome_;
    QToolButton* button_;
};

} // namespace turnstone::ui
