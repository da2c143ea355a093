#include "ui/controls/message_bar.h"

#include "ui/controls/labels.h"

#include <QAccessible>
#include <QHBoxLayout>
#include <QMessageBox>
#include <QPainter>

namespace turnstone::ui {

MessageBar::MessageBar(QWidget* parent)
    : QFrame(parent), label_(plainLabel()), offer_(new QPushButton) {
    auto* close = new QPushButton(tr("Close"));
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long file name must not widen the window.
    label_->setMinimumWidth(100);
    offer_->setObjectName("offer");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 4, 4, 4);
    row->addWidget(label_, 1);
    row->addWidget(offer_);
    row->addWidget(close);
    constexpr std::chrono::seconds timeToRead(6);
    expiry_.setSingleShot(true);
    expiry_.setInterval(timeToRead);
    connect(&expiry_, &QTimer::timeout, this, &QWidget::hide);
    connect(close, &QPushButton::clicked, this, &QWidget::hide);
    connect(offer_, &QPushButton::clicked, this, [this] {
        hide();
        std::exchange(message_, {}).accept();
    });
    hide();
}

void MessageBar::post(Message message) {
    constexpr int mostLines = 4;
    message_ = std::move(message);
    const QStringList lines = message_.text.split('\n');
    label_->setText(lines.mid(0, mostLines).join('\n') + (lines.size() > mostLines ? " …" : ""));
    if (lines.size() > mostLines && message_.offer.isEmpty()) {
        message_.offer = tr("Show all");
        message_.accept = [this, lines] {
            QMessageBox box(QMessageBox::Information, {}, lines.front(), QMessageBox::Close, this);
            box.setTextFormat(Qt::PlainText);
            box.setDetailedText(lines.join('\n'));
            box.exec();
        };
    }
    offer_->setText(message_.offer);
    offer_->setVisible(!message_.offer.isEmpty());
    setAccessibleName(message_.text);
    setVisible(!message_.text.isEmpty());
    update();
    message_.severity == Severity::Done ? expiry_.start() : expiry_.stop();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void MessageBar::paintEvent(QPaintEvent* /*event*/) {
    QColor color =
        message_.severity == Severity::Failure ? QColor(220, 60, 50) : QColor(50, 130, 220);
    QPainter painter(this);
    painter.fillRect(0, 0, 4, height(), color);
    color.setAlpha(45);
    painter.fillRect(rect(), color);
}

} // namespace turnstone::ui
