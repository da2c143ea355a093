#include "app/desktop/diffusion/player.h"

namespace turnstone::desktop {
namespace {

constexpr std::chrono::milliseconds tick(8);
/// No more frames than a screen shows.
constexpr int framesPerSecond = 60;
/// The start, the turning point and the end are held, so that there is time to see them.
constexpr double holdSeconds = 0.8;

} // namespace

Player::Player(Workbench& bench, Previewer& previewer) : bench_(bench), previewer_(previewer) {
    ticker_.setTimerType(Qt::PreciseTimer);
    ticker_.setInterval(tick);
    connect(&ticker_, &QTimer::timeout, this, &Player::advance);
    connect(&previewer, &Previewer::previewChanged, this, &Player::advance, Qt::QueuedConnection);
    connect(&bench, &Workbench::changed, this, [this] {
        if (bench_.options().mode != Mode::Diffusion) {
            pause();
        }
    });
}

void Player::play() {
    if (bench_.step() == bench_.run().lastStep()) {
        bench_.setStep(0);
    }
    stepsDue_ = 0;
    clock_.start();
    ticker_.start();
    emit playingChanged();
}

void Player::pause() {
    if (isPlaying()) {
        ticker_.stop();
        emit playingChanged();
    }
}

void Player::goTo(int step) {
    pause();
    bench_.setStep(step);
}

void Player::advance() {
    if (!isPlaying()) {
        return;
    }
    const int speed = bench_.options().stepsPerSecond;
    const int stride = std::max(1, speed / framesPerSecond);
    stepsDue_ = std::min(stepsDue_ + static_cast<double>(clock_.nsecsElapsed()) * speed / 1e9,
                         2.0 * stride);
    clock_.start();
    if (stepsDue_ < stride || previewer_.isBusy()) {
        return;
    }
    if (std::ranges::none_of(previewer_.preview().results->panes.values,
                             [](const PaneResult& pane) { return pane.shown.has_value(); })) {
        return pause();
    }
    const RunSettings& run = bench_.run();
    const int now = bench_.step();
    const int next = now == run.lastStep()
                         ? 0
                         : std::min(now + stride, now < run.steps ? run.steps : run.lastStep());
    stepsDue_ = next % run.steps == 0 ? -holdSeconds * speed : stepsDue_ - stride;
    bench_.setStep(next);
    // A presenter has something to say at the turning point.
    const bool isStop =
        next == run.lastStep() || (next == run.steps && bench_.options().isPresenting);
    if (isStop && !bench_.options().loop) {
        pause();
    }
}

} // namespace turnstone::desktop
