#include "app/desktop/window/status_bar.h"

#include "app/io/adapt.h"
#include "app/text/wording.h"

namespace turnstone::desktop {

StatusBar::StatusBar(Session& session) : session_(session) {
    values_->setObjectName("values");
    setContentsMargins(4, 0, 6, 0);
    progress_->setFixedSize(180, fontMetrics().height());
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Progress"));
    cancel_->setObjectName("cancel");
    cancel_->setText(tr("Cancel"));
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
    connect(cancel_, &QToolButton::clicked, this, &StatusBar::cancelJob);
    // A job that ends before the first tick never shows a bar.
    const auto watch = [this] { tasks().isBusy() ? ticker_.start() : showProgress(); };
    for (const TaskRunner* runner : session.runners()) {
        connect(runner, &TaskRunner::busyChanged, this, watch);
    }
    connect(&session.bench, &Workbench::changed, this, &StatusBar::showValues);
    connect(&session.previewer, &Previewer::previewChanged, this, &StatusBar::showValues);
    showProgress();
    watch();
}

TaskRunner& StatusBar::tasks() const {
    const auto runners = session_.runners();
    const auto* const busy = std::ranges::find_if(runners, &TaskRunner::isBusy);
    return busy == runners.end() ? *runners.front() : **busy;
}

void StatusBar::pointAt(std::optional<QPointF> source) {
    cursor_ = source;
    showValues();
}

QString StatusBar::valuesUnderCursor() const {
    const Preview& preview = session_.previewer.preview();
    QStringList parts;
    for (const PaneId id : preview.scene.methods.panes()) {
        const auto& layer = preview.results->panes[id].shown;
        const auto pixel = layer && cursor_ && preview.quality == Quality::True
                               ? layer->pixelAt(*cursor_)
                               : std::nullopt;
        if (!pixel || (preview.scene.isAdjusting && id == PaneId::B)) {
            continue;
        }
        const Image one = app::renderPart(layer->rotation, Rect::of({1, 1}, *pixel));
        const Position place = layer->shownPlaceOf(*pixel);
        parts << (preview.scene.isAdjusting ? QString() : letterOf(id) + ' ') +
                     QString("(%1, %2): %3")
                         .arg(place.x)
                         .arg(place.y)
                         .arg(preview.scene.page->valuesAt(one.view(), {}).join(' '));
    }
    return parts.join("      ");
}

QString StatusBar::hint() const {
    const Workbench& bench = session_.bench;
    switch (bench.options().mode) {
    case Mode::Diffusion: return tr("Click a pixel to trace its wandering.");
    case Mode::Compare:
        return tr("Saving uses: %1").arg(app::title(bench.method().value())) +
               (session_.previewer.preview().frames[PaneId::A].loupe
                    ? " · " + tr("Click the picture to move the loupe.")
                    : "");
    case Mode::Adjust: break;
    }
    if (bench.options().tool == ToolChoice::Level) {
        return tr("Draw a line along a horizon or an edge to level it.");
    }
    return bench.edit().crop ? tr("Drag the frame or its handles.")
                             : tr("Scroll to zoom, and drag to move.");
}

QString StatusBar::description() const {
    const LoadedPagePtr& page = session_.bench.page();
    if (!page) {
        return {};
    }
    QStringList parts{session_.bench.document()->name(), app::sizeText(page->info.size),
                      io::formatTitle(page->info.format)};
    if (const auto range = page->display.scaling()) {
        parts << tr("shown from %1 (black) to %2 (white)")
                     .arg(locale().toString(range->least), locale().toString(range->most));
    }
    return (parts << hint()).join(" · ");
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
