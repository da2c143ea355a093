#pragma once

#include "ui/controls/choice_box.h"
#include "ui/controls/labels.h"

#include <turnstone/method.h>

#include <QToolButton>

namespace turnstone::ui {

/// A pane's letter in its colour, as a button that stays down while that pane is the chosen one.
class PaneButton : public QAbstractButton {
    Q_OBJECT

public:
    PaneButton(const QString& letter, QColor color);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    /// It is let up only by choosing another.
    void nextCheckState() override {}

private:
    QColor color_;
};

/// Over a pane: its method, what that does, and what came of it. No method stands for the original.
class PaneHeader : public QWidget {
    Q_OBJECT

public:
    PaneHeader(const QString& letter, QColor color);

    [[nodiscard]] PaneButton& letter() const { return *letter_; }
    [[nodiscard]] ChoiceBox<std::optional<Method>>& selector() const { return *selector_; }
    [[nodiscard]] QToolButton& closer() const { return *closer_; }

    void setOutcome(const QString& text) { outcome_->setLine(text); }
    [[nodiscard]] QString outcome() const { return outcome_->text(); }

private:
    PaneButton* letter_;
    ChoiceBox<std::optional<Method>>* selector_ = new ChoiceBox<std::optional<Method>>;
    ElidedLabel* outcome_ = new ElidedLabel;
    QToolButton* closer_ = new QToolButton;
};

} // namespace turnstone::ui
