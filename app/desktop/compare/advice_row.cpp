#include "app/desktop/compare/advice_row.h"

#include "app/desktop/compare/terms.h"
#include "app/text/wording.h"
#include "ui/controls/labels.h"

#include <QBoxLayout>

namespace turnstone::desktop {

AdviceRow::AdviceRow(Workbench& bench, const Actions& actions)
    : bench_(bench), actions_(actions), advice_(ui::wrappedLabel()) {
    advice_->setObjectName("advice");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(ui::bold(ui::plainLabel(tr("Which to use?"))));
    row->addWidget(advice_, 1);
    row->addWidget(offer_);
    for (const Command command : {Command::Scoreboard, Command::HowItWorks}) {
        QToolButton* button = actions.button(command, Qt::ToolButtonTextBesideIcon);
        button->setAutoRaise(false);
        row->addWidget(button);
    }
    connect(offer_, &QToolButton::clicked, this, [this] {
        const PaneMethods& methods = bench_.methods();
        bench_.setMethod(methods.isFull() ? bench_.chosenPane() : allPanes.at(methods.count()),
                         offered_);
    });
    connect(&bench, &Workbench::changed, this, &AdviceRow::showAdvice);
    showAdvice();
}

void AdviceRow::showAdvice() {
    const Advice advice = bench_.page() ? Terms::adviceFor(bench_.page()->kind) : Advice();
    const auto missing = std::ranges::find_if(
        advice.methods, [&](Method method) { return !bench_.options().methods.has(method); });
    offered_ = missing == advice.methods.end() ? std::nullopt : std::optional(*missing);
    advice_->setText(advice.sentence);
    offer_->setVisible(offered_.has_value());
    offer_->setText(offered_ ? tr("Show %1").arg(app::title(*offered_)) : QString());
    actions_[Command::HowItWorks].setEnabled(bench_.page() != nullptr);
}

} // namespace turnstone::desktop
