#include "app/desktop/render/lane.h"

#include "app/shared/threads.h"

#include <QtConcurrentRun>

namespace turnstone::desktop {

Lane::Lane() {
    pool_.setMaxThreadCount(1);
    connect(&watcher_, &QFutureWatcherBase::finished, this, &Lane::finish);
}

Lane::~Lane() {
    stop();
    pool_.waitForDone();
}

void Lane::submit(Job job, OnFailure onFailure) {
    waiting_.emplace(std::move(job), std::move(onFailure));
    if (!isRunning_) {
        startWaiting();
        emit busyChanged();
    }
}

void Lane::abandon() {
    waiting_.reset();
    isAbandoned_ = true;
    stop();
}

void Lane::startWaiting() {
    isRunning_ = true;
    isAbandoned_ = false;
    stop_ = {};
    progress_ = 0;
    Execution execution = app::onAllThreads(stop_.get_token());
    execution.progress = [this](double fraction) { progress_ = fraction; };
    watcher_.setFuture(QtConcurrent::run(
        &pool_, [this, execution, work = std::exchange(waiting_, std::nullopt).value()] {
            try {
                delivery_ = work.first(execution);
            } catch (...) {
                delivery_ = [onFailure = work.second, failure = std::current_exception()] {
                    onFailure(failure);
                };
            }
        }));
}

// The next job starts first, so that it runs while this one's result is being shown.
void Lane::finish() {
    const Delivery delivery = std::exchange(delivery_, nullptr);
    const bool isWanted = !isAbandoned_;
    isRunning_ = false;
    if (waiting_) {
        startWaiting();
    }
    if (isWanted) {
        delivery();
    }
    if (!isRunning_) {
        emit busyChanged();
    }
}

} // namespace turnstone::desktop
