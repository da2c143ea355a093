#include "ui/controls/overlay_control.h"

#include "ui/controls/labels.h"

#include <QHBoxLayout>
#include <QPainter>

namespace turnstone::ui {

Legend::Legend(QWidget* parent) : QWidget(parent) {
    setMinimumWidth(260);
    setMaximumWidth(760);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
}

void Legend::setScale(const OverlayStyle& style, int topLevel) {
    style_ = style;
    topLevel_ = topLevel;
    setAccessibleName(labels().first + " … " + labels().second);
    update();
}

void Legend::setNames(const ComparedNames& names) {
    names_ = names;
    setScale(style_, topLevel_);
}

std::pair<QString, QString> Legend::labels() const {
    const QString end = locale().toString(static_cast<double>(topLevel_) / style_.gain, 'f',
                                          topLevel_ / style_.gain < 10 ? 1 : 0);
    switch (style_.kind) {
    case OverlayKind::Heat: return {"0", tr("%1 levels or more").arg(end)};
    case OverlayKind::Signed:
        return {tr("%1 is darker by %2").arg(names_.first, end),
                tr("%1 is darker by %2").arg(names_.second, end)};
    case OverlayKind::Changed: break;
    }
    return {{}, tr("differs by more than %1 levels").arg(style_.threshold)};
}

void Legend::paintEvent(QPaintEvent* /*event*/) {
    constexpr int gap = 6;
    const auto fitted = [&](const QString& text) {
        constexpr int shortestBar = 60;
        const int ends = style_.kind == OverlayKind::Signed ? 2 : 1;
        return fontMetrics().elidedText(text, Qt::ElideMiddle, (width() - shortestBar) / ends);
    };
    const QString low = fitted(labels().first);
    const QString high = fitted(labels().second);
    const int left = low.isEmpty() ? 0 : fontMetrics().horizontalAdvance(low) + gap;
    const int length = style_.kind == OverlayKind::Changed
                           ? 16
                           : width() - left - fontMetrics().horizontalAdvance(high) - gap;
    QPainter painter(this);
    for (int x = 0; x < length; ++x) {
        const double share = (x + 0.5) / length;
        painter.fillRect(
            left + x, height() / 2 - 7, 1, 14,
            overlayColor(style_.kind, style_.kind == OverlayKind::Signed ? 2 * share - 1 : share));
    }
    painter.drawText(rect(), Qt::AlignVCenter, low);
    painter.drawText(rect().adjusted(left + length + gap, 0, 0, 0),
                     Qt::AlignVCenter | Qt::TextDontClip, high);
}

OverlayControl::OverlayControl(QWidget* parent)
    : QWidget(parent), legend_(new Legend), opacity_(new QSlider(Qt::Horizontal)),
      gain_(new ChoiceBox<int>), threshold_(new QSpinBox) {
    opacity_->setRange(0, 100);
    opacity_->setFixedWidth(120);
    for (const int gain : overlayGains) {
        gain_->add(gain, QString("×%1").arg(gain),
                   tr("Spreads the colours over smaller differences."));
    }
    opacity_->setObjectName("opacity");
    gain_->setObjectName("gain");
    threshold_->setObjectName("threshold");
    threshold_->setRange(0, 65535);
    threshold_->setToolTip(tr("Differences up to this many levels are not marked."));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(legend_, 100);
    row->addStretch(1);
    addField(*row, tr("Opacity"), opacity_);
    addField(*row, tr("Gain"), gain_);
    addField(*row, tr("Threshold"), threshold_);

    const auto report = [this] {
        emit styleChosen({kind_, opacity_->value() / 100.0, gain_->value(), threshold_->value()});
    };
    connect(opacity_, &QSlider::valueChanged, this, report);
    connect(gain_, &QComboBox::activated, this, report);
    connect(threshold_, &QSpinBox::valueChanged, this, report);
}

void OverlayControl::setOverlayStyle(const OverlayStyle& style, int topLevel) {
    const QSignalBlocker quiet(this);
    kind_ = style.kind;
    legend_->setScale(style, topLevel);
    gain_->setValue(style.gain);
    gain_->setEnabled(style.kind != OverlayKind::Changed);
    opacity_->setValue(qRound(style.opacity * 100));
    threshold_->setValue(style.threshold);
}

} // namespace turnstone::ui
