#include "ui/controls/pane_header.h"

#include <QBoxLayout>
#include <QPainter>

namespace turnstone::ui {

PaneButton::PaneButton(const QString& letter, QColor color) : color_(color) {
    setText(letter);
    setAccessibleName(tr("Pane %1").arg(letter));
    setCheckable(true);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

QSize PaneButton::sizeHint() const {
    const int side = fontMetrics().height() + 8;
    return {side, side};
}

void PaneButton::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(hasFocus() ? palette().windowText().color() : color_, 1.5));
    painter.setBrush(isChecked() ? color_ : palette().base().color());
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 4, 4);
    QFont heavy = font();
    heavy.setBold(true);
    painter.setFont(heavy);
    painter.setPen(isChecked() ? QColor(Qt::white) : color_);
    painter.drawText(rect(), Qt::AlignCenter, text());
}

PaneHeader::PaneHeader(const QString& letter, QColor color)
    : letter_(new PaneButton(letter, color)) {
    letter_->setToolTip(
        plainToolTip(tr("Chooses this pane for the scoreboard, and for saving and copying.")));
    selector_->setAccessibleName(tr("Method of pane %1").arg(letter));
    outcome_->setForegroundRole(QPalette::PlaceholderText);
    closer_->setText("×");
    closer_->setAutoRaise(true);
    closer_->setAccessibleName(tr("Close pane %1").arg(letter));
    closer_->setToolTip(closer_->accessibleName());
    QLabel* explanation = wrappedLabel();
    explanation->setAlignment(Qt::AlignTop);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    auto* row = new QHBoxLayout;
    column->addLayout(row);
    row->setSpacing(6);
    row->addWidget(letter_);
    row->addWidget(selector_);
    row->addWidget(outcome_, 1);
    row->addWidget(closer_);
    column->addWidget(explanation, 1);
    connect(selector_, &QComboBox::currentIndexChanged, this,
            [this, explanation] { explanation->setText(selector_->explanation()); });
}

} // namespace turnstone::ui
