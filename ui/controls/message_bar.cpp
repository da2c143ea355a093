#include "ui/controls/message_bar.h"

#include "ui/controls/labels.h"

#include <QAccessible>
#include <QHBoxLayout>
#include <QMessageBox>
#include <QPainter>

namespace turnstone::ui {

MessageBar::MessageBar(QWidget& parent)
    : QFrame(&parent), picture_(&parent), label_(plainLabel()), offer_(new QPushButton) {
    auto* close = new QPushButton(tr("Close"));
    close->setToolTip(QKeySequence(Qt::Key_Escape).toString(QKeySequence::NativeText));
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long file name must not widen the window.
    label_->setMinimumWidth(100);
    offer_->setObjectName("offer");
    // A click must not take the focus, which would pass to any other widget when the bar hides.
    offer_->setFocusPolicy(Qt::TabFocus);
    close->setFocusPolicy(Qt::TabFocus);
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

void MessageBar::lieOver(QWidget& picture) {
    std::exchange(picture_, &picture)->removeEventFilter(this);
    picture.installEventFilter(this);
    place();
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
    place();
    update();
    message_.severity == Severity::Done ? expiry_.start() : expiry_.stop();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void MessageBar::review() {
    if (!isHidden() && message_.isTrue && !message_.isTrue()) {
        hide();
    }
}

void MessageBar::place() {
    constexpr int margin = 10;
    constexpr int widest = 760;
    layout()->activate();
    const int text = label_->fontMetrics().size(0, label_->text()).width() + margin;
    const int wanted = sizeHint().width() - label_->sizeHint().width() + text;
    // The top line of the picture is left to its own labels.
    const QRect room = QRect(picture_->mapTo(parentWidget(), QPoint()), picture_->size())
                           .adjusted(margin, 2 * margin + fontMetrics().height(), -margin, -margin);
    const int width = std::min({wanted, widest, room.width()});
    setGeometry(room.center().x() - width / 2, room.top(), width,
                std::min(heightForWidth(width), room.height()));
    raise();
}

bool MessageBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::Move) {
        place();
    }
    return false;
}

void MessageBar::paintEvent(QPaintEvent* /*event*/) {
    const QColor color =
        message_.severity == Severity::Failure ? QColor(220, 60, 50) : QColor(50, 130, 220);
    QPainter painter(this);
    painter.fillRect(rect(), color);
    painter.fillRect(rect().adjusted(4, 1, -1, -1), palette().window());
}

} // namespace turnstone::ui
