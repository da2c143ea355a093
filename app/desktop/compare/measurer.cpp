#include "app/desktop/compare/measurer.h"

#include <cstring>

namespace turnstone::desktop {
namespace {

constexpr std::chrono::milliseconds restBeforeMeasuring(120);

} // namespace

double millisecondsFor(const Rotation& rotation, const Execution& execution) {
    constexpr std::ptrdiff_t stripBytes = 32 << 20;
    constexpr int mostTries = 5;
    constexpr int longEnoughMilliseconds = 20;
    const Size size = rotation.size();
    const std::ptrdiff_t rowBytes = info(rotation.format()).rowBytes(size.width);
    const int rows = static_cast<int>(std::min<std::ptrdiff_t>(size.height, stripBytes / rowBytes));
    Image strip({size.width, rows}, rotation.format(), rotation.palette());
    for (int y = 0; y < rows; ++y) {
        std::memset(strip.mutableView().row(y), 1, rowBytes);
    }

    QElapsedTimer clock;
    clock.start();
    qint64 best = std::numeric_limits<qint64>::max();
    for (int tries = 0;
         tries == 0 || (tries < mostTries && !clock.hasExpired(longEnoughMilliseconds)); ++tries) {
        const qint64 start = clock.nsecsElapsed();
        for (int y = 0; y < size.height; y += rows) {
            rotation.render(
                partOf(strip.mutableView(), {0, 0, size.width, std::min(rows, size.height - y)}),
                {0, y}, {execution.parallelFor, execution.stop});
        }
        best = std::min(best, clock.nsecsElapsed() - start);
    }
    return static_cast<double>(best) / 1e6;
}

Measurer::Measurer(Workbench& bench, Previewer& previewer) : bench_(bench), previewer_(previewer) {
    rest_.setSingleShot(true);
    rest_.setInterval(restBeforeMeasuring);
    connect(&rest_, &QTimer::timeout, this, &Measurer::time);
    connect(&bench, &Workbench::changed, this, &Measurer::forget);
    // The picture comes first, so figures that are under way start again once the view rests.
    connect(&bench.view(), &ui::SharedView::moved, this, [this] {
        if (isStale_) {
            queue_.abandon();
            hasBegun_ = false;
            rest_.start();
        }
    });
    connect(&previewer, &Previewer::previewChanged, this, [this] {
        if (!hasBegun_) {
            rest_.start();
        }
    });
}

void Measurer::forget() {
    const Scene scene = bench_.scene();
    if (scene == scene_) {
        return;
    }
    // Figures of another kind would mislead, even marked as stale.
    if (scene.page != scene_.page || scene.reference != scene_.reference ||
        scene.comparesPanes() != scene_.comparesPanes() || scene.moment) {
        figures_ = {};
    }
    queue_.abandon();
    scene_ = scene;
    hasBegun_ = false;
    isStale_ = true;
    times_ = {};
    emit changed();
}

void Measurer::time() {
    if (!previewer_.isSettled() || scene_.isAdjusting || scene_.moment) {
        return;
    }
    hasBegun_ = true;
    queue_.submit(
        [this, results = previewer_.preview().results](const Execution& execution) {
            PerPane<std::optional<double>> times;
            for (const PaneId id : allPanes) {
                if (const auto& result = results->panes[id].planned) {
                    times[id] = millisecondsFor(result->rotation, execution);
                }
            }
            return [this, results, times] {
                times_ = times;
                emit changed();
                score(results);
            };
        },
        [this](const std::exception_ptr&) { finish({}); });
}

void Measurer::score(const std::shared_ptr<const PaneResults>& results) {
    queue_.submit(
        [this, results, comparesPanes = scene_.comparesPanes()](const Execution& execution) {
            PerPane<std::optional<Figures>> figures;
            for (const PaneId id : allPanes) {
                const PaneResult& pane = results->panes[id];
                if (pane.canBeCompared() && (id != PaneId::A || !comparesPanes)) {
                    const Comparison comparison(pane.shown->rotation, pane.reference->rotation);
                    figures[id] = {comparison.score(Scope::Picture, execution),
                                   topLevelOf(comparison.format())};
                }
            }
            return [this, figures] { finish(figures); };
        },
        [this](const std::exception_ptr&) { finish({}); });
}

void Measurer::finish(const PerPane<std::optional<Figures>>& figures) {
    figures_ = figures;
    isStale_ = false;
    emit changed();
}

} // namespace turnstone::desktop
