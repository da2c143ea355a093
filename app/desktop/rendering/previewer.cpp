#include "app/desktop/rendering/previewer.h"

namespace turnstone::desktop {
namespace {

constexpr std::chrono::milliseconds restBeforeTrueResult(50);
/// A frame that has taken this long is not worth waiting for.
constexpr int patienceMilliseconds = 500;

/// Whether one scene follows from the other by dragging or playing.
bool isContinuation(Scene earlier, const Scene& later) {
    earlier.edit.recipe.request.angle = later.edit.recipe.request.angle;
    earlier.edit.recipe.request.center = later.edit.recipe.request.center;
    if (earlier.moment && later.moment) {
        earlier.moment->step = later.moment->step;
    }
    return earlier == later;
}

} // namespace

Previewer::Previewer(Workbench& bench) : bench_(bench) {
    rest_.setSingleShot(true);
    rest_.setInterval(restBeforeTrueResult);
    connect(&rest_, &QTimer::timeout, this, [this] { request(Quality::True); });
    connect(&bench, &Workbench::changed, this, &Previewer::follow);
    connect(&bench.view(), &ui::SharedView::moved, this, &Previewer::follow);
}

bool Previewer::isSettled() const {
    return !isBusy() && preview_.scene == bench_.scene() && preview_.quality == Quality::True;
}

void Previewer::setPaneSize(QSize size) {
    paneSize_ = size;
    follow();
}

ViewRequest Previewer::lookAt(const Scene& scene) const {
    const ViewOptions& options = bench_.options();
    ViewRequest look{bench_.view().isFitting() ? std::nullopt : std::optional(bench_.view().view()),
                     paneSize_};
    if (scene.isAdjusting) {
        look.withReferences = options.flicker;
    } else if (!options.isPresenting) {
        look.withDifferences = options.layout == Layout::Overlay;
        look.withReferences =
            !scene.comparesPanes() && (options.layout == Layout::Wipe || options.flicker);
        look.spot = options.loupeSpot;
        look.withLoupes = options.loupe && options.layout == Layout::SideBySide;
    }
    return look;
}

void Previewer::follow() {
    const Scene scene = bench_.scene();
    const ViewRequest look = lookAt(scene);
    if (paneSize_.isEmpty() || (scene == scene_ && look == look_)) {
        return;
    }
    if (!scene.page) {
        queue_.abandon();
        rest_.stop();
        scene_ = scene;
        look_ = look;
        return take({scene, std::make_shared<PaneResults>(), preview_.view}, look);
    }
    if (!isBusy() || least_ == Quality::True || !isContinuation(scene_, scene) ||
        sinceFrame_.hasExpired(patienceMilliseconds)) {
        queue_.abandon();
        sinceFrame_.start();
    }
    scene_ = scene;
    look_ = look;
    request(Quality::Draft);
}

void Previewer::request(Quality least) {
    rest_.stop();
    least_ = least;
    queue_.submit(
        [this, renderer = renderer_, scene = scene_, look = look_,
         least](const Execution& execution) {
            return [this, look, preview = renderer->render(scene, look, least, execution)] {
                take(preview, look);
            };
        },
        [this, scene = scene_, look = look_](const std::exception_ptr& failure) {
            const PaneResult failed{.failure = failure};
            take({scene,
                  std::make_shared<PaneResults>(PaneResults{{{failed, failed, failed, failed}}}),
                  preview_.view},
                 look);
        });
}

void Previewer::take(Preview preview, const ViewRequest& look) {
    preview_ = std::move(preview);
    sinceFrame_.start();
    bench_.view().follow(preview_.results->bounds,
                         look.view ? std::nullopt : std::optional(preview_.view));
    if (preview_.quality == Quality::Draft && !isBusy()) {
        rest_.start();
    }
    emit previewChanged();
}

} // namespace turnstone::desktop
