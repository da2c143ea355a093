#include "app/desktop/window/status_bar.h"

#include "app/io/adapt.h"
#include "app/text/wording.h"
#include "ui/canvas/pixel_values.h"

namespace turnstone::desktop {

StatusBar::StatusBar(Session& session) : session_(session) {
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
    connect(cancel_, &QToolButton::clicked, this, [this] { tasks().cancel(); });
    // A job that ends before the first tick never shows a bar.
    const auto watch = [this] { tasks().isBusy() ? ticker_.start() : showProgress(); };
    connect(&session.opener, &TaskRunner::busyChanged, this, watch);
    connect(&session.saver, &TaskRunner::busyChanged, this, watch);
    connect(&session.previewer, &Previewer::previewChanged, this, &StatusBar::showValues);
    showProgress();
    watch();
}

TaskRunner& StatusBar::tasks() const {
    return session_.saver.isBusy() ? static_cast<TaskRunner&>(session_.saver) : session_.opener;
}

void StatusBar::pointAt(std::optional<QPointF> source) {
    cursor_ = source;
    showValues();
}

QString StatusBar::valuesUnderCursor() const {
    const Preview& preview = session_.previewer.preview();
    QStringList parts;
    for (const Side side : bothSides) {
        const auto& layer = preview.results->sides[side].shown;
        if (const auto pixel = layer && cursor_ && preview.quality == Quality::True
                                   ? layer->pixelAt(*cursor_)
                                   : std::nullopt) {
            const QStringList values =
                ui::valuesAt(app::renderPart(layer->rotation, Rect::of({1, 1}, *pixel)).view(), {});
            parts << (side == Side::Left ? tr("Left (%1, %2): %3") : tr("Right (%1, %2): %3"))
                         .arg(pixel->x)
                         .arg(pixel->y)
                         .arg(values.join(' '));
        }
    }
    return parts.join("      ");
}

QString StatusBar::description() const {
    const DocumentPtr& document = session_.bench.document();
    if (!document) {
        return {};
    }
    const io::PageInfo& page = session_.bench.page()->info;
    const QString hint = session_.bench.options().mode == Mode::Diffusion
                             ? tr("Click a pixel to trace its wandering.")
                             : tr("Scroll to zoom, and drag to move.");
    return QStringList{document->name(), app::sizeText(page.size), io::formatTitle(page.format),
                       hint}
        .join(" · ");
}

void StatusBar::showValues() {
    const QString values = progress_->isHidden() ? valuesUnderCursor() : tasks().doing() + "…";
    values_->setLine(values.isEmpty() ? description() : values);
    const double percent = 100 * session_.previewer.preview().view.zoom;
    zoom_->setText(app::numberText(percent, percent < 10 ? 1 : 0) + '%');
}

void StatusBar::showProgress() {
    const bool isBusy = tasks().isBusy();
    if (!isBusy) {
        ticker_.stop();
    }
    // Reading and encoding tell no progress, and get the bar that just moves.
    const double fraction = tasks().progress();
    progress_->setRange(0, isBusy && (fraction == 0 || fraction == 1) ? 0 : 100);
    progress_->setValue(qRound(100 * fraction));
    progress_->setVisible(isBusy);
    cancel_->setVisible(isBusy);
    showValues();
}

} // namespace turnstone::desktop
