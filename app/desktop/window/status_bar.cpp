#include "app/desktop/window/status_bar.h"

#include "app/io/adapt.h"
#include "app/shared/wording.h"
#include "ui/canvas/pixel_values.h"

namespace turnstone::desktop {

StatusBar::StatusBar(Studio& studio) : studio_(studio) {
    values_->setObjectName("values");
    setContentsMargins(4, 0, 6, 0);
    progress_->setFixedSize(180, fontMetrics().height());
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Progress"));
    cancel_->setObjectName("cancel");
    cancel_->setText(tr("Cancel"));
    cancel_->setShortcut(Qt::Key_Escape);
    cancel_->setFixedHeight(fontMetrics().height() + 4);
    zoom_->setFixedSize(fontMetrics().horizontalAdvance("12,800%") + 8, cancel_->height());
    zoom_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    zoom_->setToolTip(tr("Zoom"));
    addPermanentWidget(values_, 1);
    addPermanentWidget(progress_);
    addPermanentWidget(cancel_);
    addPermanentWidget(zoom_);
    setSizeGripEnabled(false);

    constexpr std::chrono::milliseconds tick(100);
    ticker_.setInterval(tick);
    connect(&ticker_, &QTimer::timeout, this, &StatusBar::showProgress);
    connect(cancel_, &QToolButton::clicked, this, [this] { errands().cancel(); });
    // A job that ends before the first tick never shows a bar.
    const auto watch = [this] { errands().isBusy() ? ticker_.start() : showProgress(); };
    connect(&studio.opener, &Errands::busyChanged, this, watch);
    connect(&studio.saver, &Errands::busyChanged, this, watch);
    connect(&studio.previewer, &Previewer::previewChanged, this, &StatusBar::showValues);
    showProgress();
    watch();
}

Errands& StatusBar::errands() const {
    return studio_.saver.isBusy() ? static_cast<Errands&>(studio_.saver) : studio_.opener;
}

void StatusBar::pointAt(std::optional<QPointF> source) {
    cursor_ = source;
    showValues();
}

QString StatusBar::valuesUnderCursor() const {
    const Preview& preview = studio_.previewer.preview();
    QStringList parts;
    for (const Side side : bothSides) {
        const auto& layer = preview.subjects->sides[side].shown;
        if (const auto pixel = layer && cursor_ && preview.quality == Quality::True
                                   ? layer->pixelAt(*cursor_)
                                   : std::nullopt) {
            const QStringList values =
                ui::valuesAt(pixelsOf(layer->rotation, Rect::of({1, 1}, *pixel)).view(), {});
            parts << (side == Side::Left ? tr("Left (%1, %2): %3") : tr("Right (%1, %2): %3"))
                         .arg(pixel->x)
                         .arg(pixel->y)
                         .arg(values.join(' '));
        }
    }
    return parts.join("      ");
}

QString StatusBar::description() const {
    const DocumentPtr& document = studio_.bench.document();
    if (!document) {
        return {};
    }
    const QString hint = studio_.bench.options().mode == Mode::Diffusion
                             ? tr("Click a pixel to trace its wandering.")
                             : tr("Scroll to zoom, and drag to move.");
    return QStringList{document->name(), app::sizeText(document->image().size),
                       io::formatTitle(document->image().format), hint}
        .join(" · ");
}

void StatusBar::showValues() {
    const QString values = progress_->isHidden() ? valuesUnderCursor() : errands().doing() + "…";
    values_->setLine(values.isEmpty() ? description() : values);
    const double percent = 100 * studio_.previewer.preview().view.zoom;
    zoom_->setText(app::numberText(percent, percent < 10 ? 1 : 0) + '%');
}

void StatusBar::showProgress() {
    const bool isBusy = errands().isBusy();
    if (!isBusy) {
        ticker_.stop();
    }
    // Reading and encoding tell no progress, and get the bar that just moves.
    const double fraction = errands().progress();
    progress_->setRange(0, isBusy && (fraction == 0 || fraction == 1) ? 0 : 100);
    progress_->setValue(qRound(100 * fraction));
    progress_->setVisible(isBusy);
    cancel_->setVisible(isBusy);
    showValues();
}

} // namespace turnstone::desktop
